title: {uk: Вітер по висоті будівлі, en: Wind over the height of a building}
description:
  uk: >-
    Тиск і сила на кожну смугу фасаду, сумарна сила та перекидальний момент на рівні землі. Тиск смуги беруть на її
    верху; C_aer — сумарний (0,8 + 0,6 для навітряної і завітряної стін), а S на пагорбі — найбільший по висоті.
  en: >-
    Pressure and force on each band of a facade, with the total force and the overturning moment at ground level. A
    band takes the pressure at its top; C_aer is the total (0.8 + 0.6 for the windward and leeward walls), and S on a
    hill is the greatest over the height.
outputs: [levels, F_m, F_e, M_m, M_e, fetch]

use:
  wind:
    module: dbn_loads.wind
  band:
    module: dbn_loads.wind_band
    each: levels
    with:
      area: width * (z - bottom)
      wind.z: z
      wind.terrain: wind.terrain
      wind.period: wind.period
      wind.C_aer: wind.C_aer
      wind.W_0: wind.W_0
      wind.gamma_fm: wind.gamma_fm
      wind.gamma_fe: wind.gamma_fe
      wind.C_alt: wind.C_alt
      wind.C_rel: wind.C_rel
      wind.C_dir: wind.C_dir
      wind.C_d: wind.C_d
      wind.cladding_area: wind.cladding_area

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  step:
    title: {uk: Висота смуги (поверху), en: Height of a band (a storey)}
    clause: "9.3"
    unit: m
    input: {min: 0.1, max: 200}

  width:
    title:
      uk: Ширина фасаду чи вантажної смуги впоперек вітру
      en: Width of the facade, or of the loaded strip, across the wind
    clause: "9.3"
    unit: m
    input: {above: 0, max: 1000}

  levels:
    title: {uk: Смуги знизу вгору, en: Bands from the ground up}
    description:
      uk: "Нерівні смуги задають записами: levels = [{z: 4.2}, {z: 7.5}]."
      en: "Unequal bands are given as records: levels = [{z: 4.2}, {z: 7.5}]."
    clause: "9.9"
    list: {count: ceil(h / step)}
    show: [bottom, z, C_h, W_m, W_e, F_m, F_e]
    each:
      z:
        title: {uk: Верх смуги, en: Top of the band}
        clause: "9.9"
        unit: m
        accepts: {above: 0}
        expr: min(index * step, h)
      bottom:
        title: {uk: Низ смуги, en: Bottom of the band}
        clause: "9.9"
        unit: m
        expr: prev(z, 0)
      rising:
        title: {uk: Рівні мають іти знизу вгору, en: Levels must rise}
        clause: "9.9"
        require: z > bottom
        code: bad_value
      C_h:
        title: {uk: Коефіцієнт висоти споруди, en: Height factor}
        clause: "9.9"
        expr: band.wind.C_h
      C_h_by_path:
        title: {uk: "Власний C_h смуги задають як band[1].wind.C_h", en: "A band’s own C_h is given as band[1].wind.C_h"}
        clause: "9.9"
        require: not given(C_h)
        triggers: [z]
        code: bad_value
      W_m:
        title: {uk: Граничний тиск, en: Limit pressure}
        clause: "9.4"
        unit: Pa
        expr: band.wind.W_m
      W_e:
        title: {uk: Експлуатаційний тиск, en: Service pressure}
        clause: "9.5"
        unit: Pa
        expr: band.wind.W_e
      F_m:
        title: {uk: Гранична сила на смугу, en: Limit force on the band}
        clause: "9.3"
        unit: kN
        expr: band.F_m
      F_e:
        title: {uk: Експлуатаційна сила на смугу, en: Service force on the band}
        clause: "9.3"
        unit: kN
        expr: band.F_e

  height_by_band:
    title:
      uk: "z, C_h і C у кожної смуги свої: задайте h і step, а C_h — як band[1].wind.C_h, band[2].wind.C_h тощо"
      en: >-
        z, C_h and C differ from band to band: give h and step, and C_h as band[1].wind.C_h, band[2].wind.C_h and so
        on
    clause: "9.9"
    require: not (given(wind.z) or given(wind.C_h) or given(wind.C))
    triggers: [wind.C_aer]
    code: ambiguous

  F_m:
    title: {uk: Гранична сумарна сила, en: Limit total force}
    clause: "9.3"
    unit: kN
    expr: sum(x.F_m for x in levels)

  F_e:
    title: {uk: Експлуатаційна сумарна сила, en: Service total force}
    clause: "9.3"
    unit: kN
    expr: sum(x.F_e for x in levels)

  M_m:
    title: {uk: Граничний перекидальний момент, en: Limit overturning moment}
    clause: "9.3"
    unit: kN*m
    expr: sum(x.F_m * (x.bottom + x.z) / 2 for x in levels)

  M_e:
    title: {uk: Експлуатаційний перекидальний момент, en: Service overturning moment}
    clause: "9.3"
    unit: kN*m
    expr: sum(x.F_e * (x.bottom + x.z) / 2 for x in levels)

  fetch:
    title:
      uk: Відстань проти вітру, на якій має зберігатися тип місцевості
      en: Distance upwind over which the terrain type must hold
    clause: "9.9"
    unit: m
    cases:
      - when: max(x.z for x in levels) < 60[m]
        expr: 30 * max(x.z for x in levels)
      - expr: 2[km]
