# Bending strength. "By script" is a separate program that balances the forces by bisection and integrates the stress
# block in slices.
format: 1
cases:
  - name: The project's beam, compressed zone in the flange
    calc: snip_concrete.flexure
    given: {R_b: 17 MPa, gamma_b2: 0.9, R_s: 1045 MPa, A_s: 6.2 cm^2, R_sc: 365 MPa, A_sc: 3.14 cm^2, b: 40 cm,
      h_0: 148 cm, a_c: 3 cm, sigma_sp: 880 MPa}
    expect: {x: 8.7 cm, xi_R: 0.526, M_u: 931 kN*m}
    tolerance: 0.3%
    origin: As the project prints them; it rounds ξR to 0.53

  - name: A beam without prestress
    calc: snip_concrete.flexure
    given: {R_b: 14.5 MPa, gamma_b2: 0.9, R_s: 365 MPa, A_s: 14.73 cm^2, R_sc: 365 MPa, A_sc: 1.57 cm^2, b: 25 cm,
      h_0: 56 cm, a_c: 3 cm}
    expect: {x: 14.7231 cm, xi_R: 0.60363, M_u: 264.002 kN*m, strength: null, minimum_steel: true}
    warns_not: [over_reinforced, high_strength_steel]
    origin: By script

  - name: The project's beam as a T, under its moment
    calc: snip_concrete.flexure
    given: {R_b: 17 MPa, gamma_b2: 0.9, R_s: 1045 MPa, A_s: 6.2 cm^2, R_sc: 365 MPa, A_sc: 3.14 cm^2, b: 10 cm,
      h_0: 148 cm, a_c: 3 cm, sigma_sp: 880 MPa, b_f: 40 cm, h_f: 18.5 cm, M: 576 kN*m}
    expect: {x: 8.71389 cm, xi_R: 0.526271, M_u: 932.219 kN*m, strength: true}
    warns_not: [wide_flange]
    origin: By script

  - name: Materials by class; the moment is too large
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 14.73, A_sc: 1.57,
      a_c: 3, M: 270}
    expect: {x: 14.7231 cm, xi_R: 0.60363, M_u: 264.002 kN*m, strength: false}
    origin: By script

  - name: The compressed zone runs into the web
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 30, b_f: 60, h_f: 8}
    expect: {x: 22.3632 cm, xi_R: 0.60363, M_u: 517.003 kN*m}
    origin: By script

  - name: Over-reinforced
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 40}
    expect: {x: 33.8033 cm, xi_R: 0.60363, M_u: 431.189 kN*m, xi: 0.60363}
    warns: [over_reinforced]
    origin: By script

  - name: An over-reinforced T with compression steel
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 60, b_f: 60, h_f: 8,
      A_sc: 4, a_c: 4}
    expect: {x: 33.8033 cm, xi_R: 0.60363, M_u: 697.117 kN*m}
    warns: [over_reinforced]
    origin: By script

  - name: More compression steel than tension steel
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 6, A_sc: 8, a_c: 4}
    expect: {x: 0 cm, M_u: 113.88 kN*m}
    origin: 'Moments about the compression steel: 365 * 6 * (56 - 4)'

  - name: Short-term loading caps the compression steel at 400 MPa
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 1.1, steel_class: A-V, b: 25, h_0: 56, A_s: 10, R_sc: 500, A_sc: 3, a_c: 4}
    expect: {x: 14.0439 cm, xi_R: 0.374915, M_u: 336.677 kN*m}
    origin: By script

  - name: A high strength without its class
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, b: 25, h_0: 56, R_s: 680, A_s: 10}
    expect: {x: 20.8429 cm, xi_R: 0.518438, M_u: 309.934 kN*m}
    warns: [high_strength_steel]
    origin: By script

  - name: Too little steel under a very wide flange
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 0.6, b_f: 300, h_f: 6}
    expect: {x: 0.0559387 cm, xi_R: 0.60363, M_u: 12.2579 kN*m, minimum_steel: false}
    warns: [wide_flange]
    origin: By script; 0.05% of 25 * 56 is 0.7 cm²

  - name: A flange without its thickness
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, b_f: 60}
    want: [M_u]
    refused: out_of_range
    mentions: both sizes

  - name: A flange narrower than the web
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, b_f: 20, h_f: 8}
    want: [M_u]
    refused: out_of_range
    mentions: both sizes

  - name: Compression steel below mid-depth
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, A_sc: 2, a_c: 30}
    want: [M_u]
    refused: out_of_range
    mentions: compressed half

  - name: Compression steel too deep to yield
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 45, A_sc: 4, a_c: 22}
    want: [M_u]
    refused: out_of_range
    mentions: nearer the face

  - name: A given depth beyond the limit
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, x: 40}
    want: [M_u]
    refused: out_of_range
    mentions: cannot exceed

  - name: An impossible prestress
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, sigma_sp: 800}
    want: [M_u]
    refused: out_of_range
    mentions: prestress

  - name: Tendons do not fix the class of the compression steel
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-V, d: 25, b: 25, h_0: 56, A_s: 10, A_sc: 2, a_c: 3}
    want: [M_u]
    refused: missing_input
    mentions: R_sc

  - name: A negative moment
    calc: snip_concrete.flexure
    given: {concrete_class: B25, gamma_b2: 0.9, steel_class: A-III, d: 25, b: 25, h_0: 56, A_s: 10, M: -50}
    want: [strength]
    refused: out_of_range
    mentions: M

  - name: A prestress that the steel cannot hold
    calc: snip_concrete.flexure
    given: {R_b: 14.5, gamma_b2: 0.9, R_s: 365, A_s: 14.73, b: 25, h_0: 56, sigma_sp: 700}
    want: [xi_R]
    refused: out_of_range
    mentions: characteristic strength

  - name: Compression steel that would not yield is to be left out
    calc: snip_concrete.flexure
    given: {R_b: 22, gamma_b2: 0.85, R_s: 365, A_s: 40, R_sc: 365, A_sc: 1.57, b: 100, h_0: 10, a_c: 4}
    want: [M_u]
    refused: out_of_range
    mentions: leave out A_sc
