format: 1
cases:
  - name: A cable in Odesa
    calc: dbn_loads.ice
    given: {city: Одеса, T: 25 year, height: 40 m, d: 25 mm}
    expect: {G_e: 60.1061 N/m, G_m: 50.4891 N/m, d_iced: 96.4 mm}
    warns: [wind_left_out]
    origin: "wall = 28*1.5*0.85; G_e = pi*35.7*(25 + 35.7)*0.9*9.81e-3; G_m = 0.84*60.10607; d_iced = 25 + 2*35.7"

  - name: Wind on the iced wire needs no C_d
    calc: dbn_loads.ice
    given: {city: Київ, T: 100, height: 10, d: 10, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    expect: {G_m: 17.7285 N/m, W_m: 334.08 Pa, w_m: 16.0358 N/m}
    warns_not: [wind_left_out, mountain_site]
    origin: "G_m = 1.16*pi*19*29*0.9*9.81e-3; W_m = 1.16*160*1.2*1.5; w_m = 334.08*0.048"

  - name: Regions, in the mountains' foothills
    calc: dbn_loads.ice
    given: {ice_region: 2, ice_wind_region: 3, T: 5, height: 5, d: 70, terrain: II, period: 1, altitude: 700, C_aer: 1.2}
    expect: {G_m: 7.61184 N/m, W_m: 226.8 Pa}
    warns: [mountain_site]
    origin: "wall = 16*0.8*0.6; G_m = 0.46*pi*7.68*77.68*0.9*9.81e-3; W_m = 0.45*250*1.2*1.2*1.4"

  - name: The far ends of tables 10.2, 10.4 and 10.5
    calc: dbn_loads.ice
    given: {b: 20, T: 500, height: 100, d: 10}
    expect: {wall: 40 mm, d_iced: 90 mm, gamma_fm: 1.53, gamma_fw: 1.55}
    origin: the tables

  - name: A thin wire takes the greater reading
    calc: dbn_loads.ice
    given: {d: 3}
    expect: {mu_1: 1.1}
    warns: [two_readings]
    origin: table 10.3

  - name: Between 5 and 10 mm
    calc: dbn_loads.ice
    given: {d: 8}
    expect: {mu_1: 1.04}
    warns: [two_readings]
    origin: "mu_1 = 1.1 - 0.1*3/5"

  - name: At 250 m
    calc: dbn_loads.ice
    given: {ice_region: 3, height: 250, d: 20}
    expect: {wall: 36 mm, d_iced: 138 mm}
    origin: "wall = 40*0.9; d_iced = 1.5*(20 + 2*36)"

  - name: A horizontal member at 400 m
    calc: dbn_loads.ice
    given: {city: Київ, height: 400, horizontal: true}
    expect: {b_h: 54 mm}
    origin: "b_h = 0.9*60"

  - name: At 200 m section 9 still gives C_h
    calc: dbn_loads.ice
    given: {city: Київ, T: 50, height: 200, d: 10, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    expect: {b_h: 35 mm, w_m: 72.576 N/m}
    origin: "w_m = 160*1.2*3.15*1.5*0.080"

  - name: Above 200 m with C_h given
    calc: dbn_loads.ice
    given: {city: Київ, T: 50, height: 300, d: 10, altitude: 180, C_aer: 1.2, C_h: 3.5}
    expect: {W_m: 672 Pa}
    origin: "W_m = 160*1.2*3.5"

  - name: Between the tables with k given
    calc: dbn_loads.ice
    given: {b: 19, height: 150, k: 2.2, d: 10}
    expect: {d_iced: 140.4 mm}
    origin: "d_iced = 1.5*(10 + 2*19*2.2)"

  - name: The period is the service life
    calc: dbn_loads.ice
    given: {facility: mast}
    expect: {gamma_fm: 0.95}
    origin: 40 years; table 10.4

  - name: The period from a probability
    calc: dbn_loads.ice
    given: {T_ef: 40, P: 0.8}
    expect: {gamma_fm: 1.29088}
    origin: "gamma_fm = 1.25 + 0.07*(40*4.48 - 150)/50"

  - name: The ends of table 10.6
    calc: dbn_loads.ice
    given: {P: 0.99}
    expect: {K_p: 99.5}
    origin: table 10.6

  - name: Observed values in the mountains
    calc: dbn_loads.ice
    given: {mountainous: true, b: 40, W_B: 500, T: 50, height: 10, d: 10, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    expect: {wall: 40 mm, W_m: 900 Pa}
    origin: "W_m = 500*1.2*1.5"

  - name: Amendment 2 may have changed 10.1
    calc: dbn_loads.ice
    date: 2020-01-01
    given: {b: 10, T: 50, height: 10, d: 10}
    expect: {G_m: 5.54742 N/m}
    warns: [known_amendment]
    origin: "G_m = pi*10*20*0.9*9.81e-3"

  - name: A period and a life
    calc: dbn_loads.ice
    given: {T: 50, T_ef: 40}
    want: [gamma_fm]
    refused: ambiguous

  - name: A period beyond table 10.4
    calc: dbn_loads.ice
    given: {T_ef: 100, P: 0.95}
    want: [gamma_fm]
    refused: out_of_range

  - name: Thicker than 70 mm
    calc: dbn_loads.ice
    given: {b: 19, height: 10, d: 80}
    want: [G_e]
    refused: out_of_range
    mentions: ice_surface

  - name: Below 5 m
    calc: dbn_loads.ice
    given: {b: 19, height: 3, d: 10}
    want: [G_e]
    refused: out_of_range
    mentions: "10.2"

  - name: Between 100 and 200 m
    calc: dbn_loads.ice
    given: {b: 19, height: 150, d: 10}
    want: [G_e]
    refused: out_of_range
    mentions: "10.1"

  - name: Above 400 m
    calc: dbn_loads.ice
    given: {b: 19, height: 450, d: 10}
    want: [G_e]
    refused: out_of_range

  - name: High up in region 5
    calc: dbn_loads.ice
    given: {city: Одеса, height: 250, d: 10}
    want: [G_e]
    refused: out_of_range
    mentions: b_h

  - name: The map does not serve the mountains
    calc: dbn_loads.ice
    given: {ice_region: 3, mountainous: true, height: 10, d: 10}
    want: [G_e]
    refused: out_of_range

  - name: Nor does the wind map
    calc: dbn_loads.ice
    given: {b: 30, ice_wind_region: 3, mountainous: true, T: 50, height: 10, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    want: [W_m]
    refused: out_of_range
    mentions: W_B

  - name: Section 9 has no C_h above 200 m
    calc: dbn_loads.ice
    given: {city: Київ, T: 50, height: 300, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    want: [W_m]
    refused: out_of_range

  - name: A flat member
    calc: dbn_loads.ice_surface
    given: {city: Київ, T: 70, height: 30}
    expect: {G_e: 140.911 Pa, G_m: 152.184 Pa}
    warns: [wind_left_out]
    origin: "G_e = 19*1.4*0.6*0.9*9.81; G_m = 1.08*140.9108"

  - name: The whole surface ices up
    calc: dbn_loads.ice_surface
    given: {city: Київ, T: 50, height: 10, mu_2: 1, terrain: II, period: 1, altitude: 180, C_aer: 1.2}
    expect: {G_m: 167.751 Pa, W_m: 288 Pa}
    origin: "G_m = 19*0.9*9.81; W_m = 160*1.2*1.5"

  - name: A 100 m structure at 1000 m
    calc: dbn_loads.ice_temperature
    given: {altitude: 1000, structure_height: 100}
    expect: {t_air: -5 degC}
    origin: "10.14"

  - name: A 20 m structure at 1001 m
    calc: dbn_loads.ice_temperature
    given: {altitude: 1001, structure_height: 20}
    expect: {t_air: -10 degC}
    origin: "10.14"

  - name: A 101 m structure at 200 m
    calc: dbn_loads.ice_temperature
    given: {altitude: 200, structure_height: 101}
    expect: {t_air: -10 degC}
    origin: "10.14"

  - name: A high site said to be flat
    calc: dbn_loads.ice
    given: {ice_region: 2, height: 10, altitude: 700, mountainous: false}
    expect: {b_h: 16 mm}
    warns_not: [mountain_site]
    origin: the legend of figure 10.1
