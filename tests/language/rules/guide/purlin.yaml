title: {uk: Прогін, en: Purlin}
outputs: [M, strength, wide_enough]
nodes:
  span: {unit: m, input: {above: 0, max: 12}}
  q: {unit: kPa*m, input: {min: 0}}
  W: {unit: cm^3, input: {above: 0}}
  b: {unit: mm, input: {above: 0, default: 50}}
  alpha: {unit: deg, input: {min: 0, max: 90, default: 0}}
  R_y: {unit: MPa, expr: "230[MPa]"}
  gamma_c: {expr: 1}
  M:
    unit: kN*m
    expr: q * span**2 / 8
  strength: {check: "M / W <= R_y * gamma_c"}
  wide_enough: {check: "b >= 50[mm]", governs: false}
  low_pitch: {require: "alpha <= 30[deg]"}
  slope: {expr: tan(alpha)}
  drawings: {provision: {uk: На кресленні вказують марку сталі., en: The drawing names the steel grade.}}
