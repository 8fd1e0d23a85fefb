title: {uk: Гранична частота власних коливань, en: Limiting natural frequency}
clause: "11.1.10"
table: "11.5"
evidence: secondary
note:
  uk: За програмою github.com/Konstantin8105/load, написаною за редакцією 2016 року.
  en: From the program github.com/Konstantin8105/load, which follows the 2016 edition.
axes:
  - {name: region, kind: key}
  - {name: delta, kind: key, type: number, values: [0.3, 0.15]}
columns:
  - {name: f_lim, unit: Hz}
rows:
  - [Ia,  0.85, 2.6]
  - [I,   0.95, 2.9]
  - [II,  1.1,  3.4]
  - [III, 1.2,  3.8]
  - [IV,  1.4,  4.3]
  - [V,   1.6,  5.0]
  - [VI,  1.7,  5.6]
  - [VII, 1.9,  5.9]
invariants:
  - {increasing: f_lim, along: region, strict: true}
