title: {uk: Прирости від добових коливань температури, en: Increments from the daily swing of temperature}
table: "11.2"
clause: "11.4"
axes:
  - {name: section, kind: key}
columns:
  - {name: theta_1, unit: K}
  - {name: theta_2, unit: K}
  - {name: theta_3, unit: K}
rows:
  - [metal,  8, 6, 4]
  - [thin,   8, 6, 4]   # concrete or masonry up to 15 cm
  - [medium, 6, 4, 6]   # 15 to 39 cm
  - [thick,  2, 2, 4]   # over 40 cm
invariants:
  - {holds: "theta_2 <= theta_1"}
