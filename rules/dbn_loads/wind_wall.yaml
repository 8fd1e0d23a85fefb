title: {uk: Вітер на окрему суцільну стіну чи щит, en: Wind on a free-standing solid wall or board}
description:
  uk: Плоска суцільна конструкція, вертикальна або нахилена до 15°. Додатний тиск спрямований до поверхні.
  en: A flat solid structure, upright or leaning by up to 15°. A positive pressure acts towards the surface.
outputs: [C_e_windward, C_e_leeward, C_x, W_m_windward, W_m_leeward, W_e_windward, W_e_leeward, W_m, W_e, F_m, F_e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  h:
    title: {uk: Висота верху над землею, en: Height of the top above the ground}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  tilt:
    title: {uk: Відхилення від вертикалі, en: Lean from the vertical}
    clause: "9.8"
    scheme: "І.1"
    unit: deg
    input: {min: 0, max: 90, default: 0}

  area:
    title: {uk: Площа конструкції, en: Area of the structure}
    symbol: A
    clause: "9.8"
    scheme: "І.1"
    unit: m^2
    input: {above: 0, max: 100000}

  nearly_upright:
    title: {uk: Схема 1 діє за відхилення від вертикалі до 15°, en: Scheme 1 holds up to 15° from the vertical}
    clause: "9.8"
    scheme: "І.1"
    require: tilt <= 15[deg]
    triggers: [tilt, C_e_windward, C_e_leeward]

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h

  C_e_windward:
    title: {uk: "Коефіцієнт: навітряний бік", en: "Coefficient: windward face"}
    clause: "9.8"
    scheme: "І.1"
    evidence: restored
    note:
      uk: Надруковано «+03%8»; +0,8 стоїть на навітряних стінах схем 3 і 9.
      en: Printed “+03%8”; schemes 3 and 9 have +0.8 on their windward walls.
    accepts: {min: -3, max: 3}
    expr: 0.8

  C_e_leeward:
    title: {uk: "Коефіцієнт: завітряний бік", en: "Coefficient: leeward face"}
    clause: "9.8"
    scheme: "І.1"
    evidence: restored
    note:
      uk: "Надруковано «=06»: мінус і кому втрачено; за стіною діє відсмоктування."
      en: "Printed “=06”: the minus and the comma are lost; the lee of a wall is under suction."
    accepts: {min: -3, max: 3}
    expr: -0.6

  C_x:
    title: {uk: "Коефіцієнт: обидва боки разом, за вітром", en: "Coefficient: both faces together, downwind"}
    clause: "9.8"
    scheme: "І.1"
    accepts: {min: -3, max: 3}
    expr: C_e_windward - C_e_leeward

  W_m_windward:
    title: {uk: "Граничний тиск: навітряний бік", en: "Limit pressure: windward face"}
    clause: "9.4"
    unit: Pa
    expr: C_e_windward * wind.q_m

  W_e_windward:
    title: {uk: "Експлуатаційний тиск: навітряний бік", en: "Service pressure: windward face"}
    clause: "9.5"
    unit: Pa
    expr: C_e_windward * wind.q_e

  W_m_leeward:
    title: {uk: "Граничний тиск: завітряний бік", en: "Limit pressure: leeward face"}
    clause: "9.4"
    unit: Pa
    expr: C_e_leeward * wind.q_m

  W_e_leeward:
    title: {uk: "Експлуатаційний тиск: завітряний бік", en: "Service pressure: leeward face"}
    clause: "9.5"
    unit: Pa
    expr: C_e_leeward * wind.q_e

  W_m:
    title: {uk: "Граничний тиск: обидва боки разом", en: "Limit pressure: both faces together"}
    clause: "9.4"
    unit: Pa
    expr: C_x * wind.q_m

  W_e:
    title: {uk: "Експлуатаційний тиск: обидва боки разом", en: "Service pressure: both faces together"}
    clause: "9.5"
    unit: Pa
    expr: C_x * wind.q_e

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "9.3"
    unit: kN
    applies: given(area)
    expr: W_m * area

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "9.3"
    unit: kN
    applies: given(area)
    expr: W_e * area
