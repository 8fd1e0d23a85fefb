title: A slip
outputs: [goods]
nodes:
  goods: {title: Goods, input: {choices: [books, tools], default: food}}

# $ normtrace lint
# rules/shop/impossible_default.yaml:4:67: the default is not a value that 'goods' takes: 'food' is not one of the choices. Choose from: books, tools
#   | s: {title: Goods, input: {choices: [books, tools], default: food}}
#   |                                                             ^^^^
#   cure: correct the default or the input
