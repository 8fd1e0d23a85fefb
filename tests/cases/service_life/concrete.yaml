format: 1
cases:
  - name: Linear at 0.0005
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: linear, eps: 0.0005, eps_bu: 0.0035}
    expect: {sigma: 15, eps_bR: 0.000733333, eps_btu: 0.00006}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Linear at 0.003
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: linear, eps: 0.003, eps_bu: 0.0035}
    expect: {sigma: 22, eps_bR: 0.000733333, eps_btu: 0.00006}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Linear at -0.00005
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: linear, eps: -0.00005, eps_bu: 0.0035}
    expect: {sigma: -1.5, eps_bR: 0.000733333, eps_btu: 0.00006}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Linear at -0.0002
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: linear, eps: -0.0002, eps_bu: 0.0035}
    expect: {sigma: 0, eps_bR: 0.000733333, eps_btu: 0.00006}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Parabola at 0.0005
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps: 0.0005, eps_bu: 0.0035}
    expect: {sigma: 12.4432, eps_bR: 0.00146667, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Parabola at 0.003
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps: 0.003, eps_bu: 0.0035}
    expect: {sigma: 22, eps_bR: 0.00146667, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Parabola at -0.00005
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps: -0.00005, eps_bu: 0.0035}
    expect: {sigma: -1.1875, eps_bR: 0.00146667, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Parabola at -0.0002
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps: -0.0002, eps_bu: 0.0035}
    expect: {sigma: 0, eps_bR: 0.00146667, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Cubic at 0.0005
    calc: service_life.concrete
    given:
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      law: cubic
      eps: 0.0005
      A_0: 0.001076
      A_1: 0.00002
      A_2: 0.000001
      B_0: 0.00394
      B_1: -0.00002
      C_1: 30000
      C_2: -13500000
      C_3: 2000000000
      D_0: 18.8
      D_1: 2400
      D_2: -200000000
    expect: {sigma: 11.875, eps_bR: 0.002, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: Cubic at 0.003
    calc: service_life.concrete
    given:
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      law: cubic
      eps: 0.003
      A_0: 0.001076
      A_1: 0.00002
      A_2: 0.000001
      B_0: 0.00394
      B_1: -0.00002
      C_1: 30000
      C_2: -13500000
      C_3: 2000000000
      D_0: 18.8
      D_1: 2400
      D_2: -200000000
    expect: {sigma: 20.6, eps_bR: 0.002, eps_btu: 0.00012}
    origin: Formulas 4.24 to 4.26 in a separate script

  - name: No ultimate strain is assumed
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola}
    want: [eps_bu]
    refused: missing_input

  - name: Crushed
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps_bu: 0.0035, eps: 0.004}
    want: [sigma]
    refused: out_of_range

  - name: Ultimate strain below the peak
    calc: service_life.concrete
    given: {E_b: 30000, R_b: 22, R_bt: 1.8, law: parabola, eps_bu: 0.001}
    want: [eps_bu]
    refused: out_of_range

  - name: Branches that do not meet
    calc: service_life.concrete
    given:
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      A_0: 0.001076
      A_1: 0.00002
      A_2: 0.000001
      B_0: 0.00394
      B_1: -0.00002
      C_1: 30000
      C_2: -13500000
      C_3: 2000000000
      D_0: 10
      D_1: 2400
      D_2: -200000000
      law: cubic
      eps: 0.003
    want: [sigma]
    refused: bad_value

  - name: A peak that is not the strength
    calc: service_life.concrete
    given:
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      A_0: 0.001076
      A_1: 0.00002
      A_2: 0.000001
      B_0: 0.00394
      B_1: -0.00002
      C_1: 40000
      C_2: -13500000
      C_3: 2000000000
      D_0: 18.8
      D_1: 2400
      D_2: -200000000
      law: cubic
      eps: 0.001
    want: [sigma]
    refused: bad_value
