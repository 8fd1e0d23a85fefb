title: A slip
outputs: [k]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  k:
    title: A node
    clause: "2"
    expr: factors(span, 2)

# $ normtrace lint
# rules/shop/table_arguments.yaml:8:11: the table takes 1 argument(s)
#   |     expr: factors(span, 2)
#   |           ^^^^^^^^^^^^^^^^
#   cure: write factors(span)
