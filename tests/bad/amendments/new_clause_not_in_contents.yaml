title: A slip
in_force_from: 2024-01-01
replace:
  shelf.k: {title: Span factor, clause: "4", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/new_clause_not_in_contents.yaml:4:42: the pack's contents have no clause 4
#   |   shelf.k: {title: Span factor, clause: "4", expr: 1.1}
#   |                                          ^
#   cure: add it to `contents: clauses` in pack.yaml, or in the amendment that brings it
