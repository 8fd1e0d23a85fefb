title: A slip
outputs: [longer]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  longer:
    title: A node
    clause: "2"
    unit: m
    expr: span + 0.5

# $ normtrace lint
# rules/shop/adds_unlike_units.yaml:9:18: a term of this sum must be a quantity in m, and this is a plain number
#   |     expr: span + 0.5
#   |                  ^^^
#   cure: a literal carries its unit, as 0.5[km]; an empirical formula divides units out, as H / 1[km]
