title: A slip
outputs: [longer]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  longer:
    title: A node
    clause: "2"
    unit: m
    expr: span + 0.5 m

# $ normtrace lint
# rules/shop/unit_without_brackets.yaml:9:22: cannot read the expression: invalid syntax
#   |     expr: span + 0.5 m
#   |                      ^
#   cure: check brackets and operators; a unit goes in brackets, as 0.5[km], and equality is ==
