# Welds, bolts and the three splices.
format: 1
cases:
  - name: A butt weld without inspection, in tension
    calc: snip_steel.butt_weld
    given: {grade: С235, product: sheet, t: 10, N: 400, l_w: 200}
    expect: {R_wy: 195.5 MPa, R_ws: 133.4 MPa, R_wu: null, sigma: 200 MPa, strength: false}
    origin: 0.85 * 230; 0.58 * 230; 400 kN / 2000 mm^2

  - name: The same weld in compression
    calc: snip_steel.butt_weld
    given: {grade: С235, product: sheet, t: 10, N: -400, l_w: 200}
    expect: {R_wy_compression: 230 MPa, strength: true}
    origin: 200 against 230 MPa

  - name: An inspected butt weld
    calc: snip_steel.butt_weld
    given: {grade: С235, product: sheet, t: 10, inspected: true}
    expect: {R_wy: 230 MPa, R_wu: 350 MPa, strength: null}
    origin: "Section 1 of the guide: those of the steel."

  - name: Two side welds
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 6, process: manual, position: flat, joint: lap,
      t_thin: 8, N: 250, n: 2, l_w: 200}
    expect: {beta_f: 0.7, beta_z: 1, k_f_min: 5 mm, tau_f: 148.81 MPa, tau_z: 104.167 MPa, l_w_req: 165.344 mm,
      metal_strength: true, fusion_strength: true, leg_min: true, leg_max: true, length_min: true}
    origin: 250 kN / (2 * 0.7 * 6 * 200), and without 0.7; 250 kN / (2 * 6 * 0.7 * 180)

  - name: A long side weld counts only in part
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 6, process: manual, position: flat, joint: lap,
      N: 600, n: 2, l_w: 600}
    expect: {l_w_counted: 357 mm, tau_f: 200.08 MPa, metal_strength: false}
    origin: 85 * 0.7 * 6

  - name: No length of side weld is enough
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 6, process: manual, position: flat, joint: lap,
      N: 600, n: 2}
    expect: {l_w_req: 396.825 mm}
    warns: [long_side_weld]
    origin: 600 kN / (2 * 6 * 126) is above 85 * 0.7 * 6 = 357 mm.

  - name: A leg too large and a weld too short
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 12, process: manual, position: flat, joint: lap,
      t_thin: 8, l_w: 45}
    expect: {leg_max: false, length_min: false, metal_strength: null}
    origin: 12 > 1.2 * 8; 45 < 4 * 12

  - name: The fusion line governs
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э50, k_f: 6, process: automatic, position: boat,
      joint: lap}
    expect: {R_wf: 215 MPa, beta_f: 1.1, beta_z: 1.15, R_weak: 186.3 MPa}
    origin: 1.15 * 0.45 * 360 is below 1.1 * 215.

  - name: The last column of table 34*
    calc: snip_steel.fillet_weld
    given: {process: automatic, position: boat, k_f: 20}
    expect: {beta_f: 0.7, beta_z: 1}
    origin: Table 9 of the guide

  - name: The last cell of table 38*
    calc: snip_steel.fillet_weld
    given: {process: manual, joint: tee, R_yn: 440, t: 80}
    expect: {k_f_min: 12 mm}
    origin: Table 10 of the guide

  - name: Weld metal up to 490 MPa by formula
    calc: snip_steel.fillet_weld
    given: {R_wun: 410}
    expect: {R_wf: 180 MPa}
    tolerance: 0.3%
    origin: Table 3 of the guide rounds 180.4.

  - name: Weld metal from 590 MPa by formula
    calc: snip_steel.fillet_weld
    given: {R_wun: 835}
    expect: {R_wf: 340 MPa}
    origin: Table 3 of the guide

  - name: Weld metal between the two factors
    calc: snip_steel.fillet_weld
    given: {R_wun: 540}
    want: [R_wf]
    refused: out_of_range
    mentions: "490"

  - name: A leg between the columns of table 34*
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 13, process: manual, position: flat, joint: lap}
    want: [beta_f]
    refused: out_of_range
    mentions: "13"

  - name: Overhead automatic welding
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 6, process: automatic, position: overhead,
      joint: lap}
    want: [beta_f]
    refused: bad_value
    mentions: overhead

  - name: A one-sided weld in strong steel
    calc: snip_steel.fillet_weld
    given: {process: manual, joint: tee_one_sided, R_yn: 390, t: 10}
    want: [k_f_min]
    refused: out_of_range
    mentions: "390"

  - name: The thinner part is the thicker
    calc: snip_steel.fillet_weld
    given: {grade: С235, product: sheet, t: 10, consumable: Э42, k_f: 6, process: manual, position: flat, joint: lap,
      t_thin: 12}
    want: [leg_max]
    refused: bad_value

  - name: Consumables for mild steel
    calc: snip_steel.welding_materials
    given: {grade: С235, group: 2}
    expect: {fluxes: "АН-348-А, АН-60", wires_under_flux: "Св-08А, Св-08ГА", wires_in_gas: "Св-08Г2С, Св-08Г2СЦ",
      electrodes: "Э42, Э46"}
    origin: Table 2 of the guide; its example takes Св-08А for С235.

  - name: Consumables for group 1
    calc: snip_steel.welding_materials
    given: {grade: С235, group: 1}
    want: [electrodes]
    refused: out_of_range

  - name: Bolts in shear, bearing and tension
    calc: snip_steel.bolt
    given: {grade: С235, product: sheet, t: 10, bolt_class: 5.8, d: 20, n_s: 2, t_sum: 10, n: 4, V: 350, N: 150}
    expect: {R_bs: 200 MPa, R_bt: 200 MPa, N_bs: 113.097 kN, N_bp: 77.3825 kN, N_bt: 49 kN, n_req: 5, shear: true,
      bearing: false, tension: true}
    origin: 200 * 0.9 * 314.2 * 2; (0.6 + 340 * 360 / 206000) * 360 * 0.9 * 200; 200 * 245

  - name: Weak bolts
    calc: snip_steel.bolt
    given: {R_un: 360, bolt_class: 4.6, d: 16, n_s: 1, t_sum: 20, n: 2, V: 60, N: 60}
    expect: {shear: false, bearing: true, tension: false}
    origin: 2 * 27.1 and 2 * 26.7 kN against 60

  - name: Bolt resistances alone
    calc: snip_steel.bolt
    given: {bolt_class: 10.9}
    expect: {R_bs: 400 MPa, R_bt: 500 MPa, N_bs: null, N_bt: null}
    origin: Table 4 of the guide

  - name: An unknown bolt class
    calc: snip_steel.bolt
    given: {bolt_class: 12.9}
    want: [R_bs]
    refused: bad_value
    mentions: "12.9"

  - name: Bearing on very strong steel
    calc: snip_steel.bolt
    given: {R_un: 635}
    want: [R_bp]
    refused: out_of_range
    mentions: "590"

  - name: Friction bolts for 400 kN
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 400}
    expect: {R_bh: 770 MPa, P: 188.65 kN, n: 4, Q_bh: 56.595 kN, slip: true}
    origin: 770 * 245 * 0.42 * 0.8 / 1.12; n by trying each count in turn

  - name: Friction bolts for 460 kN
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 460}
    expect: {R_bh: 770 MPa, P: 188.65 kN, n: 5, Q_bh: 63.6694 kN, slip: true}
    origin: 770 * 245 * 0.42 * 0.9 / 1.12; n by trying each count in turn

  - name: Friction bolts for 1100 kN
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 1100}
    expect: {R_bh: 770 MPa, P: 188.65 kN, n: 9, Q_bh: 63.6694 kN, slip: true}
    origin: 770 * 245 * 0.42 * 0.9 / 1.12; n by trying each count in turn

  - name: Friction bolts for 1200 kN
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 1200}
    expect: {R_bh: 770 MPa, P: 188.65 kN, n: 10, Q_bh: 70.7437 kN, slip: true}
    origin: 770 * 245 * 0.42 * 1 / 1.12; n by trying each count in turn

  - name: Friction bolts for 2000 kN
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 2000}
    expect: {R_bh: 770 MPa, P: 188.65 kN, n: 15, Q_bh: 70.7437 kN, slip: true}
    origin: 770 * 245 * 0.42 * 1 / 1.12; n by trying each count in turn

  - name: Too few friction bolts
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 460, n: 4}
    expect: {slip: false}
    origin: 4 * 2 * 56.6 = 453 kN

  - name: Half a bolt
    calc: snip_steel.friction_bolt
    given: {d: 20, planes: 2, surface: flame_cleaned, N: 460, n: 4.5}
    want: [slip]
    refused: bad_value

  - name: The strength of a large bolt must be given
    calc: snip_steel.friction_bolt
    given: {d: 30, planes: 2, surface: flame_cleaned}
    want: [P]
    refused: missing_input
    mentions: R_bun

  - name: A welded splice at midspan needs inspection
    calc: snip_steel.welded_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235}
    expect: {M: 2741.58 kN*m, Q: 0 kN, sigma: 210.207 MPa, bending: false, shear: true}
    origin: 210.2 against 0.85 * 220 MPa

  - name: An inspected welded splice
    calc: snip_steel.welded_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      inspected: true}
    expect: {bending: true, combined: true}
    origin: 210.2 against 220 MPa

  - name: A welded splice in the narrowed length
    calc: snip_steel.welded_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      x: 10.5 m}
    expect: {M: 1199.44 kN*m, Q: 685.395 kN, sigma: 152.505 MPa, tau: 66.6755 MPa, sigma_red: 178.931 MPa,
      combined: true}
    origin: Statics at 1.5 m from a support; I = 471895.83 cm^4, S = 2937.5 + 115^2 / 8 cm^3

  - name: A splice outside the span
    calc: snip_steel.welded_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      x: 13 m}
    want: [sigma]
    refused: out_of_range

  - name: Welded cover plates
    calc: snip_steel.cover_plate_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      consumable: Э46, process: manual, position: flat, k_f: 12, k_f_web: 8, t_cover: 25, t_cover_web: 8}
    expect: {N_f: 2333.26 kN, N_w: 2530 kN, A_cover_req: 106.057 cm^2, l_w_flange: 1388.84 mm, l_w_web: 2258.93 mm,
      flange_weld.leg_min: true, web_weld.leg_max: true}
    origin: 2741.58 / 1.175; 11500 * 220; each over the leg times 0.7 * 200

  - name: Cover welds too light for two side welds
    calc: snip_steel.cover_plate_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235,
      consumable: Э46, process: manual, position: flat, k_f: 8}
    expect: {l_w_flange: 2083.27 mm}
    warns: [long_side_weld]
    origin: 2083 mm is above 2 * 85 * 0.7 * 8.

  - name: A bolted splice at midspan
    calc: snip_steel.bolted_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, d: 24,
      surface: flame_cleaned, bolts_across: 2, web_columns: 2, web_rows: 10, t_cover_web: 8}
    expect: {M_w: 444.026 kN*m, N_f: 1955.36 kN, n_flange: 10, A_cover_req: 88.8802 cm^2, A_c: 95 cm^2,
      N_bolt: 105.814 kN, pitch: 114.444 mm, gauge: 72 mm, flange_slip: true, flange_net: true, web_slip: true,
      pitch_min: true, pitch_max: true, web_covers: true}
    origin: >-
      The moment shared by second moments; the outer bolt by M y / sum(y^2) over all 20; a bolt holds 2 * 101.6 kN.

  - name: A poor bolted splice near a support
    calc: snip_steel.bolted_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, d: 16,
      surface: flame_cleaned, bolts_across: 4, web_columns: 2, web_rows: 5, t_cover_web: 5, x: 1.5 m, n_flange: 8,
      gauge: 60}
    expect: {N_f: 746.639 kN, N_bolt: 142.648 kN, A_c: 36.58 cm^2, flange_slip: false, flange_net: true,
      web_slip: false, pitch_max: false, web_covers: false, gauge_range: false}
    warns: [unusual_bolt, bolt_on_neutral_axis]
    origin: As above with Q / 10 added; 1.18 * (200 - 4 * 19) * 25; a bolt holds 2 * 45.3 kN at most.

  - name: Bolts crowded in the web and the flange
    calc: snip_steel.bolted_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, d: 24,
      surface: flame_cleaned, bolts_across: 4, web_columns: 2, web_rows: 18, t_cover_web: 8, edge: 50}
    expect: {pitch_min: false, edge_distance: false, flange_net: false}
    origin: 1050 / 17 < 72; 50 < 60; 1955 kN / (1.18 * 68 cm^2) = 244 MPa

  - name: Holes wider than the flange
    calc: snip_steel.bolted_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, d: 24,
      surface: flame_cleaned, bolts_across: 8, web_columns: 2, web_rows: 10, t_cover_web: 8, x: 1 m}
    want: [flange_net]
    refused: out_of_range

  - name: Edge distances deeper than the web
    calc: snip_steel.bolted_splice
    given: {L: 12 m, q: 152.31 kN/m, h: 1200 mm, t_w: 10 mm, b_f: 380 mm, t_f: 25 mm, b_f1: 200 mm, grade: С235, d: 24,
      surface: flame_cleaned, bolts_across: 2, web_columns: 2, web_rows: 10, t_cover_web: 8, edge: 600}
    want: [pitch]
    refused: out_of_range

  - name: Table 34* does not serve steel above 530 MPa
    calc: snip_steel.fillet_weld
    given: {grade: С590, product: sheet, t: 20, process: automatic, position: boat, k_f: 8}
    want: [beta_f]
    refused: out_of_range
    mentions: "530"

  - name: Throat factors given for such a steel
    calc: snip_steel.fillet_weld
    given: {grade: С590, product: sheet, t: 20, consumable: Э70, beta_f: 0.7, beta_z: 1}
    expect: {R_weak: 196 MPa}
    origin: 0.7 * 280, against 0.45 * 635

  - name: The weld metal of an electrode type in Latin letters
    calc: snip_steel.fillet_weld
    given: {consumable: E60}
    expect: {R_wun: 590 MPa, gamma_wm: 1.35, R_wf: 240 MPa}
    origin: Table 3 of the guide

  - name: A friction bolt's resistance needs no load
    calc: snip_steel.friction_bolt
    given: {d: 24}
    expect: {R_bh: 770 MPa, P: 271.04 kN, n: null, Q_bh: null, slip: null}
    origin: 0.7 * 1100; 77 * 3.52

  - name: A friction plane of a given group needs no load
    calc: snip_steel.friction_bolt
    given: {d: 24, surface: blasted, n: 6}
    expect: {Q_bh: 126.324 kN}
    origin: 271.04 * 0.58 * 0.9 / 1.12

  - name: Shop welds that stop 500 mm short of a splice
    calc: snip_steel.welded_splice
    given: {l_open: 0.5 m}
    expect: {left_open: true}
    origin: The guide's length

  - name: Shop welds that run too near a splice
    calc: snip_steel.welded_splice
    given: {l_open: 300 mm}
    expect: {left_open: false}
    origin: Under the guide's 500 mm
