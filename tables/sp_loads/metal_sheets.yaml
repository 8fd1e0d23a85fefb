title: {uk: Металеві настили й листи покрівлі, en: Metal roof decks and sheets}
clause: "лекція: покрівля"
axes:
  - {name: sheet, kind: key}
columns:
  - {name: t_min, unit: mm}
  - {name: t_max, unit: mm}
  - {name: mass_min, unit: kg/m^2}
  - {name: mass_max, unit: kg/m^2}
  - {name: spacing_max, unit: m}
rows:
  - [profiled_deck,        0.8, 1.0, 10, 15, 4.0]
  - [corrugated_steel,     1.0, 1.8, 15, 20, 1.5]
  - [corrugated_aluminium, 0.6, 1.2,  5,  7, 1.5]
invariants:
  - {holds: "t_min < t_max and mass_min < mass_max"}
