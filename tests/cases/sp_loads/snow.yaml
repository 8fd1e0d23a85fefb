format: 1
cases:
  - name: The last day of the 2011 edition
    calc: sp_loads.snow
    date: 2017-06-03
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 6}
    expect: {S_g: 1.8, mu: 1, c_e: 1, c_t: 1, S_0: 1.26, S: 1.764, S_heavy: null, S_walkway_heavy: null}
    origin: 0.7 * 1.8 * 1.4

  - name: The first day of the 2016 edition
    calc: sp_loads.snow
    date: 2017-06-04
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 6}
    expect: {S_g: 1.5, S_0: 1.5, S: 2.1}
    origin: 1.5 * 1.4

  - name: Before the 2011 edition
    calc: sp_loads.snow
    date: 2010-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 6}
    want: [S]
    refused: out_of_range

  - name: Region I in 2015
    calc: sp_loads.snow
    date: 2015-01-01
    given: {snow_region: I, altitude: 500}
    expect: {S_g: 0.8}
    origin: Table 10.1

  - name: Region VIII in 2015
    calc: sp_loads.snow
    date: 2015-01-01
    given: {snow_region: VIII, altitude: 500}
    expect: {S_g: 5.6}
    origin: Table 10.1

  - name: Region I in 2018
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: I, altitude: 500}
    expect: {S_g: 0.5}
    origin: Table 10.1

  - name: Region VIII in 2018
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: VIII, altitude: 500}
    expect: {S_g: 4}
    origin: Table 10.1

  - name: No such region
    calc: sp_loads.snow
    given: {snow_region: IX, altitude: 150, roof: gable, alpha: 6}
    want: [S]
    refused: bad_value
    mentions: IX

  - name: In the mountains
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: III, altitude: 1300, roof: gable, alpha: 6, mountain: true, k_h: 0.002}
    expect: {S_g: 3.1}
    origin: 1.5 + 0.002 * 800

  - name: A high plain
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: III, altitude: 700, roof: gable, alpha: 6, mountain: false}
    expect: {S_g: 1.5}
    origin: Table 10.1

  - name: Above 500 m the map must be read
    calc: sp_loads.snow
    given: {snow_region: III, altitude: 700, roof: gable, alpha: 6}
    want: [S]
    refused: missing_input
    mentions: mountain

  - name: The altitude coefficient is not assumed
    calc: sp_loads.snow
    given: {snow_region: III, altitude: 700, roof: gable, alpha: 6, mountain: true}
    want: [S]
    refused: missing_input
    mentions: k_h

  - name: A pitch of 30 degrees
    calc: sp_loads.snow
    given: {roof: mono_pitch, alpha: 30}
    expect: {mu: 1, uneven: false}
    origin: 1 up to 30°, 0 from 60°

  - name: A pitch of 45 degrees
    calc: sp_loads.snow
    given: {roof: mono_pitch, alpha: 45}
    expect: {mu: 0.5, uneven: false}
    origin: 1 up to 30°, 0 from 60°

  - name: A pitch of 60 degrees
    calc: sp_loads.snow
    given: {roof: mono_pitch, alpha: 60}
    expect: {mu: 0, uneven: false}
    origin: 1 up to 30°, 0 from 60°

  - name: Uneven snow in 2016
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 36}
    expect: {S: 1.68, S_heavy: 2.1, S_light: 1.26}
    origin: 1.5 * 0.8 * 1.4, times 1.25 and 0.75

  - name: The same pitch in 2011
    calc: sp_loads.snow
    date: 2015-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 36}
    expect: {S: 1.4112, S_heavy: null}
    origin: Variant 2 ends at 30°

  - name: Uneven snow and a walkway in 2011
    calc: sp_loads.snow
    date: 2015-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 25, ridge_walkway: true}
    expect: {S_heavy: 2.205, S_light: 1.323, S_walkway_heavy: 2.4696, S_walkway_light: 1.0584}
    origin: 1.764 times 1.25, 0.75, 1.4 and 0.6

  - name: A scheme that is not held
    calc: sp_loads.snow
    given: {snow_region: III, altitude: 150, roof: parapet, alpha: 6}
    want: [S]
    refused: out_of_range
    mentions: Г.2

  - name: Its factor given
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: III, altitude: 150, roof: parapet, alpha: 6, mu: 2}
    expect: {S: 4.2}
    origin: 1.5 * 2 * 1.4

  - name: A hot roof
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 6, hot_roof: true}
    expect: {c_t: 0.8, S: 1.68}
    origin: 1.5 * 0.8 * 1.4

  - name: A hot roof too flat to drain
    calc: sp_loads.snow
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 1, hot_roof: true}
    expect: {c_t: 1}
    origin: The slope is under 3%

  - name: Later amendments are not held
    calc: sp_loads.snow
    date: 2024-01-01
    given: {snow_region: III, altitude: 150, roof: gable, alpha: 6}
    expect: {S: 2.1}
    warns: [known_amendment]
    origin: 1.5 * 1.4

  - name: A region in Arabic figures, 2011
    calc: sp_loads.snow
    date: 2015-01-01
    given: {snow_region: 3, altitude: 100}
    expect: {S_g: 1.8 kPa}
    origin: Region III of the lecture's table

  - name: A region in Arabic figures, 2016
    calc: sp_loads.snow
    date: 2018-01-01
    given: {snow_region: 8, altitude: 100}
    expect: {S_g: 4 kPa}
    origin: Region VIII, by public calculators
