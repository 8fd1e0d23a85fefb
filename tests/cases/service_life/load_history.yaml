format: 1
cases:
  - name: Before loading
    calc: service_life.load_history
    given: {t: 5, steps: [{start: 28, load: 10 kN}, {start: 100, load: 18 kN}, {start: 105, load: 12 kN}]}
    expect: {P: 0 kN, P_max: 0 kN}
    origin: Formula 4.10

  - name: The first step
    calc: service_life.load_history
    given: {t: 99, steps: [{start: 28, load: 10 kN}, {start: 100, load: 18 kN}, {start: 105, load: 12 kN}]}
    expect: {P: 10 kN, P_max: 10 kN}
    origin: Formula 4.10

  - name: A step includes its start
    calc: service_life.load_history
    given: {t: 100, steps: [{start: 28, load: 10 kN}, {start: 100, load: 18 kN}, {start: 105, load: 12 kN}]}
    expect: {P: 18 kN, P_max: 18 kN}
    origin: Formula 4.10

  - name: The last step never ends
    calc: service_life.load_history
    given: {t: 9000, steps: [{start: 28, load: 10 kN}, {start: 100, load: 18 kN}, {start: 105, load: 12 kN}]}
    expect: {P: 12 kN, P_max: 18 kN}
    origin: Formula 4.10

  - name: Steps out of order
    calc: service_life.load_history
    given: {t: 5, steps: [{start: 105, load: 12 kN}, {start: 100, load: 18 kN}, {start: 28, load: 10 kN}]}
    want: [P]
    refused: bad_value
