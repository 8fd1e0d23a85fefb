# A 4 m gabion wall that carries a state road, with every check and the bill of quantities.
calc: gbn_gabions.wall
given:
  road: state
  courses:                   # from the bottom up; offset runs from the toe to the face of the course
    - {width: 4 m, height: 1 m, offset: 0 m}
    - {width: 3 m, height: 1 m, offset: 1 m}
    - {width: 2.5 m, height: 1 m, offset: 1.5 m}
    - {width: 1.5 m, height: 1 m, offset: 2.5 m}
  embedment: 0.5 m           # of the base, below the ground in front

  # Stone
  rock: granite              # or gamma_stone, the unit weight of its particles
  porosity: 0.3
  phi_stone_n: 40 deg        # gabion on gabion; the norm gives no figure
  stone_min: 125 mm
  stone_max: 200 mm
  strength_grade: 800

  # Mesh
  mesh_type: 8x10
  wire: 2.7 mm
  coating: polymer
  mesh_direction: along      # of the pull, relative to the twists
  corrosive: true            # road salt

  # Backfill; or give the design values gamma_d and phi_d
  backfill_kind: sand
  gamma_n: 18 kN/m^3
  phi_n: 35 deg

  # Foundation soil; or give gamma_base_d, phi_base_d and c_base_d
  base_kind: sand
  gamma_base_n: 19 kN/m^3
  phi_base_n: 34 deg
  c_base_n: 0 kPa

  # Loads on the backfill
  q_n: 4 kPa
  gamma_f_surcharge: 1.3
  pavement: 0.5 m
  traffic:                   # intensities come from ДБН В.1.2-15; this one is assumed
    - {kind: column, distance: 1.5 m, width: 7 m, intensity_n: 10 kPa}

  # Quantities
  wall_length: 30 m
  box_length: 2 m
