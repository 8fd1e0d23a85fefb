# Expected values are read from the norm or computed by a separate script, as `origin` shows.
# Unless a case says otherwise, C_aer = 1 gives q_m = 500 C_h Pa and q_e = 105 C_h Pa, with C_h from table 9.01, terrain II.
format: 1
cases:

- name: A hoarding
  calc: dbn_loads.wind_wall
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 8, area: 30, tilt: 15}
  expect: {C_x: 1.4, W_m_windward: 328 Pa, W_e_windward: 68.88 Pa, W_m_leeward: -246 Pa, W_e_leeward: -51.66 Pa,
    W_m: 574 Pa, W_e: 120.54 Pa, F_m: 17.22 kN, F_e: 3.6162 kN}
  origin: +0.8 and -0.6 times q at C_h = 0.82

- name: A wall that leans too far
  calc: dbn_loads.wind_wall
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 8, tilt: 16}
  want: [W_m]
  refused: out_of_range
  mentions: "15"

- name: Coefficients need no site
  calc: dbn_loads.wind_gable
  given: {alpha: 30 deg, h_1: 9 m, l: 12 m, b: 18 m}
  expect: {C_e1: -0.25, C_e2: -0.45, C_e3: -0.5}
  origin: scheme 2, interpolated at h1/l = 0.75 and b/l = 1.5

- name: Pressures at the ridge height
  calc: dbn_loads.wind_gable
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 30, h_1: 9, l: 12, b: 18}
  expect: {z: 12.4641 m, W_m_windward_wall: 384.641 Pa, W_e_windward_wall: 80.7746 Pa, W_m_leeward_wall: -240.401 Pa,
    W_e_leeward_wall: -50.4841 Pa, W_m_windward_slope: -120.2 Pa, W_e_windward_slope: -25.2421 Pa,
    W_m_leeward_slope: -216.361 Pa, W_e_leeward_slope: -45.4357 Pa, W_m_roof_end_wind: -336.561 Pa,
    W_e_roof_end_wind: -70.6778 Pa}
  origin: the same coefficients times q at 9 + 6 tan 30°

- name: Pressure at a height of choice
  calc: dbn_loads.wind_gable
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 30, h_1: 9, l: 12, b: 18, z: 5}
  expect: {W_m_windward_wall: 280 Pa}
  origin: 0.8 * 500 * 0.7

- name: A roof on the ground
  calc: dbn_loads.wind_gable
  given: {alpha: 20, h_1: 0, l: 12, b: 6}
  expect: {C_e1: 0.2, C_e2: -0.4, C_e3: -0.4}
  origin: tables of scheme 2

- name: A tall block
  calc: dbn_loads.wind_gable
  given: {alpha: 0, h_1: 60, l: 12, b: 48}
  expect: {C_e1: -0.8, C_e2: -0.8, C_e3: -0.6}
  origin: tables of scheme 2

- name: Restored cells at 40 degrees
  calc: dbn_loads.wind_gable
  given: {alpha: 40, h_1: 18, l: 12, b: 12}
  expect: {C_e1: -0.3, C_e2: -0.65, C_e3: -0.55}
  origin: tables of scheme 2

- name: The steepest roof
  calc: dbn_loads.wind_gable
  given: {alpha: 60, h_1: 6, l: 12, b: 24}
  expect: {C_e1: 0.8, C_e2: -0.4, C_e3: -0.5}
  origin: tables of scheme 2

- name: Steeper than scheme 2
  calc: dbn_loads.wind_gable
  given: {alpha: 61, h_1: 6, l: 12, b: 24}
  want: [C_e1]
  refused: out_of_range

- name: A ridge above 200 m
  calc: dbn_loads.wind_gable
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 45, h_1: 195, l: 30, b: 30}
  want: [W_m_windward_wall]
  refused: out_of_range
  mentions: "200"

- name: A hangar
  calc: dbn_loads.wind_vault
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, f: 6, h_1: 6, l: 24, b: 48}
  expect: {C_e1: 0.015625, C_e2: -0.95, C_e3: -0.5, crown_level: 4.2 m, W_m_windward_wall: 380 Pa,
    W_e_windward_wall: 79.8 Pa, W_m_leeward_wall: -237.5 Pa, W_e_leeward_wall: -49.875 Pa,
    W_m_windward_roof: 7.42188 Pa, W_e_windward_roof: 1.55859 Pa, W_m_crown: -451.25 Pa, W_e_crown: -94.7625 Pa,
    W_m_leeward_roof: -190 Pa, W_e_leeward_roof: -39.9 Pa, W_m_roof_end_wind: -332.5 Pa, W_e_roof_end_wind: -69.825 Pa}
  origin: scheme 3 at f/l = h1/l = 0.25; q at C_h = 0.95

- name: A half cylinder on the ground
  calc: dbn_loads.wind_vault
  given: {f: 6, h_1: 0, l: 12}
  expect: {C_e1: 0.7, C_e2: -1.2}
  origin: table of scheme 3

- name: A flat vault on tall walls
  calc: dbn_loads.wind_vault
  given: {f: 1.2, h_1: 30, l: 12}
  expect: {C_e1: -0.8, C_e2: -0.8}
  origin: table of scheme 3

- name: A vault flatter than the table
  calc: dbn_loads.wind_vault
  given: {f: 1, h_1: 6, l: 12}
  want: [C_e1]
  refused: out_of_range

- name: A lantern with baffles
  calc: dbn_loads.wind_lantern
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h: 16,
    h_lantern: 3, baffles: true}
  expect: {C_x_lantern: 1.4, gable.W_m_windward_wall: 420 Pa, gable.W_e_windward_wall: 88.2 Pa,
    gable.W_m_leeward_wall: -236.25 Pa, gable.W_e_leeward_wall: -49.6125 Pa, gable.W_m_windward_slope: -105 Pa,
    gable.W_e_windward_slope: -22.05 Pa, gable.W_m_leeward_slope: -210 Pa, gable.W_e_leeward_slope: -44.1 Pa,
    p_m_lantern: 2.205 kN/m, p_e_lantern: 0.46305 kN/m}
  warns: [sketch_lost]
  origin: scheme 2 and 1.4 q * 3 m at C_h = 1.05

- name: A lantern without baffles
  calc: dbn_loads.wind_lantern
  given: {baffles: false, C_e_lantern_windward: 0.7, C_e_lantern_leeward: -0.6}
  expect: {C_x_lantern: 1.3}
  origin: 0.7 + 0.6

- name: A bare lantern needs the sketch
  calc: dbn_loads.wind_lantern
  given: {baffles: false}
  want: [C_x_lantern]
  refused: missing_input

- name: A lantern below the eaves
  calc: dbn_loads.wind_lantern
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h: 9, h_lantern: 3,
    baffles: true}
  want: [p_m_lantern]
  refused: bad_value

- name: Three lanterns
  calc: dbn_loads.wind_lanterns
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h: 16,
    h_lantern: 3, baffles: true, a: 12, lanterns: 3}
  expect: {C_x_sheltered: 0.4, W_m_rest: -262.5 Pa, W_e_rest: -55.125 Pa, p_m_sheltered: 0.63 kN/m,
    F_m_lanterns: 207.9 kN, p_e_sheltered: 0.1323 kN/m, F_e_lanterns: 43.659 kN}
  origin: 0.1 * 12/3; (1.4 + 2 * 0.4) q * 3 m * 60 m

- name: Close lanterns
  calc: dbn_loads.wind_lanterns
  given: {h_lantern: 3, a: 4}
  expect: {C_x_sheltered: 0.2}
  origin: scheme 5

- name: Distant lanterns
  calc: dbn_loads.wind_lanterns
  given: {h_lantern: 3, a: 30}
  expect: {C_x_sheltered: 0.8}
  origin: scheme 5

- name: A low and a high part
  calc: dbn_loads.wind_uneven_lanterns
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h_1: 10, l: 40, b: 60, alpha: 10, alpha_upper: 20,
    h_lantern: 2, a: 12, h_2: 30, h: 34}
  expect: {W_m_windward_wall: 544 Pa, W_e_windward_wall: 114.24 Pa, W_m_leeward_wall: -340 Pa,
    W_e_leeward_wall: -71.4 Pa, W_m_windward_slope: -136 Pa, W_e_windward_slope: -28.56 Pa,
    W_m_upper_windward_slope: -68 Pa, W_e_upper_windward_slope: -14.28 Pa, W_m_leeward_slope: -306 Pa,
    W_e_leeward_slope: -64.26 Pa, W_m_rest: -340 Pa, W_e_rest: -71.4 Pa, C_x_sheltered: 0.6}
  origin: scheme 2 at h1/l = 0.25 and h2/l = 0.75; q at C_h = 1.36

- name: Heights out of order
  calc: dbn_loads.wind_uneven_lanterns
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h_1: 10, l: 40, b: 60, alpha: 10, alpha_upper: 20,
    h_lantern: 2, a: 12, h_2: 8, h: 34}
  want: [W_m_leeward_wall]
  refused: bad_value

- name: A sawtooth roof
  calc: dbn_loads.wind_sawtooth
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h: 13}
  expect: {gable.W_m_windward_wall: 390 Pa, gable.W_e_windward_wall: 81.9 Pa, gable.W_m_leeward_wall: -219.375 Pa,
    gable.W_e_leeward_wall: -46.0688 Pa, gable.W_m_windward_slope: -97.5 Pa, gable.W_e_windward_slope: -20.475 Pa,
    gable.W_m_leeward_slope: -195 Pa, gable.W_e_leeward_slope: -40.95 Pa, W_m_rest: -243.75 Pa, W_e_rest: -51.1875 Pa,
    F_m_friction: 46.8 kN, F_e_friction: 9.828 kN}
  origin: scheme 2; -0.5 q; 0.04 q * 2400 m2 at C_h = 0.975

- name: Teeth below the eaves
  calc: dbn_loads.wind_sawtooth
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h: 9}
  want: [W_m_rest]
  refused: bad_value

- name: Skylights
  calc: dbn_loads.wind_skylights
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 10, h_1: 10, l: 40, b: 60, h_lantern: 1, a: 6}
  expect: {gable.W_m_windward_wall: 370 Pa, gable.W_e_windward_wall: 77.7 Pa, gable.W_m_leeward_wall: -208.125 Pa,
    gable.W_e_leeward_wall: -43.7062 Pa, gable.W_m_windward_slope: -92.5 Pa, gable.W_e_windward_slope: -19.425 Pa,
    gable.W_m_leeward_slope: -185 Pa, gable.W_e_leeward_slope: -38.85 Pa, W_m_rest: -231.25 Pa, W_e_rest: -48.5625 Pa,
    p_m_sheltered: 0.2775 kN/m, p_e_sheltered: 0.058275 kN/m}
  origin: schemes 2 and 5; q at C_h = 0.925

- name: Few openings
  calc: dbn_loads.wind_open_building
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 0, h_1: 10, l: 20, b: 40, mu: 5}
  expect: {C_i1_min: -0.2, C_i1_max: 0.2, C_i2_min: -0.2, C_i2_max: 0.2, W_m_inside_max: 90 Pa,
    W_e_inside_max: 18.9 Pa, W_m_inside_min: -90 Pa, W_e_inside_min: -18.9 Pa}
  warns_not: [interpolated, percent_expected]
  origin: ±0.2 q at C_h = 0.9

- name: An open side
  calc: dbn_loads.wind_open_building
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 0, h_1: 10, l: 20, b: 40, mu: 30}
  expect: {C_i1_min: -0.5, C_i1_max: -0.5, C_i2_min: 0.8, C_i2_max: 0.8, W_m_inside_max: 360 Pa,
    W_e_inside_max: 75.6 Pa, W_m_inside_min: -225 Pa, W_e_inside_min: -47.25 Pa}
  origin: C_e3 and +0.8 times q at C_h = 0.9

- name: Net pressures with an open side
  calc: dbn_loads.wind_open_building
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 0, h_1: 10, l: 20, b: 40, mu: 30}
  expect: {W_m_net_inward: 585 Pa, W_m_net_outward: -585 Pa, W_m_net_uplift: -675 Pa}
  origin: (0.8 + 0.5), (-0.5 - 0.8) and (-0.7 - 0.8) times 450 Pa

- name: Between the printed shares
  calc: dbn_loads.wind_open_building
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, alpha: 0, h_1: 10, l: 20, b: 40, mu: 17.5}
  expect: {C_i1_min: -0.35, C_i1_max: -0.15, C_i2_min: 0.3, C_i2_max: 0.5}
  warns: [interpolated]
  origin: the mean of the two cases above

- name: A fraction typed for a percentage
  calc: dbn_loads.wind_open_building
  given: {mu: 0.3}
  expect: {C_i2_max: 0.2}
  warns: [percent_expected]
  origin: scheme 9

- name: An airtight building
  calc: dbn_loads.wind_open_building
  given: {airtight: true}
  expect: {C_i1_min: 0, C_i1_max: 0, C_i2_min: 0, C_i2_max: 0}
  origin: note 2 of scheme 9

- name: Airtight with openings
  calc: dbn_loads.wind_open_building
  given: {airtight: true, mu: 10}
  want: [C_i2_max]
  refused: bad_value

- name: A light partition
  calc: dbn_loads.wind_open_building
  given: {W_0: 600, partition_mass: 50}
  expect: {W_0_partition: 120 Pa}
  origin: 0.2 * 600

- name: The least pressure on a partition
  calc: dbn_loads.wind_open_building
  given: {W_0: 400}
  expect: {W_0_partition: 100 Pa}
  origin: not less than 0.1 kPa

- name: A heavy partition
  calc: dbn_loads.wind_open_building
  given: {W_0: 600, partition_mass: 100}
  want: [W_0_partition]
  refused: out_of_range

- name: A quarter of the way from B to C
  calc: dbn_loads.wind_step
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h_1: 10, l: 40, b: 60, alpha: 10, h: 20,
    position: 0.25}
  expect: {C_e_BC_roof: 0.025, C_e_BC_wall: -0.1625, W_m_CD: 402.5 Pa, W_e_CD: 84.525 Pa, W_m_BC_roof: 14.375 Pa,
    W_e_BC_roof: 3.01875 Pa, W_m_BC_wall: -93.4375 Pa, W_e_BC_wall: -19.6219 Pa, W_m_step: 460 Pa, W_e_step: 96.6 Pa}
  origin: from scheme 2 at B to 0.7 at C; q at C_h = 1.15

- name: A roof too steep for scheme 10
  calc: dbn_loads.wind_step
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h_1: 10, l: 40, b: 60, alpha: 15, h: 20}
  want: [W_m_CD]
  refused: out_of_range
  mentions: "15"

- name: A step below the eaves
  calc: dbn_loads.wind_step
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h_1: 10, l: 40, b: 60, alpha: 5, h: 9}
  want: [W_m_CD]
  refused: bad_value

- name: A corrugated canopy of type I
  calc: dbn_loads.wind_canopy
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 5, canopy: I, alpha: 15, corrugated_area: 100}
  expect: {W_m_1: 280 Pa, W_e_1: 58.8 Pa, W_m_2: -227.5 Pa, W_e_2: -47.775 Pa, W_m_3: -192.5 Pa, W_e_3: -40.425 Pa,
    W_m_4: -70 Pa, W_e_4: -14.7 Pa, F_m_friction: 1.4 kN, F_e_friction: 0.294 kN}
  origin: the mean of the rows for 10° and 20°; q at C_h = 0.7

- name: Type I at 30 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: I, alpha: 30}
  expect: {C_e1: 2.1, C_e2: 0.9, C_e3: 0.6, C_e4: 0}
  origin: table of scheme 11

- name: Type II at 10 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: II, alpha: 10}
  expect: {C_e1: 0, C_e2: -1.1, C_e3: -1.5, C_e4: 0}
  origin: table of scheme 11

- name: Type II at 30 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: II, alpha: 30}
  expect: {C_e1: 2, C_e2: 0.8, C_e3: 0.4, C_e4: 0.4}
  origin: table of scheme 11

- name: Type III at 10 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: III, alpha: 10}
  expect: {C_e1: 1.4, C_e2: 0.4}
  origin: table of scheme 11

- name: Type III at 30 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: III, alpha: 30}
  expect: {C_e1: 2.2, C_e2: 0.6}
  origin: table of scheme 11

- name: Type IV at 10 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: IV, alpha: 10}
  expect: {C_e1: 1.3, C_e2: 0.2}
  origin: table of scheme 11

- name: Type IV at 25 degrees
  calc: dbn_loads.wind_canopy
  given: {canopy: IV, alpha: 25}
  expect: {C_e1: 1.5, C_e2: 0.35}
  origin: table of scheme 11

- name: Type III has two points only
  calc: dbn_loads.wind_canopy
  given: {canopy: III, alpha: 20}
  want: [C_e3]
  refused: out_of_range

- name: A canopy flatter than the table
  calc: dbn_loads.wind_canopy
  given: {canopy: I, alpha: 5}
  want: [C_e1]
  refused: out_of_range
