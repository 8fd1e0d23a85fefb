title: A slip
outputs: [span]
nodes:
  span: {title: Span, units: m, input: {above: 0}}

# $ normtrace lint
# rules/shop/unknown_key.yaml:4:23: unknown key 'units' in 'span'
#   |   span: {title: Span, units: m, input: {above: 0}}
#   |                       ^^^^^
#   cure: did you mean unit?
