title: A slip
outputs: [span]
nodes:
  span: {title: Span, unit: metres, input: {above: 0}}

# $ normtrace lint
# rules/shop/unknown_unit.yaml:4:29: unknown unit 'metres'
#   |   span: {title: Span, unit: metres, input: {above: 0}}
#   |                             ^^^^^^
#   cure: write units like kN/m^2, kN*m or W/(m^2*K); docs/language.md lists them
