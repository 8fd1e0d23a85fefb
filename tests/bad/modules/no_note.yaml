title: A slip
outputs: [half]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  half: {title: Half, clause: "2", evidence: restored, unit: m, expr: span / 2}

# $ normtrace lint
# rules/shop/no_note.yaml:5:46: evidence 'restored' has no note
#   |   half: {title: Half, clause: "2", evidence: restored, unit: m, expr: span / 2}
#   |                                              ^^^^^^^^
#   cure: add `note`: what stands there, and why this
