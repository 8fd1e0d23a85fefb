title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {increasing: K}

# $ normtrace lint
# tables/shop/invariant_unknown_column.yaml:10:18: the table has no column of numbers 'K'
#   |   - {increasing: K}
#   |                  ^
#   cure: did you mean k?
