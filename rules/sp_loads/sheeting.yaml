title: {uk: Металевий настил покрівлі, en: Metal roof sheeting}
description:
  uk: Звичайні розміри й маса настилів. Це конструктивні межі, а не перевірка міцності.
  en: The usual sizes and mass of sheeting. These are detailing limits, not a strength check.
outputs: [mass, usual_thickness, purlins_close_enough, deck_length, lap_enough]

nodes:
  sheet:
    title: {uk: Тип настилу, en: Type of sheeting}
    clause: "лекція: покрівля"
    input: {key: metal_sheets.sheet}

  t:
    title: {uk: Товщина листа, en: Sheet thickness}
    clause: "лекція: покрівля"
    unit: mm
    input: {above: 0, max: 10}

  spacing:
    title: {uk: Крок прогонів, en: Purlin spacing}
    clause: "лекція: покрівля"
    unit: m
    input: {above: 0, max: 12}

  length:
    title: {uk: Довжина листа, en: Sheet length}
    clause: "лекція: покрівля"
    unit: m
    input: {above: 0, max: 50}

  lap:
    title: {uk: Напуск хвилястих листів, en: Lap of corrugated sheets}
    clause: "лекція: покрівля"
    unit: mm
    input: {min: 0, max: 1000}

  profiled:
    title: {uk: Чи це профільований настил, en: Whether this is a profiled deck}
    clause: "лекція: покрівля"
    expr: sheet == "profiled_deck"

  mass:
    title: {uk: "Маса: верхня межа діапазону", en: "Mass: the top of its range"}
    clause: "лекція: покрівля"
    unit: kg/m^2
    expr: metal_sheets(sheet).mass_max

  usual_thickness:
    title: {uk: Товщина у звичайних межах, en: The thickness is in the usual range}
    clause: "лекція: покрівля"
    check: metal_sheets(sheet).t_min <= t <= metal_sheets(sheet).t_max

  purlins_close_enough:
    title: {uk: Крок прогонів не завеликий, en: The purlins are close enough}
    clause: "лекція: покрівля"
    check: spacing <= metal_sheets(sheet).spacing_max

  deck_length:
    title: {uk: Профільований лист не довший за 12 м, en: A profiled sheet is at most 12 m long}
    clause: "лекція: покрівля"
    applies: profiled
    check: length <= 12[m]

  lap_enough:
    title: {uk: Напуск не менший за 150 мм, en: The lap is at least 150 mm}
    clause: "лекція: покрівля"
    applies: not profiled
    check: lap >= 150[mm]
