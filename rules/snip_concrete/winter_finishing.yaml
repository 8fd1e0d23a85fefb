title: {uk: Опорядження й покрівля взимку, en: Finishing and roofing in winter}
description:
  uk: Межі з розділів 6 і 7 проєкту, а не зі СНиП. Перевіряються лише задані величини.
  en: Limits from sections 6 and 7 of the project, not from the СНиП. Only the quantities given are checked.
outputs: [has_data, plaster_room, wall_dry, plaster_warm, wall_thawed, paint_room, paint_outside, paint_drying,
  ventilation, air_dry, surface_warm, roofing_weather, single_ply]

nodes:
  t_plastering:
    title: {uk: Температура в приміщенні під час штукатурення, en: Room temperature while plastering}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: degC
    input: {min: -60, max: 100}

  plaster_room:
    title: {uk: Штукатурять за +5 °C і тепліше, en: Plastering needs +5 °C or more}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    covers: {clauses: ["ДП 7.3.3"]}
    applies: given(t_plastering)
    check: t_plastering >= 5[degC]

  wall_moisture:
    title: {uk: Вологість кладки, en: Moisture of the masonry}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: percent
    input: {min: 0, max: 100}

  wall_dry:
    title: {uk: "Вологість кладки до 8 %", en: "The masonry holds at most 8% moisture"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(wall_moisture)
    check: wall_moisture <= 8[percent]

  t_plaster:
    title: {uk: Температура штукатурного розчину, en: Temperature of the plaster}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: degC
    input: {min: -60, max: 100}

  plaster_warm:
    title: {uk: Розчин не холодніший за +8 °C, en: The plaster is at +8 °C or more}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(t_plaster)
    check: t_plaster >= 8[degC]
    evidence: restored
    note: {uk: "Надруковано «+8%», але йдеться про температуру.", en: "Printed as +8%, but it is a temperature."}

  wall_thickness:
    title: {uk: Товщина стіни, en: Wall thickness}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: mm
    input: {min: 50, max: 3000}

  thaw_depth:
    title: {uk: Глибина відтавання кладки з боку штукатурки, en: Depth thawed on the plastered side}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: mm
    input: {min: 0, max: 3000}

  wall_thawed:
    title: {uk: Кладка відтала на половину товщини, en: Half of the wall has thawed}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(thaw_depth)
    check: thaw_depth >= wall_thickness / 2
    evidence: restored
    note: {uk: "Дріб розпізнано як «%2»; читаємо ½.", en: "The fraction is scanned as %2; it is read as ½."}

  t_painting:
    title: {uk: Температура в приміщенні під час фарбування, en: Room temperature while painting}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: degC
    input: {min: -60, max: 100}

  paint_room:
    title: {uk: Усередині фарбують за +8 °C і тепліше, en: Painting indoors needs +8 °C or more}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(t_painting)
    check: t_painting >= 8[degC]

  t_facade:
    title:
      uk: Найнижча за добу температура під час фарбування ззовні
      en: Lowest temperature of the day while painting outside
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: degC
    input: {min: -60, max: 100}

  paint_outside:
    title: {uk: Ззовні фарбують за +5 °C і тепліше, en: Painting outside needs +5 °C or more}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(t_facade)
    check: t_facade >= 5[degC]

  t_drying:
    title: {uk: Температура в приміщенні після фарбування, en: Room temperature after painting}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: degC
    input: {min: -60, max: 100}

  drying_time:
    title: {uk: Скільки її підтримують, en: How long it is kept}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: day
    input: {min: 0, max: 365}

  paint_drying:
    title: {uk: Після фарбування 12 діб тримають +10 °C, en: After painting +10 °C is kept for 12 days}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(t_drying) or given(drying_time)
    check: t_drying >= 10[degC] and drying_time >= 12[day]

  air_changes:
    title: {uk: Кратність повітрообміну за годину, en: Air changes an hour}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    input: {min: 0, max: 100}

  ventilation:
    title: {uk: Повітря змінюється щонайменше двічі за годину, en: The air changes at least twice an hour}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(air_changes)
    check: air_changes >= 2

  air_humidity:
    title: {uk: Відносна вологість повітря, en: Relative humidity of the air}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    unit: percent
    input: {min: 0, max: 100}

  air_dry:
    title: {uk: "Вологість повітря до 70 %", en: "The humidity is at most 70%"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    applies: given(air_humidity)
    check: air_humidity <= 70[percent]

  t_surface:
    title:
      uk: Температура поверхні під гідроізоляцію або рулонів
      en: "Temperature of the surface to waterproof, or of the rolls"
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    unit: degC
    input: {min: -60, max: 100}

  surface_warm:
    title: {uk: Поверхня й рулони тепліші за 0 °C, en: The surface and rolls are above 0 °C}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    covers: {clauses: ["ДП 7.3.4"]}
    applies: given(t_surface)
    check: t_surface > 0[degC]

  t_roofing:
    title:
      uk: Температура повітря під час улаштування рулонної покрівлі
      en: Air temperature while laying roll roofing
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    unit: degC
    input: {min: -60, max: 100}

  roofing_weather:
    title: {uk: Покрівлю кладуть за −20 °C і тепліше, en: Roofing needs −20 °C or more}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    applies: given(t_roofing)
    check: t_roofing >= -20[degC]

  winter_plies:
    title: {uk: "Шари покрівлі, які кладуть узимку", en: Roofing plies laid in winter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    input: {type: integer, min: 0, max: 20}

  single_ply:
    title: {uk: Узимку кладуть лише один шар, en: Only one ply is laid in winter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.4"
    applies: given(winter_plies)
    check: winter_plies <= 1

  has_data:
    title: {uk: Є що перевіряти, en: There is something to check}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.3"
    cases:
      - when: >-
          given(t_plastering) or given(wall_moisture) or given(t_plaster) or given(thaw_depth) or
          given(t_painting) or given(t_facade) or given(t_drying) or given(drying_time) or
          given(air_changes) or given(air_humidity) or given(t_surface) or given(t_roofing) or
          given(winter_plies)
        expr: "True"
      - refuse:
          uk: Задайте хоча б одну величину для перевірки, наприклад t_plastering
          en: Give at least one quantity to check, such as t_plastering
        code: missing_input
