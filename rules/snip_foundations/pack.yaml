format: 1
designation: СНиП 2.02.03-85
title: {uk: "Пальові фундаменти, з осіданням за СНиП 2.02.01-83", en: "Pile foundations, with settlement by СНиП 2.02.01-83"}
standing: superseded
note:
  uk: Обидва СНиП замінено на ДБН В.2.1-10. Закодовано за студентським проєктом, а не за їхнім текстом; номери пунктів, формул і таблиць СНиП не звірено.
  en: Both СНиП are superseded by ДБН В.2.1-10. Encoded from a student's design project, not from their text; their clause, formula and table numbers are unchecked.
# The design project ("ДП"; it misprints its 4.4 as 3.4), then the parts of the СНиП that it applies.
contents:
  clauses: ["ДП 4.1.2", "ДП 4.1.3", "ДП 4.1.4", "ДП 4.2", "ДП 4.3", "ДП 4.4", "ДП 4.5", "ДП 4.6", "3.10", "3.11",
    "3.12", "4.2", "6.1", "7.9", "7.10"]
  formulas: ["ДП 4.1.2.1", "ДП 4.1.2.2", "ДП 4.1.2.3", "ДП 4.1.2.4", "ДП 4.1.2.5", "ДП 4.1.2.6", "ДП 4.1.2.7",
    "ДП 4.1.2.8", "ДП 4.1.2.9", "ДП 4.1.3.1", "ДП 4.1.3.2", "ДП 4.2.1", "ДП 4.2.2", "ДП 4.2.3", "ДП 4.2.4",
    "ДП 4.3.1", "ДП 4.3.2", "ДП 4.3.3", "ДП 4.6.1", "ДП 4.6.2", "ДП 4.6.3", "2", "3", "4", "8", "29"]
  tables: ["ДП 4.6.1", "1", "2", "3"]
