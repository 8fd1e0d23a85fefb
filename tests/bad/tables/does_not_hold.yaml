title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {holds: k < 1.4}

# $ normtrace lint
# tables/shop/does_not_hold.yaml:8:9: k < 1.4 does not hold, with k = 1.5
#   |   - [3, 1.5]
#   |         ^^^
#   cure: compare with the printed table; if it is printed so, list the row under `except`, with a `note`
