title: A slip
outputs: [span]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  short:
    title: A check
    clause: "2"
    check: span <= 6[m]

# $ normtrace lint
# rules/shop/check_never_made.yaml:5:3: nothing leads to 'short'
#   |   short:
#   |   ^^^^^
#   cure: list it in `outputs` or its list's `show`; otherwise this check is never made
