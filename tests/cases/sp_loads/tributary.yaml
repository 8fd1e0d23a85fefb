format: 1
cases:
  - name: Unequal bays
    calc: sp_loads.tributary
    given: {left: 4 m, right: 2 m}
    expect: {width: 3 m}
    origin: The lecture prints 4 m, against its own rule

  - name: Equal bays
    calc: sp_loads.tributary
    given: {left: 3, right: 3}
    expect: {width: 3}
    origin: The lecture's example

  - name: An end member
    calc: sp_loads.tributary
    given: {left: 0, right: 6}
    expect: {width: 3}
    origin: Half a bay

  - name: No bay
    calc: sp_loads.tributary
    given: {left: 0, right: 0}
    want: [width]
    refused: bad_value

  - name: A missing bay is not zero
    calc: sp_loads.tributary
    given: {left: 6}
    want: [width]
    refused: missing_input
    mentions: right
