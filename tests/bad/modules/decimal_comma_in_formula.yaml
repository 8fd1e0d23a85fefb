title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half:
    title: A node
    clause: "2"
    unit: m
    expr: 0,5 * span

# $ normtrace lint
# rules/shop/decimal_comma_in_formula.yaml:9:11: decimal comma: 0,5 is read as two values
#   |     expr: 0,5 * span
#   |           ^^^
#   cure: write 0.5, or put a space after a comma between values
