title: {uk: Звичайні болти, en: Ordinary bolts}
description:
  uk: Опори й несуча здатність болта класу точності B або C. Сили V (зріз) і N (розтяг) діляться між n болтами порівну й перевіряються окремо.
  en: Resistances and capacity of a bolt of accuracy class B or C. The forces V (shear) and N (tension) are shared equally by n bolts and checked apart.
outputs: [R_bs, R_bt, N_bs, N_bp, N_bt, n_req, shear, bearing, tension]

use:
  steel:
    module: snip_steel.steel

nodes:
  bolt_class:
    title: {uk: Клас міцності болта, en: Bolt class}
    clause: "3.5"
    table: "58*"
    input: {key: table_58.bolt_class}

  d:
    title: {uk: Діаметр болта, en: Bolt diameter}
    clause: "11.7*"
    unit: mm
    input: {min: 10, max: 48}

  n_s:
    title: {uk: Кількість площин зрізу, en: Shear planes}
    clause: "11.7*"
    input: {type: integer, min: 1, max: 10}

  t_sum:
    title: {uk: "Найменша сумарна товщина, що зминається в один бік", en: Least total thickness bearing one way}
    clause: "11.7*"
    unit: mm
    input: {above: 0, max: 300}

  n:
    title: {uk: Кількість болтів, en: Number of bolts}
    clause: "11.8"
    input: {type: integer, min: 1, max: 1000}

  V:
    title: {uk: Сила зрізу на з’єднання, en: Shear force on the joint}
    clause: "11.8"
    unit: kN
    input: {min: 0, max: 100000}

  N:
    title: {uk: Сила розтягу на з’єднання, en: Tension on the joint}
    clause: "11.8"
    unit: kN
    input: {min: 0, max: 100000}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 300, max: 900}
    expr: steel.R_un

  R_bs:
    title: {uk: Розрахунковий опір зрізу, en: Design shear resistance}
    clause: "3.5"
    table: "58*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_58(bolt_class).R_bs

  R_bt:
    title: {uk: Розрахунковий опір розтягу, en: Design tensile resistance}
    clause: "3.5"
    table: "58*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_58(bolt_class).R_bt

  R_bp:
    title: {uk: Розрахунковий опір елементів зминанню, en: Design bearing resistance of the plies}
    clause: "3.5"
    table: "59*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: R_un <= 590[MPa]
        expr: (0.6 + 340 * R_un / E) * R_un
      - refuse: {uk: Опір зминанню встановлено для Run до 590 МПа, en: The bearing resistance is set for Run up to 590 MPa}
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  gamma_b:
    title: {uk: Коефіцієнт умов роботи з’єднання, en: Service factor of the joint}
    clause: "11.7*"
    table: "35*"
    accepts: {min: 0.5, max: 1}
    expr: 0.9
    evidence: unverified
    note:
      uk: Для багатоболтового з’єднання з відстанню до краю від 2d і кроком від 2,5d; із загального знання норми.
      en: For a joint of several bolts with an end distance from 2d and a pitch from 2.5d; from general knowledge of the norm.

  A_bn:
    title: {uk: Площа болта нетто, en: Net area of the bolt}
    clause: "11.7*"
    table: "62*"
    unit: cm^2
    accepts: {above: 0}
    expr: table_62(d)

  N_bs:
    title: {uk: Несуча здатність болта на зріз, en: Shear capacity of a bolt}
    clause: "11.7*"
    unit: kN
    applies: given(n_s) or given(V)
    expr: R_bs * gamma_b * pi * d**2 / 4 * n_s
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  N_bp:
    title: {uk: Несуча здатність на зминання, en: Bearing capacity at a bolt}
    clause: "11.7*"
    unit: kN
    applies: given(t_sum) or given(V)
    expr: R_bp * gamma_b * d * t_sum
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  N_bt:
    title: {uk: Несуча здатність болта на розтяг, en: Tensile capacity of a bolt}
    clause: "11.7*"
    unit: kN
    applies: given(d) or given(N)
    expr: R_bt * A_bn
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  n_req:
    title: {uk: Потрібна кількість болтів на зріз і зминання, en: Bolts needed for shear and bearing}
    clause: "11.8"
    applies: given(V)
    expr: ceil(V / (gamma_c * min(N_bs, N_bp)))

  shear:
    title: {uk: Міцність на зріз, en: Shear}
    clause: "11.8"
    applies: given(V) and given(n)
    check: V <= n * N_bs * gamma_c

  bearing:
    title: {uk: Міцність на зминання, en: Bearing}
    clause: "11.8"
    applies: given(V) and given(n)
    check: V <= n * N_bp * gamma_c

  tension:
    title: {uk: Міцність на розтяг, en: Tension}
    clause: "11.8"
    applies: given(N)
    check: N <= n * N_bt * gamma_c
