title: {uk: Вітер на будівлю з кількома поздовжніми ліхтарями, en: Wind on a building with several longitudinal lanterns}
description:
  uk: >-
    Ділянка AB з першим ліхтарем — за схемою 4, наступні ліхтарі ділянки BC — у його затінку. Додатний тиск
    спрямований до поверхні.
  en: >-
    Zone AB with the first lantern follows scheme 4; the further lanterns of zone BC are in its lee. A positive
    pressure acts towards the surface.
outputs: [first_lantern, sheltered, F_m_lanterns, F_e_lanterns]

use:
  first_lantern:
    module: dbn_loads.wind_lantern
    with:
      h_lantern: h_lantern
  sheltered:
    module: dbn_loads.wind_sheltered_lanterns
    with:
      height: h_lantern
      pressure_m: first_lantern.gable.wind.q_m
      pressure_e: first_lantern.gable.wind.q_e

nodes:
  h_lantern:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "9.8"
    scheme: "І.5"
    unit: m
    input: {above: 0, max: 30}

  lanterns:
    title: {uk: Кількість ліхтарів, en: Number of lanterns}
    symbol: n
    clause: "9.8"
    scheme: "І.5"
    input: {type: integer, min: 2, max: 100}

  F_m_lanterns:
    title: {uk: Гранична сила на всі ліхтарі, en: Limit force on all the lanterns}
    description: {uk: Ліхтарі вважають завдовжки з будівлю., en: The lanterns are taken to be as long as the building.}
    clause: "9.8"
    scheme: "І.5"
    unit: kN
    applies: given(lanterns)
    expr: (first_lantern.p_m_lantern + (lanterns - 1) * sheltered.p_m_sheltered) * first_lantern.gable.b

  F_e_lanterns:
    title: {uk: Експлуатаційна сила на всі ліхтарі, en: Service force on all the lanterns}
    description: {uk: Ліхтарі вважають завдовжки з будівлю., en: The lanterns are taken to be as long as the building.}
    clause: "9.8"
    scheme: "І.5"
    unit: kN
    applies: given(lanterns)
    expr: (first_lantern.p_e_lantern + (lanterns - 1) * sheltered.p_e_sheltered) * first_lantern.gable.b
