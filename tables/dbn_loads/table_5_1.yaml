title: {uk: Коефіцієнти надійності для ваги конструкцій і ґрунтів, en: Load factors for the weight of structures and soils}
table: "5.1"
clause: "5.2"
axes:
  - {name: material, kind: key}
columns:
  - {name: gamma_fm, title: {uk: Вага несприятлива, en: The weight is adverse}}
  - {name: gamma_fm_favourable, title: {uk: Вага сприятлива (значення в дужках), en: The weight helps (the bracketed value)}}
rows:
  - [metal,                                                   1.05, 0.95]   # own weight gives under 50 % of the force
  - [metal_heavy,                                             1.10, 0.90]   # 50 % or more
  - [[concrete, reinforced_concrete, masonry, timber],        1.10, 0.90]   # concrete denser than 1600 kg/m^3
  - [light_factory,                                           1.20, 0.90]   # lighter concrete; insulation, screeds, finishes
  - [light_site,                                              1.30, 0.90]   # the same, made on site
  - [soil_natural,                                            1.10, 0.90]
  - [soil_fill,                                               1.15, 0.90]
invariants:
  - {holds: "gamma_fm_favourable < 1 < gamma_fm"}
