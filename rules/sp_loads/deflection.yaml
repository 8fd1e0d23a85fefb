title: {uk: Граничний вертикальний прогин, en: Vertical deflection limit}
description:
  uk: Позиції 1 і 2 таблиці Д.1 (нумерація 2016 року). Прогин f беруть від одного крана для кранових балок, від постійних і тривалих навантажень для видимих елементів, а над перегородками — від тих, що зменшують зазор.
  en: Items 1 and 2 of table Д.1 (2016 numbering). The deflection f is from one crane for runway beams, from permanent and long-term loads for exposed members, and over partitions from the loads that close the gap.
outputs: [f_u, stiffness]

nodes:
  member:
    title: {uk: Елемент, en: Member}
    clause: "Д.2.1"
    input:
      choices:
        crane_beam: {uk: балка кранової колії, en: crane runway beam}
        exposed: {uk: видиме покриття або перекриття, en: roof or floor open to view}
        over_partition: {uk: покриття або перекриття над перегородкою, en: roof or floor over a partition}

  l:
    title: {uk: Проліт; для консолі — подвоєний виліт, en: "Span; for a cantilever, twice its reach"}
    clause: "Д.2.1"
    unit: m
    input: {above: 0, max: 200}

  crane_control:
    title: {uk: Керування краном і група режиму, en: Crane control and duty group}
    clause: "Д.2.1"
    input: {key: table_D_1_cranes.crane_control}

  room_height:
    title: {uk: Висота приміщення, en: Height of the room}
    clause: "Д.2.1"
    unit: m
    input: {above: 0, max: 100}

  gap:
    title: {uk: Зазор між елементом і перегородкою, en: Gap between the member and the partition}
    clause: "Д.1.6"
    unit: mm
    input: {above: 0, max: 200}

  f:
    title: {uk: Обчислений прогин, en: Computed deflection}
    clause: "Д.2.1"
    unit: mm
    input: {min: 0, max: 5000}

  low_room:
    title: {uk: Чи діють прольоти в дужках, en: Whether the spans in brackets apply}
    clause: "Д.2.1"
    cases:
      - when: l <= 6[m]
        expr: "False"
      - expr: room_height <= 6[m]
        evidence: unverified
        note:
          uk: Лекція не друкує приміток до таблиці. За загальними знаннями, числа в дужках стосуються приміщень заввишки до 6 м включно.
          en: The lecture omits the table's notes. From general knowledge, the figures in brackets are for rooms up to 6 m high.

  points:
    title: {uk: Граничні прогини за табличних прольотів, en: Limits at the tabulated spans}
    clause: "Д.2.1"
    table: "Д.1"
    list: {table: table_D_1_spans}
    each:
      span:
        title: {uk: Табличний проліт, en: Tabulated span}
        clause: "Д.2.1"
        unit: m
        cases:
          - when: low_room
            expr: l_low
          - expr: l_tall

      limit:
        title: {uk: Граничний прогин, en: Deflection limit}
        clause: "Д.2.1"
        unit: mm
        expr: span / n

  f_u:
    title: {uk: Граничний прогин, en: Deflection limit}
    clause: "Д.2.1"
    table: "Д.1"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: member == "crane_beam"
        expr: l / table_D_1_cranes(crane_control)
      - when: member == "over_partition"
        expr: gap
        clause: "Д.1.6"
        evidence: unverified
        note:
          uk: Лекція лише посилається на Д.1.6; за загальними знаннями, прогин не має перевищувати зазору.
          en: The lecture only points to Д.1.6; from general knowledge, the deflection must not exceed the gap.
      - when: l <= points[1].span
        expr: l / points[1].n
      - when: l >= points[5].span
        expr: l / points[5].n
      - expr: >-
          interp(l, points[1].span, points[1].limit, points[2].span, points[2].limit, points[3].span, points[3].limit,
          points[4].span, points[4].limit, points[5].span, points[5].limit)
        warn:
          - code: two_readings
            when: not any(x.span == l for x in points)
            message:
              uk: Між табличними прольотами інтерпольовано сам прогин. Інтерполяція знаменника дала б трохи більшу межу.
              en: Between tabulated spans the deflection itself is interpolated. Interpolating the denominator would give a slightly greater limit.

  stiffness:
    title: {uk: Прогин не перевищує граничного, en: The deflection is within the limit}
    clause: "Д.2.1"
    applies: given(f)
    check: f <= f_u
