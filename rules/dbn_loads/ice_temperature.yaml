title: {uk: Температура повітря під час ожеледі, en: Air temperature during icing}
description:
  uk: Одна температура для всієї споруди.
  en: One temperature for the whole structure.
outputs: [t_air]

nodes:
  altitude:
    title: {uk: Висота майданчика над рівнем моря, en: Altitude of the site above sea level}
    symbol: H
    clause: "10.14"
    unit: m
    input: {min: -50, max: 2100}

  structure_height:
    title: {uk: Повна висота споруди, en: Full height of the structure}
    symbol: h
    clause: "10.14"
    unit: m
    input: {above: 0, max: 1000}

  t_air:
    title: {uk: Температура повітря, en: Air temperature}
    clause: "10.14"
    unit: degC
    cases:
      - when: altitude > 1000[m] or structure_height > 100[m]
        expr: -10[degC]
      - expr: -5[degC]
