title: A slip
outputs: [k]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  k:
    title: A node
    clause: "2"
    cases:
      - when: span > 1[m]
        expr: 1
      - when: span > 200[cm]
        expr: 2
      - expr: 3

# $ normtrace lint
# rules/shop/shadowed_threshold.yaml:11:15: earlier branches take every case of this one
#   |       - when: span > 200[cm]
#   |               ^^^^^^^^^^^^^^
#   cure: the first branch that holds is taken: put the narrower condition first
