format: 1
cases:
  - name: Meridional bars
    calc: domes.bar_forces
    given: {N_1: -20, N_2: 8, lattice: meridional, a: 2, b: 1.5}
    expect: {P_1: -40, P_2: 12, P_2_statics: 12, P_shear: 0}
    warns_not: [two_readings, bracing_needed]
    origin: N times the strip

  - name: Shear without diagonals
    calc: domes.bar_forces
    given: {N_12: 3, lattice: meridional}
    expect: {P_shear: 0}
    warns: [bracing_needed]
    origin: No bar takes it

  - name: An equilateral mesh under equal compression
    calc: domes.bar_forces
    given: {N_1: -10, N_2: -10, N_12: 3, lattice: paired, a: 2, b: 1.7320508, alpha: 60}
    expect: {P_1: -11.547, P_2: -17.3205, P_2_statics: -11.547, P_shear: 6}
    warns: [two_readings]
    origin: By symmetry every bar carries N a / sqrt(3)

  - name: Diagonals along the ring
    calc: domes.bar_forces
    given: {N_1: -10, lattice: paired, a: 2, alpha: 0}
    want: [P_1]
    refused: out_of_range
    mentions: alpha
