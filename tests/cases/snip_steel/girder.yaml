# Girders other than the worked one: loads, sizing, every check failing, and refusals.
format: 1
cases:
  - name: Loads from the floor beams
    calc: snip_steel.girder
    given: {L: 12 m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, beam_spacing: 0.8 m,
      flange_joint: inspected, beam_span: 6 m, q_beam_n: 16.504 kN/m, q_beam: 19.8 kN/m, g_n: 3.63 kN/m}
    expect: {q: 152.311 kN/m, q_n: 127.41 kN/m}
    origin: 118.8 / 0.8 + 1.05 * 3.63 and 99.024 / 0.8 + 3.63

  - name: Loads from given reactions
    calc: snip_steel.girder
    given: {L: 12 m, beam_spacing: 2 m, loads.F: 200 kN, F_n: 160 kN, g_n: 2 kN/m}
    expect: {q: 102.1 kN/m, q_n: 82 kN/m}
    warns: [few_point_loads]
    origin: 200 / 2 + 2.1 and 160 / 2 + 2

  - name: Three floor beams are no uniform load
    calc: snip_steel.girder_loads
    given: {L: 12 m, beam_spacing: 4 m, beam_span: 6 m, q_beam_n: 16.504 kN/m, q_beam: 19.8 kN/m, g_n: 3.63 kN/m}
    want: [q]
    refused: out_of_range

  - name: No load
    calc: snip_steel.girder
    given: {L: 12 m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm}
    want: [M_max]
    refused: missing_input
    mentions: q_beam

  - name: No characteristic load for the deflection
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm}
    want: [f]
    refused: missing_input
    mentions: q_n

  - name: A constant section
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, grade: С235, q_n: 127.41 kN/m,
      beam_spacing: 0.8 m}
    expect: {alpha: 1, I_1: 782536 cm^4, f: 21.3401 mm, mass: 2873.1 kg, narrowed_bending: null, narrowed_width: null,
      narrowed_stability: null}
    origin: 5 q L^4 / (384 E I); 7850 * 0.0305 * 12

  - name: A long narrowing costs more stiffness than the 10% of the guide
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, c: 4 m}
    expect: {f: 26.3348 mm, mass: 2307.9 kg, narrowed_bending: false, combined: false, T: 568.868 kN/m}
    origin: Mohr's integral over the stepped beam, summed numerically. At 4 m, M = 2437 kN*m gives 310 MPa.

  - name: At a short narrowing the wide flange loads the welds most
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, c: 0.5 m}
    expect: {T: 597.473 kN/m}
    origin: 837.7 * 5581.25 / 782536.5

  - name: A square flange joint without inspection
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: plain}
    expect: {R_wy: 187 MPa, narrowed_bending: false}
    origin: 0.85 * 220 against 193.7 MPa

  - name: An oblique flange joint
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: oblique}
    expect: {R_wy: 220 MPa, narrowed_bending: true}
    origin: "Section 2.3.2 of the guide: as strong as the plate."

  - name: Overloaded
    calc: snip_steel.girder
    given: {L: 12 m, q: 330 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 280 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, n_welds: 1, k_f: 6 mm, consumable: Св-08А,
      process: semi_automatic, position: flat}
    expect: {sigma: 455.442 MPa, bending: false, shear: false, deflection: false, web_buckling: true, leg_min: false,
      metal_strength: false, fusion_strength: false, end_bearing: false, strut_stability: false}
    origin: Each effect of the worked girder times 330 / 152.31; the leg needed is 7.6 mm, and the web's ratio 0.80.

  - name: A wide thin flange on a thin web
    calc: snip_steel.girder
    given: {L: 12 m, q: 50 kN/m, h: 1200 mm, t_w: 6 mm, b_f: 400 mm, t_f: 12 mm, grade: С235, q_n: 127.41 kN/m,
      beam_spacing: 0.8 m}
    expect: {b_f_max: 359.129 mm, flange_buckling: false, lambda_w: 6.54917, no_longitudinal_stiffeners: false}
    warns: [thin_web]
    origin: 12 * sqrt(206000 / 230); 1176 / 6 * sqrt(230 / 206000)

  - name: A flange too thick to weld, and narrowed too far
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 32 mm, b_f1: 180 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    expect: {flange_weldable: false, narrowed_width: false, narrowed_stability: false, bending: true}
    warns: [flange_proportions, uneconomical, stability_not_shown]
    origin: 32 > 3 * 10; 180 < 200; 1168 / 180 > 6, outside table 8*

  - name: Two flange welds
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, n_welds: 2, k_f: 7 mm, consumable: Св-08А,
      process: semi_automatic, position: flat}
    expect: {k_f_min: 7 mm, k_f_req: 1.75577 mm, leg_min: true}
    origin: Table 38*, a tee welded on both sides; 568.9 / (2 * 162)

  - name: Resistances given instead of a grade
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm,
      R_un: 370 MPa}
    expect: {R_p: 336.364 MPa, R_y_s: 220 MPa}
    origin: 370 / 1.1

  - name: A thick end stiffener has its own resistance
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 20 mm, grade: С235, q_n: 127.41 kN/m,
      beam_spacing: 0.8 m, t_s: 25 mm}
    expect: {R_y: 230 MPa, R_y_s: 220 MPa}
    origin: Table 51*, С235 at 20 and 25 mm

  - name: Floor beams far apart need stiffeners between them
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 3 m, flange_joint: inspected}
    expect: {a: 1500 mm,
      web.panels.ratio: [0.545186, 0.538738, 0.39052, 0.372611, 0.372611, 0.39052, 0.538738, 0.545186]}
    origin: >-
      3000 / 2, as 2 * 1150 is the most. A separate script checked a 1150 mm length at both ends of each panel.

  - name: A stocky web, with a floor beam over the support
    calc: snip_steel.girder
    given: {L: 9 m, q: 100 kN/m, grade: С235, h: 800, t_w: 10, b_f: 300, t_f: 20, beam_spacing: 1.8 m, x_first: 0 m}
    expect: {a_max: 1900 mm, a_1: 1800 mm, web.panels.ratio: [0.225216, 0.165059, 0.146775, 0.165059, 0.225216]}
    origin: 2.5 * 760, as the relative slenderness is 2.54. Panels by a separate script.

  - name: Stiffeners too far apart and too small
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 3 m, flange_joint: inspected, a: 3 m, b_h: 70 mm, t_h: 4 mm}
    expect: {stiffener_spacing: false, stiffener_width: false, stiffener_thickness: false}
    origin: 3000 > 2300; 70 < 78.3; 4 < 4.57

  - name: One-sided stiffeners
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, paired: false}
    expect: {b_h_min: 97.9167 mm, b_h: 100 mm, t_h: 8 mm}
    origin: 1150 / 24 + 50; 2 * 100 / 30.6 = 6.5

  - name: An unbraced girder
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, grade: С235, q_n: 127.41 kN/m,
      beam_spacing: 12 m}
    expect: {stability.l_ef_max: 6314.48 mm, stability.stable: false}
    warns: [few_point_loads]
    origin: "(0.35 + 0.0032 * 15.2 + (0.76 - 0.02 * 15.2) * 380 / 1200) * 380 * 30.6"

  - name: Floor beams between stiffeners
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected, a: 1200 mm}
    want: [web_buckling]
    refused: out_of_range

  - name: Flanges deeper than the girder
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 100 mm, t_w: 10 mm, b_f: 380 mm, t_f: 60 mm, b_f1: 200 mm}
    want: [I_x]
    refused: bad_value

  - name: A narrowed flange wider than the main one
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 400 mm}
    want: [I_1]
    refused: bad_value

  - name: A change of section at midspan
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm,
      c: 6 m}
    want: [M_1]
    refused: out_of_range

  - name: A plate that the grade is not made in
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С245,
      q_n: 127.41 kN/m, beam_spacing: 0.8 m, flange_joint: inspected}
    want: [bending]
    refused: out_of_range
    mentions: С245

  - name: A modulus typed in GPa
    calc: snip_steel.girder
    given: {L: 12 m, q: 152.31 kN/m, R_y: 220 MPa, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm,
      E: 206}
    want: [lambda_w]
    refused: out_of_range

  - name: A stocky flange counts as b/t = 15
    calc: snip_steel.beam_stability
    given: {L: 6 m, l_ef: 2 m, h: 600, b: 200, t: 20, R_y: 240}
    expect: {b_t: 15, l_ef_max: 3640.68 mm, stable: true}
    origin: "(0.458 + 0.49 / 3) * 200 * 29.3"

  - name: A flange outside table 8*
    calc: snip_steel.beam_stability
    given: {L: 6 m, l_ef: 2 m, h: 600, b: 200, t: 5, R_y: 240}
    expect: {stable: false, l_ef_max: null, ratio: 1.14286}
    warns: [stability_not_shown]
    origin: 200 / 5 > 35

  - name: A rigid deck
    calc: snip_steel.beam_stability
    given: {rigid_deck: true}
    expect: {l_ef_max: null, stable: null}
    origin: Clause 5.16* asks for no check.

  - name: "Weak flanges: the low end of table 21"
    calc: snip_steel.web_panel
    given: {a: 2000, h_w: 1000, t_w: 10, b_f: 200, t_f: 10, R_y: 240}
    expect: {delta: 0.16, c_cr: 30, sigma_cr: 618 MPa, tau_cr: 146.447 MPa}
    origin: c_cr * E / 100^2; 10.3 * 1.19 * 0.58 * E / 100^2

  - name: Flanges between two rows of table 21
    calc: snip_steel.web_panel
    given: {a: 2000, h_w: 1000, t_w: 10, b_f: 300, t_f: 20, R_y: 240}
    expect: {delta: 1.92, c_cr: 33.156, sigma_cr: 683.014 MPa, tau_cr: 146.447 MPa}
    origin: c_cr * E / 100^2; 10.3 * 1.19 * 0.58 * E / 100^2

  - name: "Heavy flanges: the high end of table 21"
    calc: snip_steel.web_panel
    given: {a: 2000, h_w: 1000, t_w: 10, b_f: 600, t_f: 50, R_y: 240}
    expect: {delta: 60, c_cr: 35.5, sigma_cr: 731.3 MPa, tau_cr: 146.447 MPa}
    origin: c_cr * E / 100^2; 10.3 * 1.19 * 0.58 * E / 100^2

  - name: An end that projects far is in compression, not bearing
    calc: snip_steel.bearing_stiffener
    given: {F: 900 kN, h_w: 1150, t_w: 10, b_s: 200, t_s: 16, grade: С235, projection: 30}
    expect: {R_end: 230 MPa, A_req: 39.1304 cm^2, end_bearing: false}
    warns: [thin_stiffener]
    origin: 30 > 1.5 * 16; 900 / 230 against 32 cm^2

  - name: A stocky strut takes the first row of table 72
    calc: snip_steel.bearing_stiffener
    given: {F: 900 kN, h_w: 400, t_w: 10, b_s: 600, t_s: 16, grade: С235}
    expect: {phi: 0.98725, strut_stability: true}
    tolerance: 0.01%
    warns: [wide_stiffener]
    origin: The slenderness is 2.5; 0.988 - 0.75 * 0.001.

  - name: Sizing a constant section
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235}
    expect: {k: 1.1, h_opt: 122.795 cm, h: 1300 mm, t_w: 10 mm, A_f_req: 82.1373 cm^2, b_f: 340 mm, t_f: 25 mm,
      b_f1: null}
    origin: 1.1 * 111.6 cm; 2 * (12461.73 * 65 - 123.5^3 / 12) / 126.1^2, over 2.5 cm and rounded up

  - name: Sizing from the floor beams
    calc: snip_steel.girder_sizing
    given: {L: 12 m, beam_spacing: 0.8 m, beam_span: 6 m, q_beam_n: 16.504 kN/m, q_beam: 19.8 kN/m, g_n: 3.63 kN/m,
      grade: С235}
    expect: {q: 152.311 kN/m, q_n: 127.41 kN/m}
    origin: 118.8 / 0.8 + 1.05 * 3.63 and 99.024 / 0.8 + 3.63

  - name: Sizing in a steel whose plates end at 20 mm
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С245}
    expect: {R_y: 240 MPa, h: 1200 mm, b_f: 420 mm, t_f: 20 mm}
    origin: W = 11423 cm^3; 1.1 * 106.9 cm; 2 * (11423 * 60 - 123462) / 116.4^2 = 82.9 cm^2, over 2 cm

  - name: A narrow flange comes out thicker than assumed
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true, b_f: 300}
    expect: {t_f: 32 mm}
    warns: [thicker_than_assumed]
    origin: 92.15 / 30 = 3.07 cm

  - name: Sizing without a load
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q_n: 127.41 kN/m, grade: С235}
    want: [W_req]
    refused: missing_input
    mentions: q_beam

  - name: Sizing without a characteristic load
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, grade: С235}
    want: [h_min]
    refused: missing_input
    mentions: q_n

  - name: No stock plate is thick enough for the web
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, h: 150}
    want: [t_w]
    refused: out_of_range
    mentions: "60"

  - name: No stock plate is thick enough for the flange
    calc: snip_steel.girder_sizing
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, narrowed: true, b_f: 120}
    want: [t_f]
    refused: out_of_range
    mentions: "60"

  - name: Flanges deeper than a beam
    calc: snip_steel.beam_stability
    given: {L: 6 m, l_ef: 2 m, h: 100, b: 200, t: 100, R_y: 240}
    want: [stable]
    refused: bad_value

  - name: The two loads swapped
    calc: snip_steel.girder
    given: {L: 12 m, q: 127.41 kN/m, q_n: 152.31 kN/m, h: 1200, t_w: 10, b_f: 380, t_f: 25}
    expect: {f: 25.5106 mm, deflection: true}
    warns: [loads_swapped]
    origin: 5 * 152.31 * 12^4 / (384 * E * 782536.5 cm^4)

  - name: A slender web buckles in its second panel
    calc: snip_steel.girder
    given: {L: 12 m, q: 190 kN/m, h: 1432, t_w: 8, b_f: 420, t_f: 16, grade: С235, beam_spacing: 2 m}
    expect: {"web.panels[1].ratio": 0.87484, "web.panels[2].ratio": 1.44933, ratio_max: 1.44933, web_buckling: false}
    origin: By a separate script, for panels of 1 m and 2 m; c_cr = 33.16.

  - name: A bearing stiffener by itself
    calc: snip_steel.bearing_stiffener
    given: {F: 913.86 kN, h_w: 1150, t_w: 10, b_s: 200, t_s: 25, grade: С235}
    expect: {R_p: 327 MPa, A_req: 27.95 cm^2, slenderness: 23.54, end_bearing: true, strut_stability: true}
    origin: Section 2.6 of the guide
