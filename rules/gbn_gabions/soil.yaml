title: {uk: Розрахункові характеристики ґрунту, en: Design values of a soil}
description:
  uk: Розрахункові питома вага, кут тертя і зчеплення за нормативними. Коефіцієнти для ваги взято з ДБН В.1.2-2.
  en: Design unit weight, friction angle and cohesion from characteristic ones. The weight factors come from ДБН В.1.2-2.
outputs: [gamma_d, gamma_d_favourable, phi_d, c_d]

use:
  weight:
    module: dbn_loads.weight
    units: {any: kN/m^3}
    with: {material: weight_kind}

nodes:
  soil_kind:
    title: {uk: Вид ґрунту, en: Kind of soil}
    clause: "6.5.3"
    input:
      choices:
        sand: {uk: пісок, en: sand}
        clay: {uk: глинистий ґрунт, en: clayey soil}

  deposit:
    title: {uk: Походження ґрунту, en: How the soil was laid}
    clause: "6.5.5"
    input:
      choices:
        natural: {uk: природне залягання, en: in its natural bed}
        fill: {uk: насипний, en: fill}

  limit_state:
    title: {uk: Група граничних станів, en: Limit state}
    clause: "6.2.4"
    input:
      default: ultimate
      choices:
        ultimate: {uk: "перша: несуча здатність", en: strength and stability}
        service: {uk: "друга: деформації", en: deformation}

  gamma_n:
    title: {uk: Нормативна питома вага, en: Characteristic unit weight}
    clause: "6.5.5"
    unit: kN/m^3
    input: {min: 5, max: 30}

  phi_n:
    title: {uk: Нормативний кут внутрішнього тертя, en: Characteristic friction angle}
    clause: "6.5.3"
    unit: deg
    input: {min: 0, max: 55}

  c_n:
    title: {uk: Нормативне питоме зчеплення, en: Characteristic cohesion}
    clause: "6.5.3"
    unit: kPa
    input: {min: 0, max: 500}

  weight_kind:
    title: {uk: Рядок таблиці коефіцієнтів для ваги, en: Row of the table of weight factors}
    clause: "6.5.5"
    cases:
      - when: deposit == "natural"
        expr: '"soil_natural"'
      - expr: '"soil_fill"'

  gamma_f:
    title: {uk: Коефіцієнт надійності для ваги, en: Load factor on the weight}
    clause: "6.5.5"
    accepts: {min: 1, max: 2}
    cases:
      - when: limit_state == "service"
        expr: 1
        clause: "6.2.4"
      - expr: weight.gamma_fm

  gamma_f_favourable:
    title: {uk: Коефіцієнт надійності для сприятливої ваги, en: Load factor on a weight that helps}
    symbol: gamma_f_fav
    clause: "6.5.5"
    accepts: {above: 0, max: 1}
    cases:
      - when: limit_state == "service"
        expr: 1
        clause: "6.2.4"
      - expr: weight.gamma_fm_favourable

  gamma_g_phi:
    title: {uk: Коефіцієнт надійності для кута тертя, en: Soil factor on the friction angle}
    clause: "6.5.3"
    accepts: {min: 1, max: 2}
    cases:
      - when: limit_state == "service"
        expr: 1
      - when: soil_kind == "sand"
        expr: 1.1
      - expr: 1.15

  gamma_g_c:
    title: {uk: Коефіцієнт надійності для зчеплення, en: Soil factor on cohesion}
    clause: "6.5.3"
    accepts: {min: 1, max: 3}
    cases:
      - when: limit_state == "service"
        expr: 1
      - expr: 1.9
        warn:
          - code: two_readings
            when: c_n > 0
            message:
              uk: >-
                Зчеплення поділено на 1,90, як читається в тексті; це в запас. Норми на основи зазвичай дають 1,50: щоб
                узяти його, задайте gamma_g_c або розрахункове зчеплення.
              en: >-
                Cohesion is divided by 1.90, as the text reads, which is safe. Foundation norms usually have 1.50: to
                take that, give gamma_g_c or the design cohesion.

  gamma_d:
    title: {uk: Розрахункова питома вага, en: Design unit weight}
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    covers: {clauses: ["6.5.1", "6.5.2"]}
    accepts: {min: 5, max: 35}
    expr: gamma_f * gamma_n

  gamma_d_favourable:
    title: {uk: "Розрахункова питома вага, коли вага утримує", en: Design unit weight where weight helps}
    symbol: gamma_d_fav
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    expr: gamma_f_favourable * gamma_n

  phi_d:
    title: {uk: Розрахунковий кут внутрішнього тертя, en: Design friction angle}
    clause: "6.5.3"
    formula: "6.1"
    unit: deg
    accepts: {min: 0, max: 55}
    expr: phi_n / gamma_g_phi

  c_d:
    title: {uk: Розрахункове питоме зчеплення, en: Design cohesion}
    clause: "6.5.3"
    formula: "6.1"
    unit: kPa
    accepts: {min: 0, max: 500}
    expr: c_n / gamma_g_c
