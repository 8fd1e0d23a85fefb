format: 1
cases:
  - name: A stepped column with a hung wall
    calc: sp_loads.column_weight
    given:
      H: 12
      B: 6
      G_upper_n: 5
      G_lower_n: 20
      gamma_f_column: 1.05
      e_lower: 0.25
      wall: hung
      g_wall_n: 2
      gamma_f_wall: 1.2
      e_wall: -0.4
      N_roof: 150
      e_roof: 0.2
      level: 1б
    expect:
      G_upper: 5.775
      G_lower: 23.1
      G_wall: 190.08
      M_lower: 5.775
      M_wall: -76.032
      M_roof: 30
      N_permanent: 368.955
      M_permanent: -40.257
    warns_not: [wall_inside]
    origin: Each weight times its load factor and 1.1; the wall is 2 kPa * 12 m * 6 m

  - name: A uniform column; the wall is self_supporting
    calc: sp_loads.column_weight
    given: {G_upper_n: 10, gamma_f_column: 1.05, wall: self_supporting, N_roof: 100, e_roof: 0, level: "2"}
    expect: {G_wall: 0, M_wall: 0, M_lower: 0, N_permanent: 110.5, M_permanent: 0}
    origin: Only a hung wall loads the column

  - name: A uniform column; the wall is load_bearing
    calc: sp_loads.column_weight
    given: {G_upper_n: 10, gamma_f_column: 1.05, wall: load_bearing, N_roof: 100, e_roof: 0, level: "2"}
    expect: {G_wall: 0, M_wall: 0, M_lower: 0, N_permanent: 110.5, M_permanent: 0}
    origin: Only a hung wall loads the column

  - name: A wall on the side of the span
    calc: sp_loads.column_weight
    given:
      H: 12
      B: 6
      G_upper_n: 5
      G_lower_n: 20
      gamma_f_column: 1.05
      e_lower: 0.25
      wall: hung
      g_wall_n: 2
      gamma_f_wall: 1.2
      e_wall: 0.4
      N_roof: 150
      e_roof: 0.2
      level: 1б
    expect: {M_wall: 76.032}
    warns: [wall_inside]
    origin: 190.08 * 0.4

  - name: The eccentricity is not assumed
    calc: sp_loads.column_weight
    given:
      H: 12
      B: 6
      G_upper_n: 5
      G_lower_n: 20
      gamma_f_column: 1.05
      wall: hung
      g_wall_n: 2
      gamma_f_wall: 1.2
      e_wall: -0.4
      N_roof: 150
      e_roof: 0.2
      level: 1б
    want: [M_permanent]
    refused: missing_input
    mentions: e_lower
