# The pile cap in punching and bending.
format: 1
cases:
  - name: The project's column
    calc: snip_foundations.cap_punching
    given: {R_bt: 0.75, gamma_b2: 1, h_0: 0.9, a_col: 0.72, b_col: 0.72, c_1: 0.515, c_2: 0.4, F_side: 1525.6,
      k_1: 1.8, k_2: 2.5}
    expect: {F_per: 3051.2 kN, F_u: 6890 kN, punching: true}
    origin: The project's substitution, which gives 6890 kN and not its 7101

  - name: An oblong column in a socket
    calc: snip_foundations.cap_punching
    given: {gamma_b2: 0.85, h_0: 0.9, a_col: 0.8, b_col: 0.4, c_1: 0.6, c_2: 0.45, concrete_class: B15, alpha: 0.9,
      F_side: 2500}
    expect: {F_u: 5195.62 kN, punching: true}
    origin: 2 * 637.5 * (1.5 * (0.4 + 0.45) + 2 * (0.8 + 0.6))

  - name: Piles very near and very far
    calc: snip_foundations.cap_punching
    given: {R_bt: 0.75, gamma_b2: 1, h_0: 0.9, a_col: 0.72, b_col: 0.72, c_1: 0.1, c_2: 1.5, F_side: 3500}
    expect: {c_1_eff: 0.36 m, c_2_eff: 0.9 m, F_u: 6925.5 kN, punching: false}
    origin: 1350 * (2.5 * 1.62 + 1 * 1.08)

  - name: Piles very far and very near
    calc: snip_foundations.cap_punching
    given: {R_bt: 0.75, gamma_b2: 1, h_0: 0.9, a_col: 0.72, b_col: 0.72, c_1: 1.5, c_2: 0.1}
    expect: {F_u: 6925.5 kN}
    origin: The same cap, turned

  - name: The project's corner pile
    calc: snip_foundations.cap_corner
    given: {R_bt: 0.75, gamma_b2: 1, h_01: 1, b_01: 0.45, b_02: 0.45, c_01: 0.31, c_02: -0.6, F: 557.8}
    expect: {F_u: 975 kN, punching: true}
    origin: As the project prints them

  - name: Distant piles, with assumed factors
    calc: snip_foundations.cap_corner
    given: {R_bt: 0.75, gamma_b2: 1, h_01: 1, b_01: 0.45, b_02: 0.6, c_01: 1.3, c_02: 0.5, F: 1100, beta_1: 0.6,
      beta_2: 0.93}
    expect: {F_u: 1045.12 kN, punching: false}
    origin: 750 * (0.6 * (0.6 + 0.25) + 0.93 * (0.45 + 0.5))

  - name: Distant in the second direction
    calc: snip_foundations.cap_corner
    given: {R_bt: 0.75, gamma_b2: 1, h_01: 1, b_01: 0.45, b_02: 0.45, c_01: 0.31, c_02: 1.3, F: 557.8, beta_2: 0.6}
    expect: {F_u: 1005 kN}
    origin: 750 * (0.45 + 0.5 + 0.6 * (0.45 + 0.2))

  - name: The first factor is not invented
    calc: snip_foundations.cap_corner
    given: {R_bt: 0.75, gamma_b2: 1, h_01: 1, b_01: 0.45, b_02: 0.45, c_01: 0.6, c_02: -0.6, F: 557.8}
    refused: missing_input
    mentions: beta_1

  - name: The second factor is not invented
    calc: snip_foundations.cap_corner
    given: {R_bt: 0.75, gamma_b2: 1, h_01: 1, b_01: 0.45, b_02: 0.45, c_01: 0.31, c_02: 0.6, F: 557.8}
    refused: missing_input
    mentions: beta_2

  - name: The project's top steel
    calc: snip_foundations.cap_bending
    given: {M: 258.62, h_0: 0.9, R_s: 280}
    expect: {A_s_req: 11.4 cm^2}
    origin: As the project prints them, for the depth of its punching check

  - name: Two piles beyond the column face
    calc: snip_foundations.cap_bending
    given:
      h_0: 1
      b: 1.7
      concrete_class: B15
      gamma_b2: 0.85
      steel_class: A-II
      A_s: 27.72
      reactions: [{F: 470, arm: 0.69}, {F: 430, arm: 0.69}]
    expect: {M: 621 kN*m, A_s_req: 24.6429 cm^2, lever_arm: true, strength: true}
    origin: 900 * 0.69; 621 / (0.9 * 1 * 280)

  - name: A cap too thin for the assumed lever arm
    calc: snip_foundations.cap_bending
    given: {h_0: 0.4, b: 1.7, concrete_class: B15, gamma_b2: 0.85, steel_class: A-II, M: 621, A_s: 27.72}
    expect: {lever_arm: false, strength: false}
    origin: 0.18 * 7225 * 1.7 * 0.16 = 354 kN·m
