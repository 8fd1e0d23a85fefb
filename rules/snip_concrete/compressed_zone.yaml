title: {uk: Гранична висота стиснутої зони, en: Limiting depth of the compressed zone}
internal: true
outputs: [xi_R, alpha_R]

use:
  concrete: {module: snip_concrete.concrete}
  rebar: {module: snip_concrete.rebar}

nodes:
  sigma_sp:
    title: {uk: Попереднє напруження розтягнутої арматури, en: Prestress in the tension steel}
    clause: "3.12"
    unit: MPa
    input: {min: 0, max: 1700, default: 0}
    description:
      uk: Норма бере його після всіх втрат і з коефіцієнтом точності натягу, меншим за 1.
      en: The norm takes it after all losses, with the tensioning factor below 1.

  prestress_possible:
    title:
      uk: Попереднє напруження не може перевищувати нормативного опору сталі, який у жодного класу не більший за 1,25·R_s
      en: The prestress cannot exceed the steel's characteristic strength, which in no class is above 1.25·R_s
    clause: "1.23"
    require: sigma_sp <= 1.25 * rebar.R_s
    triggers: [sigma_sR]

  omega:
    title: {uk: Характеристика стиснутої зони, en: Characteristic of the compressed zone}
    clause: "3.12"
    formula: "26"
    accepts: {min: 0.5, max: 0.85}
    expr: 0.85 - 0.008 * concrete.R_b_eff / 1[MPa]

  sigma_sR:
    title: {uk: Граничне напруження розтягнутої арматури, en: Limiting stress of the tension steel}
    clause: "3.12"
    unit: MPa
    accepts: {above: 0, max: 1900}
    cases:
      - when: sigma_sp > 0
        expr: rebar.R_s + 400[MPa] - sigma_sp
      - when: given(rebar.steel_class) and rebar.high_strength
        expr: rebar.R_s + 400[MPa]
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - expr: rebar.R_s
        warn:
          - code: high_strength_steel
            when: rebar.R_s > 450[MPa]
            message:
              uk: Арматуру взято як сталь із фізичною межею текучості. Для класу A-IV і вищих задайте steel_class, бо їхня гранична висота стиснутої зони менша.
              en: The steel is taken to have a yield plateau. For class A-IV and above give steel_class, since their limiting depth is smaller.

  sigma_sc_u:
    title: {uk: Граничне напруження стиснутої арматури, en: Limiting stress of the compression steel}
    clause: "3.12"
    unit: MPa
    accepts: {min: 330, max: 500}
    cases:
      - when: concrete.gamma_b2 < 1
        expr: 500[MPa]
      - expr: 400[MPa]
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  xi_R:
    title: {uk: Гранична відносна висота стиснутої зони, en: Limiting relative depth of the compressed zone}
    clause: "3.12"
    covers: {formulas: ["ДП 1.2"]}
    formula: "25"
    accepts: {above: 0, max: 0.85}
    expr: omega / (1 + sigma_sR / sigma_sc_u * (1 - omega / 1.1))

  alpha_R:
    title: {uk: Граничний відносний момент, en: Limiting relative moment}
    clause: "3.15"
    accepts: {above: 0, max: 0.5}
    expr: xi_R * (1 - 0.5 * xi_R)
