title: A slip
outputs: [k]
nodes:
  goods: {title: Goods, input: {choices: [books, tools]}}
  k:
    title: A node
    clause: "2"
    cases:
      - {when: goods == "books", expr: 1}
      - {when: goods == "books", expr: 2}
      - {expr: 3}

# $ normtrace lint
# rules/shop/repeated_condition.yaml:10:16: earlier branches take every case of this one
#   |       - {when: goods == "books", expr: 2}
#   |                ^^^^^^^^^^^^^^^^
#   cure: the first branch that holds is taken: put the narrower condition first
