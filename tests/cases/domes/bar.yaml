format: 1
cases:
  - name: The project's strut
    calc: domes.bar
    given: {P: -24.25, d: 89, t: 4, l: 3.464, R_y: 175, E: 71000, phi_b: 0.242}
    expect:
      A: 10.7
      i: 3.01
      slenderness: 115
      sigma_c: 93.6
      compression: true
      elastic_buckling: true
      tension: null
    tolerance: 0.3%
    origin: As the project prints them

  - name: The project's tie
    calc: domes.bar
    given: {P: 64.25, d: 89, t: 2, R_y: 175}
    expect: {A: 5.47, sigma_t: 117, tension: true, compression: null}
    tolerance: 0.5%
    origin: As the project prints them

  - name: An overloaded tie
    calc: domes.bar
    given: {P: 100, A: 5.47, R_y: 175}
    expect: {sigma_t: 182.815, tension: false}
    origin: 100 kN / 5.47 cm^2

  - name: An overloaded strut
    calc: domes.bar
    given: {P: -50, A: 10.7, i: 3.01, l: 3.464, R_y: 175, E: 71000, phi_b: 0.242}
    expect: {sigma_c: 193.095, compression: false, elastic_buckling: true}
    origin: Euler's force is 56.6 kN

  - name: A buckling factor that is too high
    calc: domes.bar
    given: {P: -60, A: 10.7, i: 3.01, l: 3.464, R_y: 175, E: 71000, phi_b: 0.9}
    expect: {compression: true, elastic_buckling: false}
    origin: Euler's force is 56.6 kN

  - name: The buckling factor is not assumed
    calc: domes.bar
    given: {P: -24, d: 89, t: 4, l: 3, R_y: 175}
    want: [compression]
    refused: missing_input
    mentions: phi_b

  - name: A wall thicker than the radius
    calc: domes.bar
    given: {P: 10, d: 40, t: 25, R_y: 175}
    want: [sigma_t]
    refused: bad_value
