format: 1
cases:
  - name: Level 0.85
    calc: service_life.overload
    given: {F: 85 kN, F_u: 100 kN}
    expect: {eta: 0.85, F_allowed: 85 kN, level: true}
    origin: The limit of 0.85 in the conclusions

  - name: Level 0.9
    calc: service_life.overload
    given: {F: 90 kN, F_u: 100 kN}
    expect: {eta: 0.9, F_allowed: 85 kN, level: false}
    origin: The limit of 0.85 in the conclusions
