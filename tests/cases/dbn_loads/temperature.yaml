format: 1
cases:
  - name: Sunlit steel, horizontal
    calc: dbn_loads.temperature
    given: {material: metal, building: unheated, sunlit: true, rho: 0.7, surface: horizontal}
    expect: {theta_4: 21.805 K, theta_5: 9.345 K, delta_t_w: 57.805 K, delta_t_c: -39 K}
    origin: "theta_4 = 0.05*0.7*890*1*0.7; theta_5 = 0.05*0.7*890*1*0.3; delta_t_w = 28 + 8 + 21.805; delta_t_c = -20 - 4 - 15"

  - name: Sunlit steel, south
    calc: dbn_loads.temperature
    given: {material: metal, building: unheated, sunlit: true, rho: 0.7, surface: south}
    expect: {theta_4: 13.23 K, theta_5: 5.67 K, delta_t_w: 49.23 K, delta_t_c: -39 K}
    origin: "theta_4 = 0.05*0.7*540*1*0.7; theta_5 = 0.05*0.7*540*1*0.3; delta_t_w = 28 + 8 + 13.23; delta_t_c = -20 - 4 - 15"

  - name: Sunlit steel, west
    calc: dbn_loads.temperature
    given: {material: metal, building: unheated, sunlit: true, rho: 0.7, surface: west}
    expect: {theta_4: 17.199 K, theta_5: 7.371 K, delta_t_w: 53.199 K, delta_t_c: -39 K}
    origin: "theta_4 = 0.05*0.7*780*0.9*0.7; theta_5 = 0.05*0.7*780*0.9*0.3; delta_t_w = 28 + 8 + 17.199; delta_t_c = -20 - 4 - 15"

  - name: Sunlit steel, east
    calc: dbn_loads.temperature
    given: {material: metal, building: unheated, sunlit: true, rho: 0.7, surface: east}
    expect: {theta_4: 13.377 K, theta_5: 5.733 K, delta_t_w: 49.377 K, delta_t_c: -39 K}
    origin: "theta_4 = 0.05*0.7*780*0.7*0.7; theta_5 = 0.05*0.7*780*0.7*0.3; delta_t_w = 28 + 8 + 13.377; delta_t_c = -20 - 4 - 15"

  - name: The three design values in the open
    calc: dbn_loads.temperature
    given: {material: metal, building: unheated, sunlit: true, rho: 0.7, surface: south}
    expect: {delta_t_w_m: 54.153 K, delta_t_c_m: -42.9 K, gradient_w_m: 6.237 K, gradient_c_m: 0 K, delta_t_w_e: 49.23 K, delta_t_c_e: -39 K, gradient_w_e: 5.67 K, gradient_c_e: 0 K, delta_t_w_p: 28 K, delta_t_c_p: -35 K, gradient_w_p: 0 K, gradient_c_p: 0 K}
    origin: "delta_t_w_m = 1.1*49.23; delta_t_c_m = 1.1*-39; gradient_w_m = 1.1*5.67"

  - name: The wall of a heated building
    calc: dbn_loads.temperature
    given: {material: masonry, thickness: 25, sunlit: true, rho: 0.6, surface: south, t_ic: 18, building: heated}
    expect: {t_w: 40.48 degC, gradient_w: 9.72 K, t_c: -6.8 degC, gradient_c: -33.4 K, gradient_c_m: -36.74 K, delta_t_c_p: -19.8 K, gradient_c_p: -30.4 K, delta_t_w_p: 28 K}
    origin: "t_w = 28 + 6 + 0.05*0.6*540*0.4; gradient_w = 0.05*0.6*540*0.6; t_c = 18 + 0.6*-38 - 2; gradient_c = 0.8*-38 - 3; gradient_c_m = 1.1*-33.4; delta_t_c_p = 18 + 0.6*-38 - 15; gradient_c_p = 0.8*-38"

  - name: The wall of an air-conditioned building
    calc: dbn_loads.temperature
    given: {material: masonry, thickness: 25, sunlit: true, rho: 0.6, surface: south, t_ic: 18, building: conditioned, t_iw: 20}
    expect: {t_w: 35.28 degC, gradient_w: 22.12 K, t_c: -6.8 degC, gradient_c: -33.4 K, delta_t_w_p: 24.8 K, gradient_w_p: 6.4 K}
    origin: "t_w = 20 + 0.6*8 + 4 + 6.48; gradient_w = 0.8*8 + 6 + 9.72; delta_t_w_p = 20 + 0.6*8; gradient_w_p = 0.8*8"

  - name: Shaded, unheated
    calc: dbn_loads.temperature
    given: {building: unheated, sunlit: false}
    expect: {delta_t_w: 28 K, delta_t_c: -35 K, gradient_w: 0 K, gradient_c: 0 K, delta_t_w_p: 28 K, delta_t_c_p: -35 K}
    origin: "table 11.1; delta_t_c = -20 - 15"

  - name: Shaded, unheated, industrial
    calc: dbn_loads.temperature
    given: {building: unheated, sunlit: false, industrial: true}
    expect: {delta_t_w: 28 K, delta_t_c: -35 K, gradient_w: 0 K, gradient_c: 0 K, delta_t_w_p: 28 K, delta_t_c_p: -35 K}
    origin: "table 11.1; delta_t_c = -20 - 15"

  - name: Shaded, heated
    calc: dbn_loads.temperature
    given: {building: heated, sunlit: false, t_ic: 18}
    expect: {delta_t_w: 28 K, delta_t_c: 3 K, gradient_w: 0 K, gradient_c: 0 K, delta_t_w_p: 28 K, delta_t_c_p: 3 K}
    origin: "table 11.1; delta_t_c = 18 - 15"

  - name: Shaded, heated, industrial
    calc: dbn_loads.temperature
    given: {building: heated, sunlit: false, t_ic: 16, industrial: true}
    expect: {delta_t_w: 22 K, delta_t_c: 1 K, gradient_w: 0 K, gradient_c: 0 K, delta_t_w_p: 22 K, delta_t_c_p: 1 K}
    origin: "table 11.1; delta_t_c = 16 - 15"

  - name: Shaded, conditioned
    calc: dbn_loads.temperature
    given: {building: conditioned, sunlit: false, t_iw: 20, t_ic: 19}
    expect: {delta_t_w: 20 K, delta_t_c: 4 K, gradient_w: 0 K, gradient_c: 0 K, delta_t_w_p: 20 K, delta_t_c_p: 4 K}
    origin: "table 11.1; delta_t_c = 19 - 15"

  - name: Local climate and known closing temperatures
    calc: dbn_loads.temperature
    given: {building: unheated, sunlit: false, t_ew: 31, t_ec: -26, t_0w: 20, t_0c: 5}
    expect: {delta_t_w: 26 K, delta_t_c: -46 K}
    origin: "delta_t_w = 31 - 5; delta_t_c = -26 - 20"

  - name: A layered wall, from its own analysis
    calc: dbn_loads.temperature
    given: {t_w: 45, gradient_c: -30}
    expect: {delta_t_w_m: 49.5 K, gradient_c_m: -33 K}
    origin: "delta_t_w_m = 1.1*45; gradient_c_m = 1.1*-30"

  - name: Concrete 15 cm thick
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 15}
    expect: {theta_1: 8 K, theta_2: 6 K, theta_3: 4 K, k_1: 0.6}
    origin: tables 11.2 and 11.5

  - name: Concrete 39 cm thick
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 39}
    expect: {theta_1: 6 K, theta_2: 4 K, theta_3: 6 K, k_1: 0.4}
    origin: tables 11.2 and 11.5

  - name: Concrete 41 cm thick
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 41}
    expect: {theta_1: 2 K, theta_2: 2 K, theta_3: 4 K, k_1: 0.3}
    origin: tables 11.2 and 11.5

  - name: The row may be chosen
    calc: dbn_loads.temperature
    given: {section: thick}
    expect: {theta_1: 2 K}
    origin: table 11.2

  - name: The tables skip 40 cm
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 400 mm}
    want: [theta_1]
    refused: out_of_range
    mentions: section

  - name: No row for a north wall
    calc: dbn_loads.temperature
    given: {material: metal, rho: 0.7, surface: north}
    want: [theta_4]
    refused: bad_value

  - name: The indoor temperature has no default
    calc: dbn_loads.temperature
    given: {building: heated, sunlit: false}
    want: [delta_t_c]
    refused: missing_input
    mentions: t_ic

  - name: No quasi-permanent value follows from a given temperature
    calc: dbn_loads.temperature
    given: {building: unheated, sunlit: false, t_w: 45}
    want: [delta_t_w_p]
    refused: out_of_range

  - name: 15 cm fits two rows
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 150 mm, rho: 0.7, surface: horizontal}
    expect: {theta_4: 18.69 K, theta_5: 12.46 K}
    warns: [two_readings]
    warns_not: [thick_member]
    origin: "theta_4 = 0.05*0.7*890*0.6; theta_5 = 0.05*0.7*890*0.4"

  - name: 14 cm fits one
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 14}
    expect: {theta_1: 8 K}
    warns_not: [two_readings]
    origin: table 11.2

  - name: A bare 200 is centimetres
    calc: dbn_loads.temperature
    given: {material: concrete, thickness: 200}
    expect: {theta_1: 2 K}
    warns: [thick_member]
    origin: table 11.2
