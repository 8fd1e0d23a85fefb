# The lightest members. Expected sections come from a separate script that tries every size in turn, with no screening.
format: 1
cases:
  - name: The guide's floor beam as I-beam 30
    calc: snip_steel.rolled_beam
    given: {L: 6 m, q: 19.8 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: true, profile: 30}
    expect: {mass: 36.5 kg/m, sigma: 188.771 MPa, tau: 34.5919 MPa, f: 19.0956 mm, bending: true, shear: true,
      deflection: true, stable: null}
    origin: 89.1 / 472; 59.4 * 268 / (7080 * 0.65); 5 q L^4 / (384 E * 7080)

  - name: I-beam 27 fails
    calc: snip_steel.rolled_beam
    given: {L: 6 m, q: 19.8 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: true, profile: 27}
    expect: {sigma: 240.162 MPa, bending: false, deflection: false}
    origin: 89.1 / 371; 27.0 mm against 24

  - name: A short beam fails in shear
    calc: snip_steel.rolled_beam
    given: {L: 1 m, q: 500 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: true, profile: 30}
    expect: {bending: true, shear: false}
    origin: 132 and 146 MPa against 230 and 133.4

  - name: An unbraced rolled beam
    calc: snip_steel.rolled_beam
    given: {L: 6 m, q: 19.8 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: false, profile: 30}
    expect: {l_ef_max: 2444.32 mm, stable: false}
    origin: "(0.398 + 0.46 * 135 / 300) * 135 * 29.9"

  - name: The lightest floor beam
    calc: snip_steel.rolled_beam_selection
    given: {L: 6 m, q: 19.8 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: true}
    expect: {profile: 30, beam.mass: 36.5 kg/m}
    origin: W = 387 cm^3 is needed; No 27 has 371.

  - name: Stability picks a heavier beam
    calc: snip_steel.rolled_beam_selection
    given: {L: 6 m, q: 19.8 kN/m, q_n: 16.504 kN/m, grade: С235, n_0: 250, rigid_deck: false, l_ef: 3.1 m}
    expect: {profile: 50}
    origin: Table 8* allows 3.03 m for No 45 and 3.18 m for No 50.

  - name: No rolled beam carries the worked load
    calc: snip_steel.rolled_beam_selection
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, grade: С235, n_0: 250, rigid_deck: true}
    want: [profile]
    refused: out_of_range

  - name: The lightest girder for the worked load
    calc: snip_steel.girder_selection
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, beam_spacing: 0.8 m, grade: С235}
    expect: {h: 1432 mm, t_w: 8 mm, b_f: 420 mm, t_f: 16 mm, girder.A: 246.4 cm^2}
    origin: By the script. The guide adopts 305 cm^2.

  - name: A depth limit, under a rigid deck
    calc: snip_steel.girder_selection
    given: {L: 12 m, q: 152.31 kN/m, q_n: 127.41 kN/m, beam_spacing: 0.8 m, R_y: 240, h_max: 1000, rigid_deck: true}
    expect: {h: 960 mm, t_w: 12 mm, b_f: 380 mm, t_f: 30 mm, girder.A: 336 cm^2}
    origin: By the script.

  - name: Long unbraced lengths, in plates up to 20 mm
    calc: snip_steel.girder_selection
    given: {L: 15 m, q: 40 kN/m, q_n: 33 kN/m, beam_spacing: 7.5 m, grade: С245, h_max: 1200}
    expect: {h: 932 mm, t_w: 8 mm, b_f: 420 mm, t_f: 16 mm, girder.A: 206.4 cm^2}
    origin: By the script.

  - name: No girder this shallow
    calc: snip_steel.girder_selection
    given: {L: 18, q: 300, q_n: 250, beam_spacing: 1, grade: С235, h_max: 500}
    want: [h]
    refused: out_of_range
    mentions: h_max

  - name: The lightest solid column
    calc: snip_steel.column_selection
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С235}
    expect: {h_w: 300 mm, t_w: 8 mm, b_f: 320 mm, t_f: 14 mm, column.A: 113.6 cm^2}
    origin: By the script.

  - name: A heavy solid column
    calc: snip_steel.column_selection
    given: {N: 9000 kN, l_ef: 5 m, R_y: 300}
    expect: {h_w: 490 mm, t_w: 14 mm, b_f: 540 mm, t_f: 25 mm, column.A: 338.6 cm^2}
    origin: By the script.

  - name: No solid column carries it
    calc: snip_steel.column_selection
    given: {N: 30000, l_ef: 6, grade: С235}
    want: [b_f]
    refused: out_of_range
    mentions: "800"

  - name: The lightest laced column of two channels
    calc: snip_steel.laced_column_selection
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: channel, angle: 55 deg, lacing: triangular, A_d1: 4.8,
      i_d: 0.98}
    expect: {profile: 33, column.sigma: 230.235 MPa}
    origin: By the script; the next lighter chords buckle.

  - name: The lightest laced column of two I-beams
    calc: snip_steel.laced_column_selection
    given: {N: 1827.72 kN, l_ef: 6.5 m, grade: С245, shape: i_beam, angle: 55 deg, lacing: triangular, A_d1: 4.8,
      i_d: 0.98}
    expect: {profile: 30, column.sigma: 234.346 MPa}
    origin: By the script; the next lighter chords buckle.

  - name: A column in plates up to 20 mm
    calc: snip_steel.column_selection
    given: {N: 3245 kN, l_ef: 6 m, grade: С245}
    expect: {column.A: 165.2 cm^2}
    origin: By the script.

  - name: A deep girder with stiffeners between its floor beams
    calc: snip_steel.girder_selection
    given: {L: 12 m, q: 320 kN/m, q_n: 256 kN/m, beam_spacing: 3 m, grade: С245}
    expect: {girder.A: 408 cm^2}
    origin: By the script.

  - name: Channels are tried by their mass
    calc: snip_steel.laced_column_selection
    given: {shape: channel}
    expect: {"candidates[1].chord_mass": 4.84 kg/m, "candidates[16].number": 40, "candidates[16].chord_mass": 48.3 kg/m}
    origin: The guide's table 6

  - name: I-beams are tried by their mass
    calc: snip_steel.laced_column_selection
    given: {shape: i_beam}
    expect: {"candidates[1].number": 10, "candidates[1].chord_mass": 9.46 kg/m}
    origin: The guide's table 7

  - name: A stocky laced column asks for its width
    calc: snip_steel.laced_column_selection
    given: {N: 4000, l_ef: 4, grade: С245, shape: i_beam, lacing: with_struts, angle: 45, A_d1: 4.8, i_d: 0.98}
    want: [profile]
    refused: out_of_range
    mentions: give the width b

  - name: A stocky laced column of a given width
    calc: snip_steel.laced_column_selection
    given: {N: 4000, l_ef: 4, grade: С245, shape: i_beam, lacing: with_struts, angle: 45, A_d1: 4.8, i_d: 0.98, b: 400}
    expect: {profile: 50}
    origin: No 45 carries under 0.94 * 169.4 * 24 = 3822 kN; No 50, at a slenderness of 31, 0.927 * 200 * 24 = 4450 kN
