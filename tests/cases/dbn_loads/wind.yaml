# Expected values are read from the norm or computed by a separate script, as `origin` shows.
# Unless a case says otherwise, C_aer = 1 gives q_m = 500 C_h Pa and q_e = 105 C_h Pa, with C_h from table 9.01, terrain II.
format: 1
cases:

- name: A stiff building in Kyiv
  calc: dbn_loads.wind
  given: {city: Київ, T: 100 year, z: 10 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8}
  expect: {C_h: 0.6, C_alt: 1, W_m: 202.464 Pa, W_e: 37.296 Pa}
  origin: 1.14 and 0.21 times 370 * 0.8 * 0.6; W_m also in the tests of github.com/binkoiv-afk/structcalc

- name: A flexible building at 700 m
  calc: dbn_loads.wind
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 0.95,
    eta: 0.01}
  expect: {C_h: 1.675, C_alt: 1.4, W_m: -760.888 Pa, W_e: -198.4925 Pa}
  origin: 1.035 and 0.27 times 550 * -0.6 * 1.675 * 1.4 * 0.95

- name: The same building before Amendment 1
  calc: dbn_loads.wind
  date: 2007-06-01
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 0.95,
    eta: 0.01, C_h: 1.7}
  expect: {C_h: 1.7, C_alt: 1.8, W_m: -992.8859 Pa, W_e: -259.0137 Pa}
  origin: 1.035 and 0.27 times 550 * -0.6 * 1.7 * 1.8 * 0.95

- name: Before Amendment 1, C_h comes from a figure
  calc: dbn_loads.wind
  date: 2007-06-01
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 0.95,
    eta: 0.01}
  want: [W_m]
  refused: missing_input
  mentions: "9.2"

- name: Before Amendment 1, a stiff building needs C_d too
  calc: dbn_loads.wind
  date: 2007-06-01
  given: {city: Київ, T: 100 year, z: 10 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8, C_h: 1.2}
  want: [W_m]
  refused: missing_input
  mentions: "9.5"

- name: A flexible building needs C_d
  calc: dbn_loads.wind
  given: {city: Київ, T: 100 year, z: 10 m, terrain: III, period: 1.1 s, altitude: 180 m, C_aer: 0.8}
  want: [W_m]
  refused: missing_input
  mentions: "C_d"

- name: Higher than 200 m
  calc: dbn_loads.wind
  given: {city: Київ, T: 100 year, z: 250 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8}
  want: [W_m]
  refused: out_of_range
  mentions: "dynamic analysis"

- name: Higher than 200 m, with C_h given
  calc: dbn_loads.wind
  given: {city: Київ, T: 100 year, z: 250 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8, C_h: 3}
  want: [W_m]
  refused: out_of_range
  mentions: "200"

- name: The last day of the original altitude factor
  calc: dbn_loads.wind
  date: 2007-09-30
  given: {altitude: 1000}
  expect: {C_alt: 3}
  origin: 4 * 1 - 1

- name: The first day of Amendment 1
  calc: dbn_loads.wind
  date: 2007-10-01
  given: {altitude: 1000}
  expect: {C_alt: 2}
  origin: 2 * 1

- name: The original altitude factor on the plain
  calc: dbn_loads.wind
  date: 2007-06-01
  given: {altitude: 500}
  expect: {C_alt: 1}
  origin: formula 9.4

- name: Table 9.01, terrain I, 0 m
  calc: dbn_loads.wind
  given: {z: 0, terrain: I, period: 0.25}
  expect: {C_h: 0.9}
  origin: table 9.01

- name: Table 9.01, terrain I, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: I, period: 0.25}
  expect: {C_h: 2.3}
  origin: table 9.01

- name: Table 9.02, terrain I, 2 m
  calc: dbn_loads.wind
  given: {z: 2, terrain: I, period: 0.26}
  expect: {C_h: 1.4}
  origin: table 9.02

- name: Table 9.02, terrain I, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: I, period: 0.26}
  expect: {C_h: 3.1}
  origin: table 9.02

- name: Table 9.01, terrain II, 0 m
  calc: dbn_loads.wind
  given: {z: 0, terrain: II, period: 0.25}
  expect: {C_h: 0.7}
  origin: table 9.01

- name: Table 9.01, terrain II, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: II, period: 0.25}
  expect: {C_h: 2.2}
  origin: table 9.01

- name: Table 9.02, terrain II, 2 m
  calc: dbn_loads.wind
  given: {z: 2, terrain: II, period: 0.26}
  expect: {C_h: 1.2}
  origin: table 9.02

- name: Table 9.02, terrain II, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: II, period: 0.26}
  expect: {C_h: 3.15}
  origin: table 9.02

- name: Table 9.01, terrain III, 0 m
  calc: dbn_loads.wind
  given: {z: 0, terrain: III, period: 0.25}
  expect: {C_h: 0.4}
  origin: table 9.01

- name: Table 9.01, terrain III, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: III, period: 0.25}
  expect: {C_h: 2.05}
  origin: table 9.01

- name: Table 9.02, terrain III, 2 m
  calc: dbn_loads.wind
  given: {z: 2, terrain: III, period: 0.26}
  expect: {C_h: 0.9}
  origin: table 9.02

- name: Table 9.02, terrain III, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: III, period: 0.26}
  expect: {C_h: 3.2}
  origin: table 9.02

- name: Table 9.01, terrain IV, 0 m
  calc: dbn_loads.wind
  given: {z: 0, terrain: IV, period: 0.25}
  expect: {C_h: 0.2}
  origin: table 9.01

- name: Table 9.01, terrain IV, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: IV, period: 0.25}
  expect: {C_h: 1.45}
  origin: table 9.01

- name: Table 9.02, terrain IV, 2 m
  calc: dbn_loads.wind
  given: {z: 2, terrain: IV, period: 0.26}
  expect: {C_h: 0.6}
  origin: table 9.02

- name: Table 9.02, terrain IV, 200 m
  calc: dbn_loads.wind
  given: {z: 200, terrain: IV, period: 0.26}
  expect: {C_h: 3.4}
  origin: table 9.02

- name: A region in place of a town
  calc: dbn_loads.wind
  given: {wind_region: 4}
  expect: {W_0: 550 Pa}
  origin: legend of figure 9.1

- name: First columns of tables 9.1 and 9.3
  calc: dbn_loads.wind
  given: {T: 5, eta: 0.002}
  expect: {gamma_fm: 0.55, gamma_fe: 0.42}
  origin: tables 9.1 and 9.3

- name: Last columns of tables 9.1 and 9.3
  calc: dbn_loads.wind
  given: {T: 500, eta: 0.1}
  expect: {gamma_fm: 1.45, gamma_fe: 0.09}
  origin: tables 9.1 and 9.3

- name: Short of table 9.1
  calc: dbn_loads.wind
  given: {T: 4}
  want: [gamma_fm]
  refused: out_of_range

- name: Beyond table 9.3
  calc: dbn_loads.wind
  given: {eta: 0.11}
  want: [gamma_fe]
  refused: out_of_range

- name: No return period
  calc: dbn_loads.wind
  given: {city: Київ, z: 10 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8}
  want: [W_m]
  refused: missing_input

- name: The period equals the service life
  calc: dbn_loads.wind
  given: {facility: chimney}
  expect: {T_life: 30 year, gamma_fm: 0.9}
  origin: annex В; 0.87 + 0.09 * 5/15

- name: The period from a probability
  calc: dbn_loads.wind
  given: {T_ef: 50, P: 0.8}
  expect: {K_p: 4.48, T_life: 224 year, gamma_fm: 1.2968}
  origin: 1.28 + 0.07 * 24/100

- name: First column of table 9.2
  calc: dbn_loads.wind
  given: {P: 0.37}
  expect: {K_p: 1}
  origin: table 9.2

- name: Last column of table 9.2
  calc: dbn_loads.wind
  given: {P: 0.99}
  expect: {K_p: 99.5}
  origin: table 9.2

- name: A probability that leaves table 9.1
  calc: dbn_loads.wind
  given: {T_ef: 50, P: 0.95}
  want: [gamma_fm]
  refused: out_of_range

- name: A period and a service life
  calc: dbn_loads.wind
  given: {T: 50, T_ef: 100}
  want: [gamma_fm]
  refused: ambiguous

- name: A gentle slope
  calc: dbn_loads.wind
  given: {hill_height: 4, L_u: 100}
  expect: {C_rel: 1}
  origin: formula 9.5, a slope below 0.05

- name: A hill
  calc: dbn_loads.wind
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, C_aer: 1, hill_height: 20, L_u: 100, S: 0.5}
  expect: {C_rel: 1.2, W_m: 540 Pa}
  origin: 1 + 2 * 0.5 * 0.2; 500 * 0.9 * 1.2

- name: A steep hill
  calc: dbn_loads.wind
  given: {slope: 0.5, S: 0.5}
  expect: {C_rel: 1.3}
  origin: 1 + 0.6 * 0.5

- name: Near the foot of a hill
  calc: dbn_loads.wind
  given: {hill_height: 20, L_u: 100, foot_distance: 29}
  expect: {C_rel: 1}
  origin: closer than 1.5 * 20 m

- name: Just far enough up a hill
  calc: dbn_loads.wind
  given: {hill_height: 20, L_u: 100, foot_distance: 30, S: 0.1}
  expect: {C_rel: 1.04}
  origin: 1 + 2 * 0.1 * 0.2

- name: A hill needs S from its figure
  calc: dbn_loads.wind
  given: {hill_height: 20, L_u: 100}
  want: [C_rel]
  refused: missing_input
  mentions: "S"

- name: S without a hill
  calc: dbn_loads.wind
  given: {S: 0.5}
  want: [C_rel]
  refused: bad_value

- name: A direction factor on open ground
  calc: dbn_loads.wind
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, C_aer: 1, C_dir: 0.9}
  expect: {W_m: 405 Pa}
  warns: [needs_justification]
  origin: 500 * 0.9 * 0.9

- name: A direction factor in a suburb
  calc: dbn_loads.wind
  given: {city: Київ, T: 100 year, z: 10 m, terrain: III, period: 0.2 s, altitude: 180 m, C_aer: 0.8, C_dir: 0.9}
  want: [W_m]
  refused: out_of_range
  mentions: "C_dir"

- name: C_d above 1.2
  calc: dbn_loads.wind
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 1.21,
    eta: 0.01}
  want: [W_m]
  refused: out_of_range
  mentions: "1.2"

- name: Small cladding with C_d below 1
  calc: dbn_loads.wind
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 0.95,
    eta: 0.01, cladding_area: 35}
  want: [W_m]
  refused: out_of_range
  mentions: "36"

- name: Large cladding with C_d below 1
  calc: dbn_loads.wind
  given: {city: Болехів, T: 60 year, z: 30 m, terrain: IV, period: 1.1 s, altitude: 700 m, C_aer: -0.6, C_d: 0.95,
    eta: 0.01, cladding_area: 36}
  expect: {W_m: -760.888 Pa}
  origin: as the flexible building above

- name: A moderate slope
  calc: dbn_loads.wind_relief
  given: {hill_height: 30, L_u: 100}
  expect: {slope: 0.3, on_slope: true, L_e: 100 m}
  origin: 30 / 100

- name: A steep slope
  calc: dbn_loads.wind_relief
  given: {hill_height: 40, L_u: 50, foot_distance: 25}
  expect: {slope: 0.8, on_slope: true, L_e: 132 m}
  origin: 3.3 * 40; half of the slope

- name: A slope without its height
  calc: dbn_loads.wind_relief
  given: {L_u: 100}
  want: [slope]
  refused: bad_value

- name: A distance without a hill
  calc: dbn_loads.wind_relief
  given: {foot_distance: 10}
  want: [on_slope]
  refused: bad_value

- name: Suction at a corner
  calc: dbn_loads.wind_edge
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 20}
  expect: {C_e: -2, strip_width: 1.5 m, W_m: -1150 Pa, W_e: -241.5 Pa}
  origin: "-2 q at C_h = 1.15"

- name: Fixings take no C_d below 1
  calc: dbn_loads.wind_edge
  given: {W_0: 500, T: 50, terrain: II, period: 1, altitude: 0, z: 20, C_d: 0.9}
  want: [W_m]
  refused: out_of_range
  mentions: "C_d"

- name: A slender chimney
  calc: dbn_loads.wind_vortex
  given: {h: 60, d: 4}
  expect: {slenderness: 15, analysis_needed: true}
  warns: [vortex_shedding]
  origin: 60 / 4

- name: Slenderness of exactly 7
  calc: dbn_loads.wind_vortex
  given: {h: 28, d: 4}
  expect: {analysis_needed: false}
  warns_not: [vortex_shedding]
  origin: 28 / 4

- name: "Friction on a surface: sawtooth"
  calc: dbn_loads.wind_friction
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, surface: sawtooth, area: 200}
  expect: {C_f: 0.04, F_m: 3.6 kN, F_e: 0.756 kN}
  origin: C_f q A at C_h = 0.9

- name: "Friction on a surface: corrugated"
  calc: dbn_loads.wind_friction
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, surface: corrugated, area: 200}
  expect: {C_f: 0.04, F_m: 3.6 kN, F_e: 0.756 kN}
  origin: C_f q A at C_h = 0.9

- name: "Friction on a surface: loggias"
  calc: dbn_loads.wind_friction
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, surface: loggias, area: 200}
  expect: {C_f: 0.1, F_m: 9 kN, F_e: 1.89 kN}
  origin: C_f q A at C_h = 0.9

- name: A shorter top band
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, h: 25, step: 10, width: 12}
  expect: {levels.z: [10 m, 20 m, 25 m], levels.W_m: [630 Pa, 805 Pa, 857.5 Pa], F_m: 223.65 kN, M_m: 2984.62 kN*m,
    levels.W_e: [132.3 Pa, 169.05 Pa, 180.075 Pa], F_e: 46.9665 kN, M_e: 626.771 kN*m, levels.C_h: [0.9, 1.15, 1.225]}
  origin: 1.4 q at the top of each band, times its area; moments about the ground

- name: Storeys that divide the height only in decimals
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, h: 9.9, step: 3.3, width: 6}
  expect: {levels.z: [3.3 m, 6.6 m, 9.9 m], levels.W_m: [490 Pa, 534.8 Pa, 627.2 Pa], F_m: 32.7096 kN,
    M_m: 170.877 kN*m, levels.W_e: [102.9 Pa, 112.308 Pa, 131.712 Pa], F_e: 6.86902 kN, M_e: 35.8842 kN*m}
  origin: 1.4 q at the top of each band, times its area; moments about the ground

- name: Unequal bands
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, width: 6, levels: [{z: 4.2}, {z: 15}]}
  expect: {levels.z: [4.2 m, 15 m], levels.W_m: [490 Pa, 717.5 Pa], F_m: 58.842 kN, M_m: 472.273 kN*m,
    levels.W_e: [102.9 Pa, 150.675 Pa], F_e: 12.3568 kN, M_e: 99.1774 kN*m}
  origin: 1.4 q at the top of each band, times its area; moments about the ground

- name: A flexible tower on a hill
  calc: dbn_loads.wind_profile
  given: {city: Львів, T: 100, terrain: III, period: 2, C_d: 1.1, altitude: 600, slope: 0.1, S: 0.5, C_aer: 1.4, h: 80,
    step: 40, width: 20}
  expect: {levels.z: [40 m, 80 m], levels.W_m: [2410.09 Pa, 2952.36 Pa], F_m: 4289.96 kN, M_m: 180275 kN*m,
    levels.W_e: [443.964 Pa, 543.855 Pa], F_e: 790.255 kN, M_e: 33208.5 kN*m}
  origin: table 9.02 with C_alt = 1.2, C_rel = 1.1, C_d = 1.1

- name: Before Amendment 1 each band takes its own C_h
  calc: dbn_loads.wind_profile
  date: 2007-06-01
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1, C_d: 1, h: 20, step: 10,
    width: 1, "band[1].wind.C_h": 1.5, "band[2].wind.C_h": 1.8}
  expect: {F_m: 16.5 kN}
  origin: 500 * (1.5 + 1.8) * 10

- name: Levels out of order
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, width: 6, levels: [{z: 10}, {z: 5}]}
  want: [F_m]
  refused: bad_value

- name: A level above 200 m
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, width: 6, levels: [{z: 100}, {z: 210}]}
  want: [F_m]
  refused: out_of_range

- name: One C_h for all bands
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, h: 20, step: 10, width: 6, wind.C_h: 1}
  want: [F_m]
  refused: ambiguous

- name: C_h in a record of a level
  calc: dbn_loads.wind_profile
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, C_aer: 1.4, width: 6, levels: [{z: 10, C_h: 2}]}
  want: [F_m]
  refused: bad_value

- name: The fetch of a low building
  calc: dbn_loads.wind_profile
  given: {h: 25, step: 10}
  expect: {fetch: 750 m}
  origin: 30 * 25

- name: The fetch from a height of 60 m
  calc: dbn_loads.wind_profile
  given: {h: 60, step: 30}
  expect: {fetch: 2 km}
  origin: clause 9.9

- name: Kilometres typed for metres
  calc: dbn_loads.wind
  given: {altitude: 0.8}
  expect: {C_alt: 1}
  warns: [metres_expected]
  origin: 0.8 m is below 0.5 km

- name: A chart's C_d for a stiff building
  calc: dbn_loads.wind
  given: {W_0: 500, T: 50, terrain: II, period: 0.2, altitude: 0, z: 10, C_aer: 1, C_d: 0.9}
  expect: {W_m: 405 Pa}
  warns: [stiff_structure]
  origin: 500 * 0.9 * 0.9
