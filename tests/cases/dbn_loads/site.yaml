# Expected values are read from annex Е and from the legends of the maps.
format: 1
cases:

- name: Found as Kyiv
  calc: dbn_loads.site
  given: {city: Kyiv}
  expect: {S_0: 1550 Pa}
  origin: "annex Е"

- name: Found as Kiev
  calc: dbn_loads.site
  given: {city: Kiev}
  expect: {S_0: 1550 Pa}
  origin: "annex Е"

- name: Found as Odessa
  calc: dbn_loads.site
  given: {city: Odessa}
  expect: {S_0: 880 Pa}
  origin: "annex Е"

- name: Found as Zaporizhzhia
  calc: dbn_loads.site
  given: {city: Zaporizhzhia}
  expect: {S_0: 1110 Pa}
  origin: "annex Е"

- name: Found as Kropyvnytskyi
  calc: dbn_loads.site
  given: {city: Kropyvnytskyi}
  expect: {S_0: 1230 Pa}
  origin: "annex Е"

- name: Found as м. Львів
  calc: dbn_loads.site
  given: {city: м. Львів}
  expect: {S_0: 1310 Pa}
  origin: "annex Е"

- name: Found as Харьков
  calc: dbn_loads.site
  given: {city: Харьков}
  expect: {S_0: 1600 Pa}
  origin: "annex Е"

- name: Found as Кам’янське
  calc: dbn_loads.site
  given: {city: Кам’янське}
  expect: {S_0: 1280 Pa}
  origin: "annex Е"

- name: Found as Самар
  calc: dbn_loads.site
  given: {city: Самар}
  expect: {S_0: 1390 Pa}
  origin: "annex Е"

- name: Found as Шептицький
  calc: dbn_loads.site
  given: {city: Шептицький}
  expect: {S_0: 1260 Pa}
  origin: "annex Е"

- name: Found as Шахтарське
  calc: dbn_loads.site
  given: {city: Шахтарське}
  expect: {S_0: 1380 Pa}
  origin: "annex Е"

- name: Found as Шахтарськ
  calc: dbn_loads.site
  given: {city: Шахтарськ}
  expect: {S_0: 1500 Pa}
  origin: "annex Е"

- name: Found as Покров
  calc: dbn_loads.site
  given: {city: Покров}
  expect: {S_0: 1030 Pa}
  origin: "annex Е"

- name: Found as Покровськ
  calc: dbn_loads.site
  given: {city: Покровськ}
  expect: {S_0: 1410 Pa}
  origin: "annex Е"

- name: Found as Сокологірськ
  calc: dbn_loads.site
  given: {city: Сокологірськ}
  expect: {S_0: 1400 Pa}
  origin: "annex Е"

- name: Found as Сєвєродонецьк
  calc: dbn_loads.site
  given: {city: Сєвєродонецьк}
  expect: {S_0: 1370 Pa}
  origin: "annex Е"

- name: Found as Селідове
  calc: dbn_loads.site
  given: {city: Селідове}
  expect: {S_0: 1420 Pa}
  origin: "annex Е"

- name: Found as Слав'янськ
  calc: dbn_loads.site
  given: {city: Слав'янськ}
  expect: {S_0: 1400 Pa}
  origin: "annex Е"

- name: Found as Жданівка
  calc: dbn_loads.site
  given: {city: Жданівка}
  expect: {S_0: 1160 Pa}
  origin: "annex Е"

- name: An oblast with its suffix
  calc: dbn_loads.site
  given: {city: Первомайськ, oblast: Луганська область}
  expect: {S_0: 1400 Pa}
  origin: "annex Е"

- name: An oblast abbreviated
  calc: dbn_loads.site
  given: {city: Первомайськ, oblast: Дніпропетровська обл.}
  expect: {S_0: 1380 Pa}
  origin: "annex Е"

- name: An oblast in English
  calc: dbn_loads.site
  given: {city: Pervomaisk, oblast: Mykolaiv oblast}
  expect: {S_0: 1200 Pa}
  origin: "annex Е"

- name: The capital with its oblast
  calc: dbn_loads.site
  given: {city: Київ, oblast: Київська}
  expect: {S_0: 1550 Pa}
  origin: "annex Е"

- name: The lowest regions
  calc: dbn_loads.site
  given: {snow_region: 1, wind_region: 1, ice_region: 1, ice_wind_region: 1}
  expect: {S_0: 800 Pa, W_0: 400 Pa, b: 12 mm, W_B: 150 Pa}
  origin: "figures 8.1, 9.1, 10.1, 10.2"

- name: The highest regions
  calc: dbn_loads.site
  given: {snow_region: 6, wind_region: 5, ice_region: 6, ice_wind_region: 6}
  expect: {S_0: 1800 Pa, W_0: 600 Pa, b: 34 mm, W_B: 400 Pa}
  origin: "figures 8.1, 9.1, 10.1, 10.2"

- name: A town and snow_region
  calc: dbn_loads.site
  given: {city: Київ, snow_region: 2}
  want: [S_0]
  refused: ambiguous

- name: A town and wind_region
  calc: dbn_loads.site
  given: {city: Київ, wind_region: 2}
  want: [W_0]
  refused: ambiguous

- name: A town and ice_region
  calc: dbn_loads.site
  given: {city: Київ, ice_region: 2}
  want: [b]
  refused: ambiguous

- name: A town and ice_wind_region
  calc: dbn_loads.site
  given: {city: Київ, ice_wind_region: 2}
  want: [W_B]
  refused: ambiguous

- name: A town that is not listed
  calc: dbn_loads.site
  given: {city: Варшава}
  want: [S_0]
  refused: bad_value

- name: A namesake in another oblast is not listed
  calc: dbn_loads.site
  given: {city: Миколаїв, oblast: Львівська}
  want: [S_0]
  refused: bad_value
