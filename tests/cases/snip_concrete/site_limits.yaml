# The limits on building work in sections 6 and 7 of the project: each at its bound, then just past it.
format: 1
cases:
  - name: Concreting at its limits
    calc: snip_concrete.concreting
    given: {pump: line, R_design: 30, salt: 10, agitation_interval: 40, agitation_time: 5, daily_volume: 20,
      skip_volume: 3, pump_output: 80, reach: 250, lift: 50, R_cured: 21, R_joint: 21, calcium_chloride: 20,
      t_water: 40}
    expect: {has_data: true, agitated_often: true, agitated_enough: true, skips_suffice: true, skip_size: true,
      pump_capacity: true, pump_reach: true, pump_lift: true, curing: true, joint_strength: true, wash_recipe: true,
      wash_warm: true}
    origin: The limits as printed

  - name: Concreting past its limits
    calc: snip_concrete.concreting
    given: {pump: line, R_design: 30, salt: 10, agitation_interval: 41, agitation_time: 4.9, daily_volume: 21,
      skip_volume: 3.1, pump_output: 81, reach: 251, lift: 51, R_cured: 20.9, R_joint: 20.9, calcium_chloride: 15,
      t_water: 39}
    expect: {agitated_often: false, agitated_enough: false, skips_suffice: false, skip_size: false,
      pump_capacity: false, pump_reach: false, pump_lift: false, curing: false, joint_strength: false,
      wash_recipe: false, wash_warm: false}
    origin: The limits as printed

  - name: Concreting past the other end of each range
    calc: snip_concrete.concreting
    given: {pump: line, R_design: 30, salt: 10, agitation_time: 7.1, skip_volume: 0.4, pump_output: 9}
    expect: {agitated_enough: false, skip_size: false, pump_capacity: false}
    origin: The limits as printed

  - name: Concreting with nothing to check
    calc: snip_concrete.concreting
    given: {}
    refused: missing_input
    mentions: at least one

  - name: A boom pump
    calc: snip_concrete.concreting
    given: {pump: boom, reach: 27, lift: 24}
    expect: {pump_reach: true, pump_lift: false, curing: null}
    origin: 27 m and 23 m as printed

  - name: A weak mortar joint needs 50 kgf/cm²
    calc: snip_concrete.concreting
    given: {R_design: 5, R_joint: 4.8}
    expect: {joint_strength: false}
    origin: 50 kgf/cm² is 4.9 MPa

  - name: Brickwork at its limits
    calc: snip_concrete.masonry
    given: {mortar_grade: 25, bed_joint: 15, head_joint: 8, wall_thickness: 380, unbonded_courses: 3,
      lintel_grade: 150, lintel_bed: 30, lintel_anchorage: 250, lintel_age: 5, spread_setback: 20, spread_depth: 30,
      stretcher_spread: 70, header_spread: 210, t_mortar: 15}
    expect: {has_data: true, bed_joints: true, head_joints: true, whole_half_bricks: true, pier_bond: true,
      lintel_mortar: true, lintel_layer: true, lintel_bars: true, lintel_striking: true, setback: true,
      spread_layer: true, stretcher_bed: true, header_bed: true, mortar_warm: true}
    origin: The limits as printed

  - name: Brickwork past its limits
    calc: snip_concrete.masonry
    given: {mortar_grade: 25, bed_joint: 16, head_joint: 7, wall_thickness: 400, unbonded_courses: 4,
      lintel_grade: 100, lintel_bed: 25, lintel_anchorage: 240, lintel_age: 4, spread_setback: 19, spread_depth: 31,
      stretcher_spread: 69, header_spread: 211, t_mortar: 14}
    expect: {bed_joints: false, head_joints: false, whole_half_bricks: false, pier_bond: false, lintel_mortar: false,
      lintel_layer: false, lintel_bars: false, lintel_striking: false, setback: false, spread_layer: false,
      stretcher_bed: false, header_bed: false, mortar_warm: false}
    origin: The limits as printed

  - name: Brickwork past the other end of each range
    calc: snip_concrete.masonry
    given: {mortar_grade: 25, bed_joint: 7, head_joint: 16, spread_setback: 31, spread_depth: 19,
      stretcher_spread: 81, header_spread: 199}
    expect: {bed_joints: false, head_joints: false, setback: false, spread_layer: false, stretcher_bed: false,
      header_bed: false}
    origin: The limits as printed

  - name: Brickwork with nothing to check
    calc: snip_concrete.masonry
    given: {}
    refused: missing_input
    mentions: at least one

  - name: Mortar M10 may be cooler
    calc: snip_concrete.masonry
    given: {mortar_grade: 10, t_mortar: 10}
    expect: {mortar_warm: true, bed_joints: null}
    origin: +10 °C as printed

  - name: The site at its limits
    calc: snip_concrete.site_works
    given: {tail_radius: 3.425, cable_place: open, ramp_slope: 12, ramp_width: 3.5, backfill_density: 1.65,
      cushion_depth: 3, stack_distance: 4.425, deck_width: 1.2, cable_depth: 0.7, mast_height: 10, mast_spacing: 30}
    expect: {has_data: true, ramp_gentle: true, ramp_wide: true, backfill_dense: true, cushion_thin: true,
      crane_clearance: true, deck_wide: true, cable_deep: true, masts_low: true, masts_close: true}
    origin: The limits as printed

  - name: The site past its limits
    calc: snip_concrete.site_works
    given: {tail_radius: 3.425, cable_place: open, ramp_slope: 13, ramp_width: 3.4, backfill_density: 1.6,
      cushion_depth: 3.1, stack_distance: 4.4, deck_width: 1.1, cable_depth: 0.65, mast_height: 11, mast_spacing: 31}
    expect: {ramp_gentle: false, ramp_wide: false, backfill_dense: false, cushion_thin: false, crane_clearance: false,
      deck_wide: false, cable_deep: false, masts_low: false, masts_close: false}
    origin: The limits as printed

  - name: The site with nothing to check
    calc: snip_concrete.site_works
    given: {}
    refused: missing_input
    mentions: at least one

  - name: A cable under a road
    calc: snip_concrete.site_works
    given: {cable_place: road, cable_depth: 0.9}
    expect: {cable_depth_min: 1 m, cable_deep: false}
    origin: As printed

  - name: A cable across another service
    calc: snip_concrete.site_works
    given: {cable_place: crossing, cable_depth: 0.5}
    expect: {cable_depth_min: 0.5 m, cable_deep: true}
    origin: As printed

  - name: Winter finishing at its limits
    calc: snip_concrete.winter_finishing
    given: {wall_thickness: 380, t_drying: 10, t_plastering: 5, wall_moisture: 8, t_plaster: 8, thaw_depth: 190,
      t_painting: 8, t_facade: 5, drying_time: 12, air_changes: 2, air_humidity: 70, t_surface: 1, t_roofing: -20,
      winter_plies: 1}
    expect: {has_data: true, plaster_room: true, wall_dry: true, plaster_warm: true, wall_thawed: true,
      paint_room: true, paint_outside: true, paint_drying: true, ventilation: true, air_dry: true, surface_warm: true,
      roofing_weather: true, single_ply: true}
    origin: The limits as printed

  - name: Winter finishing past its limits
    calc: snip_concrete.winter_finishing
    given: {wall_thickness: 380, t_drying: 10, t_plastering: 4, wall_moisture: 9, t_plaster: 7, thaw_depth: 180,
      t_painting: 7, t_facade: 4, drying_time: 11, air_changes: 1.5, air_humidity: 71, t_surface: 0, t_roofing: -21,
      winter_plies: 2}
    expect: {plaster_room: false, wall_dry: false, plaster_warm: false, wall_thawed: false, paint_room: false,
      paint_outside: false, paint_drying: false, ventilation: false, air_dry: false, surface_warm: false,
      roofing_weather: false, single_ply: false}
    origin: The limits as printed

  - name: Winter finishing with nothing to check
    calc: snip_concrete.winter_finishing
    given: {}
    refused: missing_input
    mentions: at least one
