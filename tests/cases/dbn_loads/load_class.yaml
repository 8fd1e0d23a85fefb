format: 1
cases:
  - name: Self weight, service value, for creep
    calc: dbn_loads.load_class
    given: {load: self_weight, value: service, calculation: creep}
    expect: {kind: permanent, cause: ordinary, value_suits: true}
    origin: 4.11 and table 4.1

  - name: Self weight, service value, for stiffness by period
    calc: dbn_loads.load_class
    given: {load: self_weight, value: service, calculation: stiffness_by_period}
    expect: {kind: permanent, cause: ordinary, value_suits: true}
    origin: 4.10 and table 4.1

  - name: Self weight, limit value, for fatigue
    calc: dbn_loads.load_class
    given: {load: self_weight, value: limit, calculation: fatigue}
    expect: {kind: permanent, cause: ordinary, value_suits: true}
    origin: 4.17 and table 4.1

  - name: Partitions, limit value, for strength
    calc: dbn_loads.load_class
    given: {load: partitions, value: limit, calculation: strength}
    expect: {kind: long, cause: ordinary, value_suits: true}
    origin: 4.12 and table 4.1

  - name: Snow, quasi permanent value, for creep
    calc: dbn_loads.load_class
    given: {load: snow, value: quasi_permanent, calculation: creep}
    expect: {kind: long, cause: ordinary, value_suits: true}
    origin: 4.12 and table 4.1

  - name: Snow, service value, for strength
    calc: dbn_loads.load_class
    given: {load: snow, value: service, calculation: strength}
    expect: {kind: short, cause: ordinary, value_suits: false}
    origin: 4.9 and table 4.1

  - name: Snow, service value, for stiffness
    calc: dbn_loads.load_class
    given: {load: snow, value: service, calculation: stiffness}
    expect: {kind: short, cause: ordinary, value_suits: true}
    origin: 4.13 and table 4.1

  - name: Wind, limit value, for stiffness by period
    calc: dbn_loads.load_class
    given: {load: wind, value: limit, calculation: stiffness_by_period}
    expect: {kind: short, cause: ordinary, value_suits: true}
    origin: 4.10 and table 4.1

  - name: Crane, cyclic value, for fatigue
    calc: dbn_loads.load_class
    given: {load: crane, value: cyclic, calculation: fatigue}
    expect: {kind: short, cause: ordinary, value_suits: true}
    origin: 7.24 and table 4.1

  - name: Erection, limit value, for strength
    calc: dbn_loads.load_class
    given: {load: erection, value: limit, calculation: strength}
    expect: {kind: short, cause: ordinary, value_suits: true}
    origin: 4.5 and table 4.1

  - name: Blast, service value, for stiffness
    calc: dbn_loads.load_class
    given: {load: blast, value: service, calculation: stiffness}
    expect: {kind: episodic, cause: episodic, value_suits: false}
    origin: 4.14 and table 4.1

  - name: Ice is classed twice
    calc: dbn_loads.load_class
    given: {load: ice}
    expect: {kind: short}
    warns: [two_readings]
    origin: 4.13 against 10.3

  - name: Wind has no quasi-permanent value
    calc: dbn_loads.load_class
    given: {load: wind, value: quasi_permanent}
    want: [serves]
    refused: out_of_range

  - name: The importance factor
    calc: dbn_loads.design_value
    given: {F_k: -20 kN*m, gamma_f: 1.2, gamma_n: 1.1}
    expect: {F_d: -26.4 kN*m}
    origin: "F_d = -20*1.2*1.1"

  - name: Snow on a building
    calc: dbn_loads.scope
    given: {structure: ordinary, action: snow}
    expect: {structure_covered: true, load_covered: true}
    origin: 1.1 and section 8

  - name: Traffic on a bridge
    calc: dbn_loads.scope
    given: {structure: bridge, action: traffic}
    expect: {structure_covered: false, load_covered: false}
    origin: clause 1.2
