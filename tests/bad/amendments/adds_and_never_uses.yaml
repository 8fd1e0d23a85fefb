title: A slip
in_force_from: 2024-01-01
add:
  shelf.k_new: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/adds_and_never_uses.yaml:4:3: nothing leads to 'k_new'
#   |   shelf.k_new: {title: Span factor, clause: "3", expr: 1.1}
#   |   ^^^^^^^^^^^
#   cure: use it, list it in `outputs` or its list's `show`, or remove it
