format: 1
cases:
  - name: 16 t at 6 m
    calc: sp_loads.crane_beam
    given: {B: 6, crane_capacity: 16, gamma_n: 0.95}
    expect: {G_crane_beam_n: 9, G_crane_beam: 8.9775}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: 30 t at 6 m
    calc: sp_loads.crane_beam
    given: {B: 6, crane_capacity: 30, gamma_n: 0.95}
    expect: {G_crane_beam_n: 12, G_crane_beam: 11.97}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: 50 t at 6 m
    calc: sp_loads.crane_beam
    given: {B: 6, crane_capacity: 50, gamma_n: 0.95}
    expect: {G_crane_beam_n: 16, G_crane_beam: 15.96}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: 20 t at 12 m
    calc: sp_loads.crane_beam
    given: {B: 12, crane_capacity: 20, gamma_n: 0.95}
    expect: {G_crane_beam_n: 29, G_crane_beam: 28.9275}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: 30 t at 12 m
    calc: sp_loads.crane_beam
    given: {B: 12, crane_capacity: 30, gamma_n: 0.95}
    expect: {G_crane_beam_n: 35, G_crane_beam: 34.9125}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: 50 t at 12 m
    calc: sp_loads.crane_beam
    given: {B: 12, crane_capacity: 50, gamma_n: 0.95}
    expect: {G_crane_beam_n: 45, G_crane_beam: 44.8875}
    origin: The lecture's table 2, times 1.05 * 0.95

  - name: A crane between the columns
    calc: sp_loads.crane_beam
    given: {B: 6, crane_capacity: 40, level: "2"}
    want: [G_crane_beam]
    refused: out_of_range

  - name: A spacing between the rows
    calc: sp_loads.crane_beam
    given: {B: 9, crane_capacity: 30, level: "2"}
    want: [G_crane_beam]
    refused: out_of_range

  - name: A given weight
    calc: sp_loads.crane_beam
    given: {G_crane_beam_n: 20, level: 1б}
    expect: {G_crane_beam: 23.1}
    origin: 20 * 1.05 * 1.1
