# A floor load of dbn_loads, then the girder, then the column.
format: 1
cases:
  - name: A sales hall on a steel platform
    calc: snip_steel.platform
    given: {position: 4г, L: 12 m, beam_span: 6 m, beam_spacing: 1 m, g_k: 4.5 kPa, gamma_fg: 1.1, gamma_n: 1.1,
      g_n: 1.6 kN/m, grade: С245, girder.h: 1032, girder.t_w: 8, girder.b_f: 260, girder.t_f: 16, H: 6 m, h_beam: 240,
      t_deck: 150, column.h_w: 220, column.t_w: 8, column.b_f: 240, column.t_f: 8}
    expect: {floor.psi_A: 0.853553, floor.q_m: 4.09706 kPa, q: 61.5586 kN/m, girder.q_n: 49.0853 kN/m,
      girder.sigma: 203.2 MPa, girder.f: 22.8645 mm, girder.bending: true, column.N: 738.703 kN, column.l_ef: 4708 mm,
      column.sigma: 196.62 MPa, column.stability: true}
    origin: >-
      4 kPa from table 6.2, times 1.2 and 0.5 + 0.5 / sqrt(72 / 36); q = 1.1 * ((4.95 + 4.097) * 6 + 1.68); N = 12 q;
      6.15 - 1.032 - 0.39 - 0.02 m; the sections by a separate script.

  - name: An archive overloads both members
    calc: snip_steel.platform
    given: {position: "5", L: 12 m, beam_span: 6 m, beam_spacing: 1 m, g_k: 4.5 kPa, gamma_fg: 1.1, gamma_n: 1.1,
      g_n: 1.6 kN/m, grade: С245, girder.h: 1032, girder.t_w: 8, girder.b_f: 260, girder.t_f: 16, H: 6 m, h_beam: 240,
      t_deck: 150, column.h_w: 220, column.t_w: 8, column.b_f: 240, column.t_f: 8, q_k: 10 kPa}
    expect: {q: 113.718 kN/m, girder.bending: false, column.stability: false}
    origin: 1.1 * ((4.95 + 12) * 6 + 1.68), with no reduction for area

  - name: A strip load is not a floor load
    calc: snip_steel.platform
    given: {position: 10а, L: 12 m, beam_span: 6 m, beam_spacing: 1 m, g_k: 4.5 kPa, gamma_fg: 1.1, gamma_n: 1.1,
      g_n: 1.6 kN/m, grade: С245, girder.h: 1032, girder.t_w: 8, girder.b_f: 260, girder.t_f: 16, H: 6 m, h_beam: 240,
      t_deck: 150, column.h_w: 220, column.t_w: 8, column.b_f: 240, column.t_f: 8}
    want: [q]
    refused: out_of_range
    mentions: 10а

  - name: A size that both members have needs its path
    calc: snip_steel.platform
    given: {position: 4г, L: 12 m, beam_span: 6 m, beam_spacing: 1 m, g_k: 4.5 kPa, gamma_fg: 1.1, gamma_n: 1.1,
      g_n: 1.6 kN/m, grade: С245, girder.h: 1032, girder.t_w: 8, girder.b_f: 260, girder.t_f: 16, H: 6 m, h_beam: 240,
      t_deck: 150, column.h_w: 220, column.t_w: 8, column.b_f: 240, column.t_f: 8, t_w: 8}
    want: [q]
    refused: ambiguous
    mentions: t_w
