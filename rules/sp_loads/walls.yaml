title: {uk: Навісні стіни й фахверк, en: Hung walls and their framing}
description:
  uk: Звичайні розміри панелей, висоти ярусів і потреба у стояках фахверка. Яруси та засклення перевіряються, якщо їх задано.
  en: Usual panel sizes, tier heights, and whether wall posts are needed. Tiers and glazing are checked when they are given.
outputs: [posts_needed, usual_thickness, usual_length, usual_height, first_tier_fits, upper_tier_fits, glazing_fits]

nodes:
  panel:
    title: {uk: Тип панелі, en: Type of panel}
    clause: "лекція: стіни"
    input:
      choices:
        lightweight_concrete: {uk: легкобетонна, en: lightweight concrete}
        sandwich: {uk: сендвіч-панель, en: sandwich}

  thickness:
    title: {uk: Товщина панелі, en: Panel thickness}
    clause: "лекція: стіни"
    unit: mm
    input: {min: 10, max: 1000}

  length:
    title: {uk: Довжина панелі, en: Panel length}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 30}

  height:
    title: {uk: Висота панелі, en: Panel height}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 6}

  B:
    title: {uk: Крок колон, en: Column spacing}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 36}

  first_tier:
    title: {uk: Висота першого ярусу, en: Height of the first tier}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 100}

  upper_tier:
    title: {uk: Висота наступного ярусу, en: Height of a later tier}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 100}

  glazing_height:
    title: {uk: Висота прорізу з віконних панелей, en: Height of an opening filled with window panels}
    clause: "лекція: стіни"
    unit: m
    input: {above: 0, max: 100}

  posts_needed:
    title: {uk: Чи потрібні стояки фахверка між колонами, en: Whether posts are needed between the columns}
    clause: "лекція: стіни"
    expr: length < B

  usual_thickness:
    title: {uk: Товщина у звичайних межах, en: The thickness is in the usual range}
    clause: "лекція: стіни"
    note:
      uk: Для бетонних панелей лекція наводить два ряди розмірів; тут їх об'єднано.
      en: For concrete panels the lecture gives two series of sizes; they are merged here.
    check: panel == "sandwich" and 50[mm] <= thickness <= 250[mm] or panel != "sandwich" and 160[mm] <= thickness <= 400[mm]

  usual_length:
    title: {uk: Довжина звичайна, en: The length is a usual one}
    clause: "лекція: стіни"
    check: panel == "sandwich" and 2.5[m] <= length <= 12[m] or panel != "sandwich" and length in [3[m], 6[m], 9[m], 12[m]]

  usual_height:
    title: {uk: Висота панелі звичайна, en: The panel height is a usual one}
    clause: "лекція: стіни"
    check: height in [1.2[m], 1.8[m]] or panel != "sandwich" and height in [0.9[m], 2.4[m]]

  first_tier_fits:
    title: {uk: Перший ярус не вищий за 24 м, en: The first tier is at most 24 m high}
    clause: "лекція: стіни"
    applies: given(first_tier)
    check: first_tier <= 24[m]
    warn:
      - code: depends_on_panel
        when: first_tier > 12[m]
        message:
          uk: Межа для першого ярусу становить від 12 до 24 м залежно від маси й міцності панелей; перевірте нижню панель.
          en: The first tier's limit is from 12 to 24 m, by the panels' mass and strength; check the bottom panel.

  upper_tier_fits:
    title: {uk: Наступний ярус не вищий за 6 м, en: A later tier is at most 6 m high}
    clause: "лекція: стіни"
    applies: given(upper_tier)
    check: upper_tier <= 6[m]

  glazing_fits:
    title: {uk: Проріз не вищий за 20 м, en: The opening is at most 20 m high}
    clause: "лекція: стіни"
    applies: given(glazing_height)
    check: glazing_height <= 20[m]

  framing:
    title: {uk: Робота фахверка, en: How the wall framing works}
    clause: "лекція: стіни"
    provision:
      uk: Стояки шарнірно стоять на фундаменті й угорі тримаються за каркас. Несучий ригель сприймає вагу стіни та горизонтальні сили, вітровий — лише горизонтальні. Нижня панель лежить на фундаментній балці, вищі яруси — на столиках колон.
      en: Posts are pinned at the foundation and held by the main frame above. A bearing rail takes the wall's weight and horizontal forces; a wind rail takes the horizontal ones alone. The bottom panel rests on a ground beam, higher tiers on column brackets.
