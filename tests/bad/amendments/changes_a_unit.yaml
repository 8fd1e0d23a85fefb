title: A slip
in_force_from: 2024-01-01
replace:
  shelf.q: {title: Load, clause: "2", unit: kPa, expr: "2[kPa]"}

# $ normtrace lint
# rules/shop/shelf.yaml:20:67: 'M' must be a quantity in kN*m, and this is a quantity in kN (in the edition from 2024-01-01)
#   | title: Moment, clause: "3", formula: "1", unit: kN*m, expr: k * q * span**2 / 8}
#   |                                                             ^^^^^^^^^^^^^^^^^^^
#   cure: check the formula against the node's `unit` (kN*m)
