format: 1
cases:
  - name: A constant level
    calc: service_life.long_term_strength
    given: {t: 278, steps: [{start: 28, eta: 0.8}]}
    expect: {F_tr: 0.25, t_remaining: 750, survives: true}
    origin: 10^3 days at 0.8

  - name: "An overload, and a step yet to come"
    calc: service_life.long_term_strength
    given:
      t: 1005
      steps: [{start: 0, eta: 0.76}, {start: 500, eta: 0.88}, {start: 505, eta: 0.76}, {start: 2000, eta: 0.92}]
    expect: {F_tr: 0.6, t_remaining: 4000}
    origin: 1000 / 10^4 + 5 / 10

  - name: Failure
    calc: service_life.long_term_strength
    given: {t: 2, steps: [{start: 0, eta: 0.92}]}
    expect: {F_tr: 2, t_remaining: 0, survives: false}
    origin: One day at 0.92

  - name: A low level
    calc: service_life.long_term_strength
    given: {t: 0, steps: [{start: 0, eta: 0.6}]}
    expect: {t_remaining: 100000000}
    warns: [beyond_any_service_life]
    origin: 10^8 days at 0.6

  - name: Above the short-term strength
    calc: service_life.long_term_strength
    given: {t: 1, steps: [{start: 0, eta: 1.1}]}
    want: [F_tr]
    refused: out_of_range

  - name: Before loading
    calc: service_life.long_term_strength
    given: {t: 1, steps: [{start: 5, eta: 0.5}]}
    want: [F_tr]
    refused: out_of_range

  - name: Steps out of order
    calc: service_life.long_term_strength
    given: {t: 50, steps: [{start: 20, eta: 0.8}, {start: 10, eta: 0.5}]}
    want: [F_tr]
    refused: bad_value
