title: A slip
outputs: [strength]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  strength:
    title: A node
    clause: "2"
    check: span / 3[m]

# $ normtrace lint
# rules/shop/check_is_no_condition.yaml:8:12: a check must be true or false, and this is a plain number
#   |     check: span / 3[m]
#   |            ^^^^^^^^^^^
#   cure: correct the formula
