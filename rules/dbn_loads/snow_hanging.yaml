title: {uk: Сніг на висячому циліндричному покритті, en: Snow on a hanging cylindrical roof}
description:
  uk: "Схема 12: рівномірний варіант 1 і варіант 2, у якому сніг сповз на пологу середину завширшки b."
  en: "Scheme 12: the uniform variant 1, and variant 2, in which the snow has slid to the flat middle, of width b."
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, mu_2, S_m_2]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "8.7"
    scheme: "Ж.12"
    unit: m
    input: {above: 0, max: 500}

  b:
    title:
      uk: Відстань між точками з нахилом 20° (проліт, якщо таких немає)
      en: Distance between the points that slope at 20° (the span, if there are none)
    clause: "8.7"
    scheme: "Ж.12"
    unit: m
    input: {above: 0, max: 500}

  within_span:
    title: {uk: Ширина b не може перевищувати проліт L, en: The width b cannot exceed the span L}
    clause: "8.7"
    scheme: "Ж.12"
    require: b <= L
    code: bad_value

  mu_1:
    title: {uk: Коефіцієнт форми за рівномірним варіантом 1, en: Shape factor in the uniform variant 1}
    clause: "8.7"
    scheme: "Ж.12"
    accepts: {min: 0, max: 20}
    expr: 1

  S_m_1:
    title: {uk: Граничне навантаження за рівномірним варіантом 1, en: Limit load in the uniform variant 1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.12"
    unit: Pa
    expr: mu_1 * flat.S_m

  mu_2:
    title: {uk: Коефіцієнт форми на ширині b (варіант 2), en: Shape factor over the width b (variant 2)}
    clause: "8.7"
    scheme: "Ж.12"
    accepts: {min: 0, max: 20}
    expr: L / b
    evidence: unverified
    note:
      uk: Праву частину формули втрачено; L/b узято із загальних відомостей про цю схему, воно зберігає вагу снігу на прольоті. Звірте з друкованою схемою.
      en: The formula's right side is lost; L/b is from general knowledge of this scheme, and keeps the weight of snow on the span. Check it against the printed scheme.

  S_m_2:
    title: {uk: Граничне навантаження на ширині b (варіант 2), en: Limit load over the width b (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.12"
    unit: Pa
    expr: mu_2 * flat.S_m

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.12"
    accepts: {min: 0, max: 20}
    expr: max(mu_1, mu_2)

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.12"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.12"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.12"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
