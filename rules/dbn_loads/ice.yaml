title: {uk: Ожеледь на проводах і тросах, en: Ice on wires and ropes}
description:
  uk: >-
    Вага ожеледі на метр круглого елемента діаметром до 70 мм, а з C_aer також вітер на нього. Для інших елементів є
    модуль ice_surface. G_e тут, як і в нормі, характеристичне значення.
  en: >-
    The weight of ice per metre of a round member up to 70 mm across and, with C_aer, the wind on it. For other members
    use ice_surface. Here, as in the norm, G_e is the characteristic value.
outputs: [G_e, G_m, d_iced, icing.W_m, w_m]

use:
  icing:
    module: dbn_loads.icing

nodes:
  d:
    title: {uk: Діаметр елемента, en: Diameter of the member}
    clause: "10.5"
    unit: mm
    input: {min: 0.5}

  thin_member:
    title:
      uk: Формула (10.2) чинна для діаметра до 70 мм; товщі елементи рахує модуль ice_surface
      en: Formula (10.2) holds up to a diameter of 70 mm; for thicker members use ice_surface
    clause: "10.5"
    require: d <= 70[mm]

  mu_1:
    title: {uk: Коефіцієнт діаметра, en: Diameter factor}
    clause: "10.5"
    table: "10.3"
    accepts: {min: 0.6, max: 1.5}
    cases:
      - when: d >= 10[mm]
        expr: table_10_3(d)
      - expr: table_10_3(max(d, 5[mm]))
        warn:
          - code: two_readings
            message:
              uk: >-
                Для діаметра менше 10 мм таблиця 10.3 дає до 1,1, а примітка 3 велить брати стінку як для 10 мм.
                Прийнято більше, табличне; інше прочитання дає mu_1=1.
              en: >-
                Below 10 mm, table 10.3 gives up to 1.1, while note 3 takes the wall as on a 10 mm wire. The table's
                greater value is taken; mu_1=1 gives the other reading.

  wall:
    title: {uk: Товщина стінки ожеледі на елементі, en: Ice wall thickness on the member}
    symbol: t
    clause: "10.5"
    unit: mm
    accepts: {above: 0, max: 500}
    expr: icing.b_h * mu_1

  G_e:
    title: {uk: Характеристична вага ожеледі на метр, en: Characteristic weight of ice per metre}
    clause: "10.5"
    formula: "10.2"
    unit: N/m
    accepts: {min: 0}
    expr: pi * wall * (d + wall) * icing.rho * 9.81[m/s^2]

  G_m:
    title: {uk: Гранична вага ожеледі на метр, en: Limit weight of ice per metre}
    clause: "10.4"
    formula: "10.1"
    covers: {clauses: ["10.1", "10.2"]}
    unit: N/m
    expr: G_e * icing.gamma_fm
    warn:
      - code: wind_left_out
        when: not (given(icing.wind.C_aer) or given(icing.wind.terrain) or given(icing.C) or given(icing.W_m))
        message:
          uk: Ожеледь діє разом із вітром (10.2). Щоб отримати і його, задайте C_aer, terrain, period і altitude.
          en: Ice acts together with wind (10.2). To get that too, give C_aer, terrain, period and altitude.

  d_iced:
    title: {uk: Діаметр з ожеледдю для розрахунку на вітер, en: Iced diameter for the wind load}
    description:
      uk: Множник 1,5 вище 100 м норма дає для районів 1–3; в інших його також узято, у запас.
      en: The norm gives the 1.5 above 100 m for regions 1 to 3; it is applied in the others too, to be safe.
    symbol: d_i
    clause: "10.13"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: icing.height > 100[m]
        expr: 1.5 * (d + 2 * wall)
      - expr: d + 2 * wall

  w_m:
    title: {uk: Граничне вітрове навантаження на метр, en: Limit wind load per metre}
    clause: "10.2"
    unit: N/m
    applies: given(icing.wind.C_aer) or given(icing.wind.terrain) or given(icing.C) or given(icing.W_m)
    expr: icing.W_m * d_iced
