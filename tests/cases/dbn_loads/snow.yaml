# Expected values are read from the norm or worked out as `origin` shows.
format: 1
cases:

- name: Kyiv, 100 years
  calc: dbn_loads.snow
  given: {city: Київ, T: 100 year, alpha: 10 deg, altitude: 180 m}
  expect: {S_0: 1550 Pa, gamma_fm: 1.14, mu: 1, C_alt: 1, S_m: 1767 Pa, S_e: 759.5 Pa, S_p: 460 Pa}
  origin: S_m and S_e also in the tests of github.com/binkoiv-afk/structcalc

- name: Mountain site, every table interpolated
  calc: dbn_loads.snow
  given: {city: Яремча, T: 70 year, alpha: 42.5 deg, altitude: 800 m, eta: 0.015, C_e: 0.8}
  expect: {S_0: 1530 Pa, gamma_fm: 1.07, mu: 0.5, C_alt: 1.42, S_m: 929.8728 Pa, S_e: 482.3172 Pa, S_p: 256.736 Pa}
  origin: "C = 0.5 * 0.8 * 1.42; 1.07 and 0.555 times 1530 C; (612 - 160) C"

- name: A given ground load needs no city
  calc: dbn_loads.snow
  given: {S_0: 1400 Pa, T: 50 year, alpha: 0 deg, altitude: 0 m}
  expect: {S_m: 1400 Pa}
  origin: "every factor is 1"

- name: A town's present name
  calc: dbn_loads.snow
  given: {city: Дніпро, T: 100 year, alpha: 10 deg, altitude: 180 m}
  expect: {S_0: 1340 Pa}
  origin: "annex Е"

- name: An oblast tells namesakes apart
  calc: dbn_loads.snow
  given: {city: Первомайськ, T: 100 year, alpha: 10 deg, altitude: 180 m, oblast: Миколаївська}
  expect: {S_0: 1200 Pa}
  origin: "annex Е"

- name: Namesakes
  calc: dbn_loads.snow
  given: {city: Первомайськ, T: 100 year, alpha: 10 deg, altitude: 180 m}
  want: [S_m]
  refused: ambiguous

- name: Beyond table 8.1
  calc: dbn_loads.snow
  given: {city: Київ, T: 1000 year, alpha: 10 deg, altitude: 180 m}
  want: [S_m]
  refused: out_of_range

- name: No return period
  calc: dbn_loads.snow
  given: {city: Київ, alpha: 10 deg, altitude: 180 m}
  want: [S_m]
  refused: missing_input

- name: A length for an angle
  calc: dbn_loads.snow
  given: {city: Київ, T: 100 year, alpha: 10 m, altitude: 180 m}
  want: [S_m]
  refused: bad_unit

- name: A region in place of a town
  calc: dbn_loads.snow
  given: {snow_region: 5, T: 50, alpha: 0, altitude: 100}
  expect: {S_m: 1600 Pa}
  origin: "legend of figure 8.1"

- name: Variant 2 at its lower end
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 20, L: 12}
  expect: {S_m: 1000 Pa, S_m_leeward: 1250 Pa, S_m_windward: 750 Pa, L_half: 6 m, L_quarter: 3 m, variant_3: false}
  origin: "1.25 and 0.75 of 1000"

- name: Variants 2 and 3 at their upper end
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 30, walkway: true}
  expect: {mu: 0.857143, S_m_leeward: 1071.43 Pa, S_m_windward: 642.857 Pa, S_m_ridge: 1200 Pa, S_m_off_ridge: 514.286 Pa}
  origin: "mu = 30/35, times 1.25, 0.75, 1.4, 0.6"

- name: Variant 3 alone
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 10, walkway: true}
  expect: {variant_2: false, mu_ridge: 1.4, mu_off_ridge: 0.6}
  origin: "scheme 1"

- name: No variants above 30 degrees
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 31, walkway: true}
  expect: {variant_2: false, variant_3: false}
  origin: "scheme 1"

- name: No variants on a monopitch roof
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 25, walkway: true, roof: monopitch}
  expect: {mu: 1, variant_2: false, variant_3: false}
  origin: "scheme 1"

- name: Snow slides off at 60 degrees
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 60}
  expect: {S_m: 0 Pa, S_e: 0 Pa, S_p: 0 Pa}
  origin: "scheme 1"

- name: A hot shop
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 2, hot_shop: true}
  expect: {S_m: 800 Pa}
  origin: "clause 8.9"

- name: A hot shop with too flat a roof
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 1.7, hot_shop: true}
  want: [S_m]
  refused: out_of_range

- name: A hot shop and a factor of its own
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 5, hot_shop: true, C_e: 0.9}
  want: [S_m]
  refused: ambiguous

- name: The altitude factor is continuous
  calc: dbn_loads.snow
  given: {altitude: 500}
  expect: {C_alt: 1}
  origin: "1.4 * 0.5 + 0.3"

- name: A site survey needs no altitude factor
  calc: dbn_loads.snow
  given: {S_survey: 2500, T: 50, alpha: 0, altitude: 1200}
  expect: {C_alt: 1, S_m: 2500 Pa}
  origin: "clause 8.10"

- name: First columns of the tables
  calc: dbn_loads.snow
  given: {T: 1, eta: 0.002, P: 0.37}
  expect: {gamma_fe: 0.88, K_p: 1}
  origin: "tables 8.2 and 8.3"

- name: First column of table 8.1
  calc: dbn_loads.snow
  given: {T: 1}
  expect: {gamma_fm: 0.24}
  origin: "table 8.1"

- name: Last columns of the tables
  calc: dbn_loads.snow
  given: {T: 500, eta: 0.1}
  expect: {gamma_fm: 1.44, gamma_fe: 0.1}
  origin: "tables 8.1 and 8.3"

- name: The period equals the service life
  calc: dbn_loads.snow
  given: {facility: warehouse}
  expect: {T_life: 60 year, gamma_fm: 1.04}
  origin: "annex В, table 8.1"

- name: The period from a probability
  calc: dbn_loads.snow
  given: {T_ef: 50, P: 0.9}
  expect: {K_p: 9.5, T_life: 475 year, gamma_fm: 1.4275}
  origin: "1.34 + 0.1 * 175 / 200"

- name: A probability that leaves table 8.1
  calc: dbn_loads.snow
  given: {T_ef: 50, P: 0.99}
  want: [gamma_fm]
  refused: out_of_range

- name: A period and a service life
  calc: dbn_loads.snow
  given: {T: 50, T_ef: 100}
  want: [gamma_fm]
  refused: ambiguous

- name: Beyond table 8.3
  calc: dbn_loads.snow
  given: {eta: 0.2}
  want: [gamma_fe]
  refused: out_of_range

- name: No negative quasi-permanent load
  calc: dbn_loads.snow
  given: {S_0: 300, alpha: 0, altitude: 0}
  want: [S_p]
  refused: out_of_range

- name: No site
  calc: dbn_loads.snow
  given: {T: 50, alpha: 0, altitude: 0}
  want: [S_m]
  refused: missing_input

- name: A survey and another ground load
  calc: dbn_loads.snow
  given: {S_survey: 2500, S_0: 1500, T: 50, alpha: 0, altitude: 1200}
  want: [S_m]
  refused: ambiguous

- name: Last column of table 8.2
  calc: dbn_loads.snow
  given: {P: 0.99}
  expect: {K_p: 99.5}
  origin: "table 8.2"

- name: The uniform load of a 25 degree gable points to the uneven one
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, alpha: 25}
  expect: {S_m: 1000 Pa}
  warns: [uneven_snow]
  warns_not: [metres_expected]
  origin: "scheme 1"

- name: Kilometres typed for metres
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0.8, alpha: 10}
  expect: {S_m: 1000 Pa}
  warns: [metres_expected]
  warns_not: [uneven_snow]
  origin: "0.8 m is below 0.5 km"

- name: A given shape factor needs no pitch
  calc: dbn_loads.snow
  given: {S_0: 1000, T: 50, altitude: 0, mu: 2}
  expect: {S_m: 2000 Pa, variant_2: false, variant_3: false}
  warns_not: [uneven_snow]
  origin: "2 * 1000"
