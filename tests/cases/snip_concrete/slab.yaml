# The two-way slab. "By script" is a separate program that solves formula 3.1 by bisection; the moments that the
# project prints do not follow from it.
format: 1
cases:
  - name: The project's first sizes
    calc: snip_concrete.slab_layout
    given: {L_1: 6, L_2: 7.5, wall_offset: 0.2}
    expect: {h: 12 cm, h_beam: 50 cm, b_beam: 20 cm, l_1_inner: 580 cm, l_2_inner: 730 cm, l_1_edge: 576 cm,
      l_2_edge: 726 cm}
    origin: As the project prints them

  - name: Grid spacings swapped
    calc: snip_concrete.slab_layout
    given: {L_1: 7.5, L_2: 6}
    refused: out_of_range
    mentions: shorter

  - name: The project's inner panel
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    expect: {M_1: 9.67929 kN*m/m, M_2: 7.74343 kN*m/m, M_Ia: 14.5189 kN*m/m, M_Ib: 14.5189 kN*m/m,
      M_IIa: 14.5189 kN*m/m, M_IIb: 14.5189 kN*m/m,
      strips.a_req: [2.02165 cm^2/m, 1.77504 cm^2/m, 3.06665 cm^2/m, 3.06665 cm^2/m, 3.3924 cm^2/m, 3.3924 cm^2/m],
      thickness: true}
    warns_not: [one_way_slab]
    origin: By script

  - name: The same with arching
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365, arching: inner}
    expect: {eta: 0.8,
      strips.a_req: [1.61026 cm^2/m, 1.41406 cm^2/m, 2.43677 cm^2/m, 2.43677 cm^2/m, 2.69142 cm^2/m, 2.69142 cm^2/m]}
    origin: By script

  - name: An edge panel that is nearly square arches too
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365, arching: edge}
    expect: {eta: 0.8}
    origin: 7.3 / 5.8 is under 1.5

  - name: A long edge panel does not
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 12, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 11, h_01: 9,
      h_02: 8, concrete_class: B25, gamma_b2: 0.9, R_s: 365, arching: edge}
    expect: {eta: 1, M_1: 12.9184 kN*m/m, thickness: false}
    warns: [one_way_slab]
    origin: By script; 580 / 50 = 11.6 cm

  - name: A corner panel takes two moments from its neighbours
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ib: 0, k_IIb: 0, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365, M_Ia_known: 13, M_IIa_known: 12}
    expect: {M_1: 21.2493 kN*m/m, M_2: 16.9994 kN*m/m, M_Ia: 13 kN*m/m, M_Ib: 0 kN*m/m, M_IIa: 12 kN*m/m,
      M_IIb: 0 kN*m/m,
      strips.a_req: [4.56174 cm^2/m, 4.00102 cm^2/m, 2.73607 cm^2/m, 0 cm^2/m, 2.78363 cm^2/m, 0 cm^2/m]}
    origin: By script

  - name: The same panel, mirrored
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 0, k_IIa: 0, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365, M_Ib_known: 13, M_IIb_known: 12}
    expect: {M_1: 21.2493 kN*m/m, M_2: 16.9994 kN*m/m, M_Ia: 0 kN*m/m, M_Ib: 13 kN*m/m, M_IIa: 0 kN*m/m,
      M_IIb: 12 kN*m/m}
    origin: By script

  - name: A hinged square
    calc: snip_concrete.slab
    given: {l_1: 6, l_2: 6, q: 10, k_2: 1, curtailed: false, k_Ia: 0, k_Ib: 0, k_IIa: 0, k_IIb: 0}
    expect: {M_1: 15 kN*m/m}
    origin: The yield-line result q l^2 / 24

  - name: A clamped square
    calc: snip_concrete.slab
    given: {l_1: 6, l_2: 6, q: 10, k_2: 1, curtailed: false, k_Ia: 1, k_Ib: 1, k_IIa: 1, k_IIb: 1}
    expect: {M_1: 7.5 kN*m/m, M_IIb: 7.5 kN*m/m}
    origin: The yield-line result q l^2 / 48

  - name: A light load takes the minimum steel
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 1, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    expect: {'strips[1].a_req': 0.67 cm^2/m}
    origin: 0.05% of 100 * 13.4

  - name: Spans swapped
    calc: snip_concrete.slab
    given: {l_1: 7.3, l_2: 5.8, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    want: [M_1]
    refused: out_of_range
    mentions: shorter

  - name: An effective depth above the thickness
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 12, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    refused: out_of_range
    mentions: thickness

  - name: Edge Ia is not described
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    want: [M_1]
    refused: missing_input
    mentions: k_Ia

  - name: Edge Ib is not described
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    want: [M_1]
    refused: missing_input
    mentions: k_Ib

  - name: Edge IIa is not described
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    want: [M_1]
    refused: missing_input
    mentions: k_IIa

  - name: Edge IIb is not described
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    want: [M_1]
    refused: missing_input
    mentions: k_IIb

  - name: An edge described twice
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365, M_Ia_known: 10}
    want: [M_1]
    refused: ambiguous
    mentions: not both

  - name: Known moments that leave nothing for the span
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ib: 0, k_IIb: 0, h: 16, h_01: 13.4, h_02: 12.2,
      concrete_class: B25, gamma_b2: 0.9, R_s: 365, M_Ia_known: 90, M_IIa_known: 12}
    want: [M_1]
    refused: out_of_range
    mentions: too large

  - name: The project's printed moment does not carry its load
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 12.43, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365, M_1: 5.59}
    want: [M_2]
    refused: out_of_range
    mentions: balance

  - name: Too thin for its load
    calc: snip_concrete.slab
    given: {l_1: 5.8, l_2: 7.3, q: 150, k_2: 0.8, k_Ia: 1.5, k_Ib: 1.5, k_IIa: 1.5, k_IIb: 1.5, h: 16, h_01: 13.4,
      h_02: 12.2, concrete_class: B25, gamma_b2: 0.9, R_s: 365}
    refused: out_of_range
    mentions: over-reinforced
