title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [3, 1.0]
  - [2, 1.2]
  - [1, 1.2]
invariants:
  - {decreasing: k, strict: true}

# $ normtrace lint
# tables/shop/not_strictly_decreasing.yaml:7:9: k is not strictly decreasing along span: 1.2 at 1 m, then 1.2 at 2 m
#   |   - [2, 1.2]
#   |         ^^^
#   cure: compare with the printed table; if it is printed so, list the row under `except`, with a `note`
