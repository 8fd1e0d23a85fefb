format: 1
cases:
  - name: One row of bars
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
    expect: {M_u: 154.858, M_crc: 32.3626, kappa: 0.00396437, eps_b: 0.000548768, sigma_s: 254.968, x: 138.425}
    tolerance: 1%
    origin: "structuralcodes 0.7.2, fibre integration of the same diagrams, with a root search for the plane of strains"

  - name: Two rows and compression steel
    calc: service_life.section
    given:
      b: 300
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars:
        - {y: 40, A_s: 1473, E_s: 200000, R_s: 400}
        - {y: 90, A_s: 628, E_s: 200000, R_s: 400}
        - {y: 460, A_s: 402, E_s: 200000, R_s: 400}
      M: 220
    expect: {M_u: 306.437, M_crc: 44.3525, kappa: 0.0048912, eps_b: 0.000836032, sigma_s: 282.784, x: 170.926}
    tolerance: 1%
    origin: "structuralcodes 0.7.2, fibre integration of the same diagrams, with a root search for the plane of strains"

  - name: Prestressed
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
    expect: {M_u: 216.164, M_crc: 112.231, kappa: 0.00343532, eps_b: 0.000682042, sigma_s: 944.551, x: 198.538}
    tolerance: 1%
    origin: "structuralcodes 0.7.2, fibre integration of the same diagrams, with a root search for the plane of strains"

  - name: The cubic diagram
    calc: service_life.section
    given:
      b: 250
      h: 500
      law: cubic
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
      D_0: 18.8
      D_1: 2400
      D_2: -200000000
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      M: 120
    expect: {M_u: 154.143, M_crc: 32.2903, kappa: 0.00485886, eps_b: 0.000691298, sigma_s: 308.755, x: 142.276}
    tolerance: 1%
    origin: "structuralcodes 0.7.2, fibre integration of the same diagrams, with a root search for the plane of strains"

  - name: No tension in the concrete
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
      cracked_before: true
    expect: {kappa: 0.00396878, eps_b: 0.000540494}
    tolerance: 1%
    origin: "structuralcodes 0.7.2, calculate_strain_profile with ParabolaRectangle and ElasticPlastic"
