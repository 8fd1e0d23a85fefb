# Steel required, the diagram of resisting moments and bar cut-off. "By script" finds by bisection the area whose
# strength, integrated in slices, equals the moment.
format: 1
cases:
  - name: A rectangle
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 200}
    expect: {alpha_m: 0.19548, alpha_R: 0.421446, xi: 0.21959, zeta: 0.890205, A_s_req: 10.9916 cm^2, A_sc_req: 0 cm^2}
    warns_not: [compression_steel_needed]
    origin: By script

  - name: A T, within the flange
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 250, b_f: 60, h_f: 8}
    expect: {in_flange: true, A_s_req: 12.9264 cm^2}
    origin: By script

  - name: A T, into the web
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 480, b_f: 60, h_f: 8}
    expect: {in_flange: false, A_s_req: 27.1237 cm^2, A_sc_req: 0 cm^2}
    origin: By script

  - name: A rectangle that needs compression steel
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 520, a_c: 4}
    expect: {xi: 0.60363, A_sc_req: 4.67917 cm^2, A_s_req: 34.8938 cm^2}
    warns: [compression_steel_needed]
    origin: 'By script: the concrete at its limit, and a couple of steel for the rest'

  - name: A T that needs compression steel
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 700, a_c: 4, b_f: 60,
      h_f: 8}
    expect: {xi: 0.60363, A_sc_req: 4.15187 cm^2, A_s_req: 44.3774 cm^2}
    warns: [compression_steel_needed]
    origin: 'By script: the concrete at its limit, and a couple of steel for the rest'

  - name: A flange deeper than the limiting zone
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 1150, a_c: 4, b_f: 60,
      h_f: 40}
    expect: {xi: 0.60363, A_sc_req: 6.06667 cm^2, A_s_req: 78.5817 cm^2}
    warns: [compression_steel_needed]
    origin: 'By script: the concrete at its limit, and a couple of steel for the rest'

  - name: A small moment takes the minimum
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 5}
    expect: {A_s_req: 0.7 cm^2}
    origin: 0.05% of 25 * 56

  - name: The limits of the project's slab
    calc: snip_concrete.flexure_steel
    given: {R_b: 8.5, gamma_b2: 0.9, R_s: 360, b: 100, h_0: 22.3, M: 9.7}
    expect: {omega: 0.789, xi_R: 0.65, alpha_R: 0.439}
    tolerance: 0.9%
    origin: As the project prints them

  - name: Compression steel of unknown strength
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, b: 25, h_0: 56, R_s: 365, M: 520, a_c: 4}
    want: [A_sc_req]
    refused: missing_input
    mentions: R_sc

  - name: Compression steel too deep to yield
    calc: snip_concrete.flexure_steel
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, M: 520, a_c: 20}
    want: [A_sc_req]
    refused: out_of_range
    mentions: a_c

  - name: Two lengths of a beam
    calc: snip_concrete.material_diagram
    given:
      concrete_class: B25
      gamma_b2: 0.9
      steel_class: A-III
      d: 25
      b: 25
      segments: [{name: span 1, A_s: 9.82, h_0: 56, M: 170}, {name: span 2, A_s: 6.28, h_0: 56, M: 100}]
    expect: {segments.M_u: [181.032 kN*m, 120.311 kN*m], segments.reserve: [11.0316 kN*m, 20.3108 kN*m],
      strength: true}
    warns_not: [over_reinforced]
    origin: By script

  - name: An over-reinforced length fails
    calc: snip_concrete.material_diagram
    given:
      concrete_class: B25
      gamma_b2: 0.9
      steel_class: A-III
      d: 25
      b: 25
      segments: [{A_s: 9.82, h_0: 56, M: 170}, {A_s: 40, h_0: 56, M: 450}]
    expect: {'segments[2].M_u': 431.189 kN*m, strength: false}
    warns: [over_reinforced]
    origin: By script

  - name: The project's 25 mm bar
    calc: snip_concrete.bar_cutoff
    given: {Q: 152.26 kN, q_sw: 3.823 kN/cm, d: 25}
    expect: {w: 50 cm, x_theory: null, x_end: null}
    origin: As the project prints them

  - name: The project's 22 mm bar
    calc: snip_concrete.bar_cutoff
    given: {Q: 266.28 kN, q_sw: 4.75 kN/cm, d: 22}
    expect: {w: 44 cm}
    origin: As the project prints them

  - name: A simple span, where the shear governs
    calc: snip_concrete.bar_cutoff
    given: {M_rest: 150, q: 60, l_0: 6, q_sw: 100, d: 16}
    expect: {x_theory: 1 m, Q: 120 kN, w: 68 cm, x_end: 0.32 m}
    origin: 60 * 1 * (6 - 1) / 2 = 150; 120 / 200 + 5 * 0.016

  - name: The bar runs to the support
    calc: snip_concrete.bar_cutoff
    given: {M_rest: 150, q: 60, l_0: 6, q_sw: 50, d: 16}
    expect: {w: 128 cm, x_end: 0 m}
    origin: 120 / 100 + 5 * 0.016 is more than 1 m

  - name: Nothing to cut off
    calc: snip_concrete.bar_cutoff
    given: {M_rest: 300, q: 60, l_0: 6, q_sw: 100, d: 16}
    want: [w]
    refused: out_of_range
    mentions: nothing to cut off

  - name: No shear and no loads
    calc: snip_concrete.bar_cutoff
    given: {q_sw: 100, d: 16}
    want: [w]
    refused: missing_input
    mentions: M_rest
