title: A slip
in_force_from: 2002-01-01
replace:
  shelf.k: {title: Span factor, clause: "3", expr: 1.1}

# $ normtrace lint
# rules/shop/amendments/before_the_pack.yaml:2:16: the amendment is older than its pack, which is in force from 2020-01-01
#   | in_force_from: 2002-01-01
#   |                ^^^^^^^^^^
#   cure: correct the date
