title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
invariants:
  - {increasing: k}

# $ normtrace lint
# tables/shop/invariant_compares_nothing.yaml:8:6: this invariant has no cells to compare
#   |   - {increasing: k}
#   |      ^^^^^^^^^^
#   cure: correct it, or remove it
