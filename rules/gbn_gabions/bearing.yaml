title: {uk: Несуча здатність основи, en: Bearing capacity of the ground}
description:
  uk: >-
    Граничний і допустимий тиск під стрічковою підошвою та перевірка напруження sigma_v. Усі характеристики
    розрахункові; вага ґрунту тут утримує, тож її беруть із коефіцієнтом 0,9.
  en: >-
    Ultimate and allowed pressure under a strip base, and the check of a stress sigma_v. All values are design values;
    the soil's weight helps here, so give it with the factor 0.9.
outputs: [N_q, N_c, N_gamma, sigma_u, sigma_allowed, K_bearing, strength]

use:
  safety: {module: gbn_gabions.safety}

nodes:
  phi_d:
    title: {uk: Розрахунковий кут тертя основи, en: Design friction angle of the ground}
    clause: "Е"
    unit: deg
    input: {min: 0, max: 55}

  c_d:
    title: {uk: Розрахункове зчеплення основи, en: Design cohesion of the ground}
    clause: "Е"
    unit: kPa
    input: {min: 0, max: 500}

  gamma_d:
    title: {uk: Питома вага ґрунту під підошвою, en: Unit weight of the soil under the base}
    clause: "Е"
    unit: kN/m^3
    input: {min: 3, max: 35}

  gamma_above_d:
    title: {uk: Питома вага ґрунту вище підошви, en: Unit weight of the soil above the base}
    clause: "Е"
    unit: kN/m^3
    input: {min: 3, max: 35}

  B:
    title: {uk: Ширина підошви, en: Width of the base}
    clause: "Е"
    unit: m
    input: {above: 0, max: 50}

  z:
    title: {uk: Глибина закладення, en: Depth of the base}
    clause: "Е"
    unit: m
    input: {min: 0, max: 20, default: 0}

  N:
    title: {uk: Вертикальна сила, en: Vertical force}
    clause: "Е"
    unit: kN/m
    input: {above: 0}

  T:
    title: {uk: Горизонтальна сила, en: Horizontal force}
    clause: "Е"
    unit: kN/m
    input: {min: 0}

  sigma_v:
    title: {uk: Найбільше напруження під підошвою, en: Greatest stress under the base}
    clause: "6.7.2.5"
    unit: kPa
    input: {above: 0}

  N_q:
    title: {uk: Коефіцієнт несучої здатності для привантаження, en: Bearing factor for overburden}
    clause: "Е"
    formula: "Е.7"
    expr: exp(pi * tan(phi_d)) * tan(45[deg] + phi_d / 2)**2

  N_c:
    title: {uk: Коефіцієнт несучої здатності для зчеплення, en: Bearing factor for cohesion}
    clause: "Е"
    formula: "Е.6"
    cases:
      - when: phi_d < 0.0001[deg]
        title: {uk: Границя формули за φ = 0, en: The formula's limit at φ = 0}
        expr: pi + 2
      - expr: (N_q - 1) / tan(phi_d)

  N_gamma:
    title: {uk: Коефіцієнт несучої здатності для ваги ґрунту, en: Bearing factor for the soil's weight}
    clause: "Е"
    formula: "Е.8"
    expr: 1.8 * (N_q - 1) * tan(phi_d)

  d_q:
    title: {uk: Коефіцієнт глибини для привантаження і зчеплення, en: Depth factor for overburden and cohesion}
    clause: "Е"
    formula: "Е.9"
    expr: 1 + 0.35 * z / B

  d_gamma:
    title: {uk: Коефіцієнт глибини для ваги ґрунту, en: Depth factor for the soil's weight}
    clause: "Е"
    expr: 1

  q_z:
    title: {uk: Тиск ґрунту на рівні підошви, en: Overburden at the level of the base}
    clause: "Е"
    formula: "Е.10"
    unit: kPa
    cases:
      - when: z > 0
        expr: gamma_above_d * z
      - expr: 0

  i_q:
    title: {uk: Коефіцієнт нахилу навантаження для привантаження, en: Inclination factor for overburden}
    clause: "Е"
    formula: "Е.11"
    evidence: unverified
    note:
      uk: Від формули лишилося «1 −» і перелік T, N. Узято 1 − T/(2N), не менше нуля; джерела не відкривали.
      en: Only "1 −" and the names T and N survive. Taken as 1 − T/(2N), not below zero; no source was opened.
    accepts: {min: 0, max: 1}
    expr: max(1 - T / (2 * N), 0)

  i_gamma:
    title: {uk: Коефіцієнт нахилу навантаження для ваги ґрунту, en: Inclination factor for the soil's weight}
    clause: "Е"
    formula: "Е.12"
    evidence: unverified
    note:
      uk: Формулу втрачено. Узято квадрат i_q, як у Гансена; джерела не відкривали.
      en: The formula is lost. Taken as the square of i_q, after Hansen; no source was opened.
    accepts: {min: 0, max: 1}
    expr: i_q**2

  k_gamma:
    title: {uk: Множник при доданку з вагою ґрунту, en: Multiplier of the weight term}
    clause: "Е"
    formula: "Е.5"
    evidence: restored
    note:
      uk: У тексті множника немає, а у формулі Гансена, звідки взято коефіцієнти, стоїть ½.
      en: The text has no multiplier, but Hansen's formula, whose factors these are, has ½.
    warn:
      - code: two_readings
        message:
          uk: >-
            У формулі (Е.5) доданок із Nγ узято з множником ½, що в запас. Щоб рахувати за буквою тексту, задайте
            k_gamma = 1.
          en: The Nγ term of (Е.5) is halved, which is the safe reading. Give k_gamma = 1 to follow the text to the letter.
    accepts: {min: 0.5, max: 1}
    expr: 0.5

  sigma_u:
    title: {uk: Граничний тиск на основу, en: Ultimate bearing pressure}
    clause: "Е"
    formula: "Е.5"
    unit: kPa
    accepts: {min: 0}
    expr: c_d * N_c * d_q + q_z * N_q * d_q * i_q + k_gamma * B * N_gamma * d_gamma * i_gamma * gamma_d

  gamma_o:
    title: {uk: Коефіцієнт надійності по основі, en: Safety factor on the ground}
    clause: "6.7.2.5"
    expr: 3

  sigma_allowed:
    title: {uk: Допустимий тиск під підошвою, en: Allowed pressure under the base}
    clause: "6.7.2.5"
    formula: "6.18"
    unit: kPa
    accepts: {min: 0}
    expr: sigma_u / gamma_o

  K_bearing:
    title: {uk: Коефіцієнт запасу міцності основи, en: Factor against bearing failure}
    clause: "6.7.2.5"
    formula: "6.17"
    expr: sigma_allowed / sigma_v

  strength:
    title: {uk: Міцність основи, en: Bearing capacity}
    clause: "6.7.2.5"
    formula: "6.16"
    covers: {formulas: ["6.15"]}
    check: K_bearing >= safety.K_required
