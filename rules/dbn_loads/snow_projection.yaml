title: {uk: Сніг біля вентиляційної шахти чи іншої надбудови, en: Snow at a ventilation shaft or other projection}
description:
  uk: "Схема 11: стале підвищене навантаження в зоні завдовжки b_1 біля надбудови."
  en: "Scheme 11: a constant raised load in a zone of length b_1 beside a projection."
outputs: [S_m, S_e, S_p, mu, b_1]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  h:
    title: {uk: Висота надбудови над покрівлею, en: Height of the projection above the roof}
    clause: "8.7"
    scheme: "Ж.11"
    unit: m
    input: {above: 0, max: 100}

  d:
    title: {uk: Діагональ основи надбудови, en: Diagonal of the base of the projection}
    clause: "8.7"
    scheme: "Ж.11"
    unit: m
    input: {above: 0, max: 500}

  small_base:
    title:
      uk: Схема 11 діє для діагоналі основи до 15 м; більшу надбудову рахуйте як перепад, dbn_loads.snow_step
      en: Scheme 11 covers base diagonals up to 15 m; treat a larger projection as a step, dbn_loads.snow_step
    clause: "8.7"
    scheme: "Ж.11"
    require: d <= 15[m]

  mu_max:
    title: {uk: Межа коефіцієнта форми за розміром основи, en: Cap on the shape factor by the size of the base}
    clause: "8.7"
    scheme: "Ж.11"
    cases:
      - when: d <= 1.5[m]
        expr: 1
      - when: d <= 5[m]
        expr: 1.5
      - when: d <= 10[m]
        expr: 2
      - expr: 2.5
        evidence: restored
        note:
          uk: Стоїть «10 < d < 5 м»; прочитано 10 < d ≤ 15 м, за межею застосування схеми.
          en: The text has '10 < d < 5 m'; read as 10 < d ≤ 15 m, the scheme's own limit.

  mu:
    title: {uk: Коефіцієнт форми в зоні біля надбудови, en: Shape factor in the zone beside the projection}
    clause: "8.7"
    scheme: "Ж.11"
    accepts: {min: 0, max: 20}
    expr: clamp(2 * (h / 1[m]) / (flat.S_0 / 1[kPa]), 1, mu_max)

  S_m:
    title: {uk: Граничне розрахункове навантаження біля надбудови, en: Limit design load beside the projection}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.11"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження біля надбудови, en: Service design load beside the projection}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.11"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження біля надбудови, en: Quasi-permanent design load beside the projection}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.11"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p

  b_1:
    title: {uk: Довжина зони підвищеного навантаження, en: Length of the zone of raised load}
    clause: "8.7"
    scheme: "Ж.11"
    unit: m
    expr: min(2 * h, 2 * d)

  zone_position:
    title: {uk: Положення зони, en: Position of the zone}
    clause: "8.7"
    scheme: "Ж.11"
    provision:
      uk: Зону повертають навколо надбудови в положення, найгірше для розглядуваного елемента.
      en: The zone is turned about the projection to the position that is worst for the member considered.
