format: 1
cases:
  - name: A rough vertical face
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 30 deg, alpha: 0 deg, phi_0: 20 deg, epsilon: 0 deg}
    expect: {K_a: 0.297314}
    origin: groundhog 0.15 gives 0.297314

  - name: A face leaning on rising ground
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 32 deg, alpha: -6 deg, phi_0: 15 deg, epsilon: 10 deg}
    expect: {K_a: 0.269008}
    origin: the worst of 200001 trial wedges

  - name: Soil over the face, and falling ground
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 28, alpha: 12, epsilon: -8}
    expect: {K_a: 0.412071}
    origin: the worst of 200001 trial wedges

  - name: Ground at its friction angle
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 30, epsilon: 30}
    expect: {K_a: 0.75}
    origin: cos² 30°

  - name: Characteristic soil and a surcharge
    calc: gbn_gabions.earth_pressure
    given: {H: 4, backfill_kind: sand, gamma_n: 18, phi_n: 33, c_n: 1.9, q_n: 10, gamma_f_surcharge: 1.2}
    expect: {K_a: 0.333333, p_v: 94.8, p_h: 31.6, E_a: 55.2, E_q: 16, E_ah: 71.2, T: 71.2, F_q: 0, M_overturning: 105.6,
      c_d: 1, gamma_d_favourable: 16.2}
    origin: 20.7 * 4 + 12; 20.7 * 16 / 6; 12 * 4 / 3; 55.2 * 4 / 3 + 16 * 2

  - name: A landslide thrust that is smaller but has the greater moment
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, E_h: 50}
    expect: {E: 55.2, M_overturning: 100}
    origin: 50 * 2 exceeds 55.2 * 4 / 3

  - name: A landslide thrust that governs both
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, E_h: 80}
    expect: {E: 80, T: 80, M_overturning: 160}
    origin: 80 * 2

  - name: A column of lorries, cut off at the base
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, traffic: [{kind: column, distance: 1, width: 3, intensity_n: 10}]}
    expect: {F_q: 6.35026, T: 61.5503, M_overturning: 80.801}
    origin: p = 14 * 3 / 5 over the lowest 4 - √3 m, times 1/3

  - name: A row of wheels on a pavement
    calc: gbn_gabions.earth_pressure
    given: {H: 8, gamma_d: 20.7, phi_d: 30, pavement: 0.4,
      traffic: [{kind: vehicle, distance: 0.5, width: 0.6, wheel_n: 45, footprint: 1.5}]}
    expect: {F_q: 19.0526, M_q: 115.099}
    origin: q = 1.1 * 45 / 0.9; from a depth of 0.4 + 0.1 √3 m, over 1.6 √3 m

  - name: A strip up a slope reaches the wall higher
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, epsilon: 20,
      traffic: [{kind: column, distance: 2, width: 3, intensity_n: 10}]}
    expect: {F_q: 3.3448, M_q: 2.11365}
    origin: p = 14 * 3 / 7 from a depth of 2 √3 - 2 tan 20° m

  - name: Strips too far away, and in front of the plane
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, setback: 2,
      traffic: [{kind: column, distance: 6, width: 3, intensity_n: 10},
      {kind: column, distance: 0, width: 1, intensity_n: 10}]}
    expect: {F_q: 0, M_q: 0}
    origin: 4 √3 m is below the base

  - name: A traffic thrust without its moment
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, F_q: 10}
    want: [M_overturning]
    refused: missing_input
    mentions: M_q

  - name: A load with no size
    calc: gbn_gabions.earth_pressure
    given: {H: 4, gamma_d: 20.7, phi_d: 30, traffic: [{kind: column, distance: 1, width: 3}]}
    want: [F_q]
    refused: bad_value
    mentions: wheel_n

  - name: Ground steeper than its friction angle
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 30, epsilon: 31}
    want: [K_a]
    refused: out_of_range
    mentions: epsilon

  - name: A face rougher than the soil
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 30, phi_0: 31}
    want: [K_a]
    refused: out_of_range
    mentions: phi_0

  - name: A face flatter than the soil stands
    calc: gbn_gabions.earth_pressure
    given: {phi_d: 50, alpha: -42}
    want: [K_a]
    refused: out_of_range
    mentions: alpha
