title: {uk: Ліхтарі за першим рядом, en: Lanterns behind the first}
description:
  uk: Ділянка BC схеми 5, на яку посилаються також схеми 6 і 8.
  en: Zone BC of scheme 5, to which schemes 6 and 8 also refer.
internal: true
outputs: [C_x_sheltered, C_e_rest, W_m_rest, W_e_rest, p_m_sheltered, p_e_sheltered]

nodes:
  a:
    title: {uk: Відстань між ліхтарями, en: Distance between the lanterns}
    description:
      uk: Розмір a з ескізу схеми 5; за сумніву більше значення (крок ліхтарів) іде в запас.
      en: Dimension a of the sketch of scheme 5; in doubt, the larger value (the lanterns’ pitch) is the safe one.
    clause: "9.8"
    scheme: "І.5"
    unit: m
    input: {above: 0, max: 200}

  height:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "9.8"
    scheme: "І.5"
    unit: m
    input: {above: 0, max: 30}

  pressure_m:
    title: {uk: Граничний тиск при C_aer = 1, en: Limit pressure at C_aer = 1}
    symbol: q_m
    clause: "9.8"
    scheme: "І.5"
    unit: Pa
    input: {above: 0}

  pressure_e:
    title: {uk: Експлуатаційний тиск при C_aer = 1, en: Service pressure at C_aer = 1}
    symbol: q_e
    clause: "9.8"
    scheme: "І.5"
    unit: Pa
    input: {above: 0}

  spacing_ratio:
    title: {uk: Відносна відстань між ліхтарями, en: Relative spacing of the lanterns}
    symbol: lambda
    clause: "9.8"
    scheme: "І.5"
    accepts: {above: 0}
    expr: a / height

  C_x_sheltered:
    title: {uk: "Коефіцієнт: лобовий опір кожного наступного ліхтаря", en: "Coefficient: drag of each further lantern"}
    clause: "9.8"
    scheme: "І.5"
    accepts: {min: -3, max: 3}
    cases:
      - when: spacing_ratio <= 2
        expr: 0.2
      - when: spacing_ratio <= 8
        expr: 0.1 * spacing_ratio
        evidence: restored
        note:
          uk: Надруковано «0,14»; 0,1λ сходиться з 0,2 при λ = 2 і з 0,8 при λ = 8.
          en: Printed “0,14”; 0.1λ meets 0.2 at λ = 2 and 0.8 at λ = 8.
      - expr: 0.8

  C_e_rest:
    title: {uk: "Коефіцієнт: решта покриття", en: "Coefficient: rest of the roof"}
    clause: "9.8"
    scheme: "І.5"
    accepts: {min: -3, max: 3}
    expr: -0.5

  W_m_rest:
    title: {uk: "Граничний тиск: решта покриття", en: "Limit pressure: rest of the roof"}
    clause: "9.4"
    unit: Pa
    expr: C_e_rest * pressure_m

  W_e_rest:
    title: {uk: "Експлуатаційний тиск: решта покриття", en: "Service pressure: rest of the roof"}
    clause: "9.5"
    unit: Pa
    expr: C_e_rest * pressure_e

  p_m_sheltered:
    title: {uk: Граничне погонне навантаження на кожен наступний ліхтар, en: Limit line load on each further lantern}
    clause: "9.4"
    unit: kN/m
    expr: C_x_sheltered * pressure_m * height

  p_e_sheltered:
    title:
      uk: Експлуатаційне погонне навантаження на кожен наступний ліхтар
      en: Service line load on each further lantern
    clause: "9.5"
    unit: kN/m
    expr: C_x_sheltered * pressure_e * height
