title: {uk: Земляні роботи й будівельний майданчик, en: Earthworks and the site}
description:
  uk: Межі з розділів 6 і 7 проєкту, а не зі СНиП. Перевіряються лише задані величини.
  en: Limits from sections 6 and 7 of the project, not from the СНиП. Only the quantities given are checked.
outputs: [has_data, ramp_gentle, ramp_wide, backfill_dense, cushion_thin, crane_clearance, deck_wide, cable_deep,
  masts_low, masts_close]

nodes:
  ramp_slope:
    title: {uk: Ухил пандуса в котлован, en: Slope of the ramp into the pit}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    unit: deg
    input: {min: 0, max: 90}

  ramp_gentle:
    title: {uk: Ухил пандуса до 12°, en: The ramp slopes at most 12°}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    covers: {clauses: ["ДП 7.2.1"]}
    applies: given(ramp_slope)
    check: ramp_slope <= 12[deg]

  ramp_width:
    title: {uk: Ширина пандуса, en: Width of the ramp}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    unit: m
    input: {above: 0, max: 50}

  ramp_wide:
    title: {uk: "Пандус не вужчий за 3,5 м", en: The ramp is at least 3.5 m wide}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    applies: given(ramp_width)
    check: ramp_width >= 3.5[m]

  backfill_density:
    title: {uk: Щільність зворотної засипки, en: Density of the backfill}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    unit: t/m^3
    input: {min: 0.5, max: 3}

  backfill_dense:
    title: {uk: "Засипку ущільнено до 1,65 т/м³", en: The backfill is compacted to 1.65 t/m³}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    applies: given(backfill_density)
    check: backfill_density >= 1.65[t/m^3]

  cushion_depth:
    title: {uk: Товщина піщаної подушки, en: Depth of the sand cushion}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    unit: m
    input: {above: 0, max: 30}

  cushion_thin:
    title: {uk: Подушка не товща за 3 м, en: The cushion is at most 3 m deep}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    applies: given(cushion_depth)
    check: cushion_depth <= 3[m]

  tail_radius:
    title: {uk: Радіус поворотної частини крана, en: Tail radius of the crane}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    unit: m
    input: {above: 0, max: 50}

  stack_distance:
    title: {uk: Відстань від осі крана до складованих конструкцій, en: Axis of the crane to the stacked members}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    unit: m
    input: {above: 0, max: 500}

  crane_clearance:
    title: {uk: Між краном і штабелем лишається 1 м, en: The crane clears the stacks by 1 m}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    covers: {clauses: ["ДП 7.2.2"]}
    applies: given(stack_distance)
    check: stack_distance >= tail_radius + 1[m]

  deck_width:
    title: {uk: Ширина настилу риштувань, en: Width of the scaffold deck}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.3"
    unit: m
    input: {above: 0, max: 20}

  deck_wide:
    title: {uk: "Настил не вужчий за 1,2 м", en: The deck is at least 1.2 m wide}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.3"
    covers: {clauses: ["ДП 7.2.3"]}
    applies: given(deck_width)
    check: deck_width >= 1.2[m]

  cable_place:
    title: {uk: Де лежить кабель, en: Where the cable lies}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.4"
    input:
      choices:
        open: {uk: у відкритому ґрунті, en: in open ground}
        road: {uk: під дорогою, en: under a road}
        crossing: {uk: на перетині з іншою мережею, en: across another service}

  cable_depth:
    title: {uk: Глибина кабелю, en: Depth of the cable}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.4"
    unit: m
    input: {min: 0, max: 20}

  cable_depth_min:
    title: {uk: Найменша глибина кабелю, en: Least depth of the cable}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.4"
    covers: {clauses: ["ДП 7.2.4"]}
    unit: m
    cases:
      - when: cable_place == "open"
        expr: 0.7[m]
      - when: cable_place == "road"
        expr: 1[m]
      - expr: 0.5[m]

  cable_deep:
    title: {uk: Кабель лежить досить глибоко, en: The cable is deep enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.4"
    applies: given(cable_depth)
    check: cable_depth >= cable_depth_min

  mast_height:
    title: {uk: Висота прожекторних опор, en: Height of the floodlight poles}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.1"
    unit: m
    input: {above: 0, max: 100}

  masts_low:
    title: {uk: Опори не вищі за 10 м, en: The poles are at most 10 m high}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.1"
    covers: {clauses: ["ДП 7.1"]}
    applies: given(mast_height)
    check: mast_height <= 10[m]

  mast_spacing:
    title: {uk: Крок прожекторних опор, en: Spacing of the floodlight poles}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.1"
    unit: m
    input: {above: 0, max: 500}

  masts_close:
    title: {uk: Опори стоять не рідше ніж через 30 м, en: The poles are at most 30 m apart}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.1"
    applies: given(mast_spacing)
    check: mast_spacing <= 30[m]

  has_data:
    title: {uk: Є що перевіряти, en: There is something to check}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.1"
    cases:
      - when: >-
          given(ramp_slope) or given(ramp_width) or given(backfill_density) or given(cushion_depth) or
          given(stack_distance) or given(deck_width) or given(cable_depth) or given(mast_height) or
          given(mast_spacing)
        expr: "True"
      - refuse:
          uk: Задайте хоча б одну величину для перевірки, наприклад ramp_slope
          en: Give at least one quantity to check, such as ramp_slope
        code: missing_input
