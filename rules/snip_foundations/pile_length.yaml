title: {uk: Найкоротша паля під задане навантаження, en: The shortest pile for a load}
description:
  uk: Перебирає довжини, кратні кроку, в межах розрізу. Паля має нести навантаження й заходити в несучий шар щонайменше на 1 м.
  en: Tries lengths in whole steps within the log. The pile must carry the load and enter its bearing layer by at least 1 m.
outputs: [L, tip_depth, pile.F_d, pile.N_allowed, capacity]

use:
  pile:
    module: snip_foundations.pile
    with: {head_depth: head_depth, tip_depth: tip_depth}

nodes:
  N:
    title: {uk: Розрахункове навантаження на палю, en: Design load on the pile}
    clause: "3.10"
    unit: kN
    input: {above: 0, max: 50000}

  head_depth:
    title: {uk: Глибина підошви ростверку, en: Depth of the cap's underside}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    unit: m
    input: {min: 0, max: 40}

  l_cap:
    title: {uk: "Частина палі, замурована в ростверк", en: Part of the pile built into the cap}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    unit: m
    input: {min: 0, max: 2, default: 0}

  step:
    title: {uk: Крок довжин паль, en: Step of pile lengths}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    unit: m
    input: {min: 0.1, max: 5, default: 1}

  lengths:
    title: {uk: Довжини в межах розрізу й таблиць, en: Lengths within the log and the tables}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    list:
      count: max(floor((min(pile.log_bottom, 40[m]) - head_depth + l_cap) / step), 0)
    each:
      length:
        title: {uk: Довжина палі, en: Pile length}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.1.3"
        unit: m
        expr: index * step

  L:
    title: {uk: Найменша довжина палі, en: Shortest pile length}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    unit: m
    accepts: {above: 0, max: 45}
    search: {first: lengths.length, passes: [capacity, pile.embedded]}

  tip_depth:
    title: {uk: Глибина нижнього кінця палі, en: Depth of the pile's tip}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.3"
    unit: m
    accepts: {above: 0, max: 100}
    expr: head_depth + L - l_cap

  capacity:
    title: {uk: Несуча здатність за ґрунтом, en: Capacity of the ground}
    clause: "3.10"
    formula: "2"
    check: N <= pile.N_allowed
