title: {uk: Фрикційне з’єднання, en: Friction-bolted joint}
description:
  uk: Високоміцні болти під статичною силою зсуву, яку вони ділять порівну. Без n перевіряється потрібна кількість болтів.
  en: High-strength bolts that share a static shear force equally. Without n, the number needed is taken.
outputs: [R_bh, P, Q_bh, n, slip]

nodes:
  d:
    title: {uk: Діаметр болта, en: Bolt diameter}
    clause: "11.13*"
    unit: mm
    input: {min: 16, max: 48}

  planes:
    title: {uk: Кількість поверхонь тертя, en: Friction planes}
    symbol: k
    clause: "11.13*"
    input: {type: integer, min: 1, max: 10}

  N:
    title: {uk: Сила зсуву на з’єднання, en: Shear force on the joint}
    clause: "11.13*"
    unit: kN
    input: {min: 0, max: 100000}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  surface:
    title: {uk: Обробка поверхонь тертя, en: Treatment of the faying surfaces}
    clause: "11.13*"
    table: "36*"
    input:
      choices:
        blasted: {uk: дробоструминна, en: blasted}
        flame_cleaned: {uk: газополуменева, en: flame-cleaned}
        brushed: {uk: сталевими щітками, en: wire-brushed}
        untreated: {uk: без обробки, en: untreated}

  R_bun:
    title: {uk: Найменший тимчасовий опір болта зі сталі 40Х, en: Least tensile strength of a 40Х bolt}
    clause: "3.7"
    table: "61*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 500, max: 1600}
    cases:
      - when: d <= 27[mm]
        expr: 1100[MPa]
      - ask: {uk: Для болтів понад М27 задайте R_bun за таблицею 61*, en: For bolts above M27 give R_bun from table 61*}
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  R_bh:
    title: {uk: Розрахунковий опір розтягу, en: Design tensile resistance}
    clause: "3.7"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.7 * R_bun

  A_bn:
    title: {uk: Площа болта нетто, en: Net area of the bolt}
    clause: "11.13*"
    table: "62*"
    unit: cm^2
    accepts: {above: 0}
    expr: table_62(d)

  P:
    title: {uk: Сила натягу болта, en: Preload of a bolt}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    unit: kN
    expr: R_bh * A_bn
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  mu:
    title: {uk: Коефіцієнт тертя, en: Friction coefficient}
    clause: "11.13*"
    table: "36*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {above: 0, max: 0.6}
    expr: table_36(surface).mu

  gamma_h:
    title: {uk: Коефіцієнт надійності, en: Reliability factor}
    clause: "11.13*"
    table: "36*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {min: 1, max: 2}
    expr: table_36(surface).gamma_h

  n_0:
    title: {uk: Кількість болтів за γb = 1, en: Bolts needed at γb = 1}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    expr: N * gamma_h / (P * mu * planes * gamma_c)
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  n:
    title: {uk: Кількість болтів, en: Number of bolts}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    applies: given(N)
    accepts: {min: 1, max: 1000}
    cases:
      - when: n_0 <= 4 * 0.8
        expr: max(1, ceil(n_0 / 0.8))
      - when: n_0 <= 9 * 0.9
        expr: max(5, ceil(n_0 / 0.9))
      - expr: max(10, ceil(n_0))
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  whole_bolts:
    title: {uk: Кількість болтів є цілим числом, en: The number of bolts is a whole number}
    clause: "11.13*"
    require: n == floor(n)
    code: bad_value

  gamma_b:
    title: {uk: Коефіцієнт умов роботи з’єднання, en: Service factor of the joint}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {min: 0.5, max: 1}
    cases:
      - when: n < 5
        expr: 0.8
      - when: n < 10
        expr: 0.9
      - expr: 1
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  Q_bh:
    title: {uk: Сила на одну поверхню тертя одного болта, en: Capacity of one friction plane of one bolt}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    unit: kN
    applies: given(N) or given(n) or given(gamma_b)
    accepts: {above: 0}
    expr: P * mu * gamma_b / gamma_h
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  slip:
    title: {uk: З’єднання не зсувається, en: The joint does not slip}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    applies: given(N)
    check: N <= n * planes * Q_bh * gamma_c
