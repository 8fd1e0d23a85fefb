title: A slip
outputs: [span]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  А: {title: Area, input: {}}

# $ normtrace lint
# rules/shop/cyrillic_name.yaml:5:3: 'А' cannot be a name
#   |   А: {title: Area, input: {}}
#   |   ^
#   cure: A name is ASCII letters, digits and _, and begins with a letter.
