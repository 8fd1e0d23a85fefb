title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, "1,2"]

# $ normtrace lint
# tables/shop/decimal_comma_in_quotes.yaml:7:10: decimal comma in '1,2'
#   |   - [2, "1,2"]
#   |          ^^^
#   cure: write 1.2
