# The load cases of an inner frame of a 24 m shop with a 30 t crane.
calc: sp_loads.frame
given:
  span: 24 m
  B: 12 m
  length: 96 m
  H: 14 m
  h: 17.5 m
  level: "2"                # normal responsibility

  layers:                   # by name from the weight tables, or by figures
    - {element: four_ply_membrane}
    - {insulation: mineral_wool_mats, thickness: 150 mm}
    - {vapour_barrier: felt}
    - {roofing: profiled_deck}
    - {roofing: solid_purlins_12m}
    - {name: trusses and bracing, g_n: 0.35 kPa, gamma_f: 1.05}

  G_upper_n: 6 kN           # a stepped steel column; eccentricities are positive into the span
  G_lower_n: 24 kN
  gamma_f_column: 1.05
  e_lower: 0.4 m
  e_roof: 0.25 m
  wall: hung
  g_wall_n: 0.3 kPa
  gamma_f_wall: 1.2
  e_wall: -0.35 m

  crane: true
  crane_capacity: 30 t
  e_crane: 1 m
  D_max: 900 kN             # design reactions, worked out from the crane's data sheet
  D_min: 280 kN
  T: 32 kN

  snow_region: III
  altitude: 150 m
  roof: gable
  alpha: 6 deg
  wind_region: II
  terrain: B
