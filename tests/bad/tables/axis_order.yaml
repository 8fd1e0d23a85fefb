title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [20, 1.2]
  - [3, 1.5]
  - [4, 1.6]

# $ normtrace lint
# tables/shop/axis_order.yaml:8:6: axis 'span' is out of order here
#   |   - [3, 1.5]
#   |      ^
#   cure: a linear axis only rises or only falls; look for a mistyped value
