title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [1, 1.2]

# $ normtrace lint
# tables/shop/repeated_row.yaml:7:6: these axis values are already on line 6
#   |   - [1, 1.2]
#   |      ^
#   cure: keep one of the two
