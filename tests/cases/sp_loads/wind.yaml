format: 1
cases:
  - name: The windward wall of a shop
    calc: sp_loads.wind
    given: {wind_region: II, terrain: B, structure: single_storey, surface: windward, h: 20, d: 40, span: 24}
    expect: {z_e: 20, k: 0.85, zeta: 0.92, nu: 0.7, w_m: 0.204, w_p: 0.131376, w_n: 0.335376, w: 0.469526}
    origin: 0.3 * 0.85 * 0.8 * (1 + 0.92 * 0.7) * 1.4

  - name: The leeward wall, between rows
    calc: sp_loads.wind
    given: {wind_region: Ia, terrain: A, structure: single_storey, surface: leeward, h: 15, d: 60, span: 24}
    expect: {nu: 0.665, w_m: -0.095625, w_p: -0.0461032, w_n: -0.141728, w: -0.198419}
    origin: -0.17 * 1.125 * 0.5 * (1 + 0.725 * 0.665) * 1.4

  - name: A side wall
    calc: sp_loads.wind
    given:
      wind_region: II
      terrain: B
      structure: single_storey
      surface: side
      h: 20
      d: 40
      span: 24
      a: 25
      c: -0.8
    expect: {rho: 10, chi: 20, w: -0.498429}
    origin: -0.3 * 0.85 * 0.8 * (1 + 0.92 * 0.81) * 1.4

  - name: A roof
    calc: sp_loads.wind
    given:
      wind_region: II
      terrain: B
      structure: single_storey
      surface: roof
      h: 20
      d: 10
      span: 24
      a: 80
      c: -0.6
    expect: {z_e: 20, rho: 10, chi: 80, w: -0.354115}
    origin: -0.3 * 0.85 * 0.6 * (1 + 0.92 * 0.71) * 1.4

  - name: The coefficient of a roof is not held
    calc: sp_loads.wind
    given: {wind_region: II, terrain: B, structure: single_storey, surface: roof, h: 20, d: 40, span: 24, a: 24}
    want: [w]
    refused: missing_input

  - name: A tall building at 10 m
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 80, d: 20, z: 10}
    expect: {z_e: 20}
    origin: d at the foot, h over the top d, z between

  - name: A tall building at 40 m
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 80, d: 20, z: 40}
    expect: {z_e: 40}
    origin: d at the foot, h over the top d, z between

  - name: A tall building at 60 m
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 80, d: 20, z: 60}
    expect: {z_e: 80}
    origin: d at the foot, h over the top d, z between

  - name: A squat building at 5 m
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 30, d: 20, z: 5}
    expect: {z_e: 20}
    origin: h from h - d upwards, d below

  - name: A squat building at 15 m
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 30, d: 20, z: 15}
    expect: {z_e: 30}
    origin: h from h - d upwards, d below

  - name: A point above the roof
    calc: sp_loads.wind
    given: {structure: building, surface: windward, h: 80, d: 20, z: 90}
    want: [z_e]
    refused: out_of_range

  - name: A stiff tower
    calc: sp_loads.wind
    given:
      wind_region: VII
      terrain: C
      structure: tower
      surface: windward
      h: 40
      d: 5
      z: 20
      c: 1.4
      f_1: 6
      delta: 0.15
    expect: {z_e: 20, f_lim: 5.9, w: 2.01586}
    origin: 0.85 * 0.55 * 1.4 * (1 + 1.5 * 0.8) * 1.4

  - name: A flexible building
    calc: sp_loads.wind
    given:
      wind_region: II
      terrain: B
      structure: building
      surface: windward
      h: 20
      d: 40
      span: 24
      f_1: 1.1
      delta: 0.3
    want: [w]
    refused: out_of_range
    mentions: dynamic

  - name: A shop with a low frequency given
    calc: sp_loads.wind
    given:
      wind_region: II
      terrain: B
      structure: single_storey
      surface: windward
      h: 20
      d: 40
      span: 24
      f_1: 0.8
      delta: 0.3
    want: [w]
    refused: out_of_range
    mentions: dynamic

  - name: Its mean part is still given
    calc: sp_loads.wind
    given:
      wind_region: II
      terrain: B
      structure: building
      surface: windward
      h: 20
      d: 40
      span: 24
      f_1: 1.1
      delta: 0.3
    expect: {w_m: 0.204}
    origin: 0.3 * 0.85 * 0.8

  - name: A tall narrow shop needs its frequency
    calc: sp_loads.wind
    given: {wind_region: II, terrain: B, structure: single_storey, surface: windward, h: 20, d: 40, span: 12}
    want: [w]
    refused: missing_input
    mentions: f_1

  - name: Below the tables
    calc: sp_loads.wind
    given: {wind_region: II, terrain: B, structure: single_storey, surface: windward, h: 4, d: 40, span: 24}
    expect: {k: 0.5, zeta: 1.22, nu: 1}
    warns: [beyond_table]
    origin: The rows for 5 m; full correlation

  - name: Above the tables
    calc: sp_loads.wind
    given: {terrain: C, z_e: 500}
    expect: {k: 2.75, zeta: 0.68}
    origin: The rows for 480 m

  - name: Wider than the table
    calc: sp_loads.wind
    given: {wind_region: II, terrain: B, structure: single_storey, surface: windward, h: 20, d: 200, span: 24}
    expect: {nu: 0.52}
    warns: [beyond_table]
    origin: The row for 160 m

  - name: No such region
    calc: sp_loads.wind
    given: {wind_region: VIII, terrain: B, structure: single_storey, surface: windward, h: 20, d: 40, span: 24}
    want: [w]
    refused: bad_value
    mentions: VIII

  - name: A region in Arabic figures
    calc: sp_loads.wind
    given: {wind_region: 2, delta: 0.3}
    expect: {w_0: 0.3 kPa, f_lim: 1.1 Hz}
    origin: Region II of tables 11.1 and 11.5
