title: {uk: Навантаження на купол за методом, en: Loads on a dome by the method}
description:
  uk: Оцінка власної ваги та розрахункові навантаження з коефіцієнтами джерела. Для нового проєкту сніг і вітер беріть із чинних норм.
  en: An estimate of self-weight, and design loads with the source's factors. For a new design take snow and wind from the norm in force.
outputs: [g, p, q_w]

nodes:
  D:
    title: {uk: Діаметр основи, en: Base diameter}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 300}

  material:
    title: {uk: Матеріал стрижнів, en: Material of the bars}
    clause: "3.4"
    input:
      choices:
        steel: {uk: сталь, en: steel}
        aluminium: {uk: алюміній, en: aluminium}

  k_weight:
    title: {uk: "Коефіцієнт власної ваги: верхня межа діапазону", en: "Self-weight coefficient: the top of its range"}
    clause: "3.4"
    accepts: {min: 2, max: 6}
    expr: weight_coefficients(material).k_max

  k_weight_range:
    title:
      uk: Коефіцієнт власної ваги має бути 3–6 для сталі та 2–4 для алюмінію
      en: The self-weight coefficient must be 3–6 for steel and 2–4 for aluminium
    clause: "3.4"
    triggers: [k_weight]
    require: weight_coefficients(material).k_min <= k_weight <= weight_coefficients(material).k_max

  g_lattice_n:
    title: {uk: Нормативна вага сітки, en: Characteristic weight of the lattice}
    clause: "3.4"
    unit: kPa
    accepts: {above: 0, max: 10}
    evidence: restored
    note:
      uk: "Загальну формулу не надруковано; її відновлено з прикладу: 4 × 100 = 400 Па для діаметра 100 м."
      en: "The general formula is not printed; it is restored from the example: 4 × 100 = 400 Pa for a diameter of 100 m."
    expr: k_weight * D * 1[Pa/m]

  g_roof_n:
    title: {uk: Нормативна вага покрівлі, en: Characteristic weight of the roofing}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 10}

  g_n:
    title: {uk: Нормативне постійне навантаження, en: Characteristic permanent load}
    clause: "3.4"
    unit: kPa
    accepts: {above: 0, max: 20}
    expr: g_lattice_n + g_roof_n

  gamma_g:
    title: {uk: Коефіцієнт надійності для ваги, en: Load factor for weight}
    clause: "3.4"
    accepts: {min: 0.9, max: 1.5}
    expr: 1.1

  g:
    title: {uk: Розрахункове постійне навантаження, en: Design permanent load}
    clause: "3.4"
    unit: kPa
    expr: gamma_g * g_n

  p_0:
    title: {uk: Вага снігового покриву на землі, en: Ground snow weight}
    clause: "3.4"
    unit: kPa
    input: {above: 0, max: 10}

  c_1:
    title: {uk: Коефіцієнт переходу до снігу на склепінні, en: Snow shape factor of a vault}
    clause: "3.4"
    input: {min: 0.4, max: 1}

  gamma_p:
    title: {uk: Коефіцієнт надійності для снігу, en: Load factor for snow}
    clause: "3.4"
    accepts: {min: 1, max: 2}
    expr: snow_factor(g_n / p_0)

  p:
    title: {uk: Розрахункове снігове навантаження, en: Design snow load}
    clause: "3.4"
    unit: kPa
    expr: p_0 * c_1 * gamma_p

  q_0:
    title: {uk: Нормативний тиск вітру, en: Characteristic wind pressure}
    clause: "3.4"
    unit: kPa
    input: {above: 0, max: 3}

  k_height:
    title: {uk: Коефіцієнт висоти на рівні основи купола, en: Height factor at the base of the dome}
    clause: "3.4"
    input: {min: 0.3, max: 4}

  gamma_w:
    title: {uk: Коефіцієнт надійності для вітру, en: Load factor for wind}
    clause: "3.4"
    accepts: {min: 1, max: 2}
    expr: 1.2

  q_w:
    title: {uk: Розрахунковий тиск вітру, en: Design wind pressure}
    clause: "3.4"
    unit: kPa
    expr: q_0 * gamma_w * k_height
