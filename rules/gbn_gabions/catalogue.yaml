title: {uk: Типорозміри габіонів, en: Standard gabions}
description:
  uk: Об'єм і маса каркаса виробу з додатка А. Розмір, якого немає в таблиці, відхиляється.
  en: Volume and cage mass of a product of annex А. A size that its table lacks is refused.
outputs: [volume, area, mass, mass_per_area]

nodes:
  product:
    title: {uk: Виріб, en: Product}
    clause: "А.1"
    input:
      choices:
        box: {uk: коробчастий габіон, en: box gabion}
        reinforced: {uk: елемент армоґрунтової стіни, en: reinforced-soil wall unit}
        mattress: {uk: матрац, en: mattress}
        sack: {uk: циліндричний габіон, en: sack gabion}
        green: {uk: елемент зеленої стіни, en: green wall unit}

  length:
    title: {uk: Довжина, en: Length}
    clause: "А.1"
    unit: m
    input: {above: 0, max: 10}

  height:
    title: {uk: Висота, en: Height}
    clause: "А.1"
    unit: m
    input: {above: 0, max: 2}

  diameter:
    title: {uk: Діаметр, en: Diameter}
    clause: "А.4"
    unit: m
    input: {above: 0, max: 2}

  coating:
    title: {uk: Покриття дроту, en: Coating of the wire}
    clause: "6.6.2.1"
    input:
      choices:
        zinc: {uk: цинк, en: zinc}
        polymer: {uk: цинк і полімер, en: zinc and polymer}

  volume:
    title: {uk: Об'єм, en: Volume}
    symbol: V
    clause: "А.1"
    unit: m^3
    applies: product != "green"
    cases:
      - when: product == "box"
        expr: table_A_1(length, height).volume
      - when: product == "reinforced"
        clause: "А.2"
        expr: table_A_2(length, height).volume
      - when: product == "mattress"
        clause: "А.3"
        expr: area * height
      - clause: "А.4"
        expr: table_A_4(length, diameter)

  area:
    title: {uk: Площа матраца, en: Area of the mattress}
    symbol: A
    clause: "А.3"
    table: "А.3"
    unit: m^2
    applies: product == "mattress"
    expr: table_A_3(length, height).area

  mass:
    title: {uk: Маса каркаса, en: Mass of the cage}
    symbol: m
    clause: "А.11"
    unit: kg
    applies: >-
      product in ["sack", "green", "reinforced", "mattress"]
      and not (product == "reinforced" and length == 3[m])
      and not (product == "mattress" and height == 0.5[m])
      and not (product == "sack" and length == 4[m])
    cases:
      - when: product == "reinforced"
        expr: table_A_12(length, height)
      - when: product == "green"
        expr: table_A_13(length, height)
      - when: product == "sack" and coating == "zinc"
        clause: "А.7"
        expr: table_A_9(length, diameter).mass_zinc
      - when: product == "sack"
        clause: "А.7"
        expr: table_A_9(length, diameter).mass_polymer
      - when: coating == "zinc"
        clause: "А.10"
        expr: table_A_11(length, height).mass_zinc
      - clause: "А.10"
        expr: table_A_11(length, height).mass_polymer

  mass_per_area:
    title: {uk: Маса каркаса на 1 м² матраца, en: Cage mass per square metre of mattress}
    clause: "А.10"
    table: "А.11"
    unit: kg/m^2
    applies: product == "mattress" and height != 0.5[m]
    cases:
      - when: coating == "zinc"
        expr: table_A_11(length, height).per_area_zinc
      - expr: table_A_11(length, height).per_area_polymer
