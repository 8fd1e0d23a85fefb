# Expected values are read from the norm or computed by a separate script, as `origin` shows.
# Unless a case says otherwise, C_aer = 1 gives q_m = 500 C_h Pa and q_e = 105 C_h Pa, with C_h from table 9.01, terrain II.
format: 1
cases:

- name: A gas holder
  calc: dbn_loads.wind_sphere
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 10, z: 10, beta: 82.5}
  expect: {Re_m: 18667600, Re_e: 8554580, C_x_m: 0.2, C_x_e: 0.2, C_e: -1.225, W_m: -551.25 Pa, W_e: -115.763 Pa,
    F_m: 7.06858 kN, F_e: 1.4844 kN}
  origin: Re = 0.88 d sqrt(q) 1e5; 0.2 q times the projected area

- name: A small ball
  calc: dbn_loads.wind_sphere
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 0.11, z: 10}
  expect: {Re_m: 205344, Re_e: 94100.4, C_x_m: 0.6, C_x_e: 1.3}
  origin: Re = 0.88 d sqrt(q) 1e5; the first two ranges

- name: Between the printed ranges
  calc: dbn_loads.wind_sphere
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 0.19, z: 10}
  expect: {C_x_m: 0.381261, C_x_e: 0.862241}
  origin: Re = 0.88 d sqrt(q) 1e5; linear between the ranges

- name: The windward point of a sphere
  calc: dbn_loads.wind_sphere
  given: {beta: 0}
  expect: {C_e: 1}
  origin: table of scheme 12а

- name: The leeward point of a sphere
  calc: dbn_loads.wind_sphere
  given: {beta: 180}
  expect: {C_e: 0.4}
  origin: table of scheme 12а

- name: No pressure distribution on a small ball
  calc: dbn_loads.wind_sphere
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 0.11, z: 10, beta: 0}
  want: [W_m]
  refused: out_of_range
  mentions: "Re"

- name: A dome on the ground is no sphere
  calc: dbn_loads.wind_sphere
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 20, z: 1}
  want: [F_m]
  refused: out_of_range
  mentions: "d/2"

- name: A tank with a low cone
  calc: dbn_loads.wind_tank
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 20, h_1: 10, roof: conical, alpha: 5, C_beta: -1.2}
  expect: {Re_m: 37335200, Re_e: 17109200, k_1: 0.9, W_m_wall: -486 Pa, W_e_wall: -102.06 Pa, W_m_roof: -292.5 Pa,
    W_e_roof: -61.425 Pa}
  origin: tables of scheme 12б at h1/d = 0.5; q at C_h = 0.9

- name: An open tank, on the windward side
  calc: dbn_loads.wind_tank
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 20, h_1: 10, roof: none, C_beta: 1}
  expect: {k_1: 1, W_m_wall: 450 Pa, W_e_wall: 94.5 Pa, W_m_inside: -315 Pa, W_e_inside: -66.15 Pa}
  origin: tables of scheme 12б at h1/d = 0.5; q at C_h = 0.9

- name: The lowest tank with a dome
  calc: dbn_loads.wind_tank
  given: {d: 60, h_1: 10, roof: spherical, f: 6}
  expect: {C_e2: -0.5}
  origin: h1/d = 1/6

- name: The lowest open tank
  calc: dbn_loads.wind_tank
  given: {d: 60, h_1: 10, roof: floating}
  expect: {C_i: -0.5}
  origin: h1/d = 1/6

- name: The tallest silo
  calc: dbn_loads.wind_tank
  given: {d: 2, h_1: 50, roof: flat, C_beta: -1}
  expect: {C_e1: -1.2, C_e2: -0.8}
  origin: h1/d = 25

- name: A tall open shaft
  calc: dbn_loads.wind_tank
  given: {d: 2, h_1: 50, roof: none}
  expect: {C_i: -1.05}
  origin: h1/d above 5

- name: A steep cone
  calc: dbn_loads.wind_tank
  given: {d: 20, h_1: 10, roof: conical, alpha: 6}
  want: [C_e2]
  refused: out_of_range

- name: The wall needs the chart
  calc: dbn_loads.wind_tank
  given: {d: 20, h_1: 10}
  want: [C_e1]
  refused: missing_input
  mentions: "C_beta"

- name: A thin pipe is no tank
  calc: dbn_loads.wind_tank
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, d: 0.1, h_1: 2, roof: flat, C_beta: 1}
  want: [W_m_wall]
  refused: out_of_range
  mentions: "Re"

- name: A square tower
  calc: dbn_loads.wind_prism
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 40, length: 40, section: rectangle, b: 8, l: 8,
    beta: 0, end_case: double}
  expect: {C_x: 1.365, F_m: 316.68 kN, F_e: 66.5028 kN}
  warns_not: [vortex_shedding]
  origin: 0.65 * 2.1 q * 320 m2 at C_h = 1.45

- name: A slab block at 45 degrees
  calc: dbn_loads.wind_prism
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 60, length: 60, section: rectangle, b: 20, l: 4,
    beta: 45, end_case: double}
  expect: {C_x: 1.24142, C_y: 0.465533, e: 3 m, F_m: 1042.85 kN, F_m_across: 391.068 kN, F_e: 218.998 kN,
    F_e_across: 82.1242 kN}
  warns: [vortex_shedding]
  origin: both projections are 24 sin 45° wide; k at 120 / 16.97; q at C_h = 1.65

- name: An octagonal shaft
  calc: dbn_loads.wind_prism
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 40, length: 40, section: polygon, sides: 8, b: 2,
    end_case: single}
  expect: {Re_m: 4738950, Re_e: 2171660, C_x: 1.125, F_m: 65.25 kN, F_e: 13.7025 kN}
  origin: 0.75 * 1.5 q * 80 m2 at C_h = 1.45

- name: A deep rectangle
  calc: dbn_loads.wind_prism
  given: {section: rectangle, b: 2, l: 8, beta: 0}
  expect: {C_x_inf: 1.6}
  origin: tables 3 and 4 of scheme 13

- name: A rectangle between the rows
  calc: dbn_loads.wind_prism
  given: {section: rectangle, b: 4, l: 9, beta: 0}
  expect: {C_x_inf: 1.85}
  origin: tables 3 and 4 of scheme 13

- name: A square at 40 degrees
  calc: dbn_loads.wind_prism
  given: {section: rectangle, b: 2, l: 2, beta: 40}
  expect: {C_x_inf: 1.7}
  origin: tables 3 and 4 of scheme 13

- name: A blunt rhombus
  calc: dbn_loads.wind_prism
  given: {section: rhombus, b: 4, l: 1, beta: 0}
  expect: {C_x_inf: 1.9}
  origin: tables 3 and 4 of scheme 13

- name: A sharp rhombus
  calc: dbn_loads.wind_prism
  given: {section: rhombus, b: 1, l: 4, beta: 0}
  expect: {C_x_inf: 1.1}
  origin: tables 3 and 4 of scheme 13

- name: A triangle at 0 degrees
  calc: dbn_loads.wind_prism
  given: {section: triangle, beta: 0}
  expect: {C_x_inf: 2}
  origin: tables 3 and 4 of scheme 13

- name: A triangle at 180 degrees
  calc: dbn_loads.wind_prism
  given: {section: triangle, beta: 180}
  expect: {C_x_inf: 1.2}
  origin: tables 3 and 4 of scheme 13

- name: A pentagon
  calc: dbn_loads.wind_prism
  given: {section: polygon, sides: 5}
  expect: {C_x_inf: 1.8}
  origin: tables 3 and 4 of scheme 13

- name: A dodecagon
  calc: dbn_loads.wind_prism
  given: {section: polygon, sides: 12}
  expect: {C_x_inf: 1}
  origin: tables 3 and 4 of scheme 13

- name: The factor for a finite length, end case half
  calc: dbn_loads.wind_prism
  given: {section: triangle, b: 1, length: 10, end_case: half}
  expect: {k: 0.6}
  origin: tables 1 and 2 of scheme 13

- name: The factor for a finite length, end case single
  calc: dbn_loads.wind_prism
  given: {section: triangle, b: 1, length: 100, end_case: single}
  expect: {k: 0.95}
  origin: tables 1 and 2 of scheme 13

- name: The factor for a finite length, end case double
  calc: dbn_loads.wind_prism
  given: {section: triangle, b: 1, length: 51, end_case: double}
  expect: {k: 1}
  origin: tables 1 and 2 of scheme 13

- name: A body shorter than table 1
  calc: dbn_loads.wind_prism
  given: {section: triangle, b: 1, length: 4, end_case: single}
  want: [k]
  refused: out_of_range
  mentions: "k"

- name: An angle that table 3 lacks
  calc: dbn_loads.wind_prism
  given: {section: rectangle, b: 2, l: 2, beta: 20}
  want: [C_x_inf]
  refused: out_of_range

- name: A polygon too thin for table 4
  calc: dbn_loads.wind_prism
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 5, length: 5, section: polygon, sides: 6, b: 0.1,
    end_case: single}
  want: [F_m]
  refused: out_of_range
  mentions: "Re"

- name: A steel stack
  calc: dbn_loads.wind_cylinder
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 40, length: 40, d: 2, surface: steel,
    end_case: double, C_x_inf: 0.7, C_x_inf_e: 0.65}
  expect: {Re_m: 4738950, Re_e: 2171660, relative_roughness: 0.0005, p_m: 0.879667 kN/m, F_m: 35.1867 kN,
    p_e: 0.171535 kN/m, F_e: 6.8614 kN}
  warns: [vortex_shedding]
  origin: k = 0.8667 at an aspect ratio of 40; q at C_h = 1.45

- name: A wire
  calc: dbn_loads.wind_cylinder
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 20, length: 100, d: 15 mm, surface: wire}
  expect: {relative_roughness: 0.01, C_x: 1.2, F_m: 1.035 kN, F_e: 0.21735 kN}
  origin: 1.2 q * 1.5 m2 at C_h = 1.15

- name: A thick rope free of ice
  calc: dbn_loads.wind_cylinder
  given: {d: 20 mm, surface: wire, reduce_ice_free: true}
  expect: {C_x: 1.08}
  origin: 0.9 * 1.2

- name: No reduction for a thin wire
  calc: dbn_loads.wind_cylinder
  given: {d: 19 mm, surface: wire, reduce_ice_free: true}
  want: [C_x]
  refused: out_of_range
  mentions: "20"

- name: "Roughness: timber"
  calc: dbn_loads.wind_cylinder
  given: {surface: timber}
  expect: {Delta: 0.005 m}
  origin: note 1 of scheme 14

- name: "Roughness: brick"
  calc: dbn_loads.wind_cylinder
  given: {surface: brick}
  expect: {Delta: 0.01 m}
  origin: note 1 of scheme 14

- name: "Roughness: concrete"
  calc: dbn_loads.wind_cylinder
  given: {surface: concrete}
  expect: {Delta: 0.005 m}
  origin: note 1 of scheme 14

- name: "Roughness: ribbed"
  calc: dbn_loads.wind_cylinder
  given: {surface: ribbed, rib_height: 0.05}
  expect: {Delta: 0.05 m}
  origin: note 1 of scheme 14

- name: A stack needs the chart
  calc: dbn_loads.wind_cylinder
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 40, length: 40, d: 2, surface: steel,
    end_case: double}
  want: [F_m]
  refused: missing_input
  mentions: "C_x_inf"

- name: Section 2 at 45 degrees
  calc: dbn_loads.wind_member
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, profile: 2, alpha: 45, a: 200 mm}
  expect: {p_m_x: 0.0918 kN/m, p_e_x: 0.019278 kN/m, p_m_y: -0.0459 kN/m, p_e_y: -0.009639 kN/m, p_m_T: 0.0324 kN/m,
    p_e_T: 0.006804 kN/m, p_m_N: 0.0972 kN/m, p_e_N: 0.020412 kN/m}
  origin: the printed row times q * 0.2 m at C_h = 0.9

- name: The first printed row
  calc: dbn_loads.wind_member
  given: {profile: 1, alpha: 0}
  expect: {C_x: 1.49, C_y: 0, C_T: 1.05, C_N: 1.05}
  origin: table of scheme 15

- name: The last printed row
  calc: dbn_loads.wind_member
  given: {profile: 12, alpha: 90}
  expect: {C_x: 0.78, C_y: 0, C_T: 0.78, C_N: 0}
  origin: table of scheme 15

- name: Between two angles
  calc: dbn_loads.wind_member
  given: {profile: 6, alpha: 157.5}
  expect: {C_x: 0.71, C_y: -0.17, C_T: 0.315, C_N: -0.51}
  origin: the mean of the rows for 135° and 180°

- name: A sign restored by rotation
  calc: dbn_loads.wind_member
  given: {profile: 3, alpha: 45}
  expect: {C_y: -0.42}
  warns: [two_readings]
  origin: (0.48 - 1.08) cos 45°

- name: A digit restored by rotation
  calc: dbn_loads.wind_member
  given: {profile: 3, alpha: 135}
  expect: {C_N: -0.93}
  warns: [two_readings]
  origin: "-(1.00 + 0.32) cos 45°"

- name: An angle that sections 7 to 12 lack
  calc: dbn_loads.wind_member
  given: {profile: 7, alpha: 91}
  want: [C_x]
  refused: out_of_range
  mentions: "90"

- name: A truss
  calc: dbn_loads.wind_lattice
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, A_k: 40,
    members: [{area: 8}, {area: 4, C_xi: 1.1}]}
  expect: {phi: 0.3, C_x: 0.39, W_m: 175.5 Pa, W_e: 36.855 Pa, F_m: 7.02 kN, F_e: 1.4742 kN}
  origin: (1.4 * 8 + 1.1 * 4) / 40; q at C_h = 0.9

- name: A lattice that is nearly solid
  calc: dbn_loads.wind_lattice
  given: {A_k: 10, members: [{area: 8.1}]}
  want: [C_x]
  refused: out_of_range
  mentions: "0.8"

- name: Four trusses of angles
  calc: dbn_loads.wind_lattice_row
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, A_k: 40,
    members: [{area: 8}, {area: 4, C_xi: 1.1}], b: 6, depth: 2, trusses: 4, member_type: rolled}
  expect: {shielding_m: 0.755, C_x2: 0.29445, F_m_first: 7.02 kN, F_m_next: 5.3001 kN, F_m: 22.9203 kN,
    F_e_first: 1.4742 kN, F_e_next: 1.11302 kN, F_e: 4.81326 kN}
  origin: the mean of 0.73 and 0.78; 1 + 3 * 0.755 trusses

- name: Tubes above the critical Re in one wind only
  calc: dbn_loads.wind_lattice_row
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, A_k: 40,
    members: [{area: 8}, {area: 4, C_xi: 1.1}], b: 6, depth: 2, member_type: tubes, d: 0.3}
  expect: {Re_m: 560029, Re_e: 256637, shielding_m: 0.95, shielding_e: 0.755}
  origin: Re = 0.88 d sqrt(q) 1e5

- name: Thick tubes
  calc: dbn_loads.wind_lattice_row
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, A_k: 40,
    members: [{area: 8}, {area: 4, C_xi: 1.1}], member_type: tubes, d: 0.5}
  expect: {shielding_e: 0.95}
  origin: Re = 0.88 d sqrt(q) 1e5

- name: "A corner of the table: solidity 0.1"
  calc: dbn_loads.wind_lattice_row
  given: {A_k: 10, members: [{area: 1}], b: 1, depth: 2, member_type: rolled}
  expect: {shielding_m: 0.93}
  origin: table of scheme 17

- name: "A corner of the table: solidity 0.6"
  calc: dbn_loads.wind_lattice_row
  given: {A_k: 10, members: [{area: 6}], b: 12, depth: 2, member_type: rolled}
  expect: {shielding_m: 0.5}
  origin: table of scheme 17

- name: Denser than the table
  calc: dbn_loads.wind_lattice_row
  given: {A_k: 10, members: [{area: 7}], b: 4, depth: 2, member_type: rolled}
  expect: {shielding_m: 0.3}
  warns: [beyond_table]
  origin: the row for 0.6

- name: Farther apart than the table
  calc: dbn_loads.wind_lattice_row
  given: {A_k: 10, members: [{area: 3}], b: 14, depth: 2, member_type: rolled}
  want: [shielding_m]
  refused: out_of_range
  mentions: "shielding_tabulated"

- name: A square tower, wind on a face
  calc: dbn_loads.wind_tower
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, A_k: 40,
    members: [{area: 8}, {area: 4, C_xi: 1.1}], b: 4, depth: 4, member_type: rolled, plan: rectangle}
  expect: {C_t: 0.6435, F_m: 11.583 kN, F_e: 2.43243 kN}
  warns: [dynamic_analysis]
  origin: 0.39 * (1 + 0.65) q * 40 m2

- name: A triangular tower
  calc: dbn_loads.wind_tower
  given: {plan: triangle}
  expect: {k_1: 0.9}
  origin: table of scheme 18

- name: "Wind on the diagonal: steel_single"
  calc: dbn_loads.wind_tower
  given: {plan: square_diagonal, construction: steel_single}
  expect: {k_1: 1.08}
  origin: 1.2 * 0.9

- name: "Wind on the diagonal: timber_built_up"
  calc: dbn_loads.wind_tower
  given: {plan: square_diagonal, construction: timber_built_up}
  expect: {k_1: 1.32}
  origin: 1.2 * 1.1

- name: "Wind on the diagonal: other"
  calc: dbn_loads.wind_tower
  given: {plan: square_diagonal, construction: other}
  expect: {k_1: 1.2}
  origin: 1.2 * 1

- name: A guy at 60 degrees
  calc: dbn_loads.wind_guy
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, h: 20, length: 23, d: 30 mm, surface: wire, alpha: 60}
  expect: {C_x_alpha: 0.9, p_m: 0.015525 kN/m, F_m: 0.357075 kN, p_e: 0.00326025 kN/m, F_e: 0.0749858 kN}
  origin: 1.2 sin² 60° q * 0.03 m at C_h = 1.15
