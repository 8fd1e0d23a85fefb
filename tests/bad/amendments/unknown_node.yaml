title: A slip
in_force_from: 2024-01-01
replace:
  shelf.K: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/unknown_node.yaml:4:3: there is no 'shelf.K' to replace
#   |   shelf.K: {title: Span factor, clause: "3", expr: 1.1}
#   |   ^^^^^^^
#   cure: did you mean k?
