format: 1
designation: SHOP 1
title: An invented standard for shelves
standing: in-force
in_force_from: 2020-01-01
contents:
  clauses: ["1", "2", "3", "3.10", "А.1"]
  formulas: ["1"]
  tables: ["1"]
  figures: ["1"]
