title: A slip
outputs: [k]
nodes:
  x: {title: Ratio, input: {}}
  k:
    title: A node
    clause: "2"
    expr: max(x, 0,5)

# $ normtrace lint
# rules/shop/decimal_comma_in_function.yaml:8:18: decimal comma: 0,5 is read as two values
#   |     expr: max(x, 0,5)
#   |                  ^^^
#   cure: write 0.5, or put a space after a comma between values
