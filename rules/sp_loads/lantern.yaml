title: {uk: Поздовжній світлоаераційний ліхтар, en: Longitudinal roof lantern}
description:
  uk: Звичайні розміри ліхтаря та межі його довжини. Потрібну висоту засклення остаточно визначає розрахунок освітлення.
  en: The usual sizes of a lantern and the limits on its length. A daylight calculation settles the glazing height.
outputs: [width, glazing_height, height, set_back, run_length, break_width, usual_kerb, usual_cornice]

nodes:
  span:
    title: {uk: Проліт будівлі, en: Span of the building}
    clause: "лекція: ліхтарі"
    unit: m
    input: {above: 0, max: 120}

  bands:
    title: {uk: Кількість стрічок засклення 12-метрового ліхтаря, en: Glazing bands of a 12 m lantern}
    clause: "лекція: ліхтарі"
    input: {choices: [1, 2]}

  kerb:
    title: {uk: Висота борта, en: Height of the kerb}
    clause: "лекція: ліхтарі"
    unit: mm
    input: {above: 0, max: 3000}

  cornice:
    title: {uk: Висота карниза, en: Height of the cornice}
    clause: "лекція: ліхтарі"
    unit: mm
    input: {above: 0, max: 3000}

  end_distance:
    title: {uk: Відстань від ліхтаря до торцевої стіни, en: Distance from the lantern to the end wall}
    clause: "лекція: ліхтарі"
    unit: m
    input: {min: 0, max: 500}

  length:
    title: {uk: Найбільша довжина ліхтаря без розриву чи пожежної драбини, en: Longest run without a break or a fire ladder}
    clause: "лекція: ліхтарі"
    unit: m
    input: {above: 0, max: 1000}

  gap:
    title: {uk: "Ширина розриву; 0, якщо розривів немає", en: Width of a break; 0 where there is none}
    clause: "лекція: ліхтарі"
    unit: m
    input: {min: 0, max: 100, default: 0}

  width:
    title: {uk: Ширина ліхтаря, en: Width of the lantern}
    clause: "лекція: ліхтарі"
    unit: m
    cases:
      - when: span < 18[m]
        refuse:
          uk: Ширину ліхтаря наведено лише для прольотів від 18 м
          en: Lantern widths are given only for spans of 18 m or more
      - when: span == 18[m]
        expr: 6[m]
      - expr: 12[m]

  glazing_height:
    title: {uk: Висота засклення, en: Height of the glazing}
    clause: "лекція: ліхтарі"
    unit: mm
    accepts: {above: 0, max: 10000}
    cases:
      - when: width == 6[m]
        expr: 1250[mm]
      - when: width != 12[m]
        refuse:
          uk: Засклення наведено лише для ліхтарів завширшки 6 і 12 м
          en: Glazing is given only for lanterns 6 and 12 m wide
      - when: bands == 2
        expr: 2 * 1250[mm]
      - expr: 1750[mm]

  height:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "лекція: ліхтарі"
    unit: mm
    applies: given(kerb) or given(cornice)
    expr: kerb + glazing_height + cornice

  set_back:
    title: {uk: Ліхтар не доходить до торця щонайменше на 6 м, en: The lantern stops at least 6 m short of the end wall}
    clause: "лекція: ліхтарі"
    applies: given(end_distance)
    check: end_distance >= 6[m]

  run_length:
    title: {uk: Суцільна ділянка не довша за 84 м, en: An unbroken run is at most 84 m}
    clause: "лекція: ліхтарі"
    applies: given(length)
    check: length <= 84[m]

  break_width:
    title: {uk: Розрив не вужчий за 6 м, en: A break is at least 6 m wide}
    clause: "лекція: ліхтарі"
    applies: gap > 0
    check: gap >= 6[m]

  usual_kerb:
    title: {uk: Борт має 600–800 мм, en: The kerb is 600–800 mm}
    clause: "лекція: ліхтарі"
    applies: given(kerb)
    check: 600[mm] <= kerb <= 800[mm]

  usual_cornice:
    title: {uk: Карниз має 300–400 мм, en: The cornice is 300–400 mm}
    clause: "лекція: ліхтарі"
    applies: given(cornice)
    check: 300[mm] <= cornice <= 400[mm]
