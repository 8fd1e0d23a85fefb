title: A slip
outputs: [area]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  area:
    title: A node
    clause: "2"
    unit: m^2
    expr: span * 2

# $ normtrace lint
# rules/shop/wrong_unit.yaml:9:11: 'area' must be a quantity in m^2, and this is a quantity in m
#   |     expr: span * 2
#   |           ^^^^^^^^
#   cure: check the formula against the node's `unit` (m^2)
