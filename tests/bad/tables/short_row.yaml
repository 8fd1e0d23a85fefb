title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2]

# $ normtrace lint
# tables/shop/short_row.yaml:7:5: the row has 1 values where 2 are needed
#   |   - [2]
#   |     ^^^
#   cure: write 1 for the axes, then 1 cells; an empty cell is "-"
