format: 1
cases:
  - name: An inner purlin
    calc: sp_loads.purlin
    given: {left: 3, right: 2, p: 2.4, g_purlin: 0.2}
    expect: {width: 2.5, q: 6.2}
    origin: 2.4 * 2.5 + 0.2

  - name: The self-weight is not assumed
    calc: sp_loads.purlin
    given: {left: 3, right: 2, p: 2.4}
    want: [q]
    refused: missing_input
    mentions: g_purlin
