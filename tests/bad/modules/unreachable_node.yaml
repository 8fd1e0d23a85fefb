title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half:
    title: A node
    clause: "2"
    unit: m
    expr: span / 2
  third:
    title: A node
    clause: "2"
    unit: m
    expr: span / 3

# $ normtrace lint
# rules/shop/unreachable_node.yaml:10:3: nothing leads to 'third'
#   |   third:
#   |   ^^^^^
#   cure: use it, list it in `outputs` or its list's `show`, or remove it
