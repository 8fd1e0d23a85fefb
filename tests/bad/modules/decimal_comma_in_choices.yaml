title: A slip
outputs: [k]
nodes:
  k: {title: Factor, input: {choices: [0,5, 1]}}

# $ normtrace lint
# rules/shop/decimal_comma_in_choices.yaml:4:40: decimal comma: 0,5 is read as two values
#   |   k: {title: Factor, input: {choices: [0,5, 1]}}
#   |                                        ^^^
#   cure: write 0.5, or put a space after a comma between values
