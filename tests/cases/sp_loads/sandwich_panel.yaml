format: 1
cases:
  - name: A tabulated span
    calc: sp_loads.sandwich_panel
    given: {thickness: 120, span: 3, q: 1.5, facing: 0.5}
    expect: {q_u: 1.56906, capacity: true, facing_enough: true}
    warns_not: [two_readings]
    origin: 160 kgf/m^2

  - name: Between spans the longer one counts
    calc: sp_loads.sandwich_panel
    given: {thickness: 150, span: 3.1, q: 1.7, facing: 0.4}
    expect: {q_u: 1.59848, capacity: false, facing_enough: false}
    origin: 163 kgf/m^2 at 3.5 m

  - name: 50 mm at 1 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 50, span: 1}
    expect: {q_u: 2.12804}
    warns: [two_readings]
    origin: 217 kgf/m^2, at an end of its row

  - name: 50 mm at 3.5 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 50, span: 3.5}
    expect: {q_u: 0.745305}
    warns: [two_readings]
    origin: 76 kgf/m^2, at an end of its row

  - name: 80 mm at 5 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 80, span: 5}
    expect: {q_u: 0.451106}
    warns: [two_readings]
    origin: 46 kgf/m^2, at an end of its row

  - name: 100 mm at 5.5 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 100, span: 5.5}
    expect: {q_u: 0.254973}
    warns: [two_readings]
    origin: 26 kgf/m^2, at an end of its row

  - name: 150 mm at 6 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 150, span: 6}
    expect: {q_u: 0.509946}
    origin: 52 kgf/m^2, at an end of its row

  - name: 200 mm at 5.5 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 200, span: 5.5}
    expect: {q_u: 0.833565}
    warns: [two_readings]
    origin: 85 kgf/m^2, at an end of its row

  - name: 250 mm at 5 m
    calc: sp_loads.sandwich_panel
    given: {thickness: 250, span: 5}
    expect: {q_u: 1.07873}
    warns: [two_readings]
    origin: 110 kgf/m^2, at an end of its row

  - name: A blank cell
    calc: sp_loads.sandwich_panel
    given: {thickness: 50, span: 4}
    want: [q_u]
    refused: out_of_range

  - name: A lost cell
    calc: sp_loads.sandwich_panel
    given: {thickness: 250, span: 6}
    want: [q_u]
    refused: out_of_range

  - name: Beyond the longest span
    calc: sp_loads.sandwich_panel
    given: {thickness: 150, span: 6.5}
    want: [q_u]
    refused: out_of_range

  - name: A thickness that the table lacks
    calc: sp_loads.sandwich_panel
    given: {thickness: 110, span: 3}
    want: [q_u]
    refused: bad_value
    mentions: "110"

  - name: The capacity needs no load
    calc: sp_loads.sandwich_panel
    given: {thickness: 120, span: 3}
    expect: {q_u: 160 kgf/m^2, capacity: null}
    origin: The lecture's table
