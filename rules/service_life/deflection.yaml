title: {uk: Прогин за кривизнами, en: Deflection from curvatures}
description:
  uk: >-
    Прогин середини прольоту між двома опорами. Кривизни задають від опори до опори на межах парної
    кількості рівних ділянок; додатна кривизна дає прогин униз.
  en: >-
    Midspan deflection between two supports. Curvatures are given from support to support, at the ends of an
    even number of equal parts; a positive curvature deflects downwards.
outputs: [f_m, f_tot]

nodes:
  span:
    title: {uk: Проліт, en: Span}
    symbol: l
    clause: "4.2.1"
    unit: m
    input: {min: 0.3, max: 60}

  h:
    title: {uk: Висота перерізу, en: Depth of the section}
    clause: "4.2.1"
    unit: mm
    input: {min: 30, max: 5000}

  cracked:
    title: {uk: Чи є нормальні або похилі тріщини, en: Whether there are flexural or inclined cracks}
    clause: "4.2.1"
    input: {type: boolean}

  sections:
    title: {uk: Перерізи, en: Sections}
    clause: "4.2.1"
    input: {type: list, min_items: 3}
    each:
      kappa:
        title: {uk: Середня кривизна, en: Mean curvature}
        clause: "4.2.1"
        unit: 1/m
        input: {min: -1, max: 1}
      weight:
        title: {uk: Вага перерізу, en: Weight of the section}
        clause: "4.2.1"
        formula: "4.47"
        cases:
          - when: index == 1 or index == n + 1
            expr: 1
          - when: index == n / 2 + 1
            expr: 3 * n - 2
          - expr: 6 * min(index - 1, n + 1 - index)

  n:
    title: {uk: Кількість ділянок, en: Number of parts}
    clause: "4.2.1"
    expr: count(sections) - 1

  even_parts:
    title:
      uk: Кількість ділянок парна, тобто перерізів — непарна
      en: The number of parts is even, so that of sections is odd
    clause: "4.2.1"
    formula: "4.47"
    require: mod(n, 2) == 0
    code: bad_value

  f_m:
    title: {uk: Прогин від згину, en: Deflection from bending}
    clause: "4.2.1"
    formula: "4.47"
    covers: {formulas: ["4.46"]}
    evidence: restored
    note:
      uk: Формулу пошкоджено; ваги відновлено інтегруванням (4.46) для кривизни, прямої між перерізами.
      en: >-
        The formula is damaged; the weights are restored by integrating (4.46) for a curvature that is straight
        between sections.
    unit: mm
    expr: span**2 / (12 * n**2) * sum(s.weight * s.kappa for s in sections)

  phi_q:
    title: {uk: Коефіцієнт впливу поперечної сили, en: Factor for shear}
    clause: "4.2.1"
    formula: "4.48"
    cases:
      - when: cracked
        expr: 1.5
      - expr: 0.5

  f_tot:
    title: {uk: Повний прогин, en: Total deflection}
    clause: "4.2.1"
    formula: "4.48"
    unit: mm
    cases:
      - when: span / h < 10
        expr: f_m * (1 + phi_q / (span / h)**2)
      - expr: f_m
