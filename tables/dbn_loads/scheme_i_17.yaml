title:
  uk: Затінення ферм із профілів, а за Re < 4·10⁵ і з труб
  en: Shielding of trusses of rolled sections, and of tubes at Re < 4·10⁵
clause: "9.8"
scheme: "І.17"
axes:
  - {name: phi, kind: linear}
  - {name: b_over_h, kind: linear, values: [0.5, 1, 2, 4, 6]}
columns:
  - {name: eta}
rows:
  - [0.1, 0.93, 0.99,    1,    1,    1]
  - [0.2, 0.75, 0.81, 0.87,  0.9, 0.93]
  - [0.3, 0.56, 0.65, 0.73, 0.78, 0.83]
  - [0.4, 0.38, 0.48, 0.59, 0.65, 0.72]
  - [0.5, 0.19, 0.32, 0.44, 0.52, 0.61]
  - [0.6,    0, 0.15,  0.3,  0.4,  0.5]
invariants:
  - {decreasing: eta, along: phi, strict: true}
  - {increasing: eta, along: b_over_h}
