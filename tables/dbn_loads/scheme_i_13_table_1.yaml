title: {uk: Вплив скінченної довжини (таблиця 1 схеми 13), en: Effect of finite length (table 1 of scheme 13)}
clause: "9.8"
scheme: "І.13"
axes:
  - {name: lambda_e, kind: linear}
columns:
  - {name: k}
rows:
  - [  5,  0.6]
  - [ 10, 0.65]
  - [ 20, 0.75]
  - [ 35, 0.85]
  - [ 50,  0.9]
  - [100, 0.95]
invariants:
  - {increasing: k, along: lambda_e, strict: true}
