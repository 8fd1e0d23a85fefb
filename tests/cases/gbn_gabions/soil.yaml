format: 1
cases:
  - name: Sand fill
    calc: gbn_gabions.soil
    given: {soil_kind: sand, deposit: fill, gamma_n: 18, phi_n: 33, c_n: 0}
    expect: {gamma_d: 20.7, gamma_d_favourable: 16.2, phi_d: 30, c_d: 0}
    warns_not: [two_readings]
    origin: 1.15 * 18; 0.9 * 18; 33 / 1.1

  - name: Natural clay
    calc: gbn_gabions.soil
    given: {soil_kind: clay, deposit: natural, gamma_n: 20, phi_n: 23, c_n: 38}
    expect: {gamma_d: 22, gamma_d_favourable: 18, phi_d: 20, c_d: 20}
    warns: [two_readings]
    origin: 1.1 * 20; 23 / 1.15; 38 / 1.9

  - name: For deformation every factor is one
    calc: gbn_gabions.soil
    given: {limit_state: service, gamma_n: 20, phi_n: 23, c_n: 38}
    expect: {gamma_d: 20, gamma_d_favourable: 20, phi_d: 23, c_d: 38}
    origin: clauses 6.2.4 and 6.5.3

  - name: A state road
    calc: gbn_gabions.safety
    given: {road: state}
    expect: {K_required: 1.31579}
    origin: 1.25 / 0.95

  - name: A local road
    calc: gbn_gabions.safety
    given: {road: local}
    expect: {K_required: 1.15789}
    origin: 1.1 / 0.95
