title: A slip
in_force_from: 2024-02-30
replace:
  shelf.k: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/no_such_date.yaml:2:16: no such date
#   | in_force_from: 2024-02-30
#   |                ^^^^^^^^^^
#   cure: write YYYY-MM-DD
