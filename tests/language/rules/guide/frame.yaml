title: {uk: Рама, en: Frame}
outputs: [combination.E_max]
use:
  snow:
    module: dbn_loads.snow
    with:
      T: 50[year]
      site.S_0: S_0
  combination:
    module: dbn_loads.combination
    units: {any: kN*m}
    with:
      loads: {list: load_cases, fields: {name: label, kind: kind, effect: M}}
nodes:
  S_0: {unit: Pa, input: {above: 0}}
  M_snow: {unit: kN*m, expr: "snow.S_m * 10[m^3]"}
  load_cases:
    list:
      items:
        - {label: '"weight"', kind: '"permanent"', M: "20[kN*m]"}
        - {label: '"snow"', kind: '"short"', M: M_snow}
    each:
      label: {input: {type: text}}
      kind: {input: {choices: [permanent, short]}}
      M: {unit: kN*m, input: {}}
