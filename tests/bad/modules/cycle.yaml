title: A slip
outputs: [a]
nodes:
  a:
    title: A node
    clause: "2"
    expr: b + 1
  b:
    title: A node
    clause: "2"
    expr: c * 2
  c:
    title: A node
    clause: "2"
    expr: a / 3

# $ normtrace lint
# rules/shop/cycle.yaml:4:3: nodes depend on each other: a -> b -> c -> a
#   |   a:
#   |   ^
#   cure: break the loop; if it is an equation to be solved, make one node a `search` for a root
