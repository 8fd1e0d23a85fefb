format: 1
cases:
  - name: Constant stress
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 128
      steps: [{start: 28, sigma: 10}]
    expect: {eps_0: 0.0004, eps_creep: 0.00048, eps: 0.00088}
    origin: (10 + 0.02 * 100) * 4e-5

  - name: Splitting a step changes nothing
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 128
      steps: [{start: 28, sigma: 10}, {start: 50, sigma: 10}, {start: 200, sigma: 20}]
    expect: {eps: 0.00088}
    origin: As for constant stress

  - name: Tension mirrors compression
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 100
      steps: [{start: 0, sigma: -1}]
    expect: {eps_creep: -0.0000408}
    origin: -(1 + 0.02) * 4e-5

  - name: "A rise, on older concrete"
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 100
      steps: [{start: 0, sigma: 10}, {start: 95, sigma: 15, k_age: 0.8}]
    expect: {eps_creep: 0.00054}
    origin: 12 * 4e-5 + (19.5 - 12) * 0.8 * 1e-5

  - name: An overload leaves its quadratic creep
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 1000
      steps: [{start: 0, sigma: 10}, {start: 895, sigma: 20}, {start: 900, sigma: 10}]
    expect: {eps_0: 0.0004, eps_creep: 0.000901667}
    origin: 12 C(1000) + 10 (C(105) - C(100)) + 0.02 * 300 C(5)

  - name: Full unloading
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 1000
      steps: [{start: 0, sigma: 10}, {start: 100, sigma: 0}]
    expect: {eps: 0.000113333}
    origin: 10 (C(1000) - C(900)) + 2 C(100)

  - name: Past the end of the curve
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      t: 2000
      steps: [{start: 0, sigma: 10}]
    want: [eps]
    refused: out_of_range
    mentions: curve_is_long_enough

  - name: A measure that falls
    calc: service_life.creep
    given:
      E: 25000
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00002}, {duration: 9, C: 0.00001}]
      t: 5
      steps: [{start: 0, sigma: 10}]
    want: [eps]
    refused: bad_value

  - name: No constant is assumed
    calc: service_life.creep
    given: {E: 25000, t: 5, steps: [{start: 0, sigma: 10}]}
    want: [eps]
    refused: missing_input

  - name: Steps out of order
    calc: service_life.creep
    given:
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 100, C: 0.00004}]
      t: 50
      steps: [{start: 20, sigma: 10}, {start: 10, sigma: 5}]
    want: [eps_creep]
    refused: bad_value
