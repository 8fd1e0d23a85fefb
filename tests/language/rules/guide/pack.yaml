format: 1
designation: СТП 1:2024
title: {uk: Стандарт бюро, en: An office standard}
standing: in-force
note: {uk: Вигаданий., en: Invented.}
in_force_from: 2024-01-01
contents:
  clauses: ["1.1", "1.10"]
  formulas: ["1.1"]
  tables: ["1"]
  schemes: []
  figures: []
known_amendments:
  - id: amendment_2
    title: {uk: Зміна № 2, en: Amendment 2}
    in_force_from: 2020-01-01
    clauses: ["1.10"]
    note: {uk: Тексту немає., en: Its text is not held.}
