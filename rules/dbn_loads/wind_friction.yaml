title: {uk: Сила тертя вітру, en: Wind friction}
description:
  uk: Сила вздовж шорсткої поверхні. Площа — горизонтальна проєкція покриття або вертикальна проєкція стіни.
  en: The force along a rough surface. The area is a roof’s horizontal projection or a wall’s vertical one.
outputs: [C_f, F_m, F_e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  z:
    title: {uk: Висота над поверхнею землі, en: Height above the ground}
    clause: "9.9"
    unit: m
    input: {min: 0}

  surface:
    title: {uk: Поверхня, en: Surface}
    clause: "9.3"
    input:
      choices:
        sawtooth: {uk: шедове покриття, en: sawtooth roof}
        corrugated: {uk: хвилясте покриття, en: corrugated roof}
        loggias: {uk: "стіна з лоджіями, вітер уздовж неї", en: "wall with loggias, wind along it"}

  area:
    title: {uk: Площа проєкції поверхні, en: Projected area of the surface}
    symbol: A
    clause: "9.3"
    unit: m^2
    input: {above: 0, max: 1000000}

  C_f:
    title: {uk: Коефіцієнт тертя, en: Friction coefficient}
    clause: "9.8"
    accepts: {min: 0, max: 1}
    cases:
      - when: surface == "sawtooth"
        expr: 0.04
        scheme: "І.7"
      - when: surface == "corrugated"
        expr: 0.04
        scheme: "І.13"
      - expr: 0.1
        scheme: "І.13"

  F_m:
    title: {uk: Гранична сила тертя, en: Limit friction force}
    clause: "9.3"
    unit: kN
    expr: C_f * wind.q_m * area

  F_e:
    title: {uk: Експлуатаційна сила тертя, en: Service friction force}
    clause: "9.3"
    unit: kN
    expr: C_f * wind.q_e * area
