title: {uk: Пошук, en: Searches}
outputs: [x]
nodes:
  h: {unit: m, input: {above: 0}}
  N: {unit: kN, input: {}}
  jumpy: {input: {type: boolean, default: false}}
  N_inner:
    unit: kN
    cases:
      - {when: "jumpy and x > 1[m]", expr: "1000[kN]"}
      - expr: 10[kN/m^2] * x**2
  x:
    unit: m
    search:
      root: N_inner - N
      from: 0
      to: h

  H: {unit: m, input: {above: 0}}
  depth: {unit: m, expr: -x_entry}
  K_circle: {expr: "depth / H + 0.49 * H / depth"}
  x_entry:
    unit: m
    search:
      minimum: K_circle
      from: -2 * H
      to: 0
      points: 9
      where: depth > 0

  M: {unit: kN*m, input: {above: 0}}
  I_needed: {unit: cm^4, input: {default: 0}}
  beams:
    list: {table: beams}
  strength: {check: "M / beams(profile).W <= 200[MPa]"}
  deflection: {check: "I_needed <= beams(profile).I"}
  profile:
    search:
      first: beams.name
      passes: [strength, deflection]

  reaches:
    input: {type: list}
    each:
      size: {unit: m, input: {}}
  y: {unit: m, search: {minimum: K_reach, from: 0, to: reach, where: "y >= 2[m]"}}
  K_reach: {expr: "(y / 1[m] - 5)**2 + reach / 10[m]"}
  reach:
    unit: m
    search:
      among: reaches.size
      minimum: K_reach
      where: reach > 1[m]
