format: 1
designation: SHOP 1
title: An invented standard for shelves
standing: in-force
in_force_from: 2020-01-01
contents:
  clauses: ["1", "2", "2", "3", "3.10", "А.1"]
  formulas: ["1"]
  tables: ["1"]
  figures: ["1"]

# $ normtrace lint
# rules/shop/pack.yaml:7:24: 2 is listed twice
#   |   clauses: ["1", "2", "2", "3", "3.10", "А.1"]
#   |                        ^
#   cure: keep one of the two
