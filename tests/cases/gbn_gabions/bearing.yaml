format: 1
cases:
  - name: The three factors at 30°
    calc: gbn_gabions.bearing
    given: {phi_d: 30 deg}
    expect: {N_q: 18.4011, N_c: 30.1396, N_gamma: 18.0838}
    origin: formulas (Е.6) to (Е.8) in Python

  - name: Undrained clay
    calc: gbn_gabions.bearing
    given: {phi_d: 0, c_d: 50, gamma_d: 17, B: 3, N: 150, T: 40, sigma_v: 80, road: local}
    expect: {N_q: 1, N_c: 5.14159, N_gamma: 0, sigma_u: 257.08, K_bearing: 1.07117, strength: false}
    origin: Prandtl's (2 + π) c

  - name: An embedded base under an inclined load
    calc: gbn_gabions.bearing
    given: {phi_d: 28, c_d: 5, gamma_d: 17, gamma_above_d: 16, B: 3, z: 0.6, N: 150, T: 50, sigma_v: 70, road: state}
    expect: {sigma_u: 496.578, sigma_allowed: 165.526, K_bearing: 2.36466, strength: true}
    warns: [two_readings]
    origin: (Е.5) in Python, with ½ on the weight term

  - name: The weight term as printed
    calc: gbn_gabions.bearing
    given: {phi_d: 28, c_d: 5, gamma_d: 17, gamma_above_d: 16, B: 3, z: 0.6, N: 150, T: 50, sigma_v: 70, road: state,
      k_gamma: 1}
    expect: {sigma_u: 729.106}
    origin: (Е.5) in Python
