title: A slip
outputs: [k]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  k:
    title: A node
    clause: "2"
    expr: factor(span)

# $ normtrace lint
# rules/shop/unknown_table.yaml:8:11: unknown function or table 'factor'
#   |     expr: factor(span)
#   |           ^^^^^^^^^^^^
#   cure: did you mean factors, acos?
