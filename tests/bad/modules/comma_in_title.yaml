title: A slip
outputs: [span]
nodes:
  span: {title: {en: Span, clear}, unit: m, input: {above: 0}}

# $ normtrace lint
# rules/shop/comma_in_title.yaml:4:28: unknown key 'clear' in 'title'
#   |   span: {title: {en: Span, clear}, unit: m, input: {above: 0}}
#   |                            ^^^^^
#   cure: if this is the rest of a text with a comma inside {…}, put that text in quotes
