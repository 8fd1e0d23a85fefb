title: A slip
in_force_from: 2024-01-01
replace:
  shelf.k: {title: Span factor, clause: "3", expr: M / M_u}

# $ normtrace lint
# rules/shop/amendments/makes_a_cycle.yaml:4:3: nodes depend on each other: k -> M -> k
#   |   shelf.k: {title: Span factor, clause: "3", expr: M / M_u}
#   |   ^^^^^^^
#   cure: break the loop; if it is an equation to be solved, make one node a `search` for a root
