title: {uk: Несуча здатність сендвіч-панелі, en: Capacity of a sandwich panel}
description:
  uk: Проміжний проліт читають як найближчий більший табличний. Таблиця не каже, яке навантаження має на увазі, тому з нею порівнюють розрахункове.
  en: An intermediate span is read as the next longer tabulated one. The table does not say which load it means, so the design load is compared with it.
outputs: [q_u, capacity, facing_enough]

nodes:
  thickness:
    title: {uk: Товщина панелі, en: Panel thickness}
    clause: "лекція: панелі"
    unit: mm
    input: {min: 10, max: 1000}

  span:
    title: {uk: Проліт панелі, en: Panel span}
    clause: "лекція: панелі"
    unit: m
    input: {above: 0, max: 15}

  q:
    title: {uk: Розрахункове рівномірне навантаження за модулем, en: Magnitude of the design uniform load}
    clause: "лекція: панелі"
    unit: kPa
    input: {min: 0, max: 50}

  facing:
    title: {uk: Товщина сталевої обшивки, en: Thickness of the steel facing}
    clause: "лекція: панелі"
    unit: mm
    input: {above: 0, max: 5}

  q_u:
    title: {uk: Несуча здатність, en: Capacity}
    clause: "лекція: панелі"
    table: "лекція: панелі"
    unit: kPa
    accepts: {above: 0, max: 50}
    expr: sandwich_capacity(thickness, span)
    warn:
      - code: two_readings
        when: not given(q_u) and thickness not in [120[mm], 150[mm]]
        message:
          uk: Цей рядок таблиці неповний; узято нижню межу здатності. Точніше q_u задайте за даними виробника.
          en: This row of the table is incomplete; a lower bound of the capacity is taken. Give q_u from the maker's data for a closer one.

  capacity:
    title: {uk: Панель витримує навантаження, en: The panel carries the load}
    clause: "лекція: панелі"
    applies: given(q)
    check: q <= q_u

  facing_enough:
    title: {uk: "Обшивка не тонша за 0,5 мм", en: The facing is at least 0.5 mm thick}
    clause: "лекція: панелі"
    applies: given(facing)
    governs: false
    check: facing >= 0.5[mm]
