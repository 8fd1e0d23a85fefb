title: A slip
in_force_from: 2024-01-01
replace:
  shop.shelf.k: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/unknown_module.yaml:4:3: shop has no module 'shop'
#   |   shop.shelf.k: {title: Span factor, clause: "3", expr: 1.1}
#   |   ^^^^^^^^^^^^
#   cure: write module.node, without the pack's name
