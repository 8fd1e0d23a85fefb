title: {uk: Маса листа, en: Mass of a stock plate}
description:
  uk: Маса квадратного метра листа сортаментної товщини.
  en: The mass of a square metre of plate of a stock thickness.
outputs: [mass]

nodes:
  t:
    title: {uk: Товщина листа, en: Plate thickness}
    clause: "МВ 2.2"
    unit: mm
    input: {above: 0, max: 200}

  mass:
    title: {uk: Маса квадратного метра, en: Mass per square metre}
    clause: "МВ 2.2"
    table: "МВ 8"
    unit: kg/m^2
    expr: plates(t)
