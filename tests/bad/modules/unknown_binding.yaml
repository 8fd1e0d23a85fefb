title: A slip
outputs: [shelf.M]
use:
  shelf: {module: shop.shelf, with: {spn: span}}
nodes:
  span: {title: Span, unit: m, input: {above: 0}}

# $ normtrace lint
# rules/shop/unknown_binding.yaml:4:38: shop.shelf has no 'spn'
#   |   shelf: {module: shop.shelf, with: {spn: span}}
#   |                                      ^^^
#   cure: did you mean span?
