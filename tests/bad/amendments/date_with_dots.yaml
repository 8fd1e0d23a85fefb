title: A slip
in_force_from: 01.02.2024
replace:
  shelf.k: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/date_with_dots.yaml:2:16: 'in_force_from' cannot be '01.02.2024'
#   | in_force_from: 01.02.2024
#   |                ^^^^^^^^^^
#   cure: A date, written YYYY-MM-DD.
