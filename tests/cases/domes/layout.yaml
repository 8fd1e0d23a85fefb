format: 1
cases:
  - name: The project's lattice
    calc: domes.layout
    given: {D: 100, l_outer: 2}
    expect: {h: 1, l_inner: 3.464}
    origin: As the project prints them
