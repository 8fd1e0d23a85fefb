format: 1
cases:
  - name: Between cracks
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 100
      psi_b: 0.9
    expect:
      cracked: true
      kappa: 0.00396405
      sigma_b: 13.381
      sigma_s: 254.963
      psi_s: 0.752576
      kappa_m: 0.00315909
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: Just below cracking
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 32
      psi_b: 0.9
    expect: {cracked: false, kappa: 0.000454056, sigma_b: 3.1528, sigma_s: 19.9421, psi_s: 1, kappa_m: 0.000454056}
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: Just above cracking
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 33
      psi_b: 0.9
    expect:
      cracked: true
      kappa: 0.00118253
      sigma_b: 5.07846
      sigma_s: 72.7177
      psi_s: 0.525196
      kappa_m: 0.000768025
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: Near failure
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 154
      psi_b: 0.9
    expect:
      cracked: true
      kappa: 0.00626385
      sigma_b: 18.6322
      sigma_s: 397.709
      psi_s: 0.835619
      kappa_m: 0.00535915
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: Prestressed and cracked
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 226, E_s: 200000, R_s: 500}, {y: 80, A_s: 400, E_s: 190000, R_s: 1200, sigma_p: 800}]
      M: 150
      psi_b: 0.9
    expect: {cracked: true, kappa: 0.0034356, sigma_b: 15.702, sigma_s: 944.593, psi_s: 0.634915, kappa_m: 0.0025743}
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: Prestress closes an earlier crack
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 226, E_s: 200000, R_s: 500}, {y: 80, A_s: 400, E_s: 190000, R_s: 1200, sigma_p: 800}]
      M: 60
      psi_b: 0.9
      cracked_before: true
    expect: {cracked: true, kappa: 0.000096734, sigma_b: 3.17336, sigma_s: 786.839, psi_s: 1, kappa_m: 0.000096734}
    tolerance: 0.5%
    origin: A separate script that integrates the same diagrams exactly

  - name: No moment
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 0
    expect: {cracked: false, h_crc: 0, x: null, psi_s: 1, EI: 86035.9918}
    origin: An unloaded section has its elastic stiffness

  - name: Prestress alone cracks the top
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 50, A_s: 700, E_s: 190000, R_s: 1200, sigma_p: 850}]
      M: 0
    expect: {kappa_m: -0.00229562}
    tolerance: 0.5%
    warns: [top_face_cracks]
    origin: A separate script that integrates the same diagrams exactly

  - name: No equilibrium above the ultimate moment
    calc: service_life.section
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
    want: [kappa]
    refused: out_of_range
    mentions: tension steel yields

  - name: A hogging moment
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: -10
    want: [kappa]
    refused: out_of_range

  - name: The top is past the peak and the upper bars yield
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 2945, E_s: 200000, R_s: 400}, {y: 470, A_s: 226, E_s: 200000, R_s: 240}]
      M: 410
    expect: {eps_b: 0.00229218, sigma_b: 22, sigma_s: 384.605, state.at_crack.sigma_bottom: 0}
    tolerance: 0.3%
    origin: A separate script that integrates the same diagrams exactly

  - name: Prestress takes the bottom face past the peak
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 70, A_s: 1000, E_s: 190000, R_s: 1200, sigma_p: 950}]
      M: 0
    expect: {kappa: -0.00273892, state.at_crack.sigma_bottom: 22}
    tolerance: 0.3%
    origin: A separate script that integrates the same diagrams exactly

  - name: A cracked section with its load taken off
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      cracked_before: true
      M: 0
    expect: {cracked: true, eps_b: 0, kappa: 0, h_crc: null, EI: null}
    origin: No load and no prestress leave no strain

  - name: A section cracked earlier yields just below the ultimate moment
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      cracked_before: true
      M: 154.8
    want: [kappa]
    refused: out_of_range
    mentions: no help from concrete in tension
