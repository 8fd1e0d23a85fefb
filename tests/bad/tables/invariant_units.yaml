title: A slip
clause: "2"
axes: [{name: size, kind: key}]
columns: [{name: h, unit: mm}, {name: I, unit: cm^4}, {name: W, unit: cm^3}]
rows:
  - [small, 100, 200, 40]
  - [large, 200, 1800, 108]
  - [special, 300, "-", 500]
invariants:
  - {approx: [W, 2 * I], tolerance: 2%}

# $ normtrace lint
# tables/shop/invariant_units.yaml:10:18: the second expression must be a quantity in m^3, and this is a quantity in m^4
#   |   - {approx: [W, 2 * I], tolerance: 2%}
#   |                  ^^^^^
#   cure: a literal carries its unit, as 0.5[km]; an empirical formula divides units out, as H / 1[km]
