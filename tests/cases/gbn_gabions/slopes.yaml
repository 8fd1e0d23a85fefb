format: 1
cases:
  - name: Five given slices
    calc: gbn_gabions.slices
    given: {slices: [{Q: 45, beta: -10, l: 2.5, c_d: 12, phi_d: 20}, {Q: 150, beta: 8, l: 2.5, c_d: 12, phi_d: 20},
      {Q: 210, beta: 25, l: 2.8, c_d: 12, phi_d: 20}, {Q: 170, beta: 42, l: 3.4, c_d: 12, phi_d: 20},
      {Q: 55, beta: 60, l: 3, c_d: 12, phi_d: 20}], road: state}
    expect: {K_st: 1.37203, E_h: 0, stability: true}
    origin: (В.1) summed in Python

  - name: The same slices with half the cohesion
    calc: gbn_gabions.slices
    given: {slices: [{Q: 45, beta: -10, l: 2.5, c_d: 6, phi_d: 20}, {Q: 150, beta: 8, l: 2.5, c_d: 6, phi_d: 20},
      {Q: 210, beta: 25, l: 2.8, c_d: 6, phi_d: 20}, {Q: 170, beta: 42, l: 3.4, c_d: 6, phi_d: 20},
      {Q: 55, beta: 60, l: 3, c_d: 6, phi_d: 20}], road: state}
    expect: {K_st: 1.05026, E_h: 73.6818, stability: false}
    origin: (В.1) and (Г.4) summed in Python

  - name: Nothing drives
    calc: gbn_gabions.slices
    given: {slices: [{Q: 45, beta: -10, l: 2.5, c_d: 6, phi_d: 20}]}
    want: [K_st]
    refused: out_of_range
    mentions: beta

  - name: A slice that locks
    calc: gbn_gabions.slices
    given: {slices: [{Q: 45, beta: -75, l: 2.5, c_d: 6, phi_d: 20}, {Q: 210, beta: 25, l: 2.8, c_d: 6, phi_d: 20}]}
    want: [K_st]
    refused: out_of_range
    mentions: beta

  - name: A uniform slope of 1:2
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 20 m, gamma_d: 20 kN/m^3, phi_d: 19.6 deg, c_d: 3 kPa, road: local}
    expect: {K_st: 0.932074, stability: false}
    tolerance: 1%
    origin: a separate search; Bishop's method gives 0.985

  - name: Dry sand slides along its face
    calc: gbn_gabions.slope
    given: {H: 6, run: 12, soil_kind: sand, deposit: fill, gamma_n: 18, phi_n: 33, c_n: 0}
    expect: {K_st: 1.1547}
    tolerance: 0.5%
    origin: an endless slope, tan 30° / 0.5

  - name: A vertical cut
    calc: gbn_gabions.slope
    given: {H: 4, run: 0, gamma_d: 19, phi_d: 20, c_d: 15}
    expect: {K_st: 1.09448}
    tolerance: 1%
    origin: the dense grid of tests/test_slip_circle.py

  - name: One given circle
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 20 m, gamma_d: 20 kN/m^3, phi_d: 19.6 deg, c_d: 3 kPa, x_exit: -2, x_entry: 24, theta: 30}
    expect: {K_st: 0.99086, radius: 27.8568}
    tolerance: 0.3%
    origin: 2000 vertical strips in NumPy

  - name: Without friction the circle goes deep
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 20 m, gamma_d: 20 kN/m^3, phi_d: 0, c_d: 30}
    expect: {K_st: 0.886432}
    tolerance: 1%
    warns_not: [search_at_edge]
    origin: the dense grid of tests/test_slip_circle.py

  - name: A search too narrow for that circle
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 20 m, gamma_d: 20 kN/m^3, phi_d: 0, c_d: 30, reach: 5, road: local}
    expect: {stability: false}
    warns: [search_at_edge]
    origin: the grid's circle leaves the ground about 16 m before the toe

  - name: A given circle that leaves the ground
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 20 m, gamma_d: 20 kN/m^3, phi_d: 19.6 deg, c_d: 3 kPa, x_exit: -10, x_entry: 22, theta: 5}
    want: [K_st]
    refused: out_of_range
    mentions: arc

  - name: Nearly level ground
    calc: gbn_gabions.slope
    given: {H: 10 m, run: 300, gamma_d: 20 kN/m^3, phi_d: 19.6 deg, c_d: 3 kPa}
    want: [K_st]
    refused: out_of_range
    mentions: run

  - name: A firm stratum stops the circle
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: -3, gamma_d: 20, phi_d: 0, c_d: 30}], road: local}
    expect: {K_st: 0.963278, stability: false}
    tolerance: 1%
    warns_not: [search_at_edge, slope_beside_wall]
    origin: the dense grid of tests/test_slip_circle.py

  - name: A wall under a loaded slope
    calc: gbn_gabions.profile
    given: {ground: [{x: -20, y: 0}, {x: 0, y: 0}, {x: 0, y: 3}, {x: 2, y: 3}, {x: 6, y: 5}, {x: 30, y: 5}],
      layers: [{bottom: 0, gamma_d: 20, phi_d: 30, c_d: 2}, {bottom: -10, gamma_d: 19, phi_d: 22, c_d: 10}],
      surcharges: [{left: 7, right: 12, q_d: 15}], blocks: [{left: 0, bottom: 0, width: 2, height: 3, gamma_d: 18}],
      road: local}
    expect: {K_st: 1.38122, stability: true}
    tolerance: 1%
    warns: [slope_beside_wall]
    origin: the dense grid of tests/test_slip_circle.py

  - name: A small circle in a weak top layer
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: 7, gamma_d: 19, phi_d: 20, c_d: 2}, {bottom: -8, gamma_d: 20, phi_d: 35, c_d: 25}]}
    expect: {K_st: 1.1631, y_floor: 7}
    tolerance: 1%
    warns_not: [search_at_edge]
    origin: the dense grid of tests/test_slip_circle.py

  - name: One given circle through two layers
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: 7, gamma_d: 19, phi_d: 20, c_d: 2}, {bottom: -8, gamma_d: 20, phi_d: 35, c_d: 25}],
      s_exit: 58, s_entry: 86.3607, theta: 30}
    expect: {K_st: 2.7907, radius: 27.8568}
    tolerance: 0.3%
    warns_not: [search_at_edge]
    origin: 2000 vertical strips in NumPy

  - name: A ground line that ends too soon
    calc: gbn_gabions.profile
    given: {ground: [{x: -2, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 24, y: 10}],
      layers: [{bottom: -30, gamma_d: 20, phi_d: 0, c_d: 30}], road: local}
    expect: {stability: false}
    warns: [search_at_edge]
    origin: the grid's circle leaves the ground about 16 m before the toe

  - name: Points out of order
    calc: gbn_gabions.profile
    given: {ground: [{x: 0, y: 0}, {x: 20, y: 10}, {x: 10, y: 10}],
      layers: [{bottom: -60, gamma_d: 20, phi_d: 19.6, c_d: 3}]}
    want: [K_st]
    refused: bad_value
    mentions: left to right

  - name: Ground that falls to the right
    calc: gbn_gabions.profile
    given: {ground: [{x: 0, y: 10}, {x: 20, y: 0}], layers: [{bottom: -60, gamma_d: 20, phi_d: 19.6, c_d: 3}]}
    want: [K_st]
    refused: out_of_range
    mentions: rise

  - name: Layers out of order
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: -5, gamma_d: 20, phi_d: 20, c_d: 5}, {bottom: -2, gamma_d: 20, phi_d: 20, c_d: 5}]}
    want: [K_st]
    refused: bad_value
    mentions: layers

  - name: Layers that stop above the toe
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: 2, gamma_d: 20, phi_d: 20, c_d: 5}]}
    want: [K_st]
    refused: out_of_range
    mentions: layers

  - name: A surcharge with its edges swapped
    calc: gbn_gabions.profile
    given: {ground: [{x: -60, y: 0}, {x: 0, y: 0}, {x: 20, y: 10}, {x: 80, y: 10}],
      layers: [{bottom: -60, gamma_d: 20, phi_d: 19.6, c_d: 3}], surcharges: [{left: 25, right: 22, q_d: 10}]}
    want: [K_st]
    refused: bad_value
    mentions: right

  - name: A wall above the ground line
    calc: gbn_gabions.profile
    given: {ground: [{x: -20, y: 0}, {x: 0, y: 0}, {x: 0, y: 3}, {x: 2, y: 3}, {x: 6, y: 5}, {x: 30, y: 5}],
      layers: [{bottom: 0, gamma_d: 20, phi_d: 30, c_d: 2}, {bottom: -10, gamma_d: 19, phi_d: 22, c_d: 10}],
      surcharges: [{left: 7, right: 12, q_d: 15}], blocks: [{left: 0, bottom: 0, width: 2, height: 4, gamma_d: 18}]}
    want: [K_st]
    refused: bad_value
    mentions: blocks

  - name: A given circle through the wall
    calc: gbn_gabions.profile
    given: {ground: [{x: -20, y: 0}, {x: 0, y: 0}, {x: 0, y: 3}, {x: 2, y: 3}, {x: 6, y: 5}, {x: 30, y: 5}],
      layers: [{bottom: 0, gamma_d: 20, phi_d: 30, c_d: 2}, {bottom: -10, gamma_d: 19, phi_d: 22, c_d: 10}],
      surcharges: [{left: 7, right: 12, q_d: 15}], blocks: [{left: 0, bottom: 0, width: 2, height: 3, gamma_d: 18}],
      s_exit: 20, s_entry: 32, theta: 5}
    want: [K_st]
    refused: out_of_range
    mentions: arc
