format: 1
cases:
  - name: Gravel at 2%
    calc: sp_loads.roof_slope
    given: {covering: gravel_protected, slope: 2 %}
    expect: {slope_min: 1.5, slope_max: 2.5, drains: true, not_too_steep: true}
    origin: 1.5 to 2.5%

  - name: Gravel at 3 degrees
    calc: sp_loads.roof_slope
    given: {covering: gravel_protected, alpha: 3}
    expect: {slope: 5.24078, drains: true, not_too_steep: false}
    origin: tan 3°

  - name: A bare membrane, too flat
    calc: sp_loads.roof_slope
    given: {covering: bare_membrane, slope: 5}
    expect: {slope_min: 8.33333, slope_max: 12.5, drains: false, not_too_steep: true}
    origin: 1/12 to 1/8

  - name: Lapped sheets
    calc: sp_loads.roof_slope
    given: {covering: lapped_sheets, alpha: 20}
    expect: {slope_min: 25, drains: true, not_too_steep: null}
    warns: [two_readings]
    origin: 1/4
