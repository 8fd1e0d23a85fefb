title: {uk: Критичні напруження відсіку стінки, en: Critical stresses of a web panel}
description:
  uk: Відсік стінки симетричної зварної балки між поперечними ребрами, без місцевого навантаження.
  en: A web panel of a symmetric welded girder between transverse stiffeners, with no local load.
outputs: [sigma_cr, tau_cr]

nodes:
  a:
    title: {uk: Довжина відсіку, en: Panel length}
    clause: "7.4*"
    unit: mm
    input: {above: 0, max: 60000}

  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 6000}

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 2.3.1"
    unit: mm
    input: {min: 4, max: 60}

  b_f:
    title: {uk: Ширина стиснутого пояса, en: Width of the compression flange}
    clause: "7.4*"
    unit: mm
    input: {above: 0, max: 2000}

  t_f:
    title: {uk: Товщина стиснутого пояса, en: Thickness of the compression flange}
    clause: "7.4*"
    unit: mm
    input: {above: 0, max: 200}

  rigid_deck:
    title:
      uk: До стиснутого пояса по всій довжині прикріплено жорсткий настил
      en: A rigid deck is fixed all along the compression flange
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    input: {type: boolean, default: false}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    input: {min: 150, max: 700}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  R_s:
    title: {uk: Розрахунковий опір зсуву, en: Design shear resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.58 * R_y
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 127,6.
      en: The formula is lost from the text; the worked figure 127.6 fixes it.

  lambda_w:
    title: {uk: Умовна гнучкість стінки, en: Relative slenderness of the web}
    symbol: λ̄_w
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: h_w / t_w * sqrt(R_y / E)
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 3,76.
      en: The formula is lost from the text; the worked figure 3.76 fixes it.

  delta:
    title: {uk: Ступінь защемлення стінки в поясах, en: Restraint of the web by the flanges}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: 0.8 * b_f / h_w * (t_f / t_w)**3
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  c_cr:
    title: {uk: Коефіцієнт критичного напруження, en: Factor of the critical stress}
    clause: "7.4*"
    table: "21"
    covers: {clauses: ["МВ 2.3.6"]}
    accepts: {min: 30, max: 35.5}
    cases:
      - when: rigid_deck
        expr: 35.5
      - expr: table_21(delta)

  sigma_cr:
    title: {uk: Критичне нормальне напруження, en: Critical bending stress}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: MPa
    expr: c_cr * R_y / lambda_w**2
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  d:
    title: {uk: Менша сторона відсіку, en: Shorter side of the panel}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    expr: min(a, h_w)

  mu:
    title: {uk: Відношення сторін відсіку, en: Aspect ratio of the panel}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: max(a, h_w) / d

  lambda_d:
    title: {uk: Умовна гнучкість за меншою стороною, en: Relative slenderness by the shorter side}
    symbol: λ̄_d
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    expr: d / t_w * sqrt(R_y / E)
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  tau_cr:
    title: {uk: Критичне дотичне напруження, en: Critical shear stress}
    clause: "7.4*"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: MPa
    expr: 10.3 * (1 + 0.76 / mu**2) * R_s / lambda_d**2
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.
