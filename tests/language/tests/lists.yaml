format: 1
cases:
  - name: Per-item nodes and aggregates
    calc: guide.soil
    given: &log {depth: 4, layers: [{bottom: 1, gamma: 16}, {bottom: 3.5, gamma: 18}, {bottom: 6, gamma: 21}]}
    expect:
      weight: 61
      deepest: 113.5
      heavy_top: 3.5
      layers.stress: [16, 61, 113.5]
      layers.below: [5, 2.5, 0]
      layers.place: [3, 2, 1]
      layers.damped: [1, 3, 4]
      layers.light: [true, true, false]
      layers[2].top: 1
      layers: [{thickness: 1}, {thickness: 250 cm}, {thickness: 2.5}]
  - name: Generated, filtered and sorted
    calc: guide.soil
    given: *log
    expect: {sublayers.load: [16, 18, 18, 9, 21, 21, 10.5], heaviest_first.g: [21, 18]}
  - {name: One item overridden, calc: guide.soil, given: {<<: *log, "layers[1].gamma": 20}, expect: {weight: 65}}
  - {name: No such item, calc: guide.soil, given: *log, want: ["layers[4].top"], refused: out_of_range}
  - {name: An empty sum and a default, calc: guide.soil, given: {depth: 1, layers: [{bottom: 2, gamma: 9}]}, expect: {weight: 0, heavy_top: 1}}
  - {name: Too few items, calc: guide.soil, given: {depth: 1, layers: []}, refused: out_of_range}
  - {name: A field is missing, calc: guide.soil, given: {depth: 4, layers: [{bottom: 2}]}, refused: missing_input, mentions: "layers[1].gamma"}
  - {name: Out of order, calc: guide.soil, given: {depth: 4, layers: [{bottom: 2, gamma: 9}, {bottom: 1, gamma: 9}]}, refused: out_of_range}
  - name: A module per item
    calc: guide.roof
    given: {S_0: 2, steps: [{height: 1}, {height: 3}, {height: 9}]}
    expect: {mu_max: 4, "drift[2].mu": 3}
  - {name: One use overridden, calc: guide.roof, given: {S_0: 2, steps: [{height: 1}, {height: 3}], "drift[2].mu": 0.5}, expect: {mu_max: 1}}
  - {name: A bound value out of range, calc: guide.roof, given: {S_0: 2, steps: [{height: -1}]}, refused: out_of_range}
  - name: Uses across packs, with a bound list
    calc: guide.frame
    given: {S_0: 1500, alpha: 0, altitude: 0}
    expect: {combination.E_max: 35}
    origin: 20 + 1.0 * 1.5 * 10; one variable load takes no factor
