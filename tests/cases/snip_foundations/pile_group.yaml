# The number of piles and the force in each.
format: 1
cases:
  - name: The project's six piles
    calc: snip_foundations.pile_count
    given: {N: 1894.24 kN, N_allowed: 533.1 kN, k: 1.5, side: 0.35, a_col: 0.7}
    expect: {n: 6, spacing_min: 1.05 m, h_cap: 1.1 m}
    origin: As the project prints them

  - name: An exact fit takes no extra pile
    calc: snip_foundations.pile_count
    given: {N: 2000, N_allowed: 550, k: 1.1}
    expect: {n: 4, spacing_min: null, h_cap: null}
    origin: 1.1 * 2000 / 550

  - name: The project's group
    calc: snip_foundations.pile_group
    given:
      N: 1894.24
      M_y: 517.25
      G: 155.8
      side: 0.35
      N_allowed: 533.1
      piles:
        - {x: -1.05, y: -0.525}
        - {x: 0, y: -0.525}
        - {x: 1.05, y: -0.525}
        - {x: -1.05, y: 0.525}
        - {x: 0, y: 0.525}
        - {x: 1.05, y: 0.525}
    expect: {N_d: 2081.2 kN, piles.N_i: [223.712 kN, 346.867 kN, 470.021 kN, 223.712 kN, 346.867 kN, 470.021 kN],
      mean_load: true, greatest_load: true, no_uplift: true, spacing: true}
    warns_not: [lateral_load]
    origin: (1894.24 + 1.2 * 155.8) / 6 ± 517.25 / (4 * 1.05)

  - name: The project's force at the underside
    calc: snip_foundations.pile_group
    given: {N: 175, G: 155.8, gamma_f: 1.2}
    expect: {N_d: 361.96 kN}
    origin: '175 + 1.2 * 155.8: N is already a design value'

  - name: Two moments and two horizontal forces overload a corner pile
    calc: snip_foundations.pile_group
    given:
      N: 2300
      M_y: 400
      side: 0.35
      N_allowed: 533.1
      piles:
        - {x: -1.05, y: -0.525}
        - {x: 0, y: -0.525}
        - {x: 1.05, y: -0.525}
        - {x: -1.05, y: 0.525}
        - {x: 0, y: 0.525}
        - {x: 1.05, y: 0.525}
      M_x: -150
      H_x: 50
      H_y: -20
      h_cap: 1.1
      a_cap: 2.65
      b_cap: 1.7
      head_depth: 1.8
      gamma_m: 20
    expect: {G: 162.18 kN, piles.N_i: [362.039 kN, 470.373 kN, 578.706 kN, 252.833 kN, 361.166 kN, 469.499 kN],
      N_max: 578.706 kN, N_min: 252.833 kN, mean_load: true, greatest_load: false}
    warns: [lateral_load]
    origin: A plane of forces solved from the three equations of statics

  - name: With wind the corner pile may take a fifth more
    calc: snip_foundations.pile_group
    given:
      N: 2300
      M_y: 400
      side: 0.35
      N_allowed: 533.1
      piles:
        - {x: -1.05, y: -0.525}
        - {x: 0, y: -0.525}
        - {x: 1.05, y: -0.525}
        - {x: -1.05, y: 0.525}
        - {x: 0, y: 0.525}
        - {x: 1.05, y: 0.525}
      M_x: -150
      H_x: 50
      H_y: -20
      h_cap: 1.1
      a_cap: 2.65
      b_cap: 1.7
      head_depth: 1.8
      gamma_m: 20
      wind_or_crane: true
    expect: {greatest_load: true}
    origin: 579 kN against 1.2 * 533.1

  - name: The weight of the cap is not trusted against uplift
    calc: snip_foundations.pile_group
    given:
      N: 570
      M_y: 517.25
      G: 155.8
      side: 0.35
      N_allowed: 533.1
      piles:
        - {x: -1.05, y: -0.525}
        - {x: 0, y: -0.525}
        - {x: 1.05, y: -0.525}
        - {x: -1.05, y: 0.525}
        - {x: 0, y: 0.525}
        - {x: 1.05, y: 0.525}
    expect: {N_min: 3.00524 kN, N_uplift: -4.78476 kN, no_uplift: false}
    origin: (570 + 0.9 * 155.8) / 6 - 123.15

  - name: A moment about x alone
    calc: snip_foundations.pile_group
    given:
      N: 1894.24
      G: 155.8
      side: 0.35
      N_allowed: 533.1
      piles:
        - {x: -1.05, y: -0.525}
        - {x: 0, y: -0.525}
        - {x: 1.05, y: -0.525}
        - {x: -1.05, y: 0.525}
        - {x: 0, y: 0.525}
        - {x: 1.05, y: 0.525}
      M_x: 315
    expect: {N_max: 446.867 kN, N_min: 246.867 kN}
    origin: The mean ± 315 / (6 * 0.525)

  - name: Two overloaded piles, too close
    calc: snip_foundations.pile_group
    given: {N_d: 1200, M_y: 100, side: 0.35, N_allowed: 533.1, piles: [{x: -0.5, y: 0}, {x: 0.5, y: 0}]}
    expect: {N_max: 700 kN, N_uplift: 500 kN, mean_load: false, spacing: false, no_uplift: true}
    origin: 600 ± 100 / 1

  - name: A moment across a row along x
    calc: snip_foundations.pile_group
    given: {N_d: 800, M_x: 10, piles: [{x: -0.5, y: 0}, {x: 0.5, y: 0}]}
    want: [N_max]
    refused: out_of_range
    mentions: M_x

  - name: A moment across a row along y
    calc: snip_foundations.pile_group
    given: {N_d: 800, M_y: 10, piles: [{x: 0, y: -0.5}, {x: 0, y: 0.5}]}
    want: [N_max]
    refused: out_of_range
    mentions: M_y

  - name: Coordinates from a corner
    calc: snip_foundations.pile_group
    given: {N_d: 800, piles: [{x: 0, y: 0}, {x: 1.2, y: 0}]}
    want: [N_max]
    refused: out_of_range
    mentions: centre

  - name: Axes that are not principal
    calc: snip_foundations.pile_group
    given: {N_d: 800, M_y: 10, piles: [{x: -0.5, y: -0.5}, {x: 0.5, y: 0.5}]}
    want: [N_max]
    refused: out_of_range
    mentions: principal
