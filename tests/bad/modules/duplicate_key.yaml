title: A slip
outputs: [span]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  span: {title: Span, unit: m, input: {above: 0}}

# $ normtrace lint
# rules/shop/duplicate_key.yaml:5:3: duplicate key 'span', first on line 4
#   |   span: {title: Span, unit: m, input: {above: 0}}
#   |   ^^^^
#   cure: keep one of the two
