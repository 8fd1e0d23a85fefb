title: A slip
in_force_from: 2024-01-01
add:
  shelf.k: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/adds_what_exists.yaml:4:3: 'shelf.k' exists already
#   |   shelf.k: {title: Span factor, clause: "3", expr: 1.1}
#   |   ^^^^^^^
#   cure: put it under `replace`
