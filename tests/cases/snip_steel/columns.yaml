# Solid and laced columns. "By script" is a separate program that reads φ from the printed table 72.
format: 1
cases:
  - name: A welded column under two worked girders
    calc: snip_steel.column
    given: {N: 1827.72 kN, l_ef: 6.5 m, R_y: 230 MPa, h_w: 360 mm, t_w: 8 mm, b_f: 360 mm, t_f: 12 mm}
    expect: {A: 115.2 cm^2, I_x: 33011.7 cm^4, I_y: 9332.74 cm^4, lambda_max: 72.2163, phi: 0.747037,
      sigma: 212.381 MPa, lambda_u: 124.596, lambda_uw: 2.04457, stability: true, slenderness_limit: true,
      slenderness_cap: true, web_buckling: true, flange_buckling: true, needs_stiffeners: false,
      stiffener_spacing: null, b_h: null}
    warns: [two_readings, uneconomical]
    origin: "By script: 650 / sqrt(9332.7 / 115.2); 1827.72 / (0.747 * 115.2); 180 - 60 * 212.38 / 230"

  - name: "A stub: both local limits are at their lowest"
    calc: snip_steel.column
    given: {N: 2500 kN, l_x: 2 m, l_y: 2 m, grade: С235, h_w: 360, t_w: 8, b_f: 360, t_f: 12}
    expect: {lambda_max: 22.2204, phi: 0.956533, sigma: 226.875 MPa, lambda_u: 120.815, lambda_uw: 1, stability: true,
      slenderness_limit: true, slenderness_cap: true, web_buckling: false, flange_buckling: false}
    origin: By script. The relative slenderness is under 0.8.

  - name: "A short column: the guide's web limit is the lower"
    calc: snip_steel.column
    given: {N: 2000 kN, l_x: 3.5 m, l_y: 3.5 m, grade: С235, h_w: 360, t_w: 8, b_f: 360, t_f: 14}
    expect: {lambda_max: 38.1854, phi: 0.903532, sigma: 170.797 MPa, lambda_u: 135.444, lambda_uw: 1.38075,
      stability: true, slenderness_limit: true, slenderness_cap: true, web_buckling: false, flange_buckling: true}
    origin: By script. 0.36 + 0.8 * 1.27 against 1.3 + 0.15 * 1.27^2.

  - name: Braced about the weak axis
    calc: snip_steel.column
    given: {N: 2600 kN, l_x: 12 m, l_y: 3 m, grade: С235, h_w: 300, t_w: 10, b_f: 300, t_f: 25}
    expect: {lambda_max: 78.617, phi: 0.718022, sigma: 201.17 MPa, lambda_u: 125.135, lambda_uw: 2.09921,
      stability: true, slenderness_limit: true, slenderness_cap: true, web_buckling: true, flange_buckling: true}
    origin: By script. The strong axis governs, and 25 mm plates have 220 MPa.

  - name: "A light load: within 180 - 60 alpha but over 120"
    calc: snip_steel.column
    given: {N: 100 kN, l_x: 6.5 m, l_y: 6.5 m, grade: С235, h_w: 200, t_w: 8, b_f: 200, t_f: 12}
    expect: {lambda_max: 129.965, phi: 0.37944, sigma: 41.1791 MPa, lambda_u: 150, lambda_uw: 2.3, stability: true,
      slenderness_limit: true, slenderness_cap: false, web_buckling: true, flange_buckling: true}
    origin: By script. The load ratio counts as 0.5.

  - name: Overloaded and too slender
    calc: snip_steel.column
    given: {N: 900 kN, l_x: 6.5 m, l_y: 6.5 m, grade: С235, h_w: 200, t_w: 8, b_f: 200, t_f: 12}
    expect: {lambda_max: 129.965, phi: 0.37944, sigma: 370.612 MPa, lambda_u: 83.3186, lambda_uw: 2.3,
      stability: false, slenderness_limit: false, slenderness_cap: false, web_buckling: true, flange_buckling: true}
    origin: By script. 

  - name: A deep web needs stiffeners
    calc: snip_steel.column
    given: {N: 1000 kN, l_x: 8 m, l_y: 8 m, grade: С235, h_w: 540, t_w: 8, b_f: 360, t_f: 12}
    expect: {lambda_max: 94.2693, phi: 0.595792, sigma: 129.509 MPa, lambda_u: 146.215, lambda_uw: 2.3,
      stability: true, slenderness_limit: true, slenderness_cap: true, web_buckling: true, flange_buckling: true,
      needs_stiffeners: true, stiffener_spacing: 1620 mm, b_h: 60 mm, t_h: 6 mm}
    origin: By script. 540 / 8 is above 2.2 * 29.9; 540 / 30 + 40 rounds to 60.

  - name: A section wider than deep
    calc: snip_steel.column
    given: {N: 1827.72 kN, l_ef: 6.5 m, R_y: 230 MPa, h_w: 200, t_w: 8 mm, b_f: 360 mm, t_f: 12 mm}
    expect: {A: 102.4 cm^2}
    warns: [column_proportions]
    origin: 20 * 0.8 + 2 * 36 * 1.2

  - name: Length and load under stacked beams
    calc: snip_steel.column_scheme
    given: {Q_max: 913.86 kN, H: 8 m, h_girder: 1200, h_beam: 300, t_deck: 10, a_1: 20}
    expect: {N: 1827.72 kN, l_c: 6.62 m, l_ef: 6.62 m}
    origin: 8 + 0.15 - (1.2 + 0.3 + 0.01 + 0.02)

  - name: The scheme feeds column
    calc: snip_steel.column
    given: {Q_max: 913.86 kN, H: 8 m, h_girder: 1200, h_beam: 300, t_deck: 10, a_1: 20, mu: 0.7}
    expect: {N: 1827.72 kN, l_ef: 4.634 m}
    origin: 2 * 913.86; 0.7 * 6.62

  - name: No load for column
    calc: snip_steel.column
    given: {}
    want: [N]
    refused: missing_input
    mentions: Q_max

  - name: No length for column
    calc: snip_steel.column
    given: {}
    want: [l_ef]
    refused: missing_input
    mentions: l_c

  - name: The scheme feeds column_sizing
    calc: snip_steel.column_sizing
    given: {Q_max: 913.86 kN, H: 8 m, h_girder: 1200, h_beam: 300, t_deck: 10, a_1: 20, mu: 0.7}
    expect: {N: 1827.72 kN, l_ef: 4.634 m}
    origin: 2 * 913.86; 0.7 * 6.62

  - name: No load for column_sizing
    calc: snip_steel.column_sizing
    given: {}
    want: [N]
    refused: missing_input
    mentions: Q_max

  - name: No length for column_sizing
    calc: snip_steel.column_sizing
    given: {}
    want: [l_ef]
    refused: missing_input
    mentions: l_c

  - name: The scheme feeds laced_column
    calc: snip_steel.laced_column
    given: {Q_max: 913.86 kN, H: 8 m, h_girder: 1200, h_beam: 300, t_deck: 10, a_1: 20, mu: 0.7}
    expect: {N: 1827.72 kN, l_ef: 4.634 m}
    origin: 2 * 913.86; 0.7 * 6.62

  - name: No load for laced_column
    calc: snip_steel.laced_column
    given: {}
    want: [N]
    refused: missing_input
    mentions: Q_max

  - name: No length for laced_column
    calc: snip_steel.laced_column
    given: {}
    want: [l_ef]
    refused: missing_input
    mentions: l_c

  - name: A floor deeper than its level
    calc: snip_steel.column_scheme
    given: {Q_max: 913.86 kN, H: 1 m, h_girder: 1200, h_beam: 300, t_deck: 10, a_1: 20}
    want: [l_c]
    refused: out_of_range

  - name: A flange no wider than the web
    calc: snip_steel.column
    given: {N: 1827.72 kN, l_ef: 6.5 m, R_y: 230 MPa, h_w: 360 mm, t_w: 60, b_f: 50, t_f: 12 mm}
    want: [A]
    refused: bad_value

  - name: A column more slender than table 72
    calc: snip_steel.column
    given: {N: 1827.72 kN, l_ef: 25 m, R_y: 230 MPa, h_w: 360 mm, t_w: 8 mm, b_f: 360 mm, t_f: 12 mm}
    want: [phi]
    refused: out_of_range
    mentions: slenderness

  - name: Sizing a column
    calc: snip_steel.column_sizing
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С235}
    expect: {A_req: 108.175 cm^2, i_req: 9.28571 cm, b_req: 386.905 mm, b_f: 400 mm, t_f_req: 10.8175 mm,
      t_f_local: 10.8792 mm, t_f: 12 mm, h_w: 380 mm, t_w_req: 5.69341 mm, t_w: 8 mm}
    origin: 1827.72 / (0.768 * 220); 650 / 70 / 0.24; 0.4 A / b; 196 / (0.589 * 30.6); 0.2 A / h_w

  - name: Local stability sets the flange of a light column
    calc: snip_steel.column_sizing
    given: {N: 500 kN, l_ef: 6.5 m, grade: С245}
    expect: {R_y: 240 MPa, t_f: 12 mm}
    origin: 196 / (0.599 * 29.3) = 11.2 mm, where the area needs 2.8

  - name: A heavy column comes out thicker than assumed
    calc: snip_steel.column_sizing
    given: {N: 5000 kN, l_ef: 6.5 m, grade: С235}
    expect: {t_f: 30 mm}
    warns: [thicker_than_assumed]
    origin: 0.4 * 295.9 / 40 = 2.96 cm

  - name: A flange over 40 mm
    calc: snip_steel.column_sizing
    given: {N: 9000 kN, l_ef: 6.5 m, grade: С235}
    want: [t_f]
    refused: out_of_range
    mentions: "40"

  - name: Two channels, as wide as equal stability needs
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98}
    expect: {b: 330 mm, k: 25.9824, lambda_x: 49.6183, lambda_ef: 48.3749, phi: 0.853603, sigma: 230.235 MPa,
      l_1: 462.137 mm, lambda_1: 15.5602, Q_fic: 22.3934 kN, lambda_d: 41.1077, sigma_d: 32.0194 MPa, stability: true,
      slenderness_limit: true, slenderness_cap: true, chord_slenderness: true, diagonal_stability: true,
      diagonal_slenderness: true, diagonal_size: true}
    warns: [two_readings]
    warns_not: [lacing_angle]
    origin: By script, with the lacing factor from the diagonal's geometry.

  - name: Two I-beams with struts
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: i_beam, profile: 30, angle: 45 deg, lacing: with_struts,
      A_d1: 4.8, i_d: 0.98}
    expect: {b: 260 mm, k: 28.2843, lambda_x: 52.8455, lambda_ef: 51.6837, phi: 0.838626, sigma: 234.346 MPa,
      l_1: 260 mm, lambda_1: 9.66543, Q_fic: 22.7844 kN, lambda_d: 37.52, sigma_d: 37.1629 MPa, stability: true,
      slenderness_limit: true, slenderness_cap: true, chord_slenderness: true, diagonal_stability: true,
      diagonal_slenderness: true, diagonal_size: true}
    origin: By script.

  - name: A given width with steep, light lacing
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 30 deg, lacing: triangular,
      A_d1: 2, i_d: 0.6, b: 600}
    expect: {b: 600 mm, k: 46.188, lambda_x: 49.6183, lambda_ef: 40.3696, phi: 0.853603, sigma: 230.235 MPa,
      l_1: 2078.46 mm, lambda_1: 69.9819, Q_fic: 21.5498 kN, lambda_d: 200, sigma_d: 669.247 MPa, stability: true,
      slenderness_limit: true, slenderness_cap: true, chord_slenderness: false, diagonal_stability: false,
      diagonal_slenderness: false, diagonal_size: false}
    warns: [lacing_angle]
    warns_not: [two_readings]
    origin: By script.

  - name: A narrow tall laced column
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 12 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98, b: 230}
    expect: {lambda_ef: 128.753, sigma: 529.927 MPa, stability: false, slenderness_limit: false,
      slenderness_cap: false}
    origin: "By script: the free axis governs."

  - name: The guide's lacing factor, given
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98, k: 20}
    expect: {k_guide: 20, lambda_y_req: 47.6259}
    origin: sqrt(49.62^2 - 20 * 93 / 9.6)

  - name: Equal stability out of reach
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 2 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98}
    want: [b]
    refused: out_of_range

  - name: Overlapping chords
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98, b: 200}
    want: [lambda_ef]
    refused: out_of_range

  - name: Lacing flatter than 60°
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 70 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98}
    want: [k]
    refused: out_of_range
    mentions: angle

  - name: Battens and diaphragms
    calc: snip_steel.column_battens
    given: {l_c: 6.62 m, t_base: 30, t_cap: 20, h_traverse: 400, l_b_max: 900, d_s: 200, t_diaphragm: 10}
    expect: {n: 6, l_b: 828.333 mm, n_diaphragms: 2, diaphragm_thickness: true}
    origin: 6170 / 1100 = 5.6; (6170 - 6 * 200) / 6

  - name: A tall column with thin diaphragms
    calc: snip_steel.column_battens
    given: {l_c: 13 m, t_base: 30, t_cap: 20, h_traverse: 400, l_b_max: 900, d_s: 200, t_diaphragm: 6}
    expect: {n: 12, n_diaphragms: 4, diaphragm_thickness: false}
    origin: 12550 / 1100 = 11.4; 13 / 4 = 3.25

  - name: No room for a batten
    calc: snip_steel.column_battens
    given: {l_c: 0.6 m, t_base: 30, t_cap: 20, h_traverse: 400, l_b_max: 900, d_s: 200}
    want: [l_b]
    refused: out_of_range

  - name: A length factor beside an effective length in column
    calc: snip_steel.column
    given: {l_ef: 6.5 m, mu: 2}
    want: [l_x]
    refused: ambiguous
    mentions: l_c

  - name: A length factor beside an effective length in laced_column
    calc: snip_steel.laced_column
    given: {l_ef: 6.5 m, mu: 2}
    want: [l_x]
    refused: ambiguous
    mentions: l_c

  - name: A length factor beside an effective length in column_sizing
    calc: snip_steel.column_sizing
    given: {l_ef: 6.5 m, mu: 2}
    want: [i_req]
    refused: ambiguous
    mentions: l_c

  - name: A cantilever column
    calc: snip_steel.column
    given: {l_c: 3.25 m, mu: 2, h_w: 360, t_w: 8, b_f: 360, t_f: 12}
    expect: {l_ef: 6.5 m, lambda_max: 72.2163}
    origin: 2 * 325 / sqrt(9332.7 / 115.2)

  - name: A grossly overloaded column fails in stability alone
    calc: snip_steel.column
    given: {N: 9828 kN, l_ef: 6.5 m, R_y: 230 MPa, h_w: 360, t_w: 8, b_f: 360, t_f: 12}
    expect: {sigma: 1142.01 MPa, stability: false, slenderness_limit: true}
    warns: [overloaded]
    origin: 9828 / (0.747037 * 115.2); a slenderness of 72 is within 120

  - name: An overloaded laced column fails in stability alone
    calc: snip_steel.laced_column
    given: {N: 6000 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 4.8, i_d: 0.98}
    expect: {sigma: 755.81 MPa, stability: false, slenderness_limit: true}
    warns: [overloaded]
    origin: 6000 / (0.853603 * 93); a slenderness of 50 is within 120

  - name: An overloaded diagonal is not also too slender
    calc: snip_steel.laced_column
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, profile: 33, angle: 55 deg, lacing: triangular,
      A_d1: 0.25, i_d: 0.98, b: 330}
    expect: {lambda_d: 41.1077, diagonal_stability: false, diagonal_slenderness: true}
    origin: 33 / sin 55° / 0.98, within 150; some 14 kN on 0.25 cm^2 is three times the resistance
