format: 1
cases:
  - name: The project's double layer
    calc: domes.stability
    given: {P_c: 24.25, R: 49.5, E: 71000, A: 10.7, layers: 2, h: 1}
    expect: {P_cr: 614, overall_stability: true}
    origin: As the project prints it

  - name: The same bars in one layer
    calc: domes.stability
    given: {P_c: 40, R: 49.5, E: 71000, A: 10.7, i: 3.01, layers: 1}
    expect: {P_cr: 36.9567, overall_stability: false}
    origin: 0.8 * 71000 MPa * 10.7 cm^2 * 3.01 cm / 49.5 m

  - name: A signed force
    calc: domes.stability
    given: {P_c: -40, R: 49.5, E: 71000, A: 10.7, i: 3.01, layers: 1}
    want: [overall_stability]
    refused: out_of_range
    mentions: P_c
