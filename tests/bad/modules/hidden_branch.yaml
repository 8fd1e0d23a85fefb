title: A slip
outputs: [k]
nodes:
  goods: {title: Goods, input: {choices: [books, tools]}}
  k:
    title: A node
    clause: "2"
    cases:
      - {expr: 2}
      - {when: goods == "books", expr: 1}

# $ normtrace lint
# rules/shop/hidden_branch.yaml:9:9: a branch without `when` hides those after it
#   |       - {expr: 2}
#   |         ^
#   cure: add a condition, or make it the last
