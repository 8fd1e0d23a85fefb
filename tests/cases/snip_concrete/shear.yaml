# Shear on an inclined section. "By script" is a separate program that tries 400,000 inclined sections and keeps the
# weakest.
format: 1
cases:
  - name: The project's section at the support
    calc: snip_concrete.shear
    given: {Q: 198, R_bt: 1.2, gamma_b2: 1, b: 10, h_0: 71, b_f: 40, h_f: 18.5, P: 409, q_sw: 2850 N/cm, c: 149}
    expect: {phi_f: 0.5, k: 1.5, M_b: 181 kN*m, c_0: 80 cm, Q_b: 121 kN, Q_sw: 228 kN, Q_u: 349 kN, strength: true,
      minimum_stirrups: true}
    tolerance: 0.8%
    warns: [section_given]
    origin: As the project prints them

  - name: The project's section at an eighth of the span
    calc: snip_concrete.shear
    given: {Q: 198, R_bt: 1.2, gamma_b2: 1, b: 10, h_0: 89, b_f: 40, h_f: 18.5, P: 409, q_sw: 1430 N/cm, c: 141}
    expect: {Q_sw: 202 kN, Q_b: 202 kN}
    tolerance: 0.3%
    origin: The project, whose 20.2 kN for the concrete is ten times too small

  - name: The project's beam, with the weakest section found
    calc: snip_concrete.shear
    given: {Q: 198, R_bt: 1.2, gamma_b2: 1, b: 10, h_0: 71, b_f: 40, h_f: 18.5, P: 409, R_b: 17, E_b: 29000,
      steel_class: A-III, d: 8, legs: 2, s: 10, h: 80}
    expect: {q_sw: 286.513 kN/m, c: 236.667 cm, c_0: 79.5861 cm, Q_u: 304.705 kN, strength: true, Q_strut: 390.706 kN,
      strut: true, s_max: 67.8265 cm, crack_between_stirrups: true, minimum_stirrups: true, s_detail: 26.6667 cm,
      stirrup_spacing: true}
    warns_not: [section_given]
    origin: By script

  - name: A rectangle under a uniform load
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 60, legs: 2,
      Q: 200, d: 8, s: 15, q_1: 60}
    expect: {q_sw: 117.286 kN/m, c: 157.15 cm, c_0: 112 cm, Q_u: 319.94 kN, strength: true, Q_strut: 521.289 kN,
      strut: true, s_max: 55.566 cm, crack_between_stirrups: true, minimum_stirrups: true}
    origin: By script

  - name: 'A heavy load: the section is all crack'
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 60, legs: 2,
      Q: 400, d: 8, s: 15, q_1: 300}
    expect: {q_sw: 117.286 kN/m, c: 59.59 cm, c_0: 59.59 cm, Q_u: 497.32 kN, strength: true, Q_strut: 521.289 kN,
      strut: true, s_max: 27.783 cm, crack_between_stirrups: true, minimum_stirrups: true}
    origin: By script

  - name: 'Dense stirrups: the strut governs'
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 60, legs: 2,
      Q: 650, d: 16, s: 5}
    expect: {q_sw: 1407.43 kN/m, c: 186.667 cm, c_0: 56 cm, Q_u: 867.543 kN, strength: true, Q_strut: 619.545 kN,
      strut: false, s_max: 17.0972 cm, crack_between_stirrups: true, minimum_stirrups: true}
    origin: By script

  - name: Sparse stirrups fail every check but the strut
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 60, legs: 2,
      Q: 300, d: 6, s: 45}
    expect: {q_sw: 21.9911 kN/m, c: 186.667 cm, c_0: 112 cm, Q_u: 104.01 kN, strength: false, Q_strut: 484.957 kN,
      strut: true, s_max: 37.044 cm, crack_between_stirrups: false, minimum_stirrups: false, stirrup_spacing: false}
    origin: By script

  - name: A wide flange counts only in part; mid-span spacing
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 60, legs: 2,
      Q: 120, d: 8, s: 30, b_f: 100, h_f: 8, P: 150, near_support: false}
    expect: {q_sw: 58.6431 kN/m, c: 186.667 cm, c_0: 112 cm, Q_u: 162.225 kN, strength: true, Q_strut: 498.931 kN,
      strut: true, s_max: 103.11 cm, crack_between_stirrups: true, minimum_stirrups: false, s_detail: 45 cm,
      stirrup_spacing: true}
    origin: By script

  - name: A shallow beam
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 36, h: 40, legs: 2,
      s: 18}
    expect: {s_detail: 15 cm, stirrup_spacing: false}
    origin: The lesser of h / 2 and 15 cm

  - name: A depth below the effective depth
    calc: snip_concrete.shear
    given: {concrete_class: B25, curing: natural, gamma_b2: 0.9, steel_class: A-I, b: 25, h_0: 56, h: 50, legs: 2,
      Q: 100, d: 8, s: 15}
    refused: out_of_range
    mentions: h_0
