title: A slip
outputs: [area]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  area:
    title: A node
    clause: "2"
    unit: m^2
    expr: span^2

# $ normtrace lint
# rules/shop/caret_power.yaml:9:11: this form is not part of the rule language
#   |     expr: span^2
#   |           ^^^^^^
#   cure: write a power as **
