format: 1
cases:
  - name: A slab, as a pressure
    calc: dbn_loads.weight
    given: {material: reinforced_concrete, g_k: 5 kPa}
    expect: {g_m: 5.5 kPa, g_m_favourable: 4.5 kPa, g_e: 5 kPa, g_p: 5 kPa}
    origin: "g_m = 1.1*5; g_m_favourable = 0.9*5"

  - name: A beam, as a line load
    calc: dbn_loads.weight
    given: {material: metal, g_k: 0.8 kN/m}
    expect: {g_m: 0.84 kN/m, g_m_favourable: 0.76 kN/m}
    origin: "g_m = 1.05*0.8; g_m_favourable = 0.95*0.8"

  - name: Factors of metal_heavy
    calc: dbn_loads.weight
    given: {material: metal_heavy}
    expect: {gamma_fm: 1.1, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: Factors of timber
    calc: dbn_loads.weight
    given: {material: timber}
    expect: {gamma_fm: 1.1, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: Factors of light_factory
    calc: dbn_loads.weight
    given: {material: light_factory}
    expect: {gamma_fm: 1.2, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: Factors of light_site
    calc: dbn_loads.weight
    given: {material: light_site}
    expect: {gamma_fm: 1.3, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: Factors of soil_natural
    calc: dbn_loads.weight
    given: {material: soil_natural}
    expect: {gamma_fm: 1.1, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: Factors of soil_fill
    calc: dbn_loads.weight
    given: {material: soil_fill}
    expect: {gamma_fm: 1.15, gamma_fm_favourable: 0.9}
    origin: table 5.1

  - name: A negative weight
    calc: dbn_loads.weight
    given: {material: metal, g_k: -1 kN}
    want: [g_m]
    refused: out_of_range

  - name: A floor of three layers
    calc: dbn_loads.buildup
    given:
      layers:
        - {name: slab, material: reinforced_concrete, thickness: 200, unit_weight: 25}
        - {name: screed, material: light_site, thickness: 5 cm, density: 1800}
        - {name: tiles, material: light_factory, weight: 0.3}
    expect: {g_k: 6.1829 kPa, g_m: 7.00777 kPa, g_m_favourable: 5.56461 kPa, g_e: 6.1829 kPa}
    warns_not: [thin_layer]
    origin: "screed = 1800*9.81*0.05; g_k = 5 + 0.8829 + 0.3; g_m = 1.1*5 + 1.3*0.8829 + 1.2*0.3; g_m_favourable = 0.9*6.1829"

  - name: Metres without their unit
    calc: dbn_loads.buildup
    given:
      layers:
        - {name: slab, material: concrete, thickness: 0.2, unit_weight: 25}
    expect: {g_k: 0.005 kPa}
    warns: [thin_layer]
    origin: "g_k = 25*0.0002"

  - name: Two weights for one layer
    calc: dbn_loads.buildup
    given:
      layers:
        - {name: slab, material: concrete, thickness: 200, unit_weight: 25, density: 2400}
    want: [g_k]
    refused: ambiguous

  - name: A layer without a weight
    calc: dbn_loads.buildup
    given:
      layers:
        - {name: slab, material: concrete, thickness: 200}
    want: [g_k]
    refused: missing_input

  - name: A thin fill
    calc: dbn_loads.weighed_layer
    given:
      layer: fill
      thickness: 40
      samples:
        - {density: 580}
        - {density: 600}
        - {density: 610}
        - {density: 590}
        - {density: 620}
    expect: {rho_mean: 600 kg/m^3, g_m: 306.072 Pa}
    warns: [two_readings]
    origin: "g_m = 1.3*600*9.81*0.04"

  - name: A fill of 50 mm
    calc: dbn_loads.weighed_layer
    given: {layer: fill, thickness: 50}
    expect: {gamma_thickness: 1.2, gamma_fm: 1.2}
    origin: "5.3"

  - name: A screed of 20 mm
    calc: dbn_loads.weighed_layer
    given: {layer: screed, thickness: 20}
    expect: {gamma_thickness: 1.1, gamma_fm: 1.2}
    origin: "5.3"

  - name: A screed of 19 mm
    calc: dbn_loads.weighed_layer
    given: {layer: screed, thickness: 19}
    expect: {gamma_thickness: 1.2, gamma_fm: 1.2}
    origin: "5.3"

  - name: A structural layer
    calc: dbn_loads.weighed_layer
    given: {layer: structure}
    expect: {gamma_fm: 1.2}
    origin: "5.3"

  - name: Four samples
    calc: dbn_loads.weighed_layer
    given:
      layer: fill
      thickness: 40
      samples:
        - {density: 580}
        - {density: 600}
        - {density: 610}
        - {density: 590}
    want: [g_m]
    refused: out_of_range
