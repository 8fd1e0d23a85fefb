format: 1
cases:
  - name: A shop without a crane
    calc: sp_loads.frame
    date: 2018-01-01
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
    expect:
      g: 7.92
      N_roof: 95.04
      N_permanent: 118.14
      M_permanent: 19.008
      s: 13.86
      s_heavy: null
      N_snow: 166.32
      M_snow: 33.264
      G_runway: null
      D_max: null
      M_crane_max: null
      q_windward: 2.9428
      q_leeward: 1.83925
      W: 19.1282
    warns: [roof_wind_not_held]
    warns_not: [crane_ignored]
    origin: Pressures times 6 m * 1.1; the wind is 0.3 * 0.85 * 0.8 * (1 + 0.92 * 0.61) * 1.4

  - name: A crane
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
      crane: true
      crane_capacity: 30
      e_crane: 0.75
      D_max: 600
      D_min: 200
      T: 20
    expect: {G_runway: 13.86, M_runway: 10.395, M_crane_max: 450, M_crane_min: 150, T: 20}
    origin: 12 * 1.05 * 1.1; each force times 0.75 m

  - name: Uneven snow and a walkway
    calc: sp_loads.frame
    date: 2018-01-01
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 20
      wind_region: II
      terrain: B
      ridge_walkway: true
    expect: {s_heavy: 17.325, s_light: 10.395, s_walkway_heavy: 19.404, s_walkway_light: 8.316, N_snow: 187.11}
    origin: Moments about the far support

  - name: The 2011 edition
    calc: sp_loads.frame
    date: 2015-01-01
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
    expect: {s: 11.6424}
    origin: 1.764 * 6 * 1.1

  - name: Crane data without a crane
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
      crane_capacity: 30
    expect: {N_roof: 95.04}
    warns: [crane_ignored]
    origin: 7.92 * 12

  - name: Crane reactions without a crane
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
      D_max: 600
    expect: {N_roof: 95.04}
    warns: [crane_ignored]
    origin: 7.92 * 12

  - name: The reactions are not assumed
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
      crane: true
      crane_capacity: 30
      e_crane: 0.75
      D_min: 200
      T: 20
    want: [M_crane_max]
    refused: missing_input
    mentions: D_max

  - name: The reactions swapped
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
      crane: true
      crane_capacity: 30
      e_crane: 0.75
      D_max: 600
      D_min: 700
      T: 20
    want: [M_crane_min]
    refused: bad_value

  - name: A roof below the columns
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 80
      H: 16
      h: 10
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
    want: [W]
    refused: bad_value

  - name: A bay longer than the building
    calc: sp_loads.frame
    given:
      span: 24
      B: 6
      length: 5
      H: 16
      h: 20
      level: 1б
      layers: [{g_n: 1, gamma_f: 1.2}]
      G_upper_n: 20
      gamma_f_column: 1.05
      e_roof: 0.2
      wall: self_supporting
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_region: II
      terrain: B
    want: [W]
    refused: bad_value
