title: {uk: Орієнтовна кількість паль, en: First estimate of the number of piles}
description: {uk: Розставлений кущ перевірте модулем pile_group., en: Check the layout chosen with pile_group.}
outputs: [n, spacing_min, h_cap]

nodes:
  N:
    title: {uk: Розрахункове навантаження на ростверк, en: Design load on the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
    unit: kN
    input: {above: 0, max: 1000000}

  N_allowed:
    title: {uk: Допустиме навантаження на палю, en: Load allowed on one pile}
    clause: "3.10"
    unit: kN
    input: {above: 0, max: 50000}

  k:
    title:
      uk: Надбавка на момент і вагу ростверку; у проєкті 1,5
      en: Allowance for the moment and the cap's weight; 1.5 in the project
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
    input: {min: 1, max: 2}

  side:
    title: {uk: Сторона перерізу палі, en: Side of the pile}
    clause: "7.9"
    unit: m
    symbol: d
    input: {min: 0.1, max: 0.8}

  a_col:
    title: {uk: Більша сторона колони в стакані, en: Longer side of a column set in a socket}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
    unit: m
    input: {min: 0.1, max: 5}

  n:
    title: {uk: Кількість паль, en: Number of piles}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
    covers: {clauses: ["ДП 4.1.4"]}
    expr: ceil(k * N / N_allowed)
    evidence: restored
    note:
      uk: Формулу втрачено; лишилися k = 1,5 і результат 6, який вона відтворює.
      en: The formula is lost; k = 1.5 and the result, 6, survive, and it reproduces them.

  spacing_min:
    title: {uk: Найменша відстань між осями паль, en: Least distance between pile axes}
    clause: "7.9"
    unit: m
    applies: given(side)
    expr: 3 * side

  h_cap:
    title: {uk: Орієнтовна висота ростверку зі стаканом, en: First estimate of a socketed cap's height}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
    unit: m
    applies: given(a_col)
    expr: a_col + 0.4[m]
    evidence: restored
    note:
      uk: У сумі 0,7 + a + 0,4 = 1,8 м індекс втрачено. Сторона колони 0,72 м з розрахунку на продавлювання дає висоту проєкту 1,1 м.
      en: In the sum 0.7 + a + 0.4 = 1.8 m the index is lost. The column side of the punching check, 0.72 m, gives the project's height of 1.1 m.
