format: 1
cases:
  - name: Loads of one group exclude each other
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 120 kN*m}
        - {name: stock, kind: long, effect: 40 kN*m}
        - {name: snow, kind: short, effect: 55 kN*m}
        - {name: left, kind: short, effect: 30 kN*m, group: wind}
        - {name: right, kind: short, effect: -45 kN*m, group: wind}
    expect: {E_max: 234.5 kN*m, E_min: 75 kN*m}
    origin: "E_max = 120 + 0.95*40 + 0.9*(55 + 30); E_min = 120 - 45"

  - name: One load at full value beats two reduced ones
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: wind, kind: short, effect: 5 kN}
    expect: {E_max: 150 kN, E_min: 50 kN}
    warns: [favourable_permanent]
    origin: "E_max = 50 + 100"

  - name: The note to 4.18 is opt-in
    calc: dbn_loads.combination
    date: 2019-12-31
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: crane, kind: short, effect: 80 kN}
        - {name: wind, kind: short, effect: 60 kN}
    expect: {E_max: 266 kN, E_min: 50 kN}
    warns_not: [known_amendment]
    origin: "E_max = 50 + 0.9*240"

  - name: The note to 4.18
    calc: dbn_loads.combination
    given:
      ranked: true
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: crane, kind: short, effect: 80 kN}
        - {name: wind, kind: short, effect: 60 kN}
    expect: {E_max: 250 kN}
    origin: "E_max = 50 + 100 + 0.8*80 + 0.6*60"

  - name: The note, for the least value
    calc: dbn_loads.combination
    given:
      ranked: true
      loads:
        - {name: snow, kind: short, effect: -100 kN}
        - {name: crane, kind: short, effect: -80 kN}
        - {name: wind, kind: short, effect: -60 kN}
        - {name: stock, kind: long, effect: -20 kN}
    expect: {E_min: -219 kN}
    origin: "E_min = -(100 + 0.8*80 + 0.6*60 + 0.95*20)"

  - name: The note leaves two short-term loads alone
    calc: dbn_loads.combination
    given:
      ranked: true
      loads:
        - {name: a, kind: short, effect: 100 kN}
        - {name: b, kind: short, effect: 50 kN}
        - {name: c, kind: short, effect: -100 kN}
        - {name: d, kind: short, effect: -50 kN}
    expect: {E_max: 135 kN, E_min: -135 kN}
    origin: "E_max = 0.9*150; E_min = -0.9*150"

  - name: Uplift against a favourable weight
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 110 kN, favourable_ratio: 0.8}
        - {name: wind, kind: short, effect: -100 kN}
    expect: {E_max: 110 kN, E_min: -12 kN}
    warns_not: [favourable_permanent]
    origin: "E_min = 0.8*110 - 100"

  - name: A permanent load of either sign
    calc: dbn_loads.combination
    given:
      loads:
        - {name: span, kind: permanent, effect: 100 kN, favourable_ratio: 0.8}
        - {name: cantilever, kind: permanent, effect: -40 kN, favourable_ratio: 0.75}
    expect: {E_max: 70 kN, E_min: 40 kN}
    origin: "E_max = 100 - 0.75*40; E_min = 0.8*100 - 40"

  - name: Companions follow the sense and the factor
    calc: dbn_loads.combination
    given:
      gamma_n: 1.1
      loads:
        - {name: dead, kind: permanent, effect: 500 kN, effect_2: 10 kN*m, effect_3: 2 kN}
        - {name: snow, kind: short, effect: 200 kN, effect_2: 30 kN*m, effect_3: 5 kN}
        - {name: wind, kind: short, effect: -50 kN, effect_2: 80 kN*m, effect_3: 20 kN, reversible: true}
    expect: {E_max: 797.5 kN, E_2_at_max: -38.5 kN*m, E_3_at_max: -12.65 kN, E_min: 495 kN, E_2_at_min: 99 kN*m, E_3_at_min: 24.2 kN}
    origin: "E_max = 1.1*(500 + 0.9*250); E_2_at_max = 1.1*(10 + 0.9*(30 - 80)); E_3_at_max = 1.1*(2 + 0.9*(5 - 20)); E_min = 1.1*450; E_2_at_min = 1.1*90; E_3_at_min = 1.1*22"

  - name: One source is one load
    calc: dbn_loads.combination
    given:
      loads:
        - {name: wheels, kind: short, effect: 100 kN, source: crane, effect_2: 7 kN, effect_3: 1 kN}
        - {name: side, kind: short, effect: -30 kN, source: crane, effect_2: 2 kN, effect_3: 3 kN}
    expect: {E_max: 70 kN, E_2_at_max: 9 kN, E_3_at_max: 4 kN, E_min: 0 kN}
    origin: "E_max = 100 - 30; E_2_at_max = 7 + 2; E_3_at_max = 1 + 3"

  - name: The loads of each combination are named
    calc: dbn_loads.combination
    given:
      loads:
        - {name: wind, kind: short, effect: -60 kN}
        - {name: wheels, kind: short, effect: 100 kN, source: crane}
        - {name: side, kind: short, effect: 20 kN, source: crane}
        - {name: stock, kind: long, effect: -40 kN}
    expect: {"options.label": [wind, crane, stock], "variable_at_min.part": [-54 kN, -38 kN], E_min: -92 kN}
    origin: "E_min = -(0.9*60 + 0.95*40)"

  - name: A group named like a position in the list
    calc: dbn_loads.combination
    given:
      loads:
        - {name: a, kind: short, effect: 100 kN}
        - {name: b, kind: short, effect: 80 kN, group: "1"}
    expect: {E_max: 162 kN}
    origin: "E_max = 0.9*180"

  - name: During erection
    calc: dbn_loads.combination
    given:
      erection: true
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN, climatic: true}
        - {name: crew, kind: short, effect: 40 kN}
    expect: {E_max: 158 kN}
    origin: "E_max = 50 + 0.9*(0.8*100 + 40)"

  - name: One episodic load at a time
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: stock, kind: long, effect: 40 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: blast, kind: episodic, effect: 200 kN}
        - {name: impact, kind: episodic, effect: 150 kN}
    expect: {E_max: 368 kN}
    origin: "E_max = 50 + 200 + 0.95*40 + 0.8*100"

  - name: Basic combinations only
    calc: dbn_loads.combination
    given:
      situation: basic
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: stock, kind: long, effect: 40 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: blast, kind: episodic, effect: 200 kN}
        - {name: impact, kind: episodic, effect: 150 kN}
    expect: {E_max: 178 kN}
    origin: "E_max = 50 + 0.95*40 + 0.9*100"

  - name: An accidental combination always holds its load
    calc: dbn_loads.combination
    given:
      situation: accidental
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: stock, kind: long, effect: 40 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: blast, kind: episodic, effect: 200 kN}
        - {name: impact, kind: episodic, effect: 150 kN}
    expect: {E_min: 200 kN}
    origin: "E_min = 50 + 150"

  - name: A lone variable load in an accident
    calc: dbn_loads.combination
    given:
      loads:
        - {name: snow, kind: short, effect: 100 kN}
        - {name: wind, kind: short, effect: -60 kN}
        - {name: quake, kind: episodic, effect: 200 kN, reversible: true}
    expect: {E_max: 300 kN, E_min: -260 kN}
    warns: [two_readings]
    origin: "E_max = 200 + 100; E_min = -200 - 60"

  - name: The other reading of a lone variable load
    calc: dbn_loads.combination
    given:
      episodic_is_variable: true
      loads:
        - {name: snow, kind: short, effect: 100 kN}
        - {name: wind, kind: short, effect: -60 kN}
        - {name: quake, kind: episodic, effect: 200 kN, reversible: true}
    expect: {E_max: 280 kN, E_min: -248 kN}
    origin: "E_max = 200 + 0.8*100; E_min = -200 - 0.8*60"

  - name: From 2020 the result names Amendment 2
    calc: dbn_loads.combination
    date: 2020-01-01
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: crane, kind: short, effect: 80 kN}
        - {name: wind, kind: short, effect: 60 kN}
    expect: {E_max: 266 kN}
    warns: [known_amendment]
    origin: "E_max = 50 + 0.9*240"

  - name: The overlay ranks the loads
    calc: dbn_loads.combination
    date: 2020-01-01
    rules: [../../../docs/examples/amendment-2]
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: crane, kind: short, effect: 80 kN}
        - {name: wind, kind: short, effect: 60 kN}
        - {name: stock, kind: long, effect: 40 kN}
        - {name: dust, kind: long, effect: 20 kN}
        - {name: suction, kind: short, effect: -30 kN}
    expect: {E_max: 323 kN, E_min: 20 kN}
    warns_not: [known_amendment]
    origin: "E_max = 50 + 40 + 0.95*20 + 100 + 0.9*80 + 0.7*60; E_min = 50 - 30"

  - name: The overlay in an accident
    calc: dbn_loads.combination
    date: 2020-01-01
    rules: [../../../docs/examples/amendment-2]
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: stock, kind: long, effect: 40 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: blast, kind: episodic, effect: 200 kN}
        - {name: impact, kind: episodic, effect: 150 kN}
    expect: {E_max: 390 kN}
    origin: "E_max = 50 + 200 + 40 + 100"

  - name: The overlay does nothing before 2020
    calc: dbn_loads.combination
    date: 2019-12-31
    rules: [../../../docs/examples/amendment-2]
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN}
        - {name: snow, kind: short, effect: 100 kN}
        - {name: crane, kind: short, effect: 80 kN}
        - {name: wind, kind: short, effect: 60 kN}
    expect: {E_max: 266 kN}
    origin: "E_max = 50 + 0.9*240"

  - name: A permanent load in a group
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN, group: a}
    want: [E_max]
    refused: bad_value

  - name: A favourable share of a variable load
    calc: dbn_loads.combination
    given:
      loads:
        - {name: snow, kind: short, effect: 50 kN, favourable_ratio: 0.8}
    want: [E_max]
    refused: bad_value

  - name: A source in two pieces
    calc: dbn_loads.combination
    given:
      loads:
        - {name: a, kind: short, effect: 50 kN, source: crane}
        - {name: b, kind: short, effect: 20 kN}
        - {name: c, kind: short, effect: 10 kN, source: crane}
    want: [E_max]
    refused: bad_value

  - name: A source of two kinds
    calc: dbn_loads.combination
    given:
      loads:
        - {name: a, kind: short, effect: 50 kN, source: crane}
        - {name: b, kind: long, effect: 20 kN, source: crane}
    want: [E_max]
    refused: bad_value

  - name: An accident without its load
    calc: dbn_loads.combination
    given:
      situation: accidental
      loads:
        - {name: snow, kind: short, effect: 50 kN}
    want: [E_max]
    refused: bad_value

  - name: A missing companion is not zero
    calc: dbn_loads.combination
    given:
      loads:
        - {name: dead, kind: permanent, effect: 50 kN, effect_2: 5 kN}
        - {name: snow, kind: short, effect: 50 kN}
    want: [E_2_at_max]
    refused: missing_input
    mentions: effect_2

  - name: Effects of two dimensions
    calc: dbn_loads.combination
    given:
      loads:
        - {name: a, kind: short, effect: 5 kN}
        - {name: b, kind: short, effect: 5 kN*m}
    want: [E_max]
    refused: bad_unit

  - name: A blast without short-term loads
    calc: dbn_loads.combination
    given:
      situation: accidental
      blast_or_impact: true
      loads:
        - {name: weight, kind: permanent, effect: 100}
        - {name: goods, kind: long, effect: 40}
        - {name: plant, kind: long, effect: 20}
        - {name: snow, kind: short, effect: 50}
        - {name: blast, kind: episodic, effect: 200}
    expect: {E_max: 357}
    origin: "100 + 0.95*(40 + 20) + 200"

  - name: Basic combinations keep their short-term loads
    calc: dbn_loads.combination
    given:
      blast_or_impact: true
      loads:
        - {name: weight, kind: permanent, effect: 100}
        - {name: goods, kind: long, effect: 40}
        - {name: plant, kind: long, effect: 20}
        - {name: snow, kind: short, effect: 50}
        - {name: blast, kind: episodic, effect: 200}
    want: [E_max]
    refused: bad_value
    mentions: situation=accidental
