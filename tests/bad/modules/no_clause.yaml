title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half: {title: Half, unit: m, expr: span / 2}

# $ normtrace lint
# rules/shop/no_clause.yaml:5:3: 'half' cites no clause
#   |   half: {title: Half, unit: m, expr: span / 2}
#   |   ^^^^
#   cure: add `clause: "…"`, or `norm` if another document is the source
