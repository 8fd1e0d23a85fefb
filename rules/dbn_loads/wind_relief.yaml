title: {uk: Пагорб або схил на шляху вітру, en: A hill or slope in the wind}
description:
  uk: Ухил і ефективна довжина навітряного схилу, за якими знімають S з рисунків 9.3 і 9.4. Без пагорба ухил дорівнює нулю.
  en: The windward slope and its effective length, by which S is read from figures 9.3 and 9.4. With no hill the slope is zero.
outputs: [slope, on_slope, L_e]

nodes:
  hill_height:
    title: {uk: Висота пагорба чи схилу (0 — рівнина), en: Height of the hill or slope (0 on flat ground)}
    symbol: H
    clause: "9.11"
    unit: m
    input: {min: 0, max: 2100, default: 0}

  L_u:
    title: {uk: Горизонтальна довжина навітряного схилу, en: Horizontal length of the windward slope}
    clause: "9.11"
    unit: m
    input: {above: 0, max: 50000}

  foot_distance:
    title: {uk: Відстань від початку схилу до споруди, en: Distance from the foot of the slope to the structure}
    clause: "9.11"
    unit: m
    input: {min: 0, max: 50000}

  slope:
    title: {uk: Ухил навітряного схилу, en: Windward slope}
    symbol: phi
    clause: "9.11"
    accepts: {min: 0, max: 10}
    cases:
      - when: hill_height > 0
        expr: hill_height / L_u
      - when: given(L_u) and not given(hill_height)
        refuse: {uk: Разом з L_u задайте hill_height, en: Give hill_height along with L_u}
        code: bad_value
      - expr: 0

  on_slope:
    title:
      uk: Споруда стоїть досить далеко від підніжжя, щоб рельєф впливав
      en: The structure stands far enough from the foot for the relief to count
    clause: "9.11"
    cases:
      - when: not given(foot_distance)
        expr: "True"
        title: {uk: "Відстань не задано: рельєф враховано", en: "No distance is given: the relief counts"}
      - when: hill_height == 0
        refuse: {uk: Разом з foot_distance задайте hill_height і L_u, en: Give hill_height and L_u along with foot_distance}
        code: bad_value
      - expr: foot_distance >= min(L_u / 2, 1.5 * hill_height)

  L_e:
    title: {uk: Ефективна довжина навітряного схилу, en: Effective length of the windward slope}
    clause: "9.11"
    unit: m
    applies: slope >= 0.05 and hill_height > 0
    cases:
      - when: slope <= 0.3
        expr: L_u
      - expr: 3.3 * hill_height
