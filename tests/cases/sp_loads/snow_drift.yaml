format: 1
cases:
  - name: 2016, a low slope
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
    expect: {k: 0.75, l_c: 42, c_e: 0.754573, S: 1.5846}
    origin: (1.2 - 0.4 * sqrt(0.75)) * (0.8 + 0.002 * 42)

  - name: 2016, the sides swapped
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 96
      length: 24
    expect: {c_e: 0.754573}
    origin: The width is the lesser side

  - name: 2016, the floor of 0.5
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: A
      h: 300
      b: 24
      length: 96
    expect: {c_e: 0.5}
    origin: The formula gives 0.474

  - name: 2016, a roof over 100 m
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 90
      length: 180
    expect: {l_c: 135, c_e: 1}
    warns: [two_readings]
    origin: 2 * 90 - 90^2 / 180

  - name: 2016, its size capped by the user
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
      l_c: 100
    expect: {c_e: 0.85359}
    origin: 1.2 - 0.4 * sqrt(0.75)

  - name: 2016, a slope of 16%
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 9
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
    expect: {c_e: 0.85}
    origin: Formula 10.3

  - name: 2016, a steep slope
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 14
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
    expect: {c_e: 1}
    origin: No reduction

  - name: 2016, a dense town
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: C
      h: 15
      b: 24
      length: 96
    expect: {c_e: 1}
    origin: No reduction

  - name: 2016, a mild January
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -3
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
    expect: {c_e: 1}
    origin: No reduction

  - name: 2016, a taller neighbour
    calc: sp_loads.snow
    date: 2018-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: true
      terrain: B
      h: 15
      b: 24
      length: 96
    expect: {c_e: 1}
    origin: No reduction

  - name: 2011, a low slope
    calc: sp_loads.snow
    date: 2015-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
      V: 4
    expect: {c_e: 0.723844}
    origin: (1.2 - 0.1 * 4 * sqrt(0.75)) * (0.8 + 0.002 * 24)

  - name: 2011, a slope of 16%
    calc: sp_loads.snow
    date: 2015-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 9
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
      V: 4
    expect: {c_e: 0.85}
    origin: Formula 10.3

  - name: 2011, a calm site
    calc: sp_loads.snow
    date: 2015-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: B
      h: 15
      b: 24
      length: 96
      V: 1
    expect: {c_e: 1}
    origin: No reduction

  - name: 2011, a factor too low to trust
    calc: sp_loads.snow
    date: 2015-01-01
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      sheltered: false
      terrain: A
      h: 40
      b: 24
      length: 96
      V: 7
    want: [S]
    refused: out_of_range
    mentions: wind_drift

  - name: Shelter is not assumed away
    calc: sp_loads.snow
    given:
      snow_region: III
      altitude: 150
      roof: gable
      alpha: 6
      wind_drift: true
      t_january: -10
      terrain: B
      h: 15
      b: 24
      length: 96
    want: [S]
    refused: missing_input
    mentions: sheltered
