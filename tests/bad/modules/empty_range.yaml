title: A slip
outputs: [span]
nodes:
  span: {title: Span, unit: m, input: {min: 3, max: 1}}

# $ normtrace lint
# rules/shop/empty_range.yaml:4:39: no value lies in this range
#   |   span: {title: Span, unit: m, input: {min: 3, max: 1}}
#   |                                       ^
#   cure: the lower bound must be the smaller
