title: A slip
outputs: [a, area]
nodes:
  span: {title: Span, unit: m, input: {above: 0}}
  a:
    title: A node
    clause: "2"
    expr: b + 1
  b:
    title: A node
    clause: "2"
    expr: a * 2
  area:
    title: A node
    clause: "2"
    unit: m^2
    expr: span * widht
  width: {unit: m, input: {}}
  spare:
    title: A node
    clause: "2"
    unit: kN
    expr: span

# $ normtrace lint
# rules/shop/several_at_once.yaml:5:3: nodes depend on each other: a -> b -> a
#   |   a:
#   |   ^
#   cure: break the loop; if it is an equation to be solved, make one node a `search` for a root
# rules/shop/several_at_once.yaml:17:18: unknown name 'widht'
#   |     expr: span * widht
#   |                  ^^^^^
#   cure: did you mean width?
# rules/shop/several_at_once.yaml:18:3: 'width' has no title
#   |   width: {unit: m, input: {}}
#   |   ^^^^^
#   cure: add `title: {uk: …, en: …}`
# rules/shop/several_at_once.yaml:19:3: nothing leads to 'spare'
#   |   spare:
#   |   ^^^^^
#   cure: use it, list it in `outputs` or its list's `show`, or remove it
# rules/shop/several_at_once.yaml:23:11: 'spare' must be a quantity in kN, and this is a quantity in m
#   |     expr: span
#   |           ^^^^
#   cure: check the formula against the node's `unit` (kN)
