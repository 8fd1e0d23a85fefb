title: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
description:
  uk: "Коефіцієнт φ центрально стиснутого стрижня: за таблицею 72, за формулами СНиП або за кривими ДБН В.2.6-198."
  en: "The factor φ of an axially compressed member: by table 72, by the formulas of the СНиП or by the curves of ДБН В.2.6-198."
outputs: [phi, lambda_bar]

use:
  steel:
    module: snip_steel.steel

nodes:
  slenderness:
    title: {uk: Гнучкість, en: Slenderness}
    symbol: lambda
    clause: "5.3"
    input: {above: 0, max: 1000}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  phi_method:
    title: {uk: Спосіб визначення φ, en: How φ is found}
    clause: "5.3"
    input:
      default: table
      choices:
        table: {uk: таблиця 72, en: table 72}
        formula: {uk: формули СНиП, en: the formulas of the СНиП}
        curve_a: {uk: крива a ДБН В.2.6-198, en: curve a of ДБН В.2.6-198}
        curve_b: {uk: крива b ДБН В.2.6-198, en: curve b of ДБН В.2.6-198}
        curve_c: {uk: крива c ДБН В.2.6-198, en: curve c of ДБН В.2.6-198}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  lambda_bar:
    title: {uk: Умовна гнучкість, en: Relative slenderness}
    symbol: λ̄
    clause: "5.3"
    covers: {clauses: ["МВ 3.3"]}
    accepts: {above: 0}
    expr: slenderness * sqrt(R_y / E)

  tabulated_slenderness:
    title: {uk: Коефіцієнт φ визначено для гнучкості до 220, en: φ is defined for a slenderness up to 220}
    clause: "5.3"
    table: "72"
    require: slenderness <= 220
    triggers: [phi_formula, phi_curve]

  stocky_member:
    title:
      uk: "Таблиця 72 починається з гнучкості 10; для коротшого стрижня задайте phi_method=formula"
      en: "Table 72 begins at a slenderness of 10; for a stockier member give phi_method=formula"
    clause: "5.3"
    table: "72"
    applies: phi_method == "table" and not given(phi)
    require: slenderness >= 10
    triggers: [phi]

  tabulated_steel:
    title:
      uk: "Таблиця 72 охоплює R_y від 200 до 640 МПа; для іншої сталі задайте phi_method=formula"
      en: "Table 72 covers R_y from 200 to 640 MPa; for another steel give phi_method=formula"
    clause: "5.3"
    table: "72"
    applies: phi_method == "table" and not given(phi)
    require: 200[MPa] <= R_y <= 640[MPa]
    triggers: [phi]

  phi_formula:
    title: {uk: φ за формулами СНиП, en: φ by the formulas of the СНиП}
    symbol: phi
    clause: "5.3"
    formula: "8"
    covers: {formulas: ["9", "10"]}
    cases:
      - when: lambda_bar <= 2.5
        expr: 1 - (0.073 - 5.53 * R_y / E) * lambda_bar**1.5
      - when: lambda_bar <= 4.5
        expr: 1.47 - 13 * R_y / E - (0.371 - 27.3 * R_y / E) * lambda_bar + (0.0275 - 5.53 * R_y / E) * lambda_bar**2
      - expr: 332 / (lambda_bar**2 * (51 - lambda_bar))
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  delta:
    title: {uk: Допоміжний параметр кривої стійкості, en: Parameter of the buckling curve}
    cases:
      - when: phi_method == "curve_a"
        expr: 9.87 * (1 - 0.03 + 0.06 * lambda_bar) + lambda_bar**2
      - when: phi_method == "curve_b"
        expr: 9.87 * (1 - 0.04 + 0.09 * lambda_bar) + lambda_bar**2
      - when: phi_method == "curve_c"
        expr: 9.87 * (1 - 0.04 + 0.14 * lambda_bar) + lambda_bar**2
      - refuse: {uk: Оберіть криву в phi_method, en: Choose a curve in phi_method}
    norm: ДБН В.2.6-198:2014
    clause: "8.1.3"
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  phi_cap:
    title: {uk: Верхня межа φ за кривою, en: Upper bound of φ on the curve}
    cases:
      - when: phi_method == "curve_a" and lambda_bar > 3.8
        expr: 7.6 / lambda_bar**2
      - when: phi_method == "curve_b" and lambda_bar > 4.4
        expr: 7.6 / lambda_bar**2
      - when: phi_method == "curve_c" and lambda_bar > 5.8
        expr: 7.6 / lambda_bar**2
      - expr: 1
    norm: ДБН В.2.6-198:2014
    clause: "8.1.3"
    evidence: secondary
    note:
      uk: Межі із СП 16.13330, за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro; для ДБН звірено лише α і β.
      en: The bounds are those of СП 16.13330, from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples; only α and β were seen for the ДБН.

  phi_curve:
    title: {uk: φ за кривою стійкості, en: φ by the buckling curve}
    symbol: phi
    expr: min(0.5 * (delta - sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2, phi_cap)
    norm: ДБН В.2.6-198:2014
    clause: "8.1.3"
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  phi:
    title: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
    clause: "5.3"
    covers: {clauses: ["МВ 3.3"]}
    accepts: {above: 0, max: 1}
    cases:
      - when: phi_method == "table"
        expr: table_72(slenderness, R_y)
      - when: phi_method == "formula"
        expr: phi_formula
      - expr: phi_curve
