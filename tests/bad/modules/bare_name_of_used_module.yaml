title: A slip
outputs: [twice]
use:
  shelf: {module: shop.shelf}
nodes:
  twice:
    title: A node
    clause: "2"
    unit: kN*m
    expr: 2 * M

# $ normtrace lint
# rules/shop/bare_name_of_used_module.yaml:10:15: unknown name 'M'
#   |     expr: 2 * M
#   |               ^
#   cure: rules use full paths: write shelf.M
