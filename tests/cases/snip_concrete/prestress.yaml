# Prestress and its losses. "By script" is a separate program that follows the items of table 5 in turn.
format: 1
cases:
  - name: The project's beam
    calc: snip_concrete.prestress
    given: {sigma_sp: 880, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    expect: {p: 44 MPa, upper_limit: true, lower_limit: true, sigma_1: 48.5 MPa, sigma_2: 80 MPa, sigma_3: 30.7 MPa,
      P_1: 447 kN, e_0p: 65.5 cm, sigma_bp: 4.11 MPa, sigma_6: 4.42 MPa, sigma_los1: 164 MPa, sigma_8: 40 MPa,
      sigma_9: 16.6 MPa, sigma_los2: 57 MPa, sigma_los: 221 MPa, P_2: 409 kN, transfer: true}
    tolerance: 1.8%
    warns: [two_readings]
    origin: As the project prints them; it rounds 47.7 and 81.25 MPa loosely

  - name: An I-beam with ordinary bars too
    calc: snip_concrete.prestress
    given: {b: 10, h: 154, b_f: 40, h_f: 18.5, b_ft: 27, h_ft: 21, A_sp: 6.2, a_p: 9, A_s: 3.14, a_s: 3, A_sc: 3.14,
      a_c: 3, steel_class: Bp-II, d: 5, concrete_class: B30, curing: heat, sigma_sp: 1000, l_tendon: 13, R_bp: 24,
      M_g: 69.5}
    expect: {sigma_1: 57.1429 MPa, sigma_6: 6.96714 MPa, sigma_9: 26.1268 MPa, sigma_los1: 176.129 MPa,
      sigma_los: 242.256 MPa, P_1: 515.12 kN, P_2: 469.801 kN, P_2_low: 387.31 kN, P_2_high: 516.781 kN,
      sigma_bp_edge: 6.0224 MPa, transfer: true}
    origin: By script

  - name: Bars that overload young concrete
    calc: snip_concrete.prestress
    given: {b: 20, h: 40, a_p: 6, steel_class: A-V, d: 18, concrete_class: B40, curing: natural, l_tendon: 12,
      A_sp: 10, sigma_sp: 700, R_bp: 17, sigma_4: 10, sigma_5: 30}
    expect: {sigma_1: 50 MPa, sigma_6: 59.2 MPa, sigma_9: 143.989 MPa, sigma_los1: 211.742 MPa,
      sigma_los: 405.731 MPa, P_1: 547.458 kN, P_2: 294.269 kN, P_2_low: 264.842 kN, P_2_high: 323.696 kN,
      sigma_bp_edge: 18.2415 MPa, transfer: false}
    warns_not: [two_readings]
    origin: By script

  - name: Losses are never taken below 100 MPa
    calc: snip_concrete.prestress
    given: {b: 20, h: 40, a_p: 6, steel_class: A-V, d: 18, concrete_class: B50, curing: natural, l_tendon: 100,
      A_sp: 1, sigma_sp: 260, R_bp: 40, M_g: 30}
    expect: {sigma_1: 6 MPa, sigma_6: 0 MPa, sigma_9: 0 MPa, sigma_los1: 13.505 MPa, sigma_los: 100 MPa,
      P_1: 24.6495 kN, P_2: 16 kN, P_2_low: 14.4 kN, P_2_high: 17.6 kN, sigma_bp_edge: 0.941014 MPa, transfer: true}
    origin: By script

  - name: A prestress above its limit
    calc: snip_concrete.prestress
    given: {sigma_sp: 1200, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    expect: {upper_limit: false, lower_limit: true}
    origin: 1260 MPa against 1255

  - name: A prestress below its limit does not relax
    calc: snip_concrete.prestress
    given: {sigma_sp: 390, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    expect: {upper_limit: true, lower_limit: false, sigma_1: 0 MPa}
    origin: 370.5 MPa against 376.5

  - name: No tendons
    calc: snip_concrete.prestress
    given: {sigma_sp: 880, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    want: [P_1]
    refused: out_of_range
    mentions: A_sp

  - name: A short bed loses everything
    calc: snip_concrete.prestress
    given: {sigma_sp: 400, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 1, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    want: [P_1]
    refused: out_of_range
    mentions: before transfer

  - name: Shrinkage takes the rest
    calc: snip_concrete.prestress
    given: {sigma_sp: 140, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    want: [P_2]
    refused: out_of_range
    mentions: whole prestress

  - name: Tendons above the centroid
    calc: snip_concrete.prestress
    given: {sigma_sp: 880, R_s_ser: 1255, form: wire, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 100, y_0: 76, A_red: 2291, I_red: 6608498}
    want: [P_2]
    refused: out_of_range
    mentions: centroid

  - name: An unknown form of steel
    calc: snip_concrete.prestress
    given: {sigma_sp: 880, R_s_ser: 1255, form: rope, E_s: 200000, d: 5, l_tendon: 13, curing: heat,
      concrete_class: B30, R_bp: 32, M_g: 69.5, A_sp: 6.2, a_p: 10.5, y_0: 76, A_red: 2291, I_red: 6608498}
    want: [sigma_1]
    refused: bad_value
    mentions: rope
