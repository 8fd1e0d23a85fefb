title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1,2]

# $ normtrace lint
# tables/shop/decimal_comma.yaml:7:9: decimal comma: 1,2 is read as two cells
#   |   - [2, 1,2]
#   |         ^^^
#   cure: write 1.2, or put a space after a comma between cells
