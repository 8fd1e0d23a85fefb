format: 1
cases:
  - name: Level fill, layer by layer
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 0.5}, {height: 0.5}, {height: 1}, {height: 1}, {height: 1}], B: 4, facing_width: 1,
      gamma_stone: 26, porosity: 0.3, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19,
      R_ns: 43, road: state}
    expect: {K_sliding: 2.50366, K_overturning: 7.04837, sigma_max: 91.8384, K_bearing: 1.36756, x_a: 2.3094,
      courses.K_tear: [2.49275, 2.84886, 1.66184, 2.49275, 4.98551],
      courses.K_pull: [16.38, 14.8038, 6.61383, 5.03767, 3.4615], K_rupture: 1.66184, K_pullout: 3.4615, rupture: true,
      pullout: true, resultant_in_base: true, stone_weight: true, sliding: true, overturning: true, bearing: true}
    origin: separate statics in Python, with K_a from trial wedges

  - name: A slope, a surcharge and traffic
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}, {height: 1}, {height: 1}, {height: 1}], B: 5, facing_width: 1, gamma_stone: 26,
      porosity: 0.3, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state, epsilon: 12, q_d: 8, traffic: [{kind: column, distance: 1, width: 6, intensity_n: 10}],
      embedment: 0.5}
    expect: {K_sliding: 1.39269, K_overturning: 3.63726, sigma_max: 117.258, K_bearing: 1.51554, x_a: 2.80028,
      courses.K_tear: [0.753328, 0.912126, 1.24326, 1.93458], courses.K_pull: [6.99916, 5.66376, 4.69895, 3.68911],
      K_rupture: 0.753328, K_pullout: 3.68911, rupture: false, pullout: true}
    origin: separate statics in Python, with K_a from trial wedges

  - name: Short mesh ends in the active zone
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}, {height: 1}, {height: 1}, {height: 1}, {height: 1}], B: 3, facing_width: 1,
      gamma_stone: 26, porosity: 0.3, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19,
      R_ns: 43, road: state}
    expect: {courses.K_pull: [5.46, 3.88383, 2.30767, 0.731501, 0.0], pullout: false, rupture: false}
    origin: 2 m of mesh against 4 tan 30° m at the top

  - name: A landslide thrust from slices
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}, {height: 1}, {height: 1}, {height: 1}], B: 4, facing_width: 1, gamma_stone: 26,
      porosity: 0.3, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state, landslide.slices: [{Q: 45, beta: -10, l: 2.5, c_d: 6, phi_d: 20},
      {Q: 150, beta: 8, l: 2.5, c_d: 6, phi_d: 20}, {Q: 210, beta: 25, l: 2.8, c_d: 6, phi_d: 20},
      {Q: 170, beta: 42, l: 3.4, c_d: 6, phi_d: 20}, {Q: 55, beta: 60, l: 3, c_d: 6, phi_d: 20}]}
    expect: {K_sliding: 1.87566, K_overturning: 3.52027}
    origin: separate statics in Python, with K_a from trial wedges

  - name: Circles behind the mesh and in the slope above
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}, {height: 1}, {height: 1}, {height: 1}], B: 5, facing_width: 1, gamma_stone: 26,
      porosity: 0.3, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state, c_d: 2, epsilon: 20, backfill_rise: 1.5}
    expect: {K_st: 1.43362, K_local: 2.47355, overall_stability: true, local_stability: true}
    tolerance: 1%
    origin: the dense grid of tests/test_slip_circle.py

  - name: Quantities for 21 m of wall
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 0.5}, {height: 1}, {height: 1}], B: 4, facing_width: 1, gamma_stone: 26, porosity: 0.3,
      backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43, road: state,
      wall_length: 21}
    expect: {unit_count: 33, stone_volume: 55, fill_volume: 165, unit_mass: 919.6, lacing_mass: 45.98}
    origin: 11 units a course, of 24.2 + 2 * 29.7 kg

  - name: No mesh behind the facing
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}], B: 1, facing_width: 1, gamma_stone: 26, porosity: 0.3, backfill_kind: sand,
      gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43, road: state}
    want: [K_sliding]
    refused: out_of_range
    mentions: facing_width

  - name: Falling ground
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}], B: 3, facing_width: 1, gamma_stone: 26, porosity: 0.3, backfill_kind: sand,
      gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43, road: state, epsilon: -5}
    want: [K_sliding]
    refused: out_of_range
    mentions: epsilon

  - name: A height that the courses do not make
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}], B: 3, facing_width: 1, gamma_stone: 26, porosity: 0.3, backfill_kind: sand,
      gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43, road: state, H: 2}
    want: [K_sliding]
    refused: ambiguous
    mentions: courses

  - name: A buried wall
    calc: gbn_gabions.reinforced_wall
    given: {courses: [{height: 1}], B: 3, facing_width: 1, gamma_stone: 26, porosity: 0.3, backfill_kind: sand,
      gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43, road: state, embedment: 1}
    want: [K_bearing]
    refused: out_of_range
    mentions: embedment

  - name: A green wall, whose resultant is behind the middle
    calc: gbn_gabions.green_wall
    given: {courses: [{height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}], B: 4,
      face_angle: 65, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state, wall_length: 10}
    expect: {K_sliding: 2.77414, K_overturning: 11.7368, sigma_max: 74.52, K_bearing: 1.71875, K_rupture: 2.30811,
      K_pullout: 9.1, unit_mass: 525}
    warns: [other_norm, two_readings]
    origin: separate statics in Python, with K_a from trial wedges; 30 units of 17.5 kg

  - name: Less soil holds the lowest meshes behind a battered face
    calc: gbn_gabions.green_wall
    given: {courses: [{height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}], B: 4,
      face_angle: 65, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state, epsilon: 10}
    expect: {K_sliding: 1.89972, K_overturning: 7.02409, sigma_max: 81.8199, K_rupture: 1.72161,
      block.courses.K_pull: [7.6524, 8.50615, 9.60279, 10.2917, 9.05262, 7.79497]}
    origin: separate statics in Python, with K_a from trial wedges

  - name: Too steep for a green wall
    calc: gbn_gabions.green_wall
    given: {courses: [{height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}, {height: 0.6}], B: 4,
      face_angle: 75, backfill_kind: sand, gamma_n: 18, phi_n: 33, phi_base_d: 28, gamma_base_n: 19, R_ns: 43,
      road: state}
    want: [K_sliding]
    refused: out_of_range
    mentions: face_angle
