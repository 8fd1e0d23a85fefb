title: {uk: Вага підкранової конструкції, en: Weight of a crane runway structure}
description:
  uk: Орієнтовна вага на одну колону для кроку рам 6 або 12 м і кранів на 16–20, 30 або 50 т. В інших випадках задайте G_crane_beam_n.
  en: The approximate weight on one column, for frames at 6 or 12 m and cranes of 16–20, 30 or 50 t. Otherwise give G_crane_beam_n.
outputs: [G_crane_beam_n, G_crane_beam]

use:
  responsibility:
    module: sp_loads.responsibility

nodes:
  B:
    title: {uk: Крок рам, en: Frame spacing}
    clause: "лекція: підкранові балки"
    unit: m
    input: {above: 0, max: 36}

  crane_capacity:
    title: {uk: Вантажопідйомність головного гака, en: Capacity of the main hook}
    clause: "лекція: підкранові балки"
    unit: t
    input: {above: 0, max: 1000}

  G_crane_beam_n:
    title: {uk: Нормативна вага, en: Characteristic weight}
    clause: "лекція: підкранові балки"
    table: "лекція: 2"
    unit: kN
    accepts: {above: 0, max: 2000}
    expr: crane_beam_weights(B, crane_capacity)

  G_crane_beam:
    title: {uk: Розрахункова вага, en: Design weight}
    clause: "лекція: підкранові балки"
    unit: kN
    accepts: {above: 0, max: 3000}
    expr: G_crane_beam_n * 1.05 * responsibility.gamma_n
