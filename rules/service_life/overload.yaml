title: {uk: Межа короткочасного перевантаження, en: Limit on a short overload}
description:
  uk: >-
    Чи припустиме перевантаження елемента, що згинається, тривалістю до п’яти діб. F і F_u — сили, моменти
    чи будь-яка інша одна величина.
  en: >-
    Whether a member in bending may be overloaded for up to five days. F and F_u are forces, moments or any
    other one quantity.
outputs: [eta, F_allowed, level]

nodes:
  F:
    title: {uk: Повне навантаження під час перевантаження, en: Whole load during the overload}
    clause: "4.4"
    unit: any
    input: {min: 0}

  F_u:
    title: {uk: Руйнівне навантаження, en: Failure load}
    clause: "4.4"
    unit: any
    input: {above: 0}

  eta:
    title: {uk: Рівень навантаження, en: Load level}
    clause: "4.2"
    expr: F / F_u

  F_allowed:
    title: {uk: Найбільше короткочасне навантаження, en: Greatest short load}
    clause: "4.4"
    unit: any
    expr: 0.85 * F_u

  level:
    title: {uk: "Перевантаження не вище 0,85 руйнівного", en: The overload is at most 0.85 of the failure load}
    clause: "4.4"
    check: F <= F_allowed
