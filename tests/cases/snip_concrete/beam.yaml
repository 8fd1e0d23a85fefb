# Forces and first sizing of a beam, and its transformed section. "By script" is a separate program that sums the
# section in thin slices.
format: 1
cases:
  - name: The project's beam
    calc: snip_concrete.beam
    given: {l_0: 11.65 m, q: 35.73 kN/m, q_n: 29.65 kN/m, gamma_n: 0.95, h: 154, a_p: 6, R_s: 1045, beta: 0.6}
    expect: {M: 576 kN*m, M_n: 478 kN*m, Q: 198 kN, M_x: 512 kN*m, A_sp_strength: 4.1 cm^2, A_sp_crack: 6.2 cm^2,
      A_sp_req: 6.2 cm^2, depth_proportion: true, web_proportion: null}
    tolerance: 1%
    origin: As the project prints them

  - name: A double-pitched beam from its loads
    calc: snip_concrete.beam
    given:
      l: 12
      gap: 0.025
      a_0: 0.15
      gamma_n: 0.95
      h: 154
      h_end: 79
      a_p: 9
      R_s: 1045
      b: 10
      b_f: 40
      b_ft: 27
      loads:
        - {name: roof, value_n: 18.45, gamma_f: 1.2}
        - {name: own weight, value_n: 4.1, gamma_f: 1.1}
        - {name: snow, value_n: 4.2, gamma_f: 1.4}
    expect: {l_0: 11.65 m, q: 32.53 kN/m, M_n: 431.131 kN*m, h_x: 129.628 cm, A_sp_section: 4.10782 cm^2,
      A_sp_req: 6.92015 cm^2, web_proportion: true, top_proportion: true, bottom_proportion: true}
    origin: Statics of a simple span; the project has 1.3 m for the depth at a third of it

  - name: A beam too slight in every way
    calc: snip_concrete.beam
    given: {l_0: 11.65 m, q: 35.73 kN/m, gamma_n: 0.95, h: 50, a_p: 6, R_s: 1045, beta: 0.6, b: 5, b_f: 15, b_ft: 18}
    expect: {M_n: null, depth_proportion: false, web_proportion: false, top_proportion: false,
      bottom_proportion: false}
    origin: Against 77.7, 6, 19.4 and 20 cm

  - name: A section off the span
    calc: snip_concrete.beam
    given: {l_0: 11.65 m, q: 35.73 kN/m, q_n: 29.65 kN/m, gamma_n: 0.95, h: 154, a_p: 6, R_s: 1045, beta: 0.6, x: 12}
    want: [M_x]
    refused: out_of_range
    mentions: section x

  - name: Ends deeper than midspan
    calc: snip_concrete.beam
    given: {l_0: 11.65 m, q: 35.73 kN/m, q_n: 29.65 kN/m, gamma_n: 0.95, h: 154, a_p: 6, R_s: 1045, beta: 0.6,
      h_end: 160}
    want: [A_sp_req]
    refused: out_of_range
    mentions: h_end

  - name: No load
    calc: snip_concrete.beam
    given: {l_0: 11.65 m, q_n: 29.65 kN/m, gamma_n: 0.95, h: 154, a_p: 6, R_s: 1045, beta: 0.6}
    want: [M]
    refused: missing_input
    mentions: loads

  - name: An I-section of the project's sizes
    calc: snip_concrete.section
    given: {b: 10, h: 154, b_f: 40, h_f: 18.5, b_ft: 27, h_ft: 21, E_s: 200000, E_b: 29000, A_sp: 6.2, a_p: 9,
      A_s: 3.14, a_s: 3, A_sc: 3.14, a_c: 3, stress_ratio: 0.75, gamma_pl: 1.5}
    expect: {alpha: 6.89655, A_red: 2538.07 cm^2, S_red: 206384 cm^3, y_0: 81.3156 cm, I_red: 7586340 cm^4,
      W_red: 93295.1 cm^3, W_red_top: 104374 cm^3, phi: 0.85, r: 31.2446 cm, r_inf: 34.9548 cm, W_pl: 138685 cm^3,
      W_pl_approx: 139943 cm^3}
    origin: By script

  - name: The project's modulus for the top face
    calc: snip_concrete.section
    given: {b: 10, h: 154, b_f: 40, h_f: 18.5, b_ft: 27, h_ft: 21, alpha: 6.15, A_sp: 6.2, a_p: 9}
    expect: {W_pl_top: 142481 cm^3}
    origin: The substitution of the project, with 0.464 for its slip 0.495

  - name: The project's kern points
    calc: snip_concrete.section
    given: {h: 154, y_0: 76, A_red: 2291, I_red: 6608498, stress_ratio: 0.75, gamma_pl: 1.5}
    expect: {W_red: 86954 cm^3, W_red_top: 84724 cm^3, r: 32.3 cm, r_inf: 31.4 cm, W_pl_approx: 130431 cm^3}
    tolerance: 0.2%
    origin: As the project prints them

  - name: A plain rectangle, lightly stressed
    calc: snip_concrete.section
    given: {b: 30, h: 60, alpha: 7, stress_ratio: 0.3}
    expect: {A_red: 1800 cm^2, y_0: 30 cm, I_red: 540000 cm^4, r: 10 cm, W_pl: 31536 cm^3, W_pl_approx: null}
    origin: b h^3 / 12; h / 6; 0.292 b h^2

  - name: A plain rectangle, highly stressed
    calc: snip_concrete.section
    given: {b: 30, h: 60, alpha: 7, stress_ratio: 1}
    expect: {r: 7 cm}
    origin: 0.7 h / 6

  - name: Flanges deeper than the section
    calc: snip_concrete.section
    given: {b: 10, h: 35, b_f: 40, h_f: 18.5, b_ft: 27, h_ft: 21, E_s: 200000, E_b: 29000, A_sp: 6.2, a_p: 9,
      A_s: 3.14, a_s: 3, A_sc: 3.14, a_c: 3}
    want: [A_red]
    refused: out_of_range
    mentions: flanges

  - name: Tendons outside the section
    calc: snip_concrete.section
    given: {b: 10, h: 154, b_f: 40, h_f: 18.5, b_ft: 27, h_ft: 21, E_s: 200000, E_b: 29000, A_sp: 6.2, a_p: 160,
      A_s: 3.14, a_s: 3, A_sc: 3.14, a_c: 3}
    want: [y_0]
    refused: out_of_range
    mentions: a_p

  - name: Bars outside the section
    calc: snip_concrete.section
    given: {b: 30, h: 40, alpha: 7, A_s: 5, a_s: 45}
    want: [y_0]
    refused: out_of_range
    mentions: a_s
