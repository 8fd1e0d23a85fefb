title: A slip
outputs: [span]
use:
  again: {module: shop.uses_itself}
nodes:
  span: {title: Span, unit: m, input: {above: 0}}

# $ normtrace lint
# rules/shop/uses_itself.yaml:4:3: modules use each other: shop.uses_itself -> shop.uses_itself
#   |   again: {module: shop.uses_itself}
#   |   ^^^^^
#   cure: move the shared part out
