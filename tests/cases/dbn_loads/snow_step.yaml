# Expected values are worked out from the formulas of annex Ж by a separate script, as `origin` shows.
format: 1
cases:

- name: Snow scheme 8, a long drift
  calc: dbn_loads.snow_step
  given: {city: Львів, h: 2 m, L_1: 24 m, L_2: 24 m, m_1: 0.4, m_2: 0.4, canopy: false}
  expect: {mu: 3.053435, b: 10 m, mu_1: 0.2}
  origin: "mu stops at 2 * 2 / 1.31, b at 5 h"

- name: Snow scheme 8, a short drift
  calc: dbn_loads.snow_step
  given: {city: Херсон, h: 6 m, L_1: 12 m, L_2: 24 m, m_1: 0.3, m_2: 0.4, canopy: false}
  expect: {mu: 3.2, b: 12 m, mu_1: 0.2}
  origin: "1 + (3.6 + 9.6) / 6; b = 2 h"

- name: Snow scheme 8, a canopy, the ground load given
  calc: dbn_loads.snow_step
  given: {S_0: 1000 Pa, h: 4 m, L_1: 60 m, L_2: 24 m, m_1: 0.4, m_2: 0.4, canopy: true}
  expect: {mu: 6, b: 9.435897 m, mu_1: 0.2}
  origin: "9.4 before the cap; b = 8 * 9.2 / 7.8"

- name: Loads along a drift
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 4, L_1: 12, L_2: 12, x: 2}
  expect: {mu: 3.4, S_m: 3400 Pa, S_e: 1666 Pa, S_p: 816 Pa, b: 8 m, variant: 1, mu_1: 0.2, S_m_1: 200 Pa, mu_x: 2.6, S_m_x: 2600 Pa}
  origin: "1 + 9.6/4; linear to 0.2 at 8 m"

- name: Beyond the toe
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 4, L_1: 12, L_2: 12, x: 10}
  expect: {mu_x: 0.2}
  warns: [uniform_snow_governs]
  origin: "1 - 2 * 0.4"

- name: A point off the roof
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 4, L_1: 12, L_2: 12, x: 13}
  want: [mu_x]
  refused: out_of_range

- name: A drift longer than the roof
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 4, L_1: 16, L_2: 4}
  expect: {mu: 3, variant: 2, mu_edge: 1.6, S_m_edge: 1600 Pa}
  origin: "3 - 2.8 * 4/8"

- name: A step above 8 m
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 12, L_1: 24, L_2: 24}
  expect: {mu: 3.4, b: 16 m}
  origin: "1 + 19.2/8"

- name: The cap for a building
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 4, L_1: 200, L_2: 100}
  expect: {mu: 4, b: 16 m}
  origin: "mu0 = 31; b stops at 16 m"

- name: A step too low to drift
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, m_1: 0.4, m_2: 0.4, canopy: false, h: 0.4, L_1: 24, L_2: 24}
  expect: {mu: 1, b: 0 m, mu_1: 1}
  warns: [no_drift]
  origin: "note 3"

- name: Shares of flat profiles
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, profile_1: plane, alpha_1: 20, profile_2: vault, rise_ratio_2: 0.125, a: 21}
  expect: {m_1: 0.4, m_2: 0.4}
  origin: "scheme 8"

- name: Shares of steep profiles
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, profile_1: plane, alpha_1: 21, profile_2: vault, rise_ratio_2: 0.2, a: 30}
  expect: {m_1: 0.3, m_2: 0.3}
  origin: "scheme 8"

- name: A narrow lower roof
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, profile_1: cross_lanterns, a: 12, beta: 7, phi: 6}
  expect: {m_1: 0.3, m_2: 0.241897}
  origin: "0.5 sqrt(12/21) * 0.8 * 0.8"

- name: A reversed slope and a steep cross slope
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, a: 20, beta: -10, phi: 28}
  expect: {m_2: 0.146385}
  origin: "0.5 sqrt(20/21) * 1 * 0.3"

- name: The least share
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, a: 3, beta: 30, phi: 0}
  expect: {m_2: 0.1}
  origin: "not less than 0.1"

- name: Longitudinal lanterns
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, L_1: 24, L_1_star: 9, h_l_1: 3, d_1: 12, L_2: 24, L_2_star: 5, h_l_2: 3, d_2: 0}
  expect: {L_1_fetch: 3 m, L_2_fetch: 0 m}
  origin: "9 - 6; not below 0"

- name: A long gap between lanterns
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, L_1: 24, L_1_star: 9, h_l_1: 3, d_1: 13}
  expect: {L_1_fetch: 24 m}
  origin: "note 1"

- name: A lantern beyond the roof
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, L_1: 24, L_1_star: 30, h_l_1: 3, d_1: 0}
  want: [L_1_fetch]
  refused: bad_value

- name: Spans of different profiles
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, h: 8, L_1: 36, L_2: 36, canopy: false, spans_1: [{length: 12, share: 0.4}, {length: 24, share: 0.3}], spans_2: [{length: 12, share: 0.4}, {length: 24, share: 0.3}]}
  expect: {m_1: 0.333333, m_2: 0.333333, mu_0: 4}
  origin: "1 + 2 (4.8 + 7.2)/8"

- name: Spans that do not add up
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, L_1: 30, spans_1: [{length: 12, share: 0.4}, {length: 24, share: 0.3}]}
  want: [m_1]
  refused: bad_value

- name: A canopy is never assumed away
  calc: dbn_loads.snow_step
  given: {S_0: 1000, T: 50, altitude: 0, h: 4, L_1: 60, L_2: 24, m_1: 0.4, m_2: 0.4}
  want: [mu]
  refused: missing_input

- name: A lantern beyond the lower roof
  calc: dbn_loads.snow_step
  given: {L_2: 24, L_2_star: 30, h_l_2: 3, d_2: 0}
  want: [L_2_fetch]
  refused: bad_value

- name: Lower spans that do not add up
  calc: dbn_loads.snow_step
  given: {L_2: 30, spans_2: [{length: 12, share: 0.4}]}
  want: [m_2]
  refused: bad_value
