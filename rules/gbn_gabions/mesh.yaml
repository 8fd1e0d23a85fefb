title: {uk: Сітка та дріт, en: Mesh and wire}
description:
  uk: Міцність і маса сітки, діаметри дроту та вимоги до покриття за додатком А.
  en: Strength and mass of a mesh, its wire sizes and the demands on its coating, by annex А.
outputs: [R_ns, R_ds, opening, wire_selvedge, wire_lacing, wire_outer, wire_tolerance, zinc_required, zinc_enough, wire_in_tolerance, coating_suits]

nodes:
  mesh_type:
    title: {uk: "Розмір вічка, см", en: "Mesh size, cm"}
    clause: "А.6"
    table: "А.6"
    input: {key: table_A_6.mesh_type}

  wire:
    title: {uk: Діаметр дроту сітки без полімеру, en: "Diameter of the mesh wire, without polymer"}
    symbol: d
    clause: "А.6"
    unit: mm
    input: {min: 2, max: 3}

  coating:
    title: {uk: Покриття дроту, en: Coating of the wire}
    clause: "6.6.2.1"
    input:
      choices:
        zinc: {uk: цинк, en: zinc}
        polymer: {uk: цинк і полімер, en: zinc and polymer}

  mesh_direction:
    title: {uk: Напрям розтягу відносно скруток, en: Direction of the pull relative to the twists}
    clause: "А.6"
    input:
      choices:
        along: {uk: уздовж скруток, en: along the twists}
        across: {uk: "поперек скруток: міцність удвічі менша", en: "across them, at half the strength"}

  corrosive:
    title: {uk: Середовище корозійне, en: The setting is corrosive}
    clause: "6.6.2.1"
    input: {type: boolean}

  zinc:
    title: {uk: Фактична маса цинкового покриття, en: Measured zinc coating}
    clause: "А.5"
    unit: g/m^2
    input: {min: 0, max: 2000}

  wire_measured:
    title: {uk: Фактичний діаметр дроту, en: Measured wire diameter}
    clause: "А.5"
    unit: mm
    input: {above: 0, max: 10}

  R_ns:
    title: {uk: Номінальна міцність сітки, en: Nominal strength of the mesh}
    clause: "А.6"
    table: "А.6"
    unit: kN/m
    accepts: {above: 0, max: 500}
    cases:
      - when: mesh_direction == "along"
        expr: table_A_6(mesh_type, wire)
      - expr: table_A_6(mesh_type, wire) / 2

  gamma_m:
    title: {uk: Коефіцієнт надійності за матеріалом, en: Material factor}
    clause: "6.5.4"
    accepts: {min: 1, max: 5}
    expr: 1.25

  R_ds:
    title: {uk: Розрахункова міцність сітки, en: Design strength of the mesh}
    clause: "6.5.4"
    formula: "6.2"
    unit: kN/m
    accepts: {above: 0, max: 500}
    expr: R_ns / gamma_m

  opening:
    title: {uk: Розмір вічка між скрутками, en: Opening between the twists}
    clause: "А.6"
    unit: mm
    covers: {figures: ["А.4"]}
    accepts: {min: 10, max: 300}
    cases:
      - when: mesh_type == "5x7"
        expr: 50[mm]
      - when: mesh_type == "6x8"
        expr: 60[mm]
      - when: mesh_type == "8x10"
        expr: 80[mm]
      - expr: 100[mm]

  mesh_mass:
    title: {uk: Маса 1 м² сітки, en: Mass of a square metre of mesh}
    clause: "А.9"
    table: "А.10"
    unit: kg/m^2
    accepts: {above: 0, max: 10}
    cases:
      - when: >-
          (mesh_type == "6x8" and wire == 2.2[mm]) or (mesh_type == "8x10" and wire == 2.7[mm])
          or (coating == "zinc" and (wire >= 2.7[mm] or (mesh_type == "5x7" and wire == 2[mm])))
        expr: table_A_10(coating, mesh_type, wire)
      - ask:
          uk: "Цієї сітки немає в таблиці А.10: задайте масу за даними виробника"
          en: "Table А.10 lacks this mesh: give the maker's figure"

  wire_selvedge:
    title: {uk: Діаметр дроту кромки, en: Diameter of the selvedge wire}
    clause: "А.6"
    table: "А.8"
    unit: mm
    expr: table_A_8(wire).selvedge

  wire_lacing:
    title: {uk: Діаметр в'язального дроту, en: Diameter of the lacing wire}
    clause: "А.6"
    table: "А.8"
    unit: mm
    expr: table_A_8(wire).lacing

  wire_outer:
    title: {uk: Діаметр дроту з полімером, en: Diameter of the wire over the polymer}
    clause: "А.6"
    table: "А.7"
    unit: mm
    applies: coating == "polymer"
    cases:
      - when: mesh_type in ["6x8", "8x10"] and wire == table_A_7(mesh_type).inner
        expr: table_A_7(mesh_type).outer
      - refuse:
          uk: З полімером є лише сітки 6x8 із дротом 2,2 мм і 8x10 із дротом 2,7 мм
          en: Polymer comes only on 6x8 mesh of 2.2 mm wire and 8x10 mesh of 2.7 mm wire

  wire_tolerance:
    title: {uk: Допуск на діаметр дроту, en: Tolerance on the wire diameter}
    clause: "А.5"
    table: "А.5"
    unit: mm
    expr: table_A_5(wire).tolerance

  zinc_required:
    title: {uk: Потрібна маса цинкового покриття, en: Required zinc coating}
    clause: "А.5"
    table: "А.5"
    unit: g/m^2
    expr: table_A_5(wire).zinc

  zinc_enough:
    title: {uk: Маса цинкового покриття, en: Zinc coating}
    clause: "А.5"
    applies: given(zinc)
    governs: false
    check: zinc >= zinc_required

  wire_in_tolerance:
    title: {uk: Діаметр дроту в межах допуску, en: Wire diameter within tolerance}
    clause: "А.5"
    applies: given(wire_measured)
    governs: false
    check: abs(wire_measured - wire) <= wire_tolerance

  coating_suits:
    title: {uk: Комбіноване покриття в корозійному середовищі, en: A combined coating in a corrosive setting}
    clause: "6.6.2.1"
    applies: given(corrosive)
    governs: false
    check: not corrosive or coating == "polymer"
