title: {uk: Тимчасові перегородки, en: Movable partitions}
description:
  uk: Вага перегородок як додаткове рівномірне тривале навантаження на перекриття.
  en: The weight of partitions as an extra uniform long-term load on a floor.
outputs: [q_k, gamma_fm, q_m]

use:
  weight:
    module: dbn_loads.weight
    units: {any: kPa}

nodes:
  q_layout:
    title: {uk: Рівномірне навантаження за розрахунком можливих планувань, en: Uniform load worked out for the likely layouts}
    clause: "6.6"
    unit: kPa
    input: {min: 0, max: 20}

  q_k:
    title: {uk: Характеристичне значення, en: Characteristic value}
    clause: "6.6"
    unit: kPa
    accepts: {min: 0.5, max: 20}
    expr: max(q_layout, 0.5[kPa])

  gamma_fm:
    title: {uk: Коефіцієнт надійності за матеріалом перегородок, en: Load factor for the partitions' material}
    clause: "6.7"
    accepts: {min: 1, max: 2}
    expr: weight.gamma_fm

  q_m:
    title: {uk: Граничне розрахункове значення, en: Limit design value}
    clause: "6.7"
    unit: kPa
    expr: gamma_fm * q_k
