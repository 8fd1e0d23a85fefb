title: {uk: Тиск вітру на циліндричний резервуар, en: Wind pressure on a cylindrical tank}
description:
  uk: >-
    Тиск у точці стінки, на покриття або всередині відкритого резервуара; сумарну силу дає wind_cylinder. Додатний
    тиск спрямований до поверхні.
  en: >-
    The pressure at a point of the wall, on the roof, or inside an open tank; wind_cylinder gives the total force. A
    positive pressure acts towards the surface.
outputs: [Re_m, Re_e, C_e1, C_e2, C_i, W_m_wall, W_m_roof, W_m_inside, W_e_wall, W_e_roof, W_e_inside]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  d:
    title: {uk: Діаметр, en: Diameter}
    clause: "9.8"
    scheme: "І.12б"
    unit: m
    input: {above: 0, max: 300}

  h_1:
    title: {uk: Висота стінки, en: Height of the wall}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  roof:
    title: {uk: Покриття, en: Roof}
    clause: "9.8"
    scheme: "І.12б"
    input:
      choices:
        flat: {uk: плоске, en: flat}
        conical: {uk: конічне, en: conical}
        spherical: {uk: сферичне, en: spherical}
        floating: {uk: "плавуче, опущене", en: "floating, lowered"}
        none: {uk: немає, en: none}

  alpha:
    title: {uk: Ухил конічного покриття, en: Pitch of the conical roof}
    clause: "9.8"
    scheme: "І.12б"
    unit: deg
    input: {min: 0, max: 90}

  f:
    title: {uk: Стріла підйому сферичного покриття, en: Rise of the spherical roof}
    clause: "9.8"
    scheme: "І.12б"
    unit: m
    input: {min: 0, max: 150}

  C_beta:
    title:
      uk: Коефіцієнт для кута β від напрямку вітру, з графіка схеми 12б
      en: Coefficient at the angle β from the wind, from the chart of scheme 12б
    clause: "9.8"
    scheme: "І.12б"
    figure: "І.12б"
    input: {min: -2, max: 1}

  z:
    title: {uk: "Висота, для якої визначають тиск і Re", en: Height at which the pressure and Re are taken}
    clause: "9.8"
    scheme: "І.12б"
    unit: m
    accepts: {min: 0}
    expr: h_1

  Re_m:
    title: {uk: Число Рейнольдса за граничного вітру, en: Reynolds number in the limit wind}
    clause: "9.8"
    scheme: "І.12б"
    accepts: {above: 0}
    expr: d * wind.unit_Re_m

  Re_e:
    title: {uk: Число Рейнольдса за експлуатаційного вітру, en: Reynolds number in the service wind}
    clause: "9.8"
    scheme: "І.12б"
    accepts: {above: 0}
    expr: d * wind.unit_Re_e

  turbulent_m:
    title: {uk: Розподіл тиску дано лише для Re > 4·10⁵, en: The pressure distribution is given only for Re > 4·10⁵}
    clause: "9.8"
    scheme: "І.12б"
    require: Re_m > 4e5
    triggers: [W_m_wall, W_m_roof, W_m_inside]

  roof_is_low:
    title: {uk: Покриття пологе, en: The roof is shallow}
    clause: "9.8"
    scheme: "І.12б"
    cases:
      - when: roof == "conical"
        expr: alpha <= 5[deg]
      - when: roof == "spherical"
        expr: f / d <= 0.1
      - expr: "True"

  k_1:
    title: {uk: Множник за відносною висотою, en: Factor for the relative height}
    clause: "9.8"
    scheme: "І.12б"
    accepts: {above: 0, max: 2}
    cases:
      - when: C_beta >= 0
        expr: 1
      - expr: scheme_i_12b_suction(h_1 / d)

  C_e1:
    title: {uk: "Коефіцієнт: стінка", en: "Coefficient: wall"}
    clause: "9.8"
    scheme: "І.12б"
    accepts: {min: -3, max: 3}
    expr: k_1 * C_beta

  C_e2:
    title: {uk: "Коефіцієнт: покриття", en: "Coefficient: roof"}
    clause: "9.8"
    scheme: "І.12б"
    applies: roof in ["flat", "conical", "spherical"]
    accepts: {min: -3, max: 3}
    cases:
      - when: roof_is_low
        expr: scheme_i_12b_roof(h_1 / d)
      - refuse:
          uk: Схема 12б охоплює конус з ухилом до 5° і купол з f/d до 0,1
          en: Scheme 12б covers a cone pitched up to 5° and a dome with f/d up to 0.1

  C_i:
    title: {uk: "Коефіцієнт: усередині", en: "Coefficient: inside"}
    clause: "9.8"
    scheme: "І.12б"
    applies: roof in ["floating", "none"]
    accepts: {min: -3, max: 3}
    expr: scheme_i_12b_inside(h_1 / d)

  W_m_wall:
    title: {uk: "Граничний тиск: стінка", en: "Limit pressure: wall"}
    clause: "9.4"
    unit: Pa
    expr: C_e1 * wind.q_m

  W_e_wall:
    title: {uk: "Експлуатаційний тиск: стінка", en: "Service pressure: wall"}
    clause: "9.5"
    unit: Pa
    applies: Re_e > 4e5
    expr: C_e1 * wind.q_e

  W_m_roof:
    title: {uk: "Граничний тиск: покриття", en: "Limit pressure: roof"}
    clause: "9.4"
    unit: Pa
    applies: roof in ["flat", "conical", "spherical"]
    expr: C_e2 * wind.q_m

  W_e_roof:
    title: {uk: "Експлуатаційний тиск: покриття", en: "Service pressure: roof"}
    clause: "9.5"
    unit: Pa
    applies: roof in ["flat", "conical", "spherical"] and Re_e > 4e5
    expr: C_e2 * wind.q_e

  W_m_inside:
    title: {uk: "Граничний тиск: усередині", en: "Limit pressure: inside"}
    clause: "9.4"
    unit: Pa
    applies: roof in ["floating", "none"]
    expr: C_i * wind.q_m

  W_e_inside:
    title: {uk: "Експлуатаційний тиск: усередині", en: "Service pressure: inside"}
    clause: "9.5"
    unit: Pa
    applies: roof in ["floating", "none"] and Re_e > 4e5
    expr: C_i * wind.q_e
