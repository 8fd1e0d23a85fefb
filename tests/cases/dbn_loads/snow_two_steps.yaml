# Expected values are worked out from the formulas of annex Ж by a separate script, as `origin` shows.
format: 1
cases:

- name: Drifts apart
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, h_1: 4, h_2: 3, L_1: 12, L_2: 6, m_1: 0.4, m_2: 0.3, m_3: 0.4, L_3: 15}
  expect: {mu: 3.7, S_m: 3700 Pa, S_e: 1813 Pa, S_p: 888 Pa, variant: 1, mu_1: 3.7, S_m_1: 3700 Pa, mu_2: 3.6, S_m_2: 3600 Pa, mu_between: 0.2, S_m_between: 200 Pa, mu_wall_1: 3.7, S_m_wall_1: 3700 Pa, mu_wall_2: 3.6, S_m_wall_2: 3600 Pa, b_1: 8 m, b_2: 6 m}
  origin: "scheme 8 twice"

- name: Drifts that overlap
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, h_1: 4, h_2: 3, L_1: 12, L_2: 6, m_1: 0.4, m_2: 0.3, m_3: 0.4, L_3: 10}
  expect: {variant: 2, b_3: 4 m, mu_1_prime: 1.7, S_m_1_prime: 1700 Pa, mu_2_prime: 2.02222, S_m_2_prime: 2022.22 Pa}
  warns: [restored_reading]
  origin: "(mu - 0.2) * 4/b + 0.2"

- name: Drifts that reach the far walls
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, h_1: 4, h_2: 3, L_1: 12, L_2: 6, m_1: 0.4, m_2: 0.3, m_3: 0.4, L_3: 5}
  expect: {mu_wall_1: 3.04444, mu_wall_2: 3.20417}
  warns: [drift_reaches_wall]
  origin: "the two triangles added"

- name: One step too low to drift
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, h_1: 4, h_2: 0.3, L_1: 12, L_2: 6, m_1: 0.4, m_2: 0.3, m_3: 0.4, L_3: 4}
  expect: {variant: 1, b_2: 0 m, mu_wall_1: 2.6, mu_wall_2: 1.4}
  origin: "2.6 - 2.4 * 4/8"

- name: Shares from the profiles
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, profile_1: plane, alpha_1: 5, profile_2: cross_lanterns, profile_3: plane, alpha_3: 25, a: 30}
  expect: {m_1: 0.4, m_2: 0.3, m_3: 0.3}
  origin: "scheme 8"

- name: The first step too low to drift
  calc: dbn_loads.snow_two_steps
  given: {S_0: 1000, T: 50, altitude: 0, h_1: 0.3, h_2: 4, L_1: 6, L_2: 12, m_1: 0.3, m_2: 0.4, m_3: 0.4, L_3: 4}
  expect: {variant: 1, b_1: 0 m, mu_wall_1: 1.4, mu_wall_2: 2.6}
  origin: "2.6 - 2.4 * 4/8"
