format: 1
cases:
  - name: "Elastic, a central force"
    calc: service_life.beam
    given:
      b: 250
      h: 500
      law: linear
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 942, E_s: 200000, R_s: 400}]
      span: 6
      scheme: two_point
      a: 3
      g: 0
      loads: [{start: 28, F: 10}]
      t: 28
      n_parts: 6
    expect: {f_instant: 0.523037, f_tot: 0.523037, stiffness: null}
    origin: F l^3 / (48 EI)

  - name: Damage from that overload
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
    expect: {F_tr: 0.000675065, F_tr_top: 0.0000140524}
    tolerance: 10%
    origin: A separate script with exact section integrals and a numerical Mohr integral; damage is 58 times as sensitive as the level

  - name: A short prestressed beam
    calc: service_life.beam
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 226, E_s: 200000, R_s: 500}, {y: 80, A_s: 400, E_s: 190000, R_s: 1200, sigma_p: 800}]
      span: 4.5
      scheme: two_point
      a: 1.5
      g: 3
      loads: [{start: 28, F: 130}]
      t: 500
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    expect: {F_u: 278.105, eta_max: 0.486156, f_instant: 1.25989, f_tot: 3.14518}
    tolerance: 0.5%
    origin: A separate script with exact section integrals and a numerical Mohr integral

  - name: An overload to 0.9 for a month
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
      loads: [{start: 0, F: 168}]
      t: 30
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    expect: {overload: false, long_term: false}
    origin: "139.5 / 154.86 = 0.90, at which the life is 3 days"

  - name: An overload yet to come does not count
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
      t: 200
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    expect: {eta_max: 0.426196}
    tolerance: 0.3%
    origin: (13.5 + 52.5) / 154.86

  - name: The beam has failed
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
      loads: [{start: 0, F: 200}]
      t: 700
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    want: [f_tot]
    refused: out_of_range
    mentions: not_failed

  - name: The permanent load breaks it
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
      g: 40
      loads: [{start: 28, F: 70}, {start: 300, F: 140}, {start: 305, F: 70}]
      t: 700
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    want: [F_u]
    refused: out_of_range

  - name: A force past midspan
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
      scheme: two_point
      g: 3
      loads: [{start: 28, F: 70}, {start: 300, F: 140}, {start: 305, F: 70}]
      t: 700
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
      a: 4
    want: [F_u]
    refused: bad_value

  - name: Before loading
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
      t: 5
      n_parts: 6
      psi_b: 0.9
      beta_0: 1
      beta: 0.02
      creep_curve: [{duration: 5, C: 0.00001}, {duration: 100, C: 0.00004}, {duration: 1000, C: 0.00007}]
    want: [eta_max]
    refused: out_of_range

  - name: Steps out of order
    calc: service_life.beam
    given: {span: 6, scheme: uniform, g: 3, M_u: 150, t: 50, loads: [{start: 20, F: 70}, {start: 10, F: 140}]}
    want: [eta_max]
    refused: bad_value

  - name: The top fibre is at its strength while the beam is below 0.85
    calc: service_life.beam
    given:
      b: 250
      h: 500
      law: parabola
      E_b: 30000
      R_b: 22
      R_bt: 1.8
      eps_bu: 0.0035
      bars: [{y: 40, A_s: 2945, E_s: 200000, R_s: 400}]
      span: 6
      scheme: uniform
      g: 0
      loads: [{start: 28, F: 460}]
      t: 29
    expect: {F_tr_top: 100, top_fibre: false, overload: true}
    tolerance: 0.1%
    origin: The top strain is past the peak, and the life at level 1 is 0.01 day
