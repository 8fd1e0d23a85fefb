format: 1
cases:
  - name: Four metres, stepped in front, on a state road
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state}
    expect: {E_a: 55.2 kN/m, K_required: 1.31579, K_sliding: 1.34112, K_overturning: 3.42177, sigma_max: 70.755 kPa,
      sliding: true, overturning: true, berm: true, height_class: low, upper_slope: null, local_stability: null}
    origin: separate statics; weight factor 0.9, and for the base the worse of 0.9 and 1.1

  - name: Too slender, so it slides and lifts its heel
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: local,
      courses: [{width: 2, height: 1, offset: 0}, {width: 1.5, height: 1, offset: 0.5},
      {width: 1.5, height: 1, offset: 0.5}, {width: 1, height: 1, offset: 1}]}
    expect: {E_a: 55.2 kN/m, K_required: 1.15789, K_sliding: 0.946674, K_overturning: 1.61352, sigma_max: 142.6045 kPa,
      sigma_min: 0, sliding: false, berm: false, height_class: high}
    origin: separate statics; a triangle of pressure

  - name: Stepped at the back, under a surcharge
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0},
      {width: 2, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40, q_d: 10}
    expect: {E_a: 55.2, K_sliding: 1.0802, K_overturning: 1.65406, sigma_max: 197.06, sigma_min: 0.0,
      K_bearing: 0.323799, joints.K_slip: [1.61588, 1.7678, 1.77794], joints.K_tip: [2.00081, 2.58088, 2.90769]}
    origin: separate statics in Python, with K_a from trial wedges

  - name: Tilted, embedded, under a slope and traffic
    calc: gbn_gabions.wall
    given: {courses: [{width: 4, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0},
      {width: 2, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40, alpha: -6,
      epsilon: 15, q_d: 5, traffic: [{kind: column, distance: 1, width: 3, intensity_n: 10}], pavement: 0.3,
      embedment: 0.5}
    expect: {E_a: 96.904, K_sliding: 0.722027, K_overturning: 1.0928, sigma_max: 763.179, sigma_min: 0,
      K_bearing: 0.112635, joints.K_slip: [0.937501, 0.983335, 2.22706], joints.K_tip: [1.0515, 1.27076, 4.31173],
      upper_slope: true}
    origin: separate statics in Python, with K_a from trial wedges

  - name: The resultant is behind the middle
    calc: gbn_gabions.wall
    given: {courses: [{width: 4, height: 1, offset: 0}, {width: 2, height: 1, offset: 2},
      {width: 1, height: 1, offset: 3}], gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28,
      c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40, alpha: -10}
    expect: {E_a: 25.1767, K_sliding: 2.42152, K_overturning: 12.2459, sigma_max: 60.8594, sigma_min: 8.14604,
      K_bearing: 2.03761, joints.K_slip: [3.23344, 4.31125], joints.K_tip: [8.65317, 10.3318]}
    origin: separate statics in Python, with K_a from trial wedges

  - name: The heel is pressed hardest when the traffic has gone
    calc: gbn_gabions.wall
    given: {courses: [{width: 4, height: 1, offset: 0}, {width: 2, height: 1, offset: 2},
      {width: 1, height: 1, offset: 3}], gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28,
      road: state, gamma_base_n: 19, alpha: -10, traffic: [{kind: column, distance: 0, width: 6, intensity_n: 10}]}
    expect: {K_sliding: 1.66103, K_overturning: 7.26001, sigma_max: 60.8594, K_bearing: 2.03761}
    origin: separate statics in Python, with K_a from trial wedges

  - name: The soil on a wide back step governs the base
    calc: gbn_gabions.wall
    given: {courses: [{width: 4, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}], gamma_stone: 26,
      porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19,
      phi_stone_n: 40, q_d: 20}
    expect: {E_a: 13.8, K_sliding: 1.60493, K_overturning: 6.17885, sigma_max: 58.7325, sigma_min: 2.81125,
      K_bearing: 2.247, joints.K_slip: [1.19213], joints.K_tip: [1.82677]}
    origin: separate statics in Python, with K_a from trial wedges

  - name: Courses set back onto the backfill
    calc: gbn_gabions.wall
    given: {courses: [{width: 2, height: 1, offset: 0}, {width: 2, height: 1, offset: 0.25},
      {width: 2, height: 1, offset: 0.5}], gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28,
      c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40,
      traffic: [{kind: column, distance: 1, width: 3, intensity_n: 10}]}
    expect: {E_a: 31.05, K_sliding: 1.51029, K_overturning: 3.6891, sigma_max: 64.9662, sigma_min: 36.0438,
      K_bearing: 0.816494, joints.K_slip: [3.3155, 6.9915], joints.K_tip: [7.92537, 28.487]}
    warns: [rests_on_backfill]
    origin: separate statics in Python, with K_a from trial wedges

  - name: The resultant is outside the base
    calc: gbn_gabions.wall
    given: {courses: [{width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0},
      {width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}],
      gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40}
    expect: {K_overturning: 0.28487, K_bearing: 0, resultant_in_base: false, bearing: false, overturning: false,
      joint_overturning: false}
    origin: separate statics in Python, with K_a from trial wedges

  - name: No stress balances a resultant outside the base
    calc: gbn_gabions.wall
    given: {courses: [{width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0},
      {width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}],
      gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40}
    want: ['foundation.load_cases[1].sigma_v']
    refused: out_of_range
    mentions: outside

  - name: Cohesion helps the base but not sliding
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 10, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0},
      {width: 2.5, height: 1, offset: 0.5}, {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}]}
    expect: {K_sliding: 1.34112, K_bearing: 2.32939}
    warns: [two_readings]
    origin: separate statics in Python, with K_a from trial wedges

  - name: Cohesion counted against sliding on request
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], c_sliding: 10}
    expect: {K_sliding: 1.8846}
    origin: 1.341121 + 10 * 3 / 55.2

  - name: A given landslide thrust
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40, E_h: 70}
    expect: {E_a: 55.2, K_sliding: 1.05757, K_overturning: 1.79888, sigma_max: 115.549, sigma_min: 0.0,
      K_bearing: 0.544522, joints.K_slip: [1.26346, 1.03374, 0.689162], joints.K_tip: [1.69, 1.638, 0.936]}
    origin: separate statics in Python, with K_a from trial wedges

  - name: A landslide thrust from slices
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}],
      landslide.slices: [{Q: 45, beta: -10, l: 2.5, c_d: 6, phi_d: 20}, {Q: 150, beta: 8, l: 2.5, c_d: 6, phi_d: 20},
      {Q: 210, beta: 25, l: 2.8, c_d: 6, phi_d: 20}, {Q: 170, beta: 42, l: 3.4, c_d: 6, phi_d: 20},
      {Q: 55, beta: 60, l: 3, c_d: 6, phi_d: 20}]}
    expect: {K_sliding: 1.00472, K_overturning: 1.70899, E_h: 73.6818}
    origin: (Г.4) and statics in Python

  - name: A single course has no joints
    calc: gbn_gabions.wall
    given: {courses: [{width: 1, height: 1, offset: 0}], gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 28, c_base_d: 0, road: state}
    expect: {K_sliding: 2.52446, joint_sliding: null, joint_overturning: null}
    origin: separate statics in Python, with K_a from trial wedges

  - name: The mesh of the bottom course
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40,
      mesh_type: 8x10, wire: 2.7, coating: zinc, mesh_direction: along}
    expect: {T_dg: 23.4492, mesh_strength: true}
    origin: 0.5 / 3 * 1.1 * (18.2 + 6 * (18.2 + 0.084)) against 43 / 1.25

  - name: The same mesh pulled across its twists
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, gamma_base_n: 19, phi_stone_n: 40,
      mesh_type: 8x10, wire: 2.7, coating: zinc, mesh_direction: across}
    expect: {mesh_strength: false}
    origin: 23.4 against 21.5 / 1.25

  - name: Quantities for 20 m of wall
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], gamma_stone: 26, porosity: 0.3,
      gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state, mesh_type: 8x10, wire: 2.7, coating: zinc,
      mesh_direction: along, wall_length: 20, box_length: 2}
    expect: {standard_sizes: true, gabion_count: 90, stone_volume: 170, stone_mass: 315.5, mesh_area: 930,
      cage_mass: 1329.9, lacing_mass: 66.495}
    origin: 70 boxes of 2 m with 11 m² of mesh each, and 20 of 1.5 m with 8 m²

  - name: The work on a wall, and a slope above it that is too steep
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1}, {width: 2, height: 0.5}], stages: 2, overfill: 3, lacing_pitch: 100,
      epsilon: 30}
    expect: {work.enough_stages: false, work.overfilled: true, work.laced: true, upper_slope: false}
    origin: a 1 m gabion takes three stages (7.2.3.3); tan 30° exceeds 1 / 1.75

  - name: Courses that no catalogue box makes
    calc: gbn_gabions.wall
    given: {courses: [{width: 2.3, height: 0.8, offset: 0}], gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 28, c_base_d: 0, road: state}
    expect: {standard_sizes: false}
    origin: table А.1

  - name: Overall stability from characteristic values
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], rock: granite, porosity: 0.3,
      backfill_kind: sand, gamma_n: 18, phi_n: 33, base_kind: clay, gamma_base_n: 19, phi_base_n: 27.6, c_base_n: 19,
      road: state}
    expect: {K_st: 1.44987, overall_stability: true}
    tolerance: 1%
    origin: the dense grid of tests/test_slip_circle.py

  - name: Overall and local stability with a slope, loads and a soft layer
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0},
      {width: 2, height: 1, offset: 0}, {width: 1, height: 1, offset: 0}], rock: granite, porosity: 0.3,
      backfill_kind: sand, gamma_n: 18, phi_n: 33, base_kind: clay, gamma_base_n: 19, phi_base_n: 27.6, c_base_n: 19,
      road: state, c_n: 3.8, embedment: 0.5, epsilon: 26, backfill_rise: 2, q_d: 5,
      traffic: [{kind: column, distance: 5, width: 4, intensity_n: 10}],
      deep_layers: [{depth: 2, gamma_d: 19, phi_d: 10, c_d: 12}]}
    expect: {K_st: 1.31286, K_local: 1.71627, overall_stability: false, local_stability: true}
    tolerance: 1%
    origin: the dense grid of tests/test_slip_circle.py

  - name: A sand slope of 1:1.75 above the wall
    calc: gbn_gabions.wall
    given: {courses: [{width: 3, height: 1, offset: 0}, {width: 2.5, height: 1, offset: 0.5},
      {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], rock: granite, porosity: 0.3,
      backfill_kind: sand, gamma_n: 18, phi_n: 33, base_kind: clay, gamma_base_n: 19, phi_base_n: 27.6, c_base_n: 19,
      road: state, epsilon: 29.7, backfill_rise: 2}
    expect: {K_local: 1.0122, local_stability: false, upper_slope: true}
    tolerance: 1%
    origin: an endless slope, tan 30° / tan 29.7°

  - name: Deeper layers out of order
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0},
      {width: 2.5, height: 1, offset: 0.5}, {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}],
      deep_layers: [{depth: 2, gamma_d: 19, phi_d: 10, c_d: 12}, {depth: 1, gamma_d: 19, phi_d: 10, c_d: 12}]}
    want: [K_st]
    refused: bad_value
    mentions: deep_layers

  - name: A negative width
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: -3, height: 1, offset: 0}]}
    want: [K_sliding]
    refused: out_of_range
    mentions: width

  - name: A course behind the one below
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 2, height: 1, offset: 0}, {width: 1, height: 1, offset: 2}]}
    want: [K_sliding]
    refused: out_of_range
    mentions: hangs

  - name: A course wider than the one below
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, road: state,
      courses: [{width: 2, height: 1}, {width: 2.5, height: 1}]}
    want: [K_sliding]
    refused: out_of_range
    mentions: hangs

  - name: A course that juts out in front
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0}, {width: 2, height: 1, offset: 1},
      {width: 2, height: 1, offset: 0.5}]}
    want: [K_sliding]
    refused: out_of_range
    mentions: hangs

  - name: A bottom course away from the toe
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 2, height: 1, offset: 0.5}]}
    want: [K_sliding]
    refused: out_of_range
    mentions: offset

  - name: Ground steeper than the backfill stands
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0},
      {width: 2.5, height: 1, offset: 0.5}, {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}],
      epsilon: 35}
    want: [K_sliding]
    refused: out_of_range
    mentions: epsilon

  - name: A buried wall
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0},
      {width: 2.5, height: 1, offset: 0.5}, {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}],
      embedment: 4}
    want: [K_bearing]
    refused: out_of_range
    mentions: embedment

  - name: A height that the courses do not make
    calc: gbn_gabions.wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 28, c_base_d: 0, road: state,
      gamma_base_n: 19, phi_stone_n: 40, courses: [{width: 3, height: 1, offset: 0},
      {width: 2.5, height: 1, offset: 0.5}, {width: 2, height: 1, offset: 1}, {width: 1, height: 1, offset: 2}], H: 5}
    want: [K_sliding]
    refused: ambiguous
    mentions: courses
