title: {uk: Опір пісків середньої щільності на бічній поверхні забивної палі, en: Shaft resistance of a driven pile in medium-dense sand}
table: "2"
clause: "4.2"
evidence: secondary
note:
  uk: За таблицею 7.3 СП 24.13330.2011, наступницею цієї, з github.com/vokson/vba_modules. Значення, які цитує проєкт, збігаються.
  en: As in table 7.3 of СП 24.13330.2011, this table's successor, from github.com/vokson/vba_modules. The values that the project quotes agree.
axes:
  - {name: depth, title: {uk: Середня глибина підшару, en: Mean depth of the sublayer}, unit: m, kind: linear}
  - {name: soil, kind: key, values: [[coarse_sand, medium_sand], fine_sand, silty_sand]}
columns:
  - {name: f, unit: kPa}
rows:
  - [1,  35,  23, 15]
  - [2,  42,  30, 21]
  - [3,  48,  35, 25]
  - [4,  53,  38, 27]
  - [5,  56,  40, 29]
  - [6,  58,  42, 31]
  - [8,  62,  44, 33]
  - [10, 65,  46, 34]
  - [15, 72,  51, 38]
  - [20, 79,  56, 41]
  - [25, 86,  61, 44]
  - [30, 93,  66, 47]
  - [35, 100, 70, 50]
  - [40, 107, 74, 53]
invariants:
  - {increasing: f, along: depth}
