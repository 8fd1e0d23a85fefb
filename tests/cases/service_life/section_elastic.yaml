format: 1
cases:
  - name: Elastic and uncracked
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 15
    expect:
      cracked: false
      kappa: 0.000174346
      eps_b: 0.0000453378
      sigma_b: 1.36014
      EI: 86035.9918
      M_crc: 21.5131
      h_crc: 0
    tolerance: 0.2%
    origin: The transformed section in closed form

  - name: Elastic and prestressed
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 226, E_s: 200000, R_s: 500}, {y: 80, A_s: 400, E_s: 190000, R_s: 1200, sigma_p: 800}]
      M: 70
    expect:
      cracked: false
      kappa: 0.000212358
      eps_b: 0.000136981
      sigma_b: 4.10942
      EI: 82184.9675
      M_crc: 100.558
      h_crc: 0
    tolerance: 0.2%
    origin: The transformed section in closed form

  - name: Elastic camber
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 226, E_s: 200000, R_s: 500}, {y: 80, A_s: 400, E_s: 190000, R_s: 1200, sigma_p: 800}]
      M: 20
    expect:
      cracked: false
      kappa: -0.000396026
      eps_b: -0.0000186376
      sigma_b: -0.559127
      EI: 82184.9675
      M_crc: 100.558
      h_crc: 0
    tolerance: 0.3%
    origin: The transformed section in closed form

  - name: Elastic and fully cracked
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 80
      cracked_before: true
    expect:
      x: 128.962
      kappa: 0.00307598
      EI: 26008.0133
      sigma_b: 11.9006
      sigma_s: 203.653
      h_crc: 371.038
      psi_s: 1
    tolerance: 0.3%
    origin: "b x^2 / 2 = n As (h0 - x), I = b x^3 / 3 + n As (h0 - x)^2"

  - name: A fibre with no strain has the initial modulus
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
      state.at_crack.kappa: 0
      state.at_crack.eps_top: 0
    expect: {EI: 86036}
    tolerance: 0.1%
    origin: The transformed section in closed form
