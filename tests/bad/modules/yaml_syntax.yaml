title: A slip
outputs: [span]
nodes:
  span:
    title: Span: clear
    input: {}

# $ normtrace lint
# rules/shop/yaml_syntax.yaml:5:16: not valid YAML: mapping values are not allowed in this context
#   |     title: Span: clear
#   |                ^
#   cure: indent with spaces; quote text that holds ': ' or starts with a quote, and in {…} or […] a bracket
