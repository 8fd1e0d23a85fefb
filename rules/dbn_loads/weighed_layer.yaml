title: {uk: Вага шару за контрольними зважуваннями, en: Weight of a layer from weighed samples}
description:
  uk: Граничне значення ваги конструкції, засипки чи стяжки, густину якої виміряно щонайменше на п'яти зразках.
  en: The limit weight of a slab, a fill or a screed whose density was measured on at least five samples.
outputs: [rho_mean, g_k, gamma_fm, g_m]

nodes:
  samples:
    title: {uk: Зразки, en: Samples}
    clause: "5.3"
    input: {type: list, min_items: 1}
    each:
      density:
        title: {uk: Густина зразка, en: Density of the sample}
        symbol: rho
        unit: kg/m^3
        input: {min: 5, max: 12000}

  layer:
    title: {uk: Вид шару, en: Kind of layer}
    clause: "5.3"
    input:
      choices:
        structure: {uk: конструкція, en: a structural layer}
        fill: {uk: засипка, en: loose fill}
        screed: {uk: заливка або стяжка, en: a poured layer or screed}

  thickness:
    title: {uk: Проєктна товщина, en: Design thickness}
    symbol: t
    clause: "5.3"
    unit: mm
    input: {above: 0, max: 10000}

  enough_samples:
    title: {uk: Потрібно щонайменше п'ять зразків, en: At least five samples are needed}
    clause: "5.3"
    require: count(samples) >= 5

  rho_mean:
    title: {uk: Середня густина, en: Mean density}
    clause: "5.3"
    unit: kg/m^3
    accepts: {min: 5, max: 12000}
    expr: mean(x.density for x in samples)

  g_k:
    title: {uk: Вага за середньою густиною, en: Weight at the mean density}
    clause: "5.3"
    unit: kPa
    expr: rho_mean * 9.81[m/s^2] * thickness

  gamma_density:
    title: {uk: Коефіцієнт надійності до густини, en: Load factor on density}
    clause: "5.3"
    expr: 1.2

  gamma_thickness:
    title: {uk: Коефіцієнт надійності до товщини, en: Load factor on thickness}
    clause: "5.3"
    cases:
      - when: layer == "fill" and thickness >= 50[mm]
        expr: 1.2
      - when: layer == "fill"
        expr: 1.3
      - when: layer == "screed" and thickness >= 20[mm]
        expr: 1.1
      - when: layer == "screed"
        expr: 1.2

  gamma_fm:
    title: {uk: Коефіцієнт надійності для граничного значення, en: Load factor for the limit value}
    clause: "5.3"
    accepts: {min: 1, max: 2}
    cases:
      - when: layer == "structure"
        expr: gamma_density
      - expr: max(gamma_density, gamma_thickness)
        warn:
          - code: two_readings
            when: gamma_density != gamma_thickness
            message:
              uk: Пункт 5.3 дає коефіцієнт або до густини, або до товщини й не каже, котрий вибрати. Прийнято більший.
              en: Clause 5.3 puts a factor on either density or thickness and does not say which. The greater is taken.

  g_m:
    title: {uk: Граничне розрахункове значення ваги, en: Limit design weight}
    clause: "5.3"
    unit: kPa
    expr: gamma_fm * g_k
