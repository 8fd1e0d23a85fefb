# Expected values are worked out from the formulas of annex Ж by a separate script, as `origin` shows.
format: 1
cases:

- name: A vault at 30 degrees
  calc: dbn_loads.snow_vault
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 30, L: 18}
  expect: {mu: 1.60591, S_m: 1605.91 Pa, S_e: 786.898 Pa, S_p: 385.419 Pa, mu_1: 0.587785, S_m_1: 587.785 Pa, mu_2: 1.60591, S_m_2: 1605.91 Pa, mu_2_windward: 0.802957, S_m_2_windward: 802.957 Pa, L_half: 9 m}
  origin: "cos 54, 2.4 sin 42"

- name: The crown of a vault
  calc: dbn_loads.snow_vault
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 0}
  expect: {mu: 1, mu_2: 0}
  origin: "cos 0, sin 0"

- name: The limit of snow on a vault
  calc: dbn_loads.snow_vault
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 50}
  expect: {mu_1: 0, mu_2: 2.25526}
  origin: "cos 90, 2.4 sin 70"

- name: A vault too steep for snow
  calc: dbn_loads.snow_vault
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 55}
  expect: {mu: 0}
  origin: "scheme 2"

- name: A point of a circular vault
  calc: dbn_loads.snow_vault
  given: {S_0: 1000, T: 50, altitude: 0, f: 3, L: 18, x: 7.5}
  expect: {R: 15 m, slope: 30 deg, S_m: 1605.91 Pa, L_snow: 18 m}
  origin: "R = 81/6 + 1.5; sin 30 = 7.5/15; 2.4 sin 42"

- name: The foot of a half circle
  calc: dbn_loads.snow_vault
  given: {f: 9, L: 18, x: 9}
  expect: {slope: 90 deg, mu: 0, L_snow: 13.7888 m}
  origin: "18 sin 50"

- name: More than a half circle
  calc: dbn_loads.snow_vault
  given: {f: 10, L: 18, x: 3}
  want: [mu]
  refused: out_of_range

- name: A point off the vault
  calc: dbn_loads.snow_vault
  given: {f: 3, L: 18, x: 10}
  want: [mu]
  refused: out_of_range

- name: A point set twice
  calc: dbn_loads.snow_vault
  given: {f: 3, L: 18, x: 5, alpha: 20}
  want: [mu]
  refused: ambiguous

- name: A cold pointed arch
  calc: dbn_loads.snow_pointed_arch
  given: {S_0: 1000, T: 50, altitude: 0, beta: 10, walkway: false, heated: false, L: 20}
  expect: {mu: 1.75, S_m: 1750 Pa, S_e: 857.5 Pa, S_p: 420 Pa, mu_1: 1.35, S_m_1: 1350 Pa, L_loaded: 10 m, L_part_1: 4 m, L_part_2: 3.2 m, L_part_3: 2.8 m}
  warns: [two_readings]
  origin: "scheme 2'"

- name: A warm pointed arch with a walkway
  calc: dbn_loads.snow_pointed_arch
  given: {S_0: 1000, T: 50, altitude: 0, beta: 20, walkway: true, heated: true, L: 20}
  expect: {mu: 2.2, mu_1: 2.1, L_loaded: 13.4 m, L_part_1: 4.4 m, L_part_2: 4 m, L_part_3: 5 m}
  origin: "scheme 2'"

- name: A cold pointed arch with a walkway
  calc: dbn_loads.snow_pointed_arch
  given: {S_0: 1000, T: 50, altitude: 0, beta: 10, walkway: true, heated: false}
  expect: {mu: 1.75}
  origin: "scheme 2'"

- name: A sharp crown is a gable
  calc: dbn_loads.snow_pointed_arch
  given: {S_0: 1000, T: 50, altitude: 0, beta: 25, walkway: true, heated: true}
  want: [mu]
  refused: out_of_range

- name: A sawtooth roof
  calc: dbn_loads.snow_sawtooth
  given: {S_0: 1000, T: 50, altitude: 0, L: 12}
  expect: {mu: 1.4, S_m: 1400 Pa, S_e: 686 Pa, S_p: 336 Pa, mu_uniform: 1, S_m_uniform: 1000 Pa, mu_valley: 1.4, S_m_valley: 1400 Pa, mu_ridge: 0.6, S_m_ridge: 600 Pa, L_half: 6 m}
  origin: "scheme 4"

- name: Gables at 15 degrees
  calc: dbn_loads.snow_multi_gable
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 15, L: 12}
  expect: {mu: 1.4, S_m: 1400 Pa, S_e: 686 Pa, S_p: 336 Pa, mu_uniform: 1, S_m_uniform: 1000 Pa, mu_valley: 1.4, S_m_valley: 1400 Pa, mu_outer: 0.6, S_m_outer: 600 Pa, L_valley: 12 m, L_outer: 6 m}
  origin: "scheme 5"

- name: Steep gables are not sent to the variants of scheme 1
  calc: dbn_loads.snow_multi_gable
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 25}
  expect: {S_m: 1400 Pa}
  warns_not: [uneven_snow]
  origin: "scheme 5"

- name: Flat gables
  calc: dbn_loads.snow_multi_gable
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 14}
  expect: {mu: 1, variant_2: false}
  origin: "scheme 5"

- name: High vaults
  calc: dbn_loads.snow_multi_vault
  given: {S_0: 1000, T: 50, altitude: 0, f: 3, L: 18, mu_crown: 0.5}
  expect: {mu: 2, S_m: 2000 Pa, S_e: 980 Pa, S_p: 480 Pa, mu_uniform: 1, S_m_uniform: 1000 Pa, mu_valley: 2, S_m_valley: 2000 Pa, S_m_crown: 500 Pa, L_half: 9 m}
  origin: "scheme 6"

- name: A concrete slab on high vaults
  calc: dbn_loads.snow_multi_vault
  given: {S_0: 1000, T: 50, altitude: 0, f: 3, L: 18, concrete_slab: true}
  expect: {mu: 1.4}
  origin: "scheme 6"

- name: Flat vaults
  calc: dbn_loads.snow_multi_vault
  given: {S_0: 1000, T: 50, altitude: 0, f: 1.8, L: 18}
  expect: {mu: 1, variant_2: false}
  origin: "f/L = 0.1"

- name: A hanging roof
  calc: dbn_loads.snow_hanging
  given: {S_0: 1000, T: 50, altitude: 0, L: 60, b: 40}
  expect: {mu: 1.5, S_m: 1500 Pa, S_e: 735 Pa, S_p: 360 Pa, mu_1: 1, S_m_1: 1000 Pa, mu_2: 1.5, S_m_2: 1500 Pa}
  origin: "60 / 40"

- name: A middle wider than the span
  calc: dbn_loads.snow_hanging
  given: {S_0: 1000, T: 50, altitude: 0, L: 60, b: 70}
  want: [mu]
  refused: bad_value

- name: A parapet
  calc: dbn_loads.snow_parapet
  given: {S_0: 1000, T: 50, altitude: 0, h: 1.2}
  expect: {mu: 2.4, S_m: 2400 Pa, S_e: 1176 Pa, S_p: 576 Pa, b: 2.4 m}
  origin: "2 * 1.2 / 1"

- name: A tall parapet
  calc: dbn_loads.snow_parapet
  given: {S_0: 1000, T: 50, altitude: 0, h: 2}
  expect: {mu: 3}
  origin: "capped at 3"

- name: A low parapet
  calc: dbn_loads.snow_parapet
  given: {S_0: 1000, T: 50, altitude: 0, h: 0.5}
  expect: {mu: 1}
  warns: [no_drift]
  origin: "h = S0 / 2"

- name: A parapet in the mountains
  calc: dbn_loads.snow_parapet
  given: {city: Яремча, T: 70, altitude: 800, C_e: 0.8, h: 1}
  expect: {S_m: 2431.04 Pa}
  origin: "mu = 2 / 1.53, times 1.07 * 1530 * 1.42 * 0.8"

- name: A shaft
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 0.7, d: 3}
  expect: {mu: 1.4, S_m: 1400 Pa, S_e: 686 Pa, S_p: 336 Pa, b_1: 1.4 m}
  origin: "2 * 0.7 / 1"

- name: The cap at a diagonal of 1.5 m
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 4, d: 1.5}
  expect: {mu: 1, b_1: 3 m}
  origin: "scheme 11"

- name: The cap at a diagonal of 5 m
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 4, d: 5}
  expect: {mu: 1.5, b_1: 8 m}
  origin: "scheme 11"

- name: The cap at a diagonal of 10 m
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 4, d: 10}
  expect: {mu: 2, b_1: 8 m}
  origin: "scheme 11"

- name: The cap at a diagonal of 15 m
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 4, d: 15}
  expect: {mu: 2.5, b_1: 8 m}
  origin: "scheme 11"

- name: A low shaft
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 0.3, d: 3}
  expect: {mu: 1}
  origin: "not less than 1"

- name: A projection too large
  calc: dbn_loads.snow_projection
  given: {S_0: 1000, T: 50, altitude: 0, h: 2, d: 16}
  want: [mu]
  refused: out_of_range
