# The guide's worked girder, figure by figure. A result lost from the text is recomputed, and `origin` says so.
format: 1
cases:
  - name: 2.1, the loads
    calc: snip_steel.girder_loads
    given: {L: 12 m, beam_spacing: 0.8 m, beam_span: 6 m, q_beam_n: 16.504 kN/m, q_beam: 19.8 kN/m, g_n: 3.63 kN/m}
    expect: {F_n: 99.02 kN, F: 118.8 kN, n_beams: 15, q: 152.31 kN/m}
    warns_not: [few_point_loads]
    origin: >-
      Printed. The weight that the guide adopts is lost; 3.63 kN/m, within its 2 to 4, is what its 152.31 implies.

  - name: 2.1, the characteristic load
    calc: snip_steel.girder_loads
    given: {L: 12 m, beam_spacing: 0.8 m, beam_span: 6 m, q_beam_n: 16.504 kN/m, q_beam: 19.8 kN/m, g_n: 3.63 kN/m}
    expect: {q_n: 127.41 kN/m, M_n: 2293.38 kN*m}
    origin: Lost from the text. 99.024 * 15 / 12 + 3.63, and that times 12^2 / 8.

  - name: 2.2, the resistances
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 25 mm}
    expect: {R_y: 220 MPa, R_s: 127.6 MPa, R_p: 327 MPa, R_un: 360 MPa}
    origin: Printed. 327 is 360 / 1.1.

  - name: 2.2, the printed material factor does not give the printed R_p
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 25 mm, gamma_m: 1.025}
    expect: {R_p: 351.22 MPa}
    origin: The guide names 1.025, which gives 351 MPa, and goes on with 327.

  - name: 2.2, the largest rolled beam is too small
    calc: snip_steel.rolled_section
    given: {shape: i_beam, profile: 60}
    expect: {W_x: 2560 cm^3}
    origin: Printed.

  - name: 2.2, the sizes
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true}
    expect: {M_max: 2741.58 kN*m, Q_max: 913.86 kN, W_req: 12461.7 cm^3, h_0: 1 m, t_w0: 10 mm, h_min: 89.29 cm,
      h: 120 cm, h_w: 114 cm, t_w: 10 mm, I_req: 747704 cm^4, I_w: 123462 cm^4, I_f_req: 624242 cm^4, h_f: 116.4 cm,
      b_f: 380 mm, t_f: 25 mm}
    origin: Printed. h_min comes to 89.34, as q_n rests on the inferred weight.

  - name: 2.2, the least web
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true}
    expect: {t_w_shear: 9.4 mm, t_w_slender: 6.2 mm}
    tolerance: 0.5%
    origin: Printed to two digits.

  - name: 2.2 and 2.3.2, the sizing results that are lost
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true}
    expect: {h_opt: 111.632 cm, A_f_req: 92.1461 cm^2, t_f_req: 24.249 mm, W_1_req: 6923.18 cm^3,
      A_f1_req: 41.8146 cm^2, b_f1_req: 16.7258 cm}
    origin: >-
      From printed figures: sqrt(12461.73 / 1); 2 * 624241.8 / 116.4^2, over 38; 1523.1 / 220; 2 * 288651.32 /
      117.5^2, over 2.5.

  - name: 2.3.2, the narrowed flange
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true}
    expect: {c: 2 m, I_1_req: 415391 cm^4, I_f1_req: 288651 cm^4, b_f1: 20 cm}
    origin: Printed. Figure 2.2 seems to show 260 mm; the text and every later figure use 200.

  - name: 2.1 to 2.3.6, from the resistance alone
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm}
    expect: {M_max: 2741.58 kN*m, Q_max: 913.86 kN, W_req: 12461.7 cm^3, h_w: 115 cm, h_f: 117.5 cm, I_x: 782536 cm^4,
      sigma: 210.207 MPa, M_1: 1523.1 kN*m, Q_1: 609.24 kN, I_1: 471896 cm^4, lambda_w: 3.76}
    warns: [superseded]
    origin: >-
      Printed, but for I_x = 115^3 / 12 + 2 * 95 * 58.75^2 and sigma = 2741.58 * 60 / I_x, which are lost.

  - name: 2.2 to 2.3.4, strength
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {W_x: 13042.3 cm^3, reserve: 4.45127 percent, bending: true, b_f_max: 765.001 mm, flange_buckling: true,
      flange_weldable: true, sigma_1: 193.657 MPa, narrowed_bending: true, narrowed_width: true, tau: 119.199 MPa,
      shear: true, sigma_w: 185.588 MPa, tau_1: 52.9774 MPa, sigma_red: 207.033 MPa, combined: true}
    warns_not: [uneconomical, flange_proportions]
    origin: >-
      The verdicts, and a reserve under 5%, are printed; the stresses are lost. 1.5 * 913.86 / 115; 1523.1 * 57.5 /
      471895.83; 609.24 / 115; their combination against the printed 253 MPa.

  - name: 2.3.5, overall stability
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {l_ef: 80 cm, stability.l_ef_max: 712.56 cm, stability.stable: true, end_stability.l_ef_max: 3302.77 mm,
      narrowed_stability: true}
    origin: "712.56 is printed. The guide does not check the narrowed length: (0.458 + 0.49 / 6) * 200 * 30.6."

  - name: 2.3.6, the stiffeners adopted
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, b_h: 100 mm, t_h: 8 mm}
    expect: {a: 800 mm, a_max: 2300 mm, stiffener_spacing: true, b_h_min: 78.3333 mm, t_h_min: 6.53594 mm,
      stiffener_width: true, stiffener_thickness: true}
    origin: "800, 100 and 8 mm are printed. The least sizes are lost: 1150 / 30 + 40 and 2 * 100 / 30.6."

  - name: 2.3.6, the guide adopts a wider stiffener than it needs
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {b_h: 80 mm, t_h: 6 mm}
    origin: 78.3 and 5.2 mm rounded up. The guide takes 100 mm to halve a 200 mm plate.

  - name: 2.3.6, the third panel
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, rigid_deck: true}
    expect: {"web.panels[3].x_I": 1200 mm, "web.panels[3].x_II": 2000 mm, "web.panels[3].M_I": 986.97 kN*m,
      "web.panels[3].M_II": 1523.1 kN*m, "web.panels[3].Q_I": 731.09 kN, "web.panels[3].Q_II": 609.24 kN,
      "web.panels[3].M": 1255.03 kN*m, "web.panels[3].Q": 670.164 kN, "web.panels[3].sigma": 152.925 MPa,
      "web.panels[3].tau": 58.2751 MPa, "web.panel[3].c_cr": 35.5, "web.panel[3].d": 800 mm, "web.panel[3].mu": 1.4375,
      "web.panels[3].sigma_cr": 552.968 MPa, "web.panels[3].tau_cr": 263.009 MPa, "web.panels[3].ratio": 0.354365,
      web_buckling: true}
    origin: >-
      The sections, 35.5, d and the verdict are printed; the forces are in figure 2.4, garbled, whose q = 152.2 is
      152.31. The stresses are lost: 35.5 * 220 / 3.758^2 and 10.3 * (1 + 0.76 / 1.4375^2) * 127.6 / 2.614^2.

  - name: 2.3.6, all sixteen panels
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, rigid_deck: true}
    expect: {web.panels.ratio: [0.099404, 0.300626, 0.354365, 0.294063, 0.316491, 0.33758, 0.353319, 0.361627, 0.361627, 0.353319, 0.33758, 0.316491, 0.294063, 0.354365, 0.300626, 0.099404],
      ratio_max: 0.361627, stability.stable: null, narrowed_stability: null}
    origin: >-
      400 + 14 * 800 + 400 mm, as in figure 2.4. The guide checks one panel; a separate script did the same for each,
      and midspan governs.

  - name: 2.3.6, the flange joint moved 100 mm off the stiffener
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, c: 1.9 m}
    expect: {M_1: 1461.41 kN*m, narrowed_bending: true}
    origin: The guide moves it and keeps its figures for 2 m, which are the greater. 152.31 * 1.9 * 10.1 / 2.

  - name: 2.4, deflection
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {alpha: 0.9, f: 23.7112 mm, f_u: 3 cm, deflection: true}
    origin: 0.9 and 1200 / 400 are printed; f is lost. 5 * 127.41 * 12^4 / (384 * 0.9 * E * I_x).

  - name: 2.5, the flange welds
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, n_welds: 1, k_f: 8 mm, consumable: Св-08А,
      process: semi_automatic, position: flat}
    expect: {R_wf: 180 MPa, R_wz: 162 MPa, beta_f: 0.9, beta_z: 1.05, R_weak: 162 MPa, S_1: 2937.5 cm^3, k_f_min: 8 mm,
      T: 568.868 kN/m, k_f_req: 3.51153 mm, welds.tau_z: 67.7224 MPa, leg_min: true, leg_max: true,
      metal_strength: true, fusion_strength: true}
    origin: >-
      Printed, with 162 MPa of the weld metal governing over 1.05 * 162 = 170.1. Its factors are those of automatic
      welding with 1.4 to 2 mm wire. The leg needed is lost: 913.86 * 2937.5 / 471895.83 / 162.

  - name: 2.6, the bearing stiffener
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {bearing.F: 913.86 kN, b_s: 20 cm, t_s: 25 mm, bearing.S: 19.9 cm, bearing.A: 69.9 cm^2,
      bearing.slenderness: 23.54, bearing.A_req: 27.95 cm^2, bearing.I: 1668.32 cm^4, bearing.i: 48.8577 mm,
      end_bearing: true, strut_stability: true}
    origin: Printed, but for I = 2.5 * 20^3 / 12 + 19.9 / 12 and i. The garbled A_req is 913.86 / 327.

  - name: 2.6, the buckling factor is 0.001 above the printed one
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {bearing.phi: 0.954064, bearing.sigma: 137.053 MPa}
    tolerance: 0.01%
    origin: >-
      The guide prints 0.953. Its table at 220 MPa has 0.9645 and 0.935 for 20 and 30, so 0.954 at 23.54. The stress
      is lost.

  - name: 2.6, with the guide's buckling factor
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, bearing.phi: 0.953}
    expect: {bearing.sigma: 137.186 MPa}
    origin: 913.86 / (0.953 * 69.9)
