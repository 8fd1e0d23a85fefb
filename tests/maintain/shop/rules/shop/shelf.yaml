title: A shelf
outputs: [M, strength]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  goods: {title: Goods, input: {choices: [books, tools, other]}}
  M_u: {title: Resistance, unit: kN*m, input: {above: 0}}
  short: {title: The standard covers spans up to 3 m, clause: "1", require: "span <= 3[m]"}
  q:
    title: Load
    clause: "2"
    unit: kN/m
    cases:
      - when: goods == "books"
        expr: 1[kN/m]
      - when: goods == "tools"
        expr: 2[kN/m]
      - ask: Read the load from figure 1
        figure: "1"
  k: {title: Span factor, clause: "3", expr: factors(span)}
  M: {title: Moment, clause: "3", formula: "1", unit: kN*m, expr: k * q * span**2 / 8}
  strength: {title: Strength, clause: "3.10", check: M <= M_u}
  label: {title: Label, clause: "А.1", provision: A label states the load.}
