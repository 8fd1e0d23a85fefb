title: {uk: Сніг на стрілчастій арці, en: Snow on a pointed arch}
description:
  uk: "Схема 2' для холодної покрівлі: найбільша ордината й довжини ділянок епюри. Обрис епюри між ними беріть з ескізу норм."
  en: "Scheme 2' for a cold roof: the greatest ordinate and the lengths of the diagram's parts. Take the diagram's outline between them from the norm's sketch."
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, mu_2, variant, L_loaded, L_part_1, L_part_2, L_part_3]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  beta:
    title: {uk: Кут β біля гребеня за ескізом, en: "Angle β at the crown, as in the sketch"}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: deg
    input: {min: 0, max: 90}

  walkway:
    title: {uk: Є ходовий місток, en: There is a walkway}
    clause: "8.7"
    scheme: "Ж.2'"
    input: {type: boolean}

  heated:
    title: {uk: Усередині будівлі тепло (вище нуля), en: The building is warm inside (above freezing)}
    clause: "8.7"
    scheme: "Ж.2'"
    input: {type: boolean}

  L:
    title: {uk: Проліт (лише для довжин зон), en: Span (for zone lengths only)}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: m
    input: {above: 0, max: 500}

  shallow_crown:
    title:
      uk: "За β понад 20° діє схема 1 для двосхилого даху: розрахуйте dbn_loads.snow"
      en: "Above β = 20° scheme 1 for a gable roof holds: use dbn_loads.snow"
    clause: "8.7"
    scheme: "Ж.2'"
    require: beta <= 20[deg]
    triggers: [beta, mu, variant]
    evidence: restored
    note:
      uk: У тексті стоїть «схему 10»; це схема 1б, бо схема 10 стосується парапетів.
      en: The text has 'scheme 10'; it is scheme 1б, since scheme 10 is about parapets.

  variant:
    title: {uk: Варіант схеми, en: Variant of the scheme}
    clause: "8.7"
    scheme: "Ж.2'"
    cases:
      - when: walkway
        expr: 2
      - expr: 1

  mu_1:
    title: {uk: Менша ордината ескізу, en: The lesser ordinate of the sketch}
    clause: "8.7"
    scheme: "Ж.2'"
    accepts: {min: 0, max: 20}
    cases:
      - when: heated
        expr: 2.1
        evidence: restored
        note:
          uk: Стоїть «=215» без розділювача перед μ2; прочитано як «2,1;» за зразком рядка вище, а не як 2,15.
          en: The text has '=215' with no separator before μ2; read as '2,1;' like the line above, not as 2.15.
      - expr: 1.35

  S_m_1:
    title: {uk: Граничне навантаження за ординатою μ1, en: Limit load at the ordinate μ1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2'"
    unit: Pa
    expr: mu_1 * flat.S_m

  mu_2:
    title: {uk: Більша ордината ескізу, en: The greater ordinate of the sketch}
    clause: "8.7"
    scheme: "Ж.2'"
    accepts: {min: 0, max: 20}
    cases:
      - when: heated
        expr: 2.2
      - expr: 1.75

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.2'"
    accepts: {min: 0, max: 20}
    expr: max(mu_1, mu_2)
    warn:
      - code: two_readings
        when: variant == 1
        message:
          uk: Підписи ординат на ескізі втрачено, тож узято більшу, μ2. Якщо в друкованому варіанті 1 стоїть лише μ1, діє S_m_1.
          en: The sketch's ordinate labels are lost, so the greater one, μ2, is taken. If the printed variant 1 shows μ1 alone, S_m_1 holds.

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.2'"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.2'"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.2'"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p

  L_loaded:
    title: {uk: Довжина завантаженої ділянки, en: Loaded length}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: m
    applies: given(L)
    cases:
      - when: variant == 1
        expr: 0.5 * L
      - expr: 0.67 * L
    evidence: restored
    note:
      uk: Розміри на ескізі пошкоджено; прочитані частини дають у сумі надруковані 0,50L і 0,67L.
      en: The sketch's dimensions are damaged; the parts as read add up to the printed 0.50L and 0.67L.

  L_part_1:
    title: {uk: Перша зліва частина епюри, en: First part of the diagram from the left}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: m
    applies: given(L)
    cases:
      - when: variant == 1
        expr: 0.2 * L
      - expr: 0.22 * L
    evidence: restored
    note:
      uk: Розміри на ескізі пошкоджено; прочитані частини дають у сумі надруковані 0,50L і 0,67L.
      en: The sketch's dimensions are damaged; the parts as read add up to the printed 0.50L and 0.67L.

  L_part_2:
    title: {uk: Друга частина епюри, en: Second part of the diagram}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: m
    applies: given(L)
    cases:
      - when: variant == 1
        expr: 0.16 * L
      - expr: 0.2 * L
    evidence: restored
    note:
      uk: Розміри на ескізі пошкоджено; прочитані частини дають у сумі надруковані 0,50L і 0,67L.
      en: The sketch's dimensions are damaged; the parts as read add up to the printed 0.50L and 0.67L.

  L_part_3:
    title: {uk: Третя частина епюри, en: Third part of the diagram}
    clause: "8.7"
    scheme: "Ж.2'"
    unit: m
    applies: given(L)
    cases:
      - when: variant == 1
        expr: 0.14 * L
      - expr: 0.25 * L
    evidence: restored
    note:
      uk: Розміри на ескізі пошкоджено; прочитані частини дають у сумі надруковані 0,50L і 0,67L.
      en: The sketch's dimensions are damaged; the parts as read add up to the printed 0.50L and 0.67L.
