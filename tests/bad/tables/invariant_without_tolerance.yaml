title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {approx: [k, 1.2]}

# $ normtrace lint
# tables/shop/invariant_without_tolerance.yaml:10:5: `approx` needs a tolerance under 100%
#   |   - {approx: [k, 1.2]}
#   |     ^
#   cure: write it like 2%
