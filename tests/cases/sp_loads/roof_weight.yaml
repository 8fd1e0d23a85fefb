format: 1
cases:
  - name: Layers by figures
    calc: sp_loads.roof_weight
    given:
      layers:
        - {g_n: 0.21 kPa, gamma_f: 1.3}
        - {g_n: 0.16 kPa, gamma_f: 1.3}
        - {g_n: 0.25 kPa, gamma_f: 1.3}
        - {g_n: 0.04 kPa, gamma_f: 1.3}
        - {g_n: 0.13 kPa, gamma_f: 1.05}
        - {g_n: 0.12 kPa, gamma_f: 1.05}
        - {g_n: 0.3 kPa, gamma_f: 1.05}
        - {g_n: 0.05 kPa, gamma_f: 1.05}
      B: 12 m
      gamma_n: 0.95
    expect: {g: 16.9632 kN/m}
    origin: (0.66 * 1.3 + 0.6 * 1.05) * 0.95 * 12

  - name: Every row of roof_elements
    calc: sp_loads.roof_weight
    given:
      layers:
        - {element: gravel_in_mastic}
        - {element: four_ply_membrane}
        - {element: mineral_wool}
        - {element: felt_vapour_barrier}
        - {element: profiled_deck}
        - {element: purlins}
        - {element: truss}
        - {element: bracing}
    expect:
      layers.weight_n: [0.21, 0.16, 0.3, 0.04, 0.15, 0.15, 0.4, 0.15]
      layers.factor: [1.3, 1.3, 1.3, 1.3, 1.05, 1.05, 1.05, 1.05]
    origin: The lecture's table, read a second time

  - name: Every row of roofing_weights
    calc: sp_loads.roof_weight
    given:
      layers:
        - {roofing: gravel_15_20mm}
        - {roofing: felt_3_4_plies}
        - {roofing: screed_20mm}
        - {roofing: one_ply_vapour_barrier}
        - {roofing: profiled_deck}
        - {roofing: asbestos_cement_sheets}
        - {roofing: corrugated_steel_sheets}
        - {roofing: flat_steel_deck}
        - {roofing: concrete_panel_3x6}
        - {roofing: concrete_panel_3x12}
        - {roofing: solid_purlins_6m}
        - {roofing: solid_purlins_12m}
        - {roofing: lattice_purlins}
        - {roofing: steel_panel_frame_3x6}
        - {roofing: steel_panel_frame_3x12}
        - {roofing: roof_trusses}
        - {roofing: supporting_trusses}
        - {roofing: lantern_frame}
        - {roofing: bracing}
    expect:
      layers.weight_n: [0.4, 0.2, 0.4, 0.05, 0.16, 0.2, 0.21, 0.32, 1.6, 1.8, 0.08, 0.15, 0.12, 0.15, 0.25, 0.4, 0.1, 0.12, 0.06]
      layers.factor: [1.3, 1.3, 1.3, 1.3, 1.05, 1.1, 1.05, 1.05, 1.1, 1.1, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05]
    origin: The lecture's table, read a second time

  - name: Every row of waterproofing_weights
    calc: sp_loads.roof_weight
    given:
      layers:
        - {waterproofing: bitumen_5mm}
        - {waterproofing: hydroizol}
        - {waterproofing: water_glass_10mm}
        - {waterproofing: izol}
        - {waterproofing: fine_concrete_40mm}
        - {waterproofing: bitumen_coated_foil}
        - {waterproofing: synthetic_resin_4mm}
        - {waterproofing: polyethylene_film_2mm}
        - {waterproofing: glass_fibre_felt}
        - {waterproofing: cement_mortar_15mm}
    expect:
      layers.weight_n: [0.0588399, 0.00980665, 0.156906, 0.00980665, 0.686465, 0.0196133, 0.02942, 0.00980665, 0.0196133, 0.26478]
      layers.factor: [1.3, 1.2, 1.3, 1.2, 1.2, 1.3, 1.3, 1.2, 1.2, 1.3]
    origin: The lecture's table, read a second time; 1 tf is 9.80665 kN

  - name: Every row of vapour_barrier_weights
    calc: sp_loads.roof_weight
    given:
      layers:
        - {vapour_barrier: bitumen_emulsion_2mm}
        - {vapour_barrier: bitumen_rubber_mastic_1mm}
        - {vapour_barrier: hot_bitumen_4mm}
        - {vapour_barrier: glassine}
        - {vapour_barrier: polyethylene_film}
        - {vapour_barrier: felt}
        - {vapour_barrier: felt_on_mastic}
        - {vapour_barrier: felt_on_hot_bitumen}
        - {vapour_barrier: coated_felt_on_hot_bitumen}
    expect:
      layers.weight_n: [0.0196133, 0.00980665, 0.0490333, 0.00980665, 0.000980665, 0.00980665, 0.00980665, 0.0196133, 0.0196133]
      layers.factor: [1.3, 1.3, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2]
    origin: The lecture's table, read a second time; 1 tf is 9.80665 kN

  - name: Every row of insulation_weights
    calc: sp_loads.roof_weight
    given:
      layers:
        - {insulation: phenolic_foam, thickness: 100 mm}
        - {insulation: extruded_polystyrene, thickness: 100 mm}
        - {insulation: perlite_plastic_concrete, thickness: 100 mm}
        - {insulation: wood_fibre_boards, thickness: 100 mm}
        - {insulation: mineral_wool_mats, thickness: 100 mm}
        - {insulation: bitumen_mineral_wool, thickness: 100 mm}
        - {insulation: semi_rigid_bitumen_mineral_wool, thickness: 100 mm}
        - {insulation: cement_wood_wool, thickness: 100 mm}
        - {insulation: foam_glass, thickness: 100 mm}
        - {insulation: foam_or_aerated_concrete, thickness: 100 mm}
        - {insulation: pumice_or_tuff, thickness: 100 mm}
        - {insulation: expanded_clay, thickness: 100 mm}
        - {insulation: blast_furnace_slag, thickness: 100 mm}
        - {insulation: fuel_slag, thickness: 100 mm}
        - {insulation: roof_foam_concrete, thickness: 100 mm}
        - {insulation: roof_mineral_wool_boards, thickness: 100 mm}
        - {insulation: roof_foam_plastic, thickness: 100 mm}
    expect:
      layers.weight_n: [0.0980665, 0.0392266, 0.2942, 0.392266, 0.196133, 0.2942, 0.392266, 0.588399, 0.2942, 0.588399, 0.588399, 0.490333, 0.882599, 0.980665, 0.588399, 0.2942, 0.0490333]
      layers.factor: [1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.3, 1.2, 1.2]
    origin: The lecture's table, read a second time; 1 tf is 9.80665 kN

  - name: A given figure wins, and a name may be Ukrainian
    calc: sp_loads.roof_weight
    given: {layers: [{element: ферма, g_n: 0.25}, {roofing: Стяжка, gamma_f: 1.1}], B: 6, level: 1а}
    expect: {g_area_n: 0.65, g_area_d: 0.7025, g: 5.058}
    origin: 0.25 * 1.05 + 0.4 * 1.1, times 1.2 * 6

  - name: Two materials in a layer
    calc: sp_loads.roof_weight
    given: {layers: [{element: truss, roofing: bracing}], B: 6, level: "2"}
    want: [g]
    refused: ambiguous

  - name: A thickness that would be ignored
    calc: sp_loads.roof_weight
    given: {layers: [{roofing: screed_20mm, thickness: 50}], B: 6, level: "2"}
    want: [g]
    refused: bad_value
    mentions: thickness

  - name: Insulation without a thickness
    calc: sp_loads.roof_weight
    given: {layers: [{insulation: foam_glass}], B: 6, level: "2"}
    want: [g]
    refused: missing_input
    mentions: thickness

  - name: A figure without its factor
    calc: sp_loads.roof_weight
    given: {layers: [{g_n: 0.3}], B: 6, level: "2"}
    want: [g]
    refused: missing_input
    mentions: gamma_f

  - name: A layer with a name alone
    calc: sp_loads.roof_weight
    given: {layers: [{name: tiles, gamma_f: 1.2}], B: 6, level: "2"}
    want: [g]
    refused: missing_input
    mentions: g_n

  - name: An unknown material
    calc: sp_loads.roof_weight
    given: {layers: [{insulation: straw, thickness: 100}], B: 6, level: "2"}
    want: [g]
    refused: bad_value
    mentions: straw

  - name: The responsibility is not assumed
    calc: sp_loads.roof_weight
    given: {layers: [{element: truss}], B: 6}
    want: [g]
    refused: missing_input
    mentions: level

  - name: A layer keeps its name beside its weight
    calc: sp_loads.roof_weight
    given: {layers: [{name: Гравій, g_n: 0.21, gamma_f: 1.3}, {name: Пароізоляція, vapour_barrier: glassine}]}
    expect: {layers.name: [Гравій, Пароізоляція], layers.weight_d: [0.273 kPa, 1.2 kgf/m^2]}
    origin: 0.21 * 1.3; 0.001 t/m^2 * 1.2
