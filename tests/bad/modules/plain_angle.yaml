title: A slip
outputs: [slope]
nodes:
  alpha: {title: Pitch, input: {}}
  slope:
    title: A node
    clause: "2"
    expr: tan(alpha)

# $ normtrace lint
# rules/shop/plain_angle.yaml:8:15: the argument of tan must be a quantity in deg, and this is a plain number
#   |     expr: tan(alpha)
#   |               ^^^^^
#   cure: a literal carries its unit, as 0.5[km]; an empirical formula divides units out, as H / 1[km]
