# Expected values are worked out from the formulas of annex Ж by a separate script, as `origin` shows.
format: 1
cases:

- name: A truss under a light roof
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 2.5, member: truss, g_roof: 1.5}
  expect: {mu: 3.4, S_m: 3400 Pa, S_e: 1666 Pa, S_p: 816 Pa, mu_1: 0.8, S_m_1: 800 Pa, mu_2: 1.13333, S_m_2: 1133.33 Pa, mu_3: 3.4, S_m_3: 3400 Pa, mu_end: 1, S_m_end: 1000 Pa, b_l: 2.5 m, long_slopes: false}
  origin: "1 + 0.1 * 12/9, 1 + 0.5 * 12/2.5"

- name: The cap for a light roof
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: beam, g_roof: 1}
  expect: {mu_3: 4}
  origin: "5 before the cap"

- name: The cap for a heavy roof
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: truss, g_roof: 1.6}
  expect: {mu_3: 2.5}
  origin: "5 before the cap"

- name: The cap for a short slab
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: slab, slab_span: 6}
  expect: {mu_3: 2}
  origin: "5 before the cap"

- name: The cap for a long slab
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: slab, slab_span: 12}
  expect: {mu_3: 2.5}
  origin: "5 before the cap"

- name: The cap for decking
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: decking}
  expect: {mu_3: 2}
  origin: "5 before the cap"

- name: The cap for a purlin
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 9, h_l: 1.5, member: purlin}
  expect: {mu_3: 2.5}
  origin: "5 before the cap"

- name: A strip narrower than the lantern is tall
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 3, b: 2, h_l: 3, member: purlin}
  expect: {b_l: 2 m, mu_3: 1.75}
  origin: "1 + 0.5 * 3/2"

- name: Long slopes drift as at a step
  calc: dbn_loads.snow_lantern
  given: {S_0: 1000, T: 50, altitude: 0, a: 12, b: 50, h_l: 3, member: purlin, alpha: 3}
  expect: {mu: 4, mu_drift: 4, S_m_drift: 4000 Pa, b_drift: 9.37931 m}
  origin: "mu0 = 1 + 0.4 * 62/3; b = 6 (mu0 - 0.2) / 5.8"

- name: Open lanterns
  calc: dbn_loads.snow_open_lantern
  given: {S_0: 1000, T: 50, altitude: 0, L: 12, h_1: 2, h_2: 3, profile: plane, alpha: 5}
  expect: {mu: 4.2, S_m: 4200 Pa, S_e: 2058 Pa, S_p: 1008 Pa, mu_1: 4.2, S_m_1: 4200 Pa, mu_2: 3.4, S_m_2: 3400 Pa, b_1: 4.21053 m, b_2: 6 m}
  warns: [uncapped]
  origin: "1 + 0.4 (2 + 12/h); b1 = 4 * 4/3.8"

- name: Gabled spans with a lantern
  calc: dbn_loads.snow_multi_lantern
  given: {S_0: 1000, T: 50, altitude: 0, roof: gable, L: 24, alpha: 20, a: 6, b: 9, h_l: 3, member: purlin}
  expect: {mu: 2, S_m: 2000 Pa, S_e: 980 Pa, S_p: 480 Pa, S_m_1: 800 Pa, S_m_2: 1066.67 Pa, S_m_3: 2000 Pa, mu_uniform: 1, S_m_uniform: 1000 Pa, mu_valley: 1.4, S_m_valley: 1400 Pa, S_m_outer: 600 Pa}
  origin: "schemes 3 and 5"

- name: Vaulted spans with a lantern
  calc: dbn_loads.snow_multi_lantern
  given: {S_0: 1000, T: 50, altitude: 0, roof: vault, L: 24, f: 4, a: 6, b: 9, h_l: 4, member: slab, slab_span: 6}
  expect: {mu: 1.75, mu_uniform: 1, mu_valley: 1.4}
  origin: "schemes 3 and 6"

- name: Long flat gables
  calc: dbn_loads.snow_multi_lantern
  given: {S_0: 1000, T: 50, altitude: 0, roof: gable, L: 60, alpha: 5, a: 12, b: 24, h_l: 3, member: purlin}
  expect: {mu: 4, S_m_drift: 4000 Pa, lantern.b_drift: 6 m}
  origin: "mu0 = 1 + 0.4 * 36/3, capped at 4"

- name: Long high vaults
  calc: dbn_loads.snow_multi_lantern
  given: {S_0: 1000, T: 50, altitude: 0, roof: vault, L: 60, f: 9}
  expect: {long_spans: false}
  origin: "f/L = 0.15"
