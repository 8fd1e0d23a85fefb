title: A slip
outputs: [span]
nodes:
  span: {title: Span, clause: "2", input: {}, expr: 2}

# $ normtrace lint
# rules/shop/two_kinds.yaml:4:47: 'span' has both input and expr
#   |   span: {title: Span, clause: "2", input: {}, expr: 2}
#   |                                               ^^^^
#   cure: give it exactly one of input, expr, cases, check, require, provision, list, search
