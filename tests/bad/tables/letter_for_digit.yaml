title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.O]

# $ normtrace lint
# tables/shop/letter_for_digit.yaml:7:9: 'k' is of type number, and '1.O' is not
#   |   - [2, 1.O]
#   |         ^^^
#   cure: correct the value, or the `type` of its axis or column; an empty cell is "-"
