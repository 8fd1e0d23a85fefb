title: {uk: "Вага шарів покрівлі, настилів і сталевих конструкцій покриття", en: "Weight of roofing layers, decks and roof steelwork"}
clause: "лекція: покриття"
table: "лекція: елементи покрівлі"
note:
  uk: "Стовпець розрахункових значень не перенесено: це добуток двох інших, і в ньому є описки (0,36 замість 0,26; 0,23 замість 0,25). Три рядки утеплювачів стоять у таблиці утеплювачів."
  en: "The column of design values is left out: it is the product of the other two, and has slips (0.36 for 0.26; 0.23 for 0.25). The three insulation rows are in the table of insulation."
axes:
  - name: roofing
    kind: key
    aliases:
      gravel_15_20mm: [гравійний захист]
      felt_3_4_plies: [килим із руберойду]
      screed_20mm: [стяжка]
      one_ply_vapour_barrier: [пароізоляція]
      profiled_deck: [профільований настил]
      asbestos_cement_sheets: [азбестоцементні листи]
      corrugated_steel_sheets: [хвилясті сталеві листи]
      flat_steel_deck: [плоский сталевий настил]
      concrete_panel_3x6: [залізобетонна плита 3x6]
      concrete_panel_3x12: [залізобетонна плита 3x12]
      solid_purlins_6m: [суцільні прогони 6 м]
      solid_purlins_12m: [суцільні прогони 12 м]
      lattice_purlins: [ґратчасті прогони]
      steel_panel_frame_3x6: [каркас сталевої панелі 3x6]
      steel_panel_frame_3x12: [каркас сталевої панелі 3x12]
      roof_trusses: [кроквяні ферми]
      supporting_trusses: [підкроквяні ферми]
      lantern_frame: [каркас ліхтаря]
      bracing: [в’язі]
columns:
  - {name: g_min, unit: kPa}
  - {name: g_max, unit: kPa}
  - {name: gamma_f}
rows:
  - [{value: gravel_15_20mm, evidence: restored, note: {uk: "У «03—04» втрачено коми; розрахункові 0,4–0,52 це підтверджують.", en: «03—04» has lost its commas; the design values 0.4–0.52 confirm it.}}, 0.30, 0.40, 1.3]
  - [felt_3_4_plies,          0.15, 0.20, 1.3]
  - [screed_20mm,             0.40, 0.40, 1.3]
  - [one_ply_vapour_barrier,  0.05, 0.05, 1.3]
  - [profiled_deck,           0.13, 0.16, 1.05]
  - [asbestos_cement_sheets,  0.20, 0.20, 1.1]
  - [corrugated_steel_sheets, 0.12, 0.21, 1.05]
  - [flat_steel_deck,         0.24, 0.32, 1.05]
  - [concrete_panel_3x6,      1.60, 1.60, 1.1]
  - [concrete_panel_3x12,     1.80, 1.80, 1.1]
  - [solid_purlins_6m,        0.05, 0.08, 1.05]
  - [solid_purlins_12m,       0.10, 0.15, 1.05]
  - [lattice_purlins,         0.07, 0.12, 1.05]
  - [steel_panel_frame_3x6,   0.10, 0.15, 1.05]
  - [steel_panel_frame_3x12,  0.15, 0.25, 1.05]
  - [roof_trusses,            0.10, 0.40, 1.05]
  - [supporting_trusses,      0.05, 0.10, 1.05]
  - [lantern_frame,           0.08, 0.12, 1.05]
  - [bracing,                 0.04, 0.06, 1.05]
invariants:
  - {holds: "g_min <= g_max"}
  - {holds: "1.05 <= gamma_f <= 1.3"}
