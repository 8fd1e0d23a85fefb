title: {uk: Замет, en: Drift}
outputs: [mu]
nodes:
  h: {unit: m, input: {above: 0}}
  S_0: {unit: kPa, input: {above: 0}}
  mu: {expr: "min(2[kN/m^3] * h / S_0, 4)"}
