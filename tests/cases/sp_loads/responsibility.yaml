format: 1
cases:
  - name: Level 1а
    calc: sp_loads.responsibility
    given: {level: 1а}
    expect: {gamma_n: 1.2}
    origin: Table 2 of ГОСТ Р 54257-2010

  - name: Level 1b
    calc: sp_loads.responsibility
    given: {level: 1b}
    expect: {gamma_n: 1.1}
    origin: Table 2 of ГОСТ Р 54257-2010

  - name: Level 2
    calc: sp_loads.responsibility
    given: {level: "2"}
    expect: {gamma_n: 1}
    origin: Table 2 of ГОСТ Р 54257-2010

  - name: Level 3
    calc: sp_loads.responsibility
    given: {level: 3}
    expect: {gamma_n: 0.8}
    origin: Table 2 of ГОСТ Р 54257-2010

  - name: No such level
    calc: sp_loads.responsibility
    given: {level: "4"}
    want: [gamma_n]
    refused: bad_value

  - name: A factor below the least one
    calc: sp_loads.responsibility
    given: {gamma_n: 0.5}
    want: [gamma_n]
    refused: out_of_range
