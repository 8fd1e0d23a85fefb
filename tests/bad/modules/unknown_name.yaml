title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half:
    title: A node
    clause: "2"
    unit: m
    expr: spna / 2

# $ normtrace lint
# rules/shop/unknown_name.yaml:9:11: unknown name 'spna'
#   |     expr: spna / 2
#   |           ^^^^
#   cure: did you mean span?
