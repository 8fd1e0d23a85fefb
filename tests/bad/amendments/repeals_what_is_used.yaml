title: A slip
in_force_from: 2024-01-01
repeal: [shelf.k]

# $ normtrace lint
# rules/shop/shelf.yaml:20:67: unknown name 'k' (in the edition from 2024-01-01)
#   | title: Moment, clause: "3", formula: "1", unit: kN*m, expr: k * q * span**2 / 8}
#   |                                                             ^
#   cure: define a node of this name; text goes in quotes
