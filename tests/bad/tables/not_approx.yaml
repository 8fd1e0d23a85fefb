title: A slip
clause: "2"
axes: [{name: size, kind: key}]
columns: [{name: h, unit: mm}, {name: I, unit: cm^4}, {name: W, unit: cm^3}]
rows:
  - [small, 100, 200, 40]
  - [large, 200, 1800, 108]
  - [special, 300, "-", 500]
invariants:
  - {approx: [W, 2 * I / h], tolerance: 2%}

# $ normtrace lint
# tables/shop/not_approx.yaml:7:24: W and 2 * I / h differ by 40%, over 2%, with h = 200 mm, I = 1800 cm^4, W = 108 cm^3
#   |   - [large, 200, 1800, 108]
#   |                        ^^^
#   cure: compare with the printed table; if it is printed so, list the row under `except`, with a `note`
