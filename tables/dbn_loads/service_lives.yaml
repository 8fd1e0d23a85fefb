title: {uk: Орієнтовні строки експлуатації, en: Indicative service lives}
table: "В"
clause: "В"
axes:
  - {name: facility, kind: key}
columns:
  - {name: T_ef, unit: year}
rows:
  - [[residential, public], 100]
  - [[industrial, auxiliary], 60]
  - [warehouse, 60]
  - [agricultural, 50]
  - [mobile_demountable, 20]
  - [mobile_container, 15]
  - [water_tank, 80]
  - [oil_tank, 40]
  - [chemical_tank, 30]
  - [[tower, mast], 40]
  - [chimney, 30]
  - [transfer_crane, 25]
  - [[overhead_crane, gantry_crane], 20]
invariants:
  - {holds: "15[year] <= T_ef <= 100[year]"}
