title: {uk: Зміна № 1, en: Amendment 1}
in_force_from: 2026-01-01
replace:
  purlin.M: {unit: kN*m, expr: q * span**2 / 10}
add:
  table_2: {axes: [{name: span, unit: m, kind: band}], columns: [{name: n}], rows: [["<= 6", 200], ["> 6", 250]]}
  purlin.f_limit: {unit: mm, expr: span / table_2(span)}
repeal: [purlin.drawings]
outputs: {purlin: [M, strength, f_limit]}
contents: {tables: ["2"]}
