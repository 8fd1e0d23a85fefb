title:
  uk: Покриття циліндричної споруди при h1/d = 1/6, 1/3 і від 1
  en: Roof of a cylindrical structure at h1/d = 1/6, 1/3 and from 1
clause: "9.8"
scheme: "І.12б"
axes:
  - {name: h_1_over_d, kind: linear, above: clamp}
columns:
  - {name: C_e2}
rows:
  - [0.166666666666666, -0.5]
  - [0.333333333333333, -0.6]
  - [                1, -0.8]
invariants:
  - {decreasing: C_e2, along: h_1_over_d, strict: true}
