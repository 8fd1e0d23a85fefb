title: {uk: Опір пісків середньої щільності під кінцем забивної палі, en: Tip resistance of a driven pile in medium-dense sand}
table: "1"
clause: "4.2"
evidence: secondary
note:
  uk: За таблицею 7.2 СП 24.13330.2011, наступницею цієї, з github.com/vokson/vba_modules. Значення, які цитує проєкт, збігаються.
  en: As in table 7.2 of СП 24.13330.2011, this table's successor, from github.com/vokson/vba_modules. The values that the project quotes agree.
axes:
  - {name: depth, title: {uk: Глибина нижнього кінця, en: Depth of the tip}, unit: m, kind: linear}
  - {name: soil, kind: key, values: [gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand]}
columns:
  - {name: R, unit: kPa}
rows:
  - [3,  7500,  6600,  3100, 2000, 1100]
  - [4,  8300,  6800,  3200, 2100, 1250]
  - [5,  8800,  7000,  3400, 2200, 1300]
  - [7,  9700,  7300,  3700, 2400, 1400]
  - [10, 10500, 7700,  4000, 2600, 1500]
  - [15, 11700, 8200,  4400, 2900, 1650]
  - [20, 12600, 8500,  4800, 3200, 1800]
  - [25, 13400, 9000,  5200, 3500, 1950]
  - [30, 14200, 9500,  5600, 3800, 2100]
  - [35, 15000, 10000, 6000, 4100, 2250]
  - [40, 15800, 10500, 6400, 4400, 2400]
invariants:
  - {increasing: R, along: depth}
