title: {uk: Потрібна поздовжня арматура при згині, en: Longitudinal steel required in bending}
description:
  uk: Прямокутний або тавровий переріз. Якщо бетону стиснутої зони не досить, додається стиснута арматура.
  en: A rectangular or flanged section. Compression steel is added where the compressed concrete is not enough.
outputs: [alpha_m, zone.alpha_R, xi, zeta, A_s_req, A_sc_req]

use:
  section: {module: snip_concrete.bent_section}
  zone: {module: snip_concrete.compressed_zone}

nodes:
  M:
    title: {uk: Розрахунковий згинальний момент, en: Design bending moment}
    clause: "3.16"
    unit: kN*m
    input: {min: 0, max: 1000000}

  a_c:
    title:
      uk: Відстань від стиснутої грані до центра стиснутої арматури
      en: Compressed face to the centre of the compression steel
    clause: "3.15"
    unit: cm
    input: {min: 0.5, max: 50}

  R_b_eff:
    title: {uk: Опір бетону з коефіцієнтом умов роботи, en: Concrete strength with the service factor}
    clause: "2.13"
    unit: MPa
    expr: zone.concrete.R_b_eff

  R_sc:
    title: {uk: Розрахунковий опір стиснутої арматури, en: Design strength of the compression steel}
    clause: "2.27"
    unit: MPa
    accepts: {min: 150, max: 500}
    cases:
      - when: given(zone.rebar.steel_class) and not zone.rebar.high_strength
        expr: zone.rebar.R_sc
      - ask:
          uk: "Потрібна стиснута арматура: задайте її R_sc або збільште переріз"
          en: "Compression steel is needed: give its R_sc, or enlarge the section"

  in_flange:
    title: {uk: Стиснута зона не виходить за полицю, en: The compressed zone stays in the flange}
    clause: "3.16"
    expr: section.flanged and (M <= R_b_eff * section.b_f * section.h_f * (section.h_0 - 0.5 * section.h_f) or zone.xi_R * section.h_0 <= section.h_f)

  b_x:
    title: {uk: Ширина стиснутої зони, en: Width of the compressed zone}
    clause: "3.16"
    unit: cm
    cases:
      - when: in_flange
        expr: section.b_f
      - expr: section.b

  N_f:
    title: {uk: Зусилля у звисах полиці, en: Force in the flange overhangs}
    clause: "3.16"
    unit: kN
    cases:
      - when: section.flanged and not in_flange
        expr: R_b_eff * (section.b_f - section.b) * section.h_f
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - expr: 0

  alpha_m:
    title: {uk: Відносний момент, en: Relative moment}
    clause: "3.15"
    accepts: {min: 0, max: 2}
    expr: (M - N_f * (section.h_0 - 0.5 * section.h_f)) / (R_b_eff * b_x * section.h_0**2)

  xi:
    title: {uk: Відносна висота стиснутої зони, en: Relative depth of the compressed zone}
    clause: "3.15"
    expr: 1 - sqrt(1 - 2 * min(alpha_m, zone.alpha_R))

  zeta:
    title: {uk: Відносне плече внутрішньої пари, en: Relative lever arm}
    clause: "3.15"
    expr: 1 - 0.5 * xi

  N_sc:
    title: {uk: "Зусилля, яке має сприйняти стиснута арматура", en: Force left to the compression steel}
    clause: "3.15"
    unit: kN
    cases:
      - when: alpha_m <= zone.alpha_R
        expr: 0
      - expr: (alpha_m - zone.alpha_R) * R_b_eff * b_x * section.h_0**2 / (section.h_0 - a_c)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
        warn:
          - code: compression_steel_needed
            message:
              uk: "Бетону стиснутої зони не досить: поставте стиснуту арматуру A_sc_req або збільште переріз."
              en: "The compressed concrete is not enough: provide the compression steel A_sc_req, or enlarge the section."

  steel_inside:
    title:
      uk: "Стиснута арматура має лежати у стиснутій зоні: a_c не більша за ξR·h0/2"
      en: "The compression steel must lie in the compressed zone: a_c at most ξR·h0/2"
    clause: "3.15"
    require: a_c <= zone.xi_R * section.h_0 / 2
    triggers: [a_c]

  A_sc_req:
    title: {uk: Потрібна площа стиснутої арматури, en: Compression steel required}
    clause: "3.15"
    unit: cm^2
    cases:
      - when: N_sc == 0
        expr: 0
      - expr: N_sc / min(R_sc, zone.sigma_sc_u)

  A_s_calc:
    title: {uk: Площа розтягнутої арматури за міцністю, en: Tension steel for strength}
    clause: "3.15"
    unit: cm^2
    expr: (xi * R_b_eff * b_x * section.h_0 + N_f + N_sc) / zone.rebar.R_s

  A_s_min:
    title: {uk: Найменша площа розтягнутої арматури, en: Minimum tension steel}
    clause: "5.16"
    table: "38"
    unit: cm^2
    expr: 0.0005 * section.b * section.h_0

  A_s_req:
    title: {uk: Потрібна площа розтягнутої арматури, en: Tension steel required}
    clause: "5.16"
    unit: cm^2
    expr: max(A_s_calc, A_s_min)
