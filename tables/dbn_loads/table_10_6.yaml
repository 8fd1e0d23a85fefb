title:
  uk: Множник до терміну експлуатації за забезпеченістю
  en: Multiplier of the service life by probability of non-exceedance
clause: "10.12"
table: "10.6"
axes:
  - {name: P, kind: linear}
columns:
  - {name: K_p}
rows:
  - [0.37,  1.00]
  - [ 0.5,  1.44]
  - [ 0.6,  1.95]
  - [ 0.8,  4.48]
  - [0.85,  6.15]
  - [ 0.9,  9.50]
  - [0.95, 19.50]
  - [0.99, 99.50]
invariants:
  - {increasing: K_p, along: P, strict: true}
  - {approx: [K_p, -1 / ln(P)], tolerance: 1%}
