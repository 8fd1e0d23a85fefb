title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half: {title: Half, clause: 3.1, unit: m, expr: span / 2}

# $ normtrace lint
# rules/shop/clause_not_in_contents.yaml:5:31: the pack's contents have no clause 3.1
#   |   half: {title: Half, clause: 3.1, unit: m, expr: span / 2}
#   |                               ^^^
#   cure: did you mean 3.10? If not, add it to `contents: clauses` in pack.yaml, or in the amendment that brings it
