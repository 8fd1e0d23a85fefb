title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {holds: K > 0}

# $ normtrace lint
# tables/shop/invariant_unknown_name.yaml:10:13: unknown name 'K'
#   |   - {holds: K > 0}
#   |             ^
#   cure: did you mean k?
