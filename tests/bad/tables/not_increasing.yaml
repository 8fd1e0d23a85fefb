title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}, {name: goods, kind: key, values: [books, tools]}]
columns: [{name: k}]
rows:
  - [1, 1.0, 2.0]
  - [2, 1.2, 0.22]
  - [3, 1.5, 2.5]
invariants:
  - {increasing: k, along: span}

# $ normtrace lint
# tables/shop/not_increasing.yaml:7:14: k is not increasing along span: 2 at 1 m, then 0.22 at 2 m
#   |   - [2, 1.2, 0.22]
#   |              ^^^^
#   cure: compare with the printed table; if it is printed so, list the row under `except`, with a `note`
