title: {uk: "Тиск усередині відкритого циліндра, від h1/d = 1/6", en: "Pressure inside an open cylinder, from h1/d = 1/6"}
clause: "9.8"
scheme: "І.12б"
axes:
  - {name: h_1_over_d, kind: linear, above: clamp}
columns:
  - {name: C_i}
rows:
  - [0.166666666666666,  -0.5]
  - [             0.25, -0.55]
  - [              0.5,  -0.7]
  - [                1,  -0.8]
  - [                2,  -0.9]
  - [                5, -1.05]
invariants:
  - {decreasing: C_i, along: h_1_over_d, strict: true}
