# A driven pile. "By script" is a separate program that interpolates a public copy of tables 1 and 2.
format: 1
cases:
  - name: The project's pile, from the soil log
    calc: snip_foundations.pile
    given:
      side: 0.35 m
      head_depth: 1.8 m
      tip_depth: 9.5 m
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2 m}, {soil: medium_sand, bottom: 17.1 m}]
      N: 405 kN
    expect: {R: 3950 kPa, F_d: 746.3 kN, N_allowed: 533.1 kN, shaft.h: [2 m, 2 m, 2 m, 0.4 m, 1.3 m],
      shaft.f: [13.6 kPa, 16.8 kPa, 18.4 kPa, 19 kPa, 63.27 kPa], capacity: true}
    warns_not: [shallow_entry, thin_bearing_layer]
    origin: As the project prints them

  - name: Resistances given
    calc: snip_foundations.pile
    given: {side: 0.3 m, R: 2700 kPa, shaft: [{f: 25 kPa, h: 2 m}, {f: 43 kPa, h: 1.5 m}]}
    expect: {F_d: 380.4 kN, N_allowed: 271.7143 kN, capacity: null}
    warns_not: [shallow_entry, thin_bearing_layer]
    origin: 2700 * 0.09 + 1.2 * (50 + 64.5)

  - name: Every kind of soil, with the tip between rows and columns
    calc: snip_foundations.pile
    given:
      side: 0.3
      head_depth: 1.2
      tip_depth: 13.3
      N: 900
      layers:
        - {soil: topsoil, bottom: 0.6}
        - {soil: silty_sand, bottom: 3}
        - {soil: clayey, I_L: 0.75, bottom: 5.5}
        - {soil: fine_sand, bottom: 7}
        - {soil: coarse_sand, bottom: 9}
        - {soil: clayey, I_L: 0.25, bottom: 20}
    expect: {R: 4613 kPa, shaft.f: [21.4 kPa, 8.5 kPa, 9 kPa, 42.25 kPa, 62 kPa, 55.5 kPa, 57.9 kPa, 59.28 kPa],
      F_d: 1005.54 kN, capacity: false}
    origin: By script

  - name: The shallow end of both tables
    calc: snip_foundations.pile
    given: {side: 0.3, head_depth: 0, tip_depth: 3, layers: [{soil: clayey, I_L: 0.6, bottom: 10}]}
    expect: {R: 600 kPa, shaft.f: [8 kPa, 13 kPa], F_d: 88.8 kN}
    origin: By script

  - name: The deep end of table 1
    calc: snip_foundations.pile
    given:
      side: 0.4
      head_depth: 2
      tip_depth: 40
      layers: [{soil: clayey, I_L: 1, bottom: 20}, {soil: clayey, I_L: 0, bottom: 50}]
    expect: {R: 15800 kPa, F_d: 5673.6 kN}
    origin: By script

  - name: Hard clay on the shaft, gravelly sand at the tip
    calc: snip_foundations.pile
    given:
      side: 0.3
      head_depth: 1
      tip_depth: 7
      layers: [{soil: clayey, I_L: -0.2, bottom: 4}, {soil: gravelly_sand, bottom: 12}]
    expect: {R: 9700 kPa, shaft.f: [42 kPa, 50.5 kPa, 56 kPa, 59 kPa], F_d: 1239.6 kN}
    warns: [gravelly_shaft]
    origin: By script

  - name: A tip on a boundary takes the weaker layer
    calc: snip_foundations.pile
    given:
      side: 0.3
      head_depth: 1
      tip_depth: 6
      layers: [{soil: medium_sand, bottom: 6}, {soil: clayey, I_L: 0.5, bottom: 12}]
    expect: {R: 1350 kPa, shaft.f: [42 kPa, 53 kPa, 57 kPa], F_d: 417.9 kN}
    warns: [shallow_entry]
    origin: By script

  - name: A weak layer just under the tip
    calc: snip_foundations.pile
    given:
      side: 0.3
      head_depth: 1
      tip_depth: 6
      layers: [{soil: fine_sand, bottom: 6.5}, {soil: clayey, I_L: 0.9, bottom: 12}]
    expect: {R: 2300 kPa, shaft.f: [30 kPa, 38 kPa, 41 kPa], F_d: 419.4 kN}
    warns: [thin_bearing_layer]
    origin: By script

  - name: Factors for a pile driven into a pilot hole
    calc: snip_foundations.pile
    given:
      side: 0.3
      head_depth: 1
      tip_depth: 8
      gamma_cR: 0.9
      gamma_cf: 0.6
      layers: [{soil: silty_sand, bottom: 12}]
    expect: {R: 1433.33 kPa, shaft.f: [21 kPa, 27 kPa, 31 kPa, 32.5 kPa], F_d: 253.26 kN}
    origin: By script

  - name: Layers with their tops stated
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: clayey, I_L: 0.6, top: 0.5, bottom: 8.2}, {soil: medium_sand, top: 8.2, bottom: 17.1}]
    expect: {F_d: 746.3 kN}
    origin: The project's pile

  - name: A gap in the log
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, top: 9, bottom: 17.1}]
    refused: out_of_range
    mentions: gap

  - name: Layers that overlap
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, top: 7, bottom: 17.1}]
    refused: out_of_range
    mentions: overlap

  - name: A log that starts below the head
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 9.5, layers: [{soil: medium_sand, top: 3, bottom: 17.1}]}
    refused: out_of_range
    mentions: gap

  - name: Layers out of order
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers:
        - {soil: clayey, I_L: 0.6, bottom: 8.2}
        - {soil: fine_sand, bottom: 6}
        - {soil: medium_sand, bottom: 17.1}
    refused: out_of_range
    mentions: downwards

  - name: A log that ends above the tip
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 18
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
    refused: out_of_range
    mentions: ends above

  - name: A tip above the head
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 10
      tip_depth: 9.5
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
    refused: out_of_range
    mentions: head_depth

  - name: A soil that the tables lack
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: peat, bottom: 3}, {soil: medium_sand, bottom: 17}]
    refused: bad_value
    mentions: peat

  - name: A soft clay at the tip
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 9.5, layers: [{soil: clayey, I_L: 0.7, bottom: 17}]}
    refused: out_of_range
    mentions: '0.6'

  - name: A clay harder than table 1
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 9.5, layers: [{soil: clayey, I_L: -0.1, bottom: 17}]}
    refused: out_of_range
    mentions: hard soil

  - name: A fluid clay on the shaft
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: clayey, I_L: 1.2, bottom: 8}, {soil: medium_sand, bottom: 17}]
    refused: out_of_range
    mentions: fluid

  - name: A clay without its liquidity index
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 9.5, layers: [{soil: clayey, bottom: 17}]}
    refused: missing_input
    mentions: I_L

  - name: A tip in fill
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 9.5, layers: [{soil: topsoil, bottom: 17}]}
    want: [R]
    refused: out_of_range
    mentions: topsoil

  - name: A shaft in fill
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 9.5
      layers: [{soil: topsoil, bottom: 3}, {soil: medium_sand, bottom: 17}]
    refused: out_of_range
    mentions: topsoil

  - name: A sublayer above the first row of table 2
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 0
      tip_depth: 9.5
      layers: [{soil: fine_sand, bottom: 1}, {soil: medium_sand, bottom: 17}]
    refused: out_of_range
    mentions: head_depth

  - name: A tip above the first row of table 1
    calc: snip_foundations.pile
    given:
      side: 0.35
      head_depth: 1.8
      tip_depth: 2.9
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
    refused: out_of_range
    mentions: '2.9'

  - name: A tip below the last row of table 1
    calc: snip_foundations.pile
    given: {side: 0.35, head_depth: 1.8, tip_depth: 41, layers: [{soil: fine_sand, bottom: 50}]}
    refused: out_of_range
    mentions: '41'

  - name: The shortest pile for the project's load
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
      l_cap: 0.3
      N: 533
    expect: {L: 8 m, tip_depth: 9.5 m, pile.F_d: 746.3 kN, capacity: true}
    origin: The project chooses 8 m

  - name: The project's least length, fixed by the entry into the sand
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
      l_cap: 0.3
      N: 400
      step: 0.1
    expect: {L: 7.7 m}
    origin: 0.3 + 6.4 + 1.0, as printed

  - name: A heavier load needs a longer pile
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
      l_cap: 0.3
      N: 800
    expect: {L: 12 m, pile.N_allowed: 830.347 kN}
    origin: By script, trying each metre

  - name: A light load is carried by the loam
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
      l_cap: 0.3
      N: 120
    expect: {L: 4 m, pile.N_allowed: 126.599 kN}
    origin: By script, trying each metre

  - name: A layer too soft for the tip is passed through
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.9, bottom: 7}, {soil: fine_sand, bottom: 15}]
      l_cap: 0.3
      N: 300
    expect: {L: 7 m}
    origin: By script, trying each metre

  - name: No pile within the log is enough
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, bottom: 17.1}]
      l_cap: 0.3
      N: 2000
    refused: out_of_range
    mentions: Capacity

  - name: The search names a gap in the log
    calc: snip_foundations.pile_length
    given:
      side: 0.35
      head_depth: 1.8
      layers: [{soil: clayey, I_L: 0.6, bottom: 8.2}, {soil: medium_sand, top: 9, bottom: 17.1}]
      l_cap: 0.3
      N: 533
    refused: out_of_range
    mentions: gap
