title: A slip
outputs: [half]
nodes:
  a: {title: Width, unit: m, input: {}}
  half:
    title: A node
    clause: "2"
    unit: m
    expr: а / 2

# $ normtrace lint
# rules/shop/cyrillic_letter_in_formula.yaml:9:11: unknown name 'а'
#   |     expr: а / 2
#   |           ^
#   cure: did you mean a? A Cyrillic letter stands here for its Latin look-alike
