title: {uk: Орієнтовна кількість паль, en: First estimate of the number of piles}
description: {uk: Розставлений кущ перевірте модулем pile_group., en: Check the layout chosen with pile_group.}
outputs: [n, spacing_min]

nodes:
  N:
    title: {uk: Розрахункове навантаження на ростверк, en: Design load on the cap}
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
    unit: m
    symbol: d
    input: {min: 0.1, max: 0.8}

  n:
    title: {uk: Кількість паль, en: Number of piles}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.4"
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
