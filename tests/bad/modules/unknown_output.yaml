title: A slip
outputs: [hlaf]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half:
    title: A node
    clause: "2"
    unit: m
    expr: span / 2

# $ normtrace lint
# rules/shop/unknown_output.yaml:2:11: shop.unknown_output has no 'hlaf'
#   | outputs: [hlaf]
#   |           ^^^^
#   cure: did you mean half?
