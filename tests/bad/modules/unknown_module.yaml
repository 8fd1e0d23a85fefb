title: A slip
outputs: [M]
use:
  shelf: {module: shop.shelves}
nodes:
  M:
    title: A node
    clause: "2"
    unit: kN*m
    expr: shelf.M

# $ normtrace lint
# rules/shop/unknown_module.yaml:4:3: unknown module 'shop.shelves'
#   |   shelf: {module: shop.shelves}
#   |   ^^^^^
#   cure: did you mean shop.shelf?
