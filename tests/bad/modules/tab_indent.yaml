title: A slip
outputs: [span]
nodes:
	span: {title: Span, input: {}}

# $ normtrace lint
# rules/shop/tab_indent.yaml:4:1: not valid YAML: found character that cannot start any token
#   |  span: {title: Span, input: {}}
#   | ^
#   cure: indent with spaces; quote text that holds ': ' or starts with a quote, and in {…} or […] a bracket
