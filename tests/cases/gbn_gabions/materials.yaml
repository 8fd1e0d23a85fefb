format: 1
cases:
  - name: Polymer-coated 8x10 mesh
    calc: gbn_gabions.mesh
    given: {mesh_type: 8x10, wire: 2.7, coating: polymer, mesh_direction: along, zinc: 265, wire_measured: 2.65,
      corrosive: true}
    expect: {R_ns: 43, R_ds: 34.4, opening: 80, mesh_mass: 1.68, wire_selvedge: 3.4, wire_lacing: 2.2, wire_outer: 3.7,
      wire_tolerance: 0.08, zinc_required: 260, zinc_enough: true, wire_in_tolerance: true, coating_suits: true}
    origin: tables А.5 to А.8 and А.10

  - name: The lightest mesh, failing every demand
    calc: gbn_gabions.mesh
    given: {mesh_type: 5x7, wire: 2, coating: zinc, mesh_direction: across, zinc: 230, wire_measured: 1.9,
      corrosive: true}
    expect: {R_ns: 17.5, opening: 50, mesh_mass: 1.24, wire_selvedge: 2.4, zinc_enough: false, wire_in_tolerance: false,
      coating_suits: false}
    origin: tables А.5, А.6, А.8 and А.10

  - name: The widest mesh
    calc: gbn_gabions.mesh
    given: {mesh_type: 10×12, wire: 3, coating: zinc, mesh_direction: along}
    expect: {R_ns: 43, opening: 100, mesh_mass: 1.51, wire_lacing: 2.4, zinc_required: 275}
    origin: tables А.5, А.6, А.8 and А.10

  - name: Polymer-coated 6x8 mesh
    calc: gbn_gabions.mesh
    given: {mesh_type: 6x8, wire: 2.2, coating: polymer, mesh_direction: along}
    expect: {R_ns: 35, opening: 60, mesh_mass: 1.49, wire_outer: 3.2}
    origin: tables А.6, А.7 and А.10

  - name: A dash in table А.6
    calc: gbn_gabions.mesh
    given: {mesh_type: 8x10, wire: 2, coating: zinc, mesh_direction: along}
    want: [R_ns]
    refused: out_of_range
    mentions: А.6

  - name: A mesh with no listed mass
    calc: gbn_gabions.mesh
    given: {mesh_type: 8x10, wire: 2.4, coating: zinc, mesh_direction: along}
    want: [mesh_mass]
    refused: missing_input
    mentions: А.10

  - name: Polymer on a wire that has none
    calc: gbn_gabions.mesh
    given: {mesh_type: 8x10, wire: 3, coating: polymer, mesh_direction: along}
    want: [wire_outer]
    refused: out_of_range
    mentions: Polymer

  - name: Basalt at the limits
    calc: gbn_gabions.stone
    given: {rock: базальт, porosity: 0.3, strength_grade: 600, frost_grade: 400, stone_min: 125, stone_max: 250,
      opening: 80, undersized: 7}
    expect: {gamma_gab: 20.3, heavy_enough: true, strong_enough: true, frost_resistant: true, held_by_mesh: true,
      size_in_range: true, few_undersized: true}
    warns: [large_stone]
    origin: 29 * 0.7; clauses 6.6.2.2 and 7.2.3.2

  - name: Stone that fails every demand
    calc: gbn_gabions.stone
    given: {gamma_stone: 16, strength_grade: 400, frost_grade: 100, stone_min: 100, stone_max: 200, opening: 80,
      undersized: 8}
    expect: {heavy_enough: false, strong_enough: false, frost_resistant: false, held_by_mesh: false,
      size_in_range: false, few_undersized: false}
    warns: [two_readings]
    origin: clauses 6.6.2.2 and 7.2.3.2

  - name: Tuff is just heavy enough
    calc: gbn_gabions.stone
    given: {rock: tuff}
    expect: {gamma_stone: 17, heavy_enough: true, strong_enough: null}
    origin: table А.14

  - name: Stone sizes swapped
    calc: gbn_gabions.stone
    given: {stone_min: 200, stone_max: 150}
    want: [size_in_range]
    refused: bad_value
    mentions: stone_min

  - name: Fill at the limits
    calc: gbn_gabions.fill
    given: {fines: 20, passing_100: 90, grain_max: 150, phi_fill_n: 30, lift: 0.25, compaction: 0.95, density: 1.8,
      cover: 0.25, plant_distance: 1, plant_mass: 1000, tracked: false}
    expect: {few_fines: true, few_cobbles: true, grain_size: true, friction: true, lift_thickness: true,
      grain_fits_lift: true, compacted: true, dense: true, cover_for_traffic: true, plant_clear: true, no_tracks: true}
    origin: clauses 6.6.2.3 and 7.3

  - name: Fill that fails every demand
    calc: gbn_gabions.fill
    given: {fines: 11, passing_100: 89, grain_max: 160, phi_fill_n: 29, lift: 0.2, compaction: 0.94, density: 1.7,
      cover: 0.2, plant_distance: 1.4, plant_mass: 1100, tracked: true}
    expect: {few_fines: false, few_cobbles: false, grain_size: false, friction: false, lift_thickness: false,
      grain_fits_lift: false, compacted: false, dense: false, cover_for_traffic: false, plant_clear: false,
      no_tracks: false}
    origin: clauses 6.6.2.3 and 7.3

  - name: A metre-high gabion, well made
    calc: gbn_gabions.assembly
    given: {gabion_height: 1, stages: 3, overfill: 5, lacing_pitch: 100}
    expect: {stages_required: 3, enough_stages: true, overfilled: true, laced: true}
    origin: clauses 7.2.1.3 and 7.2.3

  - name: A half-metre gabion, badly made
    calc: gbn_gabions.assembly
    given: {gabion_height: 0.5, stages: 1, overfill: 2, lacing_pitch: 150}
    expect: {stages_required: 2, enough_stages: false, overfilled: false, laced: false}
    origin: clauses 7.2.1.3 and 7.2.3

  - name: A mattress is filled at once
    calc: gbn_gabions.assembly
    given: {gabion_height: 0.3}
    expect: {stages_required: 1}
    origin: clause 7.2.3.5
