title: A slip
outputs: [lambda]
nodes:
  lambda: {title: Slenderness, input: {}}

# $ normtrace lint
# rules/shop/keyword_name.yaml:4:3: 'lambda' cannot be a name
#   |   lambda: {title: Slenderness, input: {}}
#   |   ^^^^^^
#   cure: rename it, say to lambda_1, and set `symbol`
