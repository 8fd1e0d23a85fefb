format: 1
cases:
  - {name: A root, calc: guide.searches, given: {h: 5, N: 20}, expect: {x: 1.41421356237}, tolerance: 1e-10}
  - {name: No change of sign, calc: guide.searches, given: {h: 1, N: 20}, refused: out_of_range, mentions: sign}
  - {name: Only a jump, calc: guide.searches, given: {h: 5, N: 20, jumpy: true}, refused: out_of_range, mentions: converge}
  - {name: A given unknown, calc: guide.searches, given: {x: 3}, expect: {N_inner: 90}}
  - {name: A minimum, calc: guide.searches, given: {H: 10}, expect: {x_entry: -7, K_circle: 1.4}, tolerance: 1e-6}
  - {name: The first that passes, calc: guide.searches, given: {M: 30}, expect: {profile: middle}}
  - {name: Both conditions, calc: guide.searches, given: {M: 30, I_needed: 3001}, expect: {profile: large}}
  - {name: None passes, calc: guide.searches, given: {M: 81}, want: [profile], refused: out_of_range, mentions: "400[cm^3]"}
  - {name: One load alone, calc: guide.subset, given: {loads: [{kind: short, effect: 100 kN}, {kind: short, effect: 5 kN}]}, expect: {total: 100 kN}}
  - name: Groups exclude, and relieving loads stay out
    calc: guide.subset
    given: {loads: [{kind: long, effect: 20}, {kind: short, effect: 30, group: a}, {kind: short, effect: 40, group: a}, {kind: short, effect: -9}]}
    expect: {total: 55}
  - name: Factors by rank
    calc: guide.subset
    given: {ranked: true, loads: [{kind: short, effect: 10}, {kind: short, effect: 40}, {kind: short, effect: 20}, {kind: short, effect: 30}]}
    expect: {total: 82, worst.factor: [0.6, 1, 0.6, 0.8]}
  - {name: Units of two dimensions, calc: guide.subset, given: {loads: [{kind: long, effect: 1 kN}, {kind: long, effect: 1 m}]}, refused: bad_unit}
  - name: The least among items, each with a search of its own
    calc: guide.searches
    given: {reaches: [{size: 1}, {size: 1.5}, {size: 4}, {size: 9}, {size: 6}]}
    expect: {reach: 6, y: 5, K_reach: 0.6}
  - {name: No item is admissible, calc: guide.searches, given: {reaches: [{size: 1.5}]}, want: [reach], refused: out_of_range}
  - name: A subset's items have their source's fields
    calc: guide.subset
    given: {loads: [{kind: long, effect: -5}, {kind: short, effect: 40}]}
    expect: {worst.kind: [short], "worst[1].effect": 40}
