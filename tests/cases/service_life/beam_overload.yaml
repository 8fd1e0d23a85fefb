format: 1
cases:
  - name: "A five-day overload, then creep"
    calc: service_life.beam
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      span: 6
      scheme: uniform
      g: 3
      loads: [{start: 28, F: 70}, {start: 300, F: 140}, {start: 305, F: 70}]
      t: 700
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      f_u: 30
    expect:
      F_u: 188.478
      eta_max: 0.765215
      f_instant: 9.18998
      f_tot: 13.9897
      overload: true
      long_term: true
      top_fibre: true
      stiffness: true
    tolerance: 0.5%
    origin: A separate script with exact section integrals and a numerical Mohr integral
