title: {uk: Ожеледь на поверхнях, en: Ice on surfaces}
description:
  uk: Вага ожеледі на квадратний метр повної поверхні елемента, а з C_aer також тиск вітру на нього.
  en: The weight of ice per square metre of a member's whole surface and, with C_aer, the wind pressure on it.
outputs: [G_e, G_m, icing.W_m]

use:
  icing:
    module: dbn_loads.icing
    with: {horizontal: "False"}

nodes:
  mu_2:
    title: {uk: "Частка поверхні, що обмерзає", en: Share of the surface that ices up}
    description: {uk: "0,6 дозволено, коли немає спостережень.", en: 0.6 is allowed where there are no observations.}
    clause: "10.6"
    input: {above: 0, max: 1, default: 0.6}

  G_e:
    title: {uk: Характеристична вага ожеледі, en: Characteristic weight of ice}
    clause: "10.6"
    formula: "10.3"
    unit: Pa
    accepts: {min: 0}
    expr: icing.b_h * mu_2 * icing.rho * 9.81[m/s^2]
    evidence: restored
    note:
      uk: Пункт 10.6 зве це значення граничним, але воно не має коефіцієнта надійності, і 10.4 бере його як характеристичне.
      en: Clause 10.6 calls this the limit value, but it holds no load factor, and 10.4 takes it as the characteristic one.

  G_m:
    title: {uk: Гранична вага ожеледі, en: Limit weight of ice}
    clause: "10.4"
    formula: "10.1"
    covers: {clauses: ["10.1", "10.2"]}
    unit: Pa
    expr: G_e * icing.gamma_fm
    warn:
      - code: wind_left_out
        when: not (given(icing.wind.C_aer) or given(icing.wind.terrain) or given(icing.C) or given(icing.W_m))
        message:
          uk: Ожеледь діє разом із вітром (10.2). Щоб отримати і його, задайте C_aer, terrain, period і altitude.
          en: Ice acts together with wind (10.2). To get that too, give C_aer, terrain, period and altitude.
