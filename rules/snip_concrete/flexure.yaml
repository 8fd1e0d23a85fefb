title: {uk: Міцність нормального перерізу на згин, en: Bending strength of a normal section}
description:
  uk: Прямокутний або тавровий переріз з полицею у стиснутій зоні, з попереднім напруженням або без нього. Момент M додатний і розтягує арматуру A_s.
  en: A rectangular section, or one with a compressed flange, with or without prestress. M is positive and puts A_s in tension.
outputs: [x, xi, xi_R, M_u, strength, minimum_steel]

use:
  section: {module: snip_concrete.bent_section}
  zone: {module: snip_concrete.compressed_zone}

nodes:
  A_s:
    title: {uk: Площа розтягнутої арматури, en: Area of the tension steel}
    clause: "3.15"
    unit: cm^2
    input: {above: 0, max: 5000}

  A_sc:
    title: {uk: Площа стиснутої ненапруженої арматури, en: "Area of the compression steel, not prestressed"}
    clause: "3.15"
    unit: cm^2
    input: {min: 0, max: 5000, default: 0}

  a_c:
    title:
      uk: Відстань від стиснутої грані до центра стиснутої арматури
      en: Compressed face to the centre of the compression steel
    clause: "3.15"
    unit: cm
    input: {min: 0.5, max: 50}

  M:
    title: {uk: Розрахунковий згинальний момент, en: Design bending moment}
    clause: "3.15"
    unit: kN*m
    input: {min: 0, max: 1000000}

  steel_inside:
    title:
      uk: "Стиснута арматура має лежати у стиснутій половині: a_c менша за h_0/2"
      en: "The compression steel must lie in the compressed half: a_c below h_0/2"
    clause: "3.15"
    require: a_c < section.h_0 / 2
    triggers: [a_c]

  steel_yields:
    title:
      uk: "У переармованому перерізі стиснута арматура має лежати ближче до грані: a_c не більша за ξR·h0/2. Інакше вона не тече: не враховуйте A_sc"
      en: "In an over-reinforced section the compression steel must lie nearer the face: a_c at most ξR·h0/2. Otherwise it does not yield: leave out A_sc"
    clause: "3.15"
    require: x_eq <= xi_R * section.h_0 or a_c <= xi_R * section.h_0 / 2
    triggers: [a_c]

  R_b_eff:
    title: {uk: Опір бетону з коефіцієнтом умов роботи, en: Concrete strength with the service factor}
    clause: "2.13"
    unit: MPa
    expr: zone.concrete.R_b_eff

  R_sc:
    title: {uk: Розрахунковий опір стиснутої арматури, en: Design strength of the compression steel}
    clause: "2.27"
    unit: MPa
    accepts: {min: 0, max: 500}
    cases:
      - when: given(zone.rebar.steel_class) and not zone.rebar.high_strength
        expr: zone.rebar.R_sc
      - ask: {uk: Задайте R_sc стиснутої арматури, en: Give R_sc of the compression steel}

  N_s:
    title: {uk: Зусилля в розтягнутій арматурі, en: Force in the tension steel}
    clause: "3.15"
    unit: kN
    expr: zone.rebar.R_s * A_s

  N_sc:
    title: {uk: Зусилля у стиснутій арматурі, en: Force in the compression steel}
    clause: "3.15"
    unit: kN
    cases:
      - when: A_sc == 0
        expr: 0
      - when: R_sc > 400[MPa]
        expr: min(R_sc, zone.sigma_sc_u) * A_sc
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - expr: R_sc * A_sc

  x_eq:
    title: {uk: Висота стиснутої зони з рівноваги, en: Depth of the compressed zone from equilibrium}
    clause: "3.15"
    unit: cm
    cases:
      - when: not section.flanged
        expr: (N_s - N_sc) / (R_b_eff * section.b)
        formula: "29"
      - when: N_s <= R_b_eff * section.b_f * section.h_f + N_sc
        expr: (N_s - N_sc) / (R_b_eff * section.b_f)
        clause: "3.16"
        formula: "30"
      - expr: (N_s - N_sc - R_b_eff * (section.b_f - section.b) * section.h_f) / (R_b_eff * section.b)
        clause: "3.16"
        formula: "32"
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  xi_R:
    title: {uk: Гранична відносна висота стиснутої зони, en: Limiting relative depth of the compressed zone}
    clause: "3.12"
    accepts: {above: 0, max: 0.85}
    expr: zone.xi_R

  x:
    title: {uk: Висота стиснутої зони, en: Depth of the compressed zone}
    clause: "3.15"
    unit: cm
    accepts: {min: 0, max: 600}
    cases:
      - when: x_eq > xi_R * section.h_0
        expr: xi_R * section.h_0
        clause: "3.17"
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
        warn:
          - code: over_reinforced
            message:
              uk: "Переріз переармований: бетон руйнується раніше, ніж тече арматура. Міцність узято при x = ξR·h0; збільште переріз або додайте стиснуту арматуру."
              en: "The section is over-reinforced: the concrete fails before the steel yields. Its strength is taken at x = ξR·h0; enlarge it or add compression steel."
      - expr: max(x_eq, 0)

  xi:
    title: {uk: Відносна висота стиснутої зони, en: Relative depth of the compressed zone}
    clause: "3.15"
    expr: x / section.h_0

  within_limit:
    title: {uk: Висота стиснутої зони x не може перевищувати ξR·h0, en: The depth x cannot exceed ξR·h0}
    clause: "3.15"
    require: x <= xi_R * section.h_0
    triggers: [M_u]

  M_sc:
    title: {uk: Момент стиснутої арматури, en: Moment of the compression steel}
    clause: "3.15"
    unit: kN*m
    cases:
      - when: A_sc == 0
        expr: 0
      - expr: N_sc * (section.h_0 - a_c)

  M_u:
    title: {uk: Граничний момент, en: Ultimate moment}
    clause: "3.15"
    unit: kN*m
    cases:
      - when: x == 0
        expr: N_s * (section.h_0 - a_c)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - when: not section.flanged
        expr: R_b_eff * section.b * x * (section.h_0 - 0.5 * x) + M_sc
        formula: "28"
      - when: x <= section.h_f
        expr: R_b_eff * section.b_f * x * (section.h_0 - 0.5 * x) + M_sc
        clause: "3.16"
        formula: "28"
      - expr: R_b_eff * section.b * x * (section.h_0 - 0.5 * x) + R_b_eff * (section.b_f - section.b) * section.h_f * (section.h_0 - 0.5 * section.h_f) + M_sc
        clause: "3.16"
        formula: "31"
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  strength:
    title: {uk: Міцність нормального перерізу, en: Strength of the normal section}
    clause: "3.15"
    applies: given(M)
    check: M <= M_u

  minimum_steel:
    title: {uk: Найменше армування, en: Minimum reinforcement}
    clause: "5.16"
    table: "38"
    check: A_s >= 0.0005 * section.b * section.h_0
    governs: false
