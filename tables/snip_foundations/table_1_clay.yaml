title: {uk: Опір глинистих ґрунтів під кінцем забивної палі, en: Tip resistance of a driven pile in clayey soil}
table: "1"
clause: "4.2"
evidence: secondary
note:
  uk: За таблицею 7.2 СП 24.13330.2011, наступницею цієї, з github.com/vokson/vba_modules. Значення, які цитує проєкт, збігаються.
  en: As in table 7.2 of СП 24.13330.2011, this table's successor, from github.com/vokson/vba_modules. The values that the project quotes agree.
axes:
  - {name: depth, title: {uk: Глибина нижнього кінця, en: Depth of the tip}, unit: m, kind: linear}
  - {name: I_L, kind: linear, values: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}
columns:
  - {name: R, unit: kPa}
rows:
  - [3,  7500,  4000,  3000, 2000, 1200, 1100, 600]
  - [4,  8300,  5100,  3800, 2500, 1600, 1250, 700]
  - [5,  8800,  6200,  4000, 2800, 2000, 1300, 800]
  - [7,  9700,  6900,  4300, 3300, 2200, 1400, 850]
  - [10, 10500, 7300,  5000, 3500, 2400, 1500, 900]
  - [15, 11700, 7500,  5600, 4000, 2900, 1650, 1000]
  - [20, 12600, 8500,  6200, 4500, 3200, 1800, 1100]
  - [25, 13400, 9000,  6800, 5200, 3500, 1950, 1200]
  - [30, 14200, 9500,  7400, 5600, 3800, 2100, 1300]
  - [35, 15000, 10000, 8000, 6000, 4100, 2250, 1400]
  - [40, 15800, 10500, 8600, 6400, 4400, 2400, 1500]
invariants:
  - {increasing: R, along: depth}
  - {decreasing: R, along: I_L}
