title: {uk: Ступенева історія навантаження, en: Stepped load history}
description:
  uk: >-
    Навантаження в будь-який момент. Кожен ступінь діє від свого початку включно до початку наступного;
    останній не закінчується.
  en: >-
    The load at any time. A step acts from its start, inclusive, until the next one starts; the last never
    ends.
outputs: [P, P_max]

nodes:
  t:
    title: {uk: Момент спостереження, en: Time of observation}
    clause: "4.2.1"
    unit: day
    input: {min: 0, max: 200000}

  steps:
    title: {uk: Ступені навантаження, en: Load steps}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    each:
      start:
        title: {uk: Початок ступеня, en: Start of the step}
        symbol: tau
        clause: "4.2.1"
        unit: day
        input: {min: 0, max: 200000}
      load:
        title: {uk: Навантаження на ступені, en: Load during the step}
        symbol: P_k
        clause: "4.2.1"
        unit: any
        input: {}
      in_order:
        title: {uk: Ступені йдуть за зростанням часу, en: Steps come in rising order of time}
        clause: "4.2.1"
        require: index == 1 or start > prev(start, 0)
        code: bad_value
      u:
        title: {uk: Функція Гевісайда, en: Heaviside step}
        clause: "4.2.1"
        formula: "4.7"
        cases:
          - when: t >= start
            expr: 1
          - expr: 0
      window:
        title: {uk: "Одиниця, поки ступінь діє", en: One while the step acts}
        clause: "4.2.1"
        formula: "4.8"
        expr: u - next(u, 0)

  P:
    title: {uk: Навантаження в момент t, en: Load at time t}
    clause: "4.2.1"
    formula: "4.9"
    figure: "4.17"
    covers: {formulas: ["4.10"], figures: ["4.16"]}
    unit: any
    expr: sum(k.load * k.window for k in steps)

  P_max:
    title: {uk: Найбільше за модулем навантаження до моменту t, en: Greatest magnitude of the load up to time t}
    clause: "4.2.1"
    unit: any
    expr: max((abs(k.load) for k in steps if k.u == 1), default=0)

  short_overloads:
    title: {uk: Короткочасні перевантаження, en: Short overloads}
    clause: "4.2.1"
    figure: "4.15"
    provision:
      uk: >-
        Стихійні лиха й аварії дають навантаження понад проєктні, що тривають від секунд до кількох діб. Кожне з
        них описують одним сталим ступенем.
      en: >-
        Natural disasters and accidents bring loads above the design ones, lasting from seconds to a few days.
        Each is described as one constant step.
