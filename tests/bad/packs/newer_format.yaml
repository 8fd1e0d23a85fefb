format: 2
designation: SHOP 1
title: An invented standard for shelves
standing: in-force
in_force_from: 2020-01-01
contents:
  clauses: ["1", "2", "3", "3.10", "А.1"]
  formulas: ["1"]
  tables: ["1"]
  figures: ["1"]

# $ normtrace lint
# rules/shop/pack.yaml:1:9: 'format' cannot be '2'
#   | format: 2
#   |         ^
#   cure: this release reads format 1; a newer file needs a newer Normtrace
