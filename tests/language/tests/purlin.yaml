format: 1
cases:
  - name: A 6 m purlin
    calc: guide.purlin
    date: 2025-06-01
    rules: [..]
    given: {span: 6 m, q: 2 kN/m, W: 100}
    expect: {M: 9 kN*m, strength: true}
    tolerance: 0.1%
    warns_not: [superseded]
    origin: 2 * 6^2 / 8
  - name: Too long
    calc: guide.purlin
    given: {span: 13 m, q: 2 kN/m}
    want: [M]
    refused: out_of_range
    mentions: span
  - {name: Amended, calc: guide.purlin, date: 2026-01-01, given: {span: 6, q: 2}, expect: {M: 7.2, f_limit: 30}}
  - {name: The eve of the amendment, calc: guide.purlin, date: 2025-12-31, given: {span: 6, q: 2}, expect: {M: 9}}
  - {name: The upper band, calc: guide.purlin, date: 2026-01-01, given: {span: 7.5}, expect: {f_limit: 30}}
  - {name: Not yet added, calc: guide.purlin, date: 2025-12-31, given: {span: 6}, want: [f_limit], refused: unknown_name}
  - {name: Before the pack, calc: guide.purlin, date: 2023-12-31, given: {span: 6, q: 2}, refused: out_of_range}
  - {name: A given node needs nothing more, calc: guide.purlin, given: {M: 24, W: 100}, expect: {strength: false}}
  - {name: Exactly at the limit, calc: guide.purlin, given: {M: 23, W: 100}, expect: {strength: true}}
  - {name: A require in force, calc: guide.purlin, given: {alpha: 31}, want: [slope], refused: out_of_range}
  - {name: A require not in force, calc: guide.purlin, given: {alpha: 31, M: 1}, expect: {M: 1}, warns: [unused_input]}
  - {name: A require cannot be given, calc: guide.purlin, given: {alpha: 31, low_pitch: true}, refused: bad_value}
