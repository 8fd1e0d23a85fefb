title: {uk: Вітер на ряд паралельних ферм, en: Wind on a row of parallel trusses}
description:
  uk: Перша ферма — за схемою 16; кожна наступна стоїть у затінку і сприймає частку η її навантаження.
  en: The first truss follows scheme 16; each further one is shielded and takes the share η of its load.
outputs: [lattice.C_x, shielding_m, C_x2, F_m_first, F_m_next, F_m, F_e_first, F_e_next, F_e]

use:
  lattice:
    module: dbn_loads.wind_lattice

nodes:
  b:
    title: {uk: Відстань між сусідніми фермами, en: Distance between neighbouring trusses}
    clause: "9.8"
    scheme: "І.17"
    unit: m
    input: {above: 0, max: 200}

  depth:
    title:
      uk: "Найменший розмір контуру: коротша сторона, діаметр або мала вісь"
      en: "Least dimension of the outline: its shortest side, diameter or minor axis"
    symbol: h
    clause: "9.8"
    scheme: "І.17"
    unit: m
    input: {above: 0, max: 200}

  trusses:
    title: {uk: Кількість ферм, en: Number of trusses}
    symbol: n
    clause: "9.8"
    scheme: "І.17"
    input: {type: integer, min: 2, max: 1000}

  member_type:
    title: {uk: Елементи ферм, en: Members of the trusses}
    clause: "9.8"
    scheme: "І.17"
    input:
      choices:
        rolled: {uk: прокатні профілі, en: rolled sections}
        tubes: {uk: труби, en: tubes}

  d:
    title: {uk: Середній діаметр труб, en: Mean diameter of the tubes}
    clause: "9.8"
    scheme: "І.17"
    unit: m
    input: {above: 0, max: 5}

  Re_m:
    title: {uk: Число Рейнольдса за граничного вітру, en: Reynolds number in the limit wind}
    clause: "9.8"
    scheme: "І.17"
    accepts: {above: 0}
    expr: d * lattice.wind.unit_Re_m

  Re_e:
    title: {uk: Число Рейнольдса за експлуатаційного вітру, en: Reynolds number in the service wind}
    clause: "9.8"
    scheme: "І.17"
    accepts: {above: 0}
    expr: d * lattice.wind.unit_Re_e

  shielding_tabulated:
    title: {uk: Коефіцієнт затінення за таблицею, en: Shielding factor from the table}
    symbol: eta
    clause: "9.8"
    scheme: "І.17"
    accepts: {min: 0, max: 1}
    cases:
      - when: lattice.phi < 0.1 or not 0.5 <= b / depth <= 6
        refuse:
          uk: >-
            Таблиця схеми 17 починається з φ = 0,1 і охоплює b/depth від 0,5 до 6; поза нею задайте
            shielding_tabulated самі (1, тобто без затінення, іде в запас)
          en: >-
            The table of scheme 17 starts at φ = 0.1 and covers b/depth from 0.5 to 6; outside it give
            shielding_tabulated yourself (1, no shielding, is on the safe side)
      - when: lattice.phi <= 0.6
        expr: scheme_i_17(lattice.phi, b / depth)
      - expr: scheme_i_17(0.6, b / depth)
        warn:
          - code: beyond_table
            message:
              uk: Схема 17 допускає φ до 0,8, але таблиця закінчується на 0,6; узято її останній рядок, що йде в запас.
              en: >-
                Scheme 17 admits φ up to 0.8 but its table ends at 0.6; the last row is taken, which is on the safe
                side.

  shielding_m:
    title: {uk: Коефіцієнт затінення за граничного вітру, en: Shielding factor in the limit wind}
    symbol: eta_m
    clause: "9.8"
    scheme: "І.17"
    accepts: {min: 0, max: 1}
    cases:
      - when: member_type == "tubes" and Re_m >= 4e5
        expr: 0.95
      - expr: shielding_tabulated

  shielding_e:
    title: {uk: Коефіцієнт затінення за експлуатаційного вітру, en: Shielding factor in the service wind}
    symbol: eta_e
    clause: "9.8"
    scheme: "І.17"
    accepts: {min: 0, max: 1}
    cases:
      - when: member_type == "tubes" and Re_e >= 4e5
        expr: 0.95
      - expr: shielding_tabulated

  C_x2:
    title:
      uk: Коефіцієнт лобового опору кожної наступної ферми за граничного вітру
      en: Drag coefficient of each further truss in the limit wind
    clause: "9.8"
    scheme: "І.17"
    accepts: {min: 0, max: 5}
    expr: lattice.C_x * shielding_m

  F_m_first:
    title: {uk: Гранична сила на першу ферму, en: Limit force on the first truss}
    clause: "9.4"
    unit: kN
    expr: lattice.F_m

  F_e_first:
    title: {uk: Експлуатаційна сила на першу ферму, en: Service force on the first truss}
    clause: "9.5"
    unit: kN
    expr: lattice.F_e

  F_m_next:
    title: {uk: Гранична сила на кожну наступну ферму, en: Limit force on each further truss}
    clause: "9.4"
    unit: kN
    expr: C_x2 * lattice.wind.q_m * lattice.A_k

  F_e_next:
    title: {uk: Експлуатаційна сила на кожну наступну ферму, en: Service force on each further truss}
    clause: "9.5"
    unit: kN
    expr: shielding_e * F_e_first

  F_m:
    title: {uk: Гранична сила на весь ряд, en: Limit force on the whole row}
    clause: "9.4"
    unit: kN
    expr: F_m_first + (trusses - 1) * F_m_next

  F_e:
    title: {uk: Експлуатаційна сила на весь ряд, en: Service force on the whole row}
    clause: "9.5"
    unit: kN
    expr: F_e_first + (trusses - 1) * F_e_next
