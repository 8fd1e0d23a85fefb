title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half: {title: Half, clause: "A.1", unit: m, expr: span / 2}

# $ normtrace lint
# rules/shop/latin_letter_in_clause.yaml:5:32: the pack's contents have no clause A.1
#   |   half: {title: Half, clause: "A.1", unit: m, expr: span / 2}
#   |                                ^^^
#   cure: write А.1: a Latin letter and its Cyrillic look-alike differ
