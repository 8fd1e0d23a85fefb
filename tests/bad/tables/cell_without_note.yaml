title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, {value: 1.2, evidence: restored}]

# $ normtrace lint
# tables/shop/cell_without_note.yaml:7:9: evidence 'restored' has no note
#   |   - [2, {value: 1.2, evidence: restored}]
#   |         ^
#   cure: add `note`: what stands there, and why this
