title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half: {clause: "2", unit: m, expr: span / 2}

# $ normtrace lint
# rules/shop/no_title.yaml:5:3: 'half' has no title
#   |   half: {clause: "2", unit: m, expr: span / 2}
#   |   ^^^^
#   cure: add `title: {uk: …, en: …}`
