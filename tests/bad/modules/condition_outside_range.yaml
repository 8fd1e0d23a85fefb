title: A slip
outputs: [k]
nodes:
  span: {title: Span, unit: m, input: {above: 0, max: 3}}
  k:
    title: A node
    clause: "2"
    cases:
      - when: span > 250[m]
        expr: 1
      - expr: 3

# $ normtrace lint
# rules/shop/condition_outside_range.yaml:9:15: this condition can never hold
#   |       - when: span > 250[m]
#   |               ^^^^^^^^^^^^^
#   cure: check its numbers and units against the input's range
