title: {uk: Перевірка стрижня, en: Check of a bar}
description:
  uk: Центрально стиснутий або розтягнутий стрижень; стиск від'ємний. Задайте трубу (d, t) або A та i; коефіцієнт поздовжнього згину беруть із норм для матеріалу.
  en: A bar in axial compression or tension; compression is negative. Give a tube (d, t), or A and i; the buckling factor comes from the material's own norm.
outputs: [slenderness, sigma_c, sigma_t, compression, elastic_buckling, tension]

use:
  tube:
    module: domes.tube

nodes:
  P:
    title: {uk: Розрахункове зусилля у стрижні, en: Design force in the bar}
    clause: "3.4"
    unit: kN
    input: {min: -100000, max: 100000}

  P_c:
    title: {uk: Стискальна сила, en: Compressive force}
    clause: "3.4"
    unit: kN
    accepts: {min: 0}
    expr: max(-P, 0)

  P_t:
    title: {uk: Розтягувальна сила, en: Tensile force}
    clause: "3.4"
    unit: kN
    accepts: {min: 0}
    expr: max(P, 0)

  l:
    title: {uk: Розрахункова довжина стрижня, en: Effective length of the bar}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 20}

  R_y:
    title: {uk: Розрахунковий опір, en: Design strength}
    clause: "3.4"
    unit: MPa
    input: {min: 10, max: 1000}

  E:
    title: {uk: Модуль пружності, en: Modulus of elasticity}
    clause: "3.4"
    unit: MPa
    input: {min: 5000, max: 220000}

  phi_b:
    title: {uk: Коефіцієнт поздовжнього згину за гнучкістю стрижня, en: Buckling factor for the bar's slenderness}
    clause: "3.4"
    input: {above: 0, max: 1}

  slenderness:
    title: {uk: Гнучкість, en: Slenderness}
    clause: "3.4"
    symbol: λ
    applies: P_c > 0
    accepts: {above: 0, max: 500}
    expr: l / tube.i

  sigma_c:
    title: {uk: Напруження стиску з поздовжнім згином, en: Compressive stress with buckling}
    clause: "3.4"
    unit: MPa
    applies: P_c > 0
    expr: P_c / (phi_b * tube.A)

  sigma_t:
    title: {uk: Напруження розтягу, en: Tensile stress}
    clause: "3.4"
    unit: MPa
    applies: P_t > 0
    expr: P_t / tube.A

  compression:
    title: {uk: Стійкість стиснутого стрижня, en: Stability of the compressed bar}
    clause: "3.4"
    applies: P_c > 0
    check: sigma_c <= R_y

  elastic_buckling:
    title: {uk: Сила не перевищує ейлерової, en: The force does not exceed Euler's}
    clause: "3.4"
    applies: P_c > 0
    evidence: restored
    note:
      uk: Джерело цієї перевірки не має. Формулу Ейлера додано як верхню межу на випадок завищеного коефіцієнта поздовжнього згину.
      en: The source has no such check. Euler's formula is added as an upper bound, in case the buckling factor given is too high.
    check: P_c <= pi**2 * E * tube.A / slenderness**2

  tension:
    title: {uk: Міцність розтягнутого стрижня, en: Strength of the bar in tension}
    clause: "3.4"
    applies: P_t > 0
    check: sigma_t <= R_y
