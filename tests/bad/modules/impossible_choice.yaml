title: A slip
outputs: [k]
nodes:
  goods: {title: Goods, input: {choices: [books, tools]}}
  k:
    title: A node
    clause: "2"
    cases:
      - {when: goods == "book", expr: 1}
      - {expr: 2}

# $ normtrace lint
# rules/shop/impossible_choice.yaml:9:25: 'book' is not one of the choices
#   |       - {when: goods == "book", expr: 1}
#   |                         ^^^^^^
#   cure: did you mean books?
