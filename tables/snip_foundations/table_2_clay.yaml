title: {uk: Опір глинистих ґрунтів на бічній поверхні забивної палі, en: Shaft resistance of a driven pile in clayey soil}
table: "2"
clause: "4.2"
evidence: secondary
note:
  uk: За таблицею 7.3 СП 24.13330.2011, наступницею цієї, з github.com/vokson/vba_modules. Значення, які цитує проєкт, збігаються.
  en: As in table 7.3 of СП 24.13330.2011, this table's successor, from github.com/vokson/vba_modules. The values that the project quotes agree.
axes:
  - {name: depth, title: {uk: Середня глибина підшару, en: Mean depth of the sublayer}, unit: m, kind: linear}
  - {name: I_L, kind: linear, below: clamp, values: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]}
columns:
  - {name: f, unit: kPa}
rows:
  - [1,  35,  23, 15, 12, 8,  4,  4, 3, 2]
  - [2,  42,  30, 21, 17, 12, 7,  5, 4, 4]
  - [3,  48,  35, 25, 20, 14, 8,  7, 6, 5]
  - [4,  53,  38, 27, 22, 16, 9,  8, 7, 5]
  - [5,  56,  40, 29, 24, 17, 10, 8, 7, 6]
  - [6,  58,  42, 31, 25, 18, 10, 8, 7, 6]
  - [8,  62,  44, 33, 26, 19, 10, 8, 7, 6]
  - [10, 65,  46, 34, 27, 19, 10, 8, 7, 6]
  - [15, 72,  51, 38, 28, 20, 11, 8, 7, 6]
  - [20, 79,  56, 41, 30, 20, 12, 8, 7, 6]
  - [25, 86,  61, 44, 32, 20, 12, 8, 7, 6]
  - [30, 93,  66, 47, 34, 21, 12, 9, 8, 7]
  - [35, 100, 70, 50, 36, 22, 13, 9, 8, 7]
  - [40, 107, 74, 53, 38, 23, 14, 9, 8, 7]
invariants:
  - {increasing: f, along: depth}
  - {decreasing: f, along: I_L}
