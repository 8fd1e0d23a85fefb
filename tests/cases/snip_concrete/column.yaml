# The column and its loads. "By script" is a separate program that finds the steel by bisection; φb and φsb are
# assumed.
format: 1
cases:
  - name: The loads on the project's slab
    calc: snip_concrete.floor_load
    given:
      loads:
        - {name: parquet, value_n: 120 Pa, gamma_f: 1.2, duration: permanent}
        - {name: screed, value_n: 400 Pa, gamma_f: 1.3, duration: permanent}
        - {name: slag concrete, value_n: 975 Pa, gamma_f: 1.3, duration: permanent}
        - {name: slab, value_n: 3000 Pa, gamma_f: 1.1, duration: permanent}
        - {name: imposed, value_n: 2000 Pa, gamma_f: 1.2, duration: long}
        - {name: imposed, value_n: 4000 Pa, gamma_f: 1.2, duration: short}
    expect: {q_n: 10500 Pa, q: 12430 Pa, q_long: 7630 Pa, q_short: 4800 Pa}
    origin: As the project prints them

  - name: Three storeys under the project's loads
    calc: snip_concrete.column_load
    given:
      area: 36
      b: 30
      h: 30
      gamma_n: 0.95
      storeys:
        - {height: 6, q_long: 6.893, q_short: 0.98}
        - {height: 6, q_long: 16.693, q_short: 4.115}
        - {height: 6.6, q_long: 16.693, q_short: 4.115}
    expect: {storeys.G: [14.85 kN, 14.85 kN, 16.335 kN], storeys.N_total: [298.278 kN, 1062.22 kN, 1827.64 kN],
      N: 1736.26 kN, N_l: 1421.28 kN}
    origin: Running sums. The storey weights are the project's; its totals do not follow from its loads

  - name: The project's slenderness and factor at 1% of steel
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 9}
    expect: {slenderness: 15.3, long_share: 0.95, e_a: 1 cm, alpha_s: 0.239, phi: 0.85, strength: false}
    tolerance: 0.7%
    origin: As the project prints them

  - name: The project's resistance
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 35, h: 35, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 24.6, phi: 0.9}
    expect: {N_u: 2495 kN, strength: true}
    origin: As the project prints them, for the 35 cm section that it substitutes

  - name: 'Steel for the project''s column: the factor is at its cap'
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    expect: {phi_req: 0.915, A_s_req: 20.6915 cm^2, N_u: null, strength: null, ties: null}
    origin: By script

  - name: Steel for a lighter load
    calc: snip_concrete.column
    given: {N: 1500, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8, phi_sb: 0.915}
    expect: {A_s_req: 10.0047 cm^2, long_share: null}
    warns_not: [heavy_reinforcement]
    origin: By script

  - name: Steel at the project's fixed factor
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, phi: 0.85}
    expect: {A_s_req: 25.1587 cm^2}
    origin: (1951 / 0.85 - 1377) / 36.5; the project prints 23.5

  - name: A thin column with heavy steel
    calc: snip_concrete.column
    given: {N: 1100, b: 20, h: 20, l: 3, l_0: 3, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8, phi_sb: 0.915,
      A_s_tot: 24.63, d: 28, s: 25}
    expect: {eta: 0.9, A_s_req: 19.8291 cm^2, N_u: 1244.3 kN, strength: true, s_max: 20 cm, ties: false}
    warns: [heavy_reinforcement]
    origin: By script

  - name: A short column under a light load takes the minimum
    calc: snip_concrete.column
    given: {N: 500, b: 30, h: 30, l: 6, l_0: 1.4, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8, phi_sb: 0.915,
      A_s_tot: 2}
    expect: {A_s_calc: 0 cm^2, A_s_req: 0.9 cm^2, minimum_steel: true}
    origin: 'l_0 / i = 16: 0.1% of the section'

  - name: A moderate column under a light load takes the minimum
    calc: snip_concrete.column
    given: {N: 500, b: 30, h: 30, l: 6, l_0: 3, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8, phi_sb: 0.915,
      A_s_tot: 2}
    expect: {A_s_calc: 0 cm^2, A_s_req: 1.8 cm^2, minimum_steel: true}
    origin: 'l_0 / i = 35: 0.2% of the section'

  - name: A slender column under a light load takes the minimum
    calc: snip_concrete.column
    given: {N: 500, b: 30, h: 30, l: 6, l_0: 6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8, phi_sb: 0.915,
      A_s_tot: 2}
    expect: {A_s_calc: 0 cm^2, A_s_req: 3.6 cm^2, minimum_steel: false}
    origin: 'l_0 / i = 69: 0.4% of the section'

  - name: The project's ties
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 24.63, d: 28, s: 30, cage: welded}
    expect: {s_max: 30 cm, ties: true}
    origin: The column's side is less than 20 diameters

  - name: A welded cage of thin bars
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 4.52, d: 12, s: 20, cage: welded}
    expect: {s_max: 24 cm, ties: true}
    origin: 20 diameters

  - name: A tied cage of thin bars
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 4.52, d: 12, s: 20, cage: tied}
    expect: {s_max: 18 cm, ties: false}
    origin: 15 diameters

  - name: High-strength bars under long-term load
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, phi_b: 0.8, phi_sb: 0.915,
      steel_class: A-V, d: 16, A_s_tot: 8.04, s: 15}
    expect: {R_sc: 500 MPa, N_u: 1542.65 kN, s_max: 19.2 cm}
    origin: By script; 12 diameters

  - name: High-strength bars under short-term load
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 1.1, phi_b: 0.8, phi_sb: 0.915,
      steel_class: A-V, d: 16, A_s_tot: 8.04, s: 15}
    expect: {R_sc: 400 MPa, N_u: 1691.78 kN}
    origin: By script

  - name: 'A tall column: its length fixes the eccentricity'
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 9, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    expect: {e_a: 1.5 cm}
    origin: 900 / 600

  - name: 'A wide column: its side fixes the eccentricity'
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 60, h: 60, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    expect: {e_a: 2 cm}
    origin: 60 / 30

  - name: Too slender about the smaller side
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 22, h: 60, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    want: [A_s_req]
    refused: out_of_range
    mentions: 20 times

  - name: A real eccentricity
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, e_0: 5}
    want: [A_s_req]
    refused: out_of_range
    mentions: accidental

  - name: A long-term part above the whole
    calc: snip_concrete.column
    given: {N: 1951, N_l: 2000, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    refused: out_of_range
    mentions: N_l

  - name: The factors swapped
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.915,
      phi_sb: 0.8}
    want: [A_s_req]
    refused: out_of_range
    mentions: φsb

  - name: More steel than fits
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915, A_s_tot: 100}
    want: [N_u]
    refused: out_of_range
    mentions: 10%

  - name: A load that no steel can carry
    calc: snip_concrete.column
    given: {N: 6000, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_b: 0.8,
      phi_sb: 0.915}
    want: [A_s_req]
    refused: out_of_range
    mentions: enlarge

  - name: The factors are not invented
    calc: snip_concrete.column
    given: {N: 1951, N_l: 1853, b: 30, h: 30, l: 6, l_0: 4.6, R_b: 17, gamma_b2: 0.9, R_sc: 365, phi_sb: 0.915}
    want: [A_s_req]
    refused: missing_input
    mentions: phi_b
