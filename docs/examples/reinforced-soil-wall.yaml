# A 5 m reinforced-soil wall under a local road, with the checks of its fill and the bill of quantities.
calc: gbn_gabions.reinforced_wall
given:
  road: local
  courses:                   # from the bottom up, each on a mesh; closer where the pressure is greater
    - {height: 0.5 m}
    - {height: 0.5 m}
    - {height: 0.5 m}
    - {height: 0.5 m}
    - {height: 0.5 m}
    - {height: 0.5 m}
    - {height: 1 m}
    - {height: 1 m}
  B: 5 m                     # from the face to the end of the mesh
  facing_width: 1 m
  embedment: 0.5 m

  # Facing and mesh
  rock: granite
  porosity: 0.3
  mesh_type: 8x10
  wire: 2.7 mm
  coating: polymer
  mesh_direction: along
  corrosive: true            # road salt

  # Fill
  backfill_kind: sand
  gamma_n: 18 kN/m^3
  phi_n: 35 deg
  fines: 8 %                 # this and the next four are checked only when given
  passing_100: 100 %
  grain_max: 60 mm
  lift: 0.25 m
  compaction: 0.98

  # Foundation soil
  base_kind: sand
  gamma_base_n: 19 kN/m^3
  phi_base_n: 33 deg

  pavement: 0.4 m
  traffic:                   # intensities come from ДБН В.1.2-15; this one is assumed
    - {kind: column, distance: 1.5 m, width: 6 m, intensity_n: 10 kPa}

  wall_length: 40 m
