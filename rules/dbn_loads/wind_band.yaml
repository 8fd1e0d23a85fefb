title: {uk: Вітер на горизонтальну смугу споруди, en: Wind on a horizontal band of a structure}
description:
  uk: Тиск на верху смуги вважають сталим по всій її площі, що йде в запас.
  en: The pressure at the top of the band is held over its whole area, which is on the safe side.
internal: true
outputs: [F_m, F_e]

use:
  wind:
    module: dbn_loads.wind

nodes:
  area:
    title: {uk: Площа смуги, en: Area of the band}
    symbol: A
    clause: "9.3"
    unit: m^2
    input: {above: 0}

  F_m:
    title: {uk: Гранична сила на смугу, en: Limit force on the band}
    clause: "9.3"
    unit: kN
    expr: wind.W_m * area

  F_e:
    title: {uk: Експлуатаційна сила на смугу, en: Service force on the band}
    clause: "9.3"
    unit: kN
    expr: wind.W_e * area
