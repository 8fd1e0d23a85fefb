# Settlement of the equivalent block. "By script" is a separate program that steps down the log with a public copy of
# the α table. The α of the project's own table do not follow from its sizes.
format: 1
cases:
  - name: The project's mean friction angle
    calc: snip_foundations.settlement
    given: {head_depth: 0, tip_depth: 16.6, layers: [{bottom: 7.7, phi_II: 16.5}, {bottom: 20, phi_II: 37}]}
    expect: {phi_mt: 27.5 deg}
    origin: As the project prints them

  - name: The project's overburden and net pressure
    calc: snip_foundations.settlement
    given:
      tip_depth: 9
      water_depth: 50
      p: 487.9
      layers: [{bottom: 7.7, gamma: 18.15}, {bottom: 20, gamma: 17.17}]
    expect: {sigma_zg0: 162.1 kPa, p_0: 325.8 kPa}
    origin: As the project prints them

  - name: The project's group in its ground
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
      s_u: 12
      R: 400
    expect: {phi_mt: 19.9614 deg, b: 2.74471 m, l: 3.79471 m, p: 290.914 kPa, p_0: 175.701 kPa, H_c: 4.80325 m,
      s: 1.08013 cm, settlement_limit: true, pressure: true}
    warns_not: [soft_layer_below]
    origin: By script

  - name: The same against Boussinesq's solution
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    expect: {s: 1.08156 cm, settlement_limit: null, pressure: null}
    tolerance: 1%
    origin: By script, with the closed form under a rectangle in place of the table

  - name: A soft layer deepens the compressible zone; water below the tips
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 1.4
      b_group: 2.45
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 11
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 11.5, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
        - {bottom: 30, gamma: 17.5, gamma_sb: 7.8, phi_II: 12, E: 4}
      s_u: 2
      R: 300
    expect: {phi_mt: 19.9614 deg, b: 2.74471 m, l: 3.79471 m, p: 346.852 kPa, p_0: 175.701 kPa, H_c: 6.11707 m,
      s: 4.68153 cm, settlement_limit: false, pressure: false}
    origin: By script

  - name: A soft layer a little below the compressible depth
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 15.3, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
        - {bottom: 30, gamma: 17.5, gamma_sb: 7.8, phi_II: 12, E: 3}
    expect: {s: 1.08013 cm}
    warns: [soft_layer_below]
    origin: By script

  - name: A strip in dry ground
    calc: snip_foundations.settlement
    given:
      N_n: 12000
      G_n: 1500
      a_group: 40
      b_group: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 100
      layers: [{bottom: 40, gamma: 19, phi_II: 24, E: 18}]
    expect: {phi_mt: 24 deg, b: 1.96861 m, l: 41.6186 m, p: 345.274 kPa, p_0: 164.774 kPa, H_c: 3.93721 m,
      s: 1.74811 cm}
    origin: By script

  - name: A light load still compresses one sublayer
    calc: snip_foundations.settlement
    given:
      N_n: 50
      G_n: 20
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    expect: {phi_mt: 19.9614 deg, b: 2.74471 m, l: 3.79471 m, p: 121.934 kPa, p_0: 6.72082 kPa, H_c: 0.686178 m,
      s: 0.0105259 cm}
    origin: By script

  - name: A log that ends in the compressible depth
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 11, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: extend

  - name: A log that ends above the tips
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 18
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: below the piles

  - name: A gap in the log
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34, top: 9}
    refused: out_of_range
    mentions: gap

  - name: Layers out of order
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 6, gamma: 18, gamma_sb: 9, phi_II: 20, E: 10}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: downwards

  - name: Tips above the cap
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 10
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: head_depth

  - name: A block too wide for layer summation
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 12
      b_group: 10
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: 10 m

  - name: A compressible depth beyond the table
    calc: snip_foundations.settlement
    given:
      N_n: 60000
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 60, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
    refused: out_of_range
    mentions: table

  - name: Sublayers too thick
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
      h_step: 2
    refused: out_of_range
    mentions: h_step

  - name: A width above the length
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
      b: 5
      l: 2
    refused: out_of_range
    mentions: width

  - name: A pressure below the overburden
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, gamma_sb: 10.1, phi_II: 37, E: 34}
      p: 100
    refused: out_of_range
    mentions: overburden

  - name: A wet layer needs its submerged weight
    calc: snip_foundations.settlement
    given:
      N_n: 1580
      G_n: 250
      a_group: 2.45
      b_group: 1.4
      head_depth: 1.8
      tip_depth: 9.5
      water_depth: 3
      layers:
        - {bottom: 8.2, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5, E: 9}
        - {bottom: 17.1, gamma: 17.17, phi_II: 37, E: 34}
    refused: missing_input
    mentions: gamma_sb
