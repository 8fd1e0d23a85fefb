format: 1
cases:
  - name: Enough
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 150
    expect: {M_u: 154.858, x_u: 142.625, M_crc: 32.3779, strength: true}
    tolerance: 0.3%
    warns_not: [brittle, few_layers]
    origin: A separate script that integrates the same diagrams exactly

  - name: Not enough
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 160
    expect: {strength: false}
    origin: A separate script that integrates the same diagrams exactly

  - name: The top is past the peak at yield
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 2945, E_s: 200000, R_s: 400}]
    expect: {M_u: 412.736, eps_top_u: 0.00266971, strength: null}
    tolerance: 0.3%
    origin: A separate script that integrates the same diagrams exactly

  - name: Too little steel
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 60, E_s: 200000, R_s: 400}]
    expect: {M_u: 11.0235}
    tolerance: 1%
    warns: [brittle, few_layers]
    origin: A separate script that integrates the same diagrams exactly

  - name: Over-reinforced
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 5000, E_s: 200000, R_s: 400}]
    want: [M_u]
    refused: out_of_range
    mentions: not_over_reinforced

  - name: Bars outside the section
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}, {y: 520, A_s: 942, E_s: 200000, R_s: 400}]
    want: [M_u]
    refused: bad_value

  - name: The effective depth given for y
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 460, A_s: 942, E_s: 200000, R_s: 400}]
    want: [M_u]
    refused: out_of_range
    mentions: has_tension_steel

  - name: Prestress above yield
    calc: service_life.strength
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400, sigma_p: 450}]
    want: [M_u]
    refused: bad_value
