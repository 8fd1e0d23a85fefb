format: 1
cases:
  - name: A triangular mesh
    calc: domes.dome
    given:
      D: 30
      f: 10
      g: 0.3
      p: 1.2
      q_w: 0.5
      lattice: paired
      a: 2
      b: 1.732
      alpha: 60
      layers: 1
      d: 89
      t: 4
      l: 2
      R_y: 175
      E: 71000
      phi_b: 0.5
    expect:
      R: 16.25
      phi_0: 67.3801
      N_1_min: -14.4668
      N_1_max: -1.57769
      N_2_min: -12.5998
      N_2_max: 14.8152
      P_c: 22.924
      P_t: 34.0122
      P_cr: 112.325
      sigma_c: 42.9231
      compression: true
      overall_stability: true
    tolerance: 0.2%
    origin: Equilibrium of 400 caps in a separate script

  - name: A ribbed double-layer hemisphere
    calc: domes.dome
    given:
      D: 30
      f: 15
      g: 0.3
      p: 1.2
      q_w: 0.5
      lattice: meridional
      a: 2
      b: 1.732
      layers: 2
      d: 89
      t: 4
      l: 2
      R_y: 175
      E: 71000
      phi_b: 0.5
      h: 0.5
    expect:
      R: 15
      phi_0: 90
      N_1_min: -13.5227
      N_1_max: -1.45633
      N_2_min: -11.6305
      N_2_max: 21
      P_c: 27.0454
      P_t: 36.372
      P_cr: 1011.17
      sigma_c: 50.6401
      compression: true
      overall_stability: true
    tolerance: 0.2%
    warns: [bracing_needed]
    origin: Equilibrium of 400 caps in a separate script

  - name: A shallow dome that snaps through
    calc: domes.dome
    given:
      D: 60
      f: 6
      g: 0.3
      p: 1.2
      q_w: 0
      lattice: meridional
      a: 2
      b: 1.732
      layers: 1
      d: 89
      t: 4
      l: 2
      R_y: 175
      E: 71000
      phi_b: 0.5
    expect:
      R: 78
      phi_0: 22.6199
      N_1_min: -58.968
      N_1_max: -11.7
      N_2_min: -58.5
      N_2_max: -9.432
      P_c: 117.936
      P_t: 0
      P_cr: 23.4011
      sigma_c: 220.825
      compression: false
      overall_stability: false
      tension: null
    tolerance: 0.2%
    origin: Equilibrium of 400 caps in a separate script

  - name: Taller than a hemisphere
    calc: domes.dome
    given:
      D: 30
      f: 16
      g: 0.3
      p: 1.2
      q_w: 0.5
      lattice: paired
      a: 2
      b: 1.732
      alpha: 60
      layers: 1
      d: 89
      t: 4
      l: 2
      R_y: 175
      E: 71000
      phi_b: 0.5
    want: [P_c]
    refused: out_of_range
    mentions: hemisphere

  - name: Wind is not assumed away
    calc: domes.dome
    given:
      D: 30
      f: 10
      g: 0.3
      p: 1.2
      lattice: paired
      a: 2
      b: 1.732
      alpha: 60
      layers: 1
      d: 89
      t: 4
      l: 2
      R_y: 175
      E: 71000
      phi_b: 0.5
    want: [P_c]
    refused: missing_input
    mentions: q_w
