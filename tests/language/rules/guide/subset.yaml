title: {uk: Підмножина, en: Subset}
outputs: [total]
nodes:
  ranked: {input: {type: boolean, default: false}}
  psi_1: {expr: 0.95}
  psi_2: {expr: 0.9}
  loads:
    input: {type: list}
    each:
      kind: {input: {choices: [long, short]}}
      effect: {unit: any, input: {}}
      group: {input: {type: text, default: ""}}
  options:
    list: {over: loads}
  worst:
    search:
      subset: options
      where: effect > 0
      maximum: effect
      exclusive: [group, loads.index]
      class: kind
      patterns:
        - factors: {long: [1], short: [1]}
          count: {max: 1}
        - when: not ranked
          factors: {long: [psi_1], short: [psi_2]}
          count: {min: 2}
        - when: ranked
          factors: {long: [psi_1], short: [1, 0.8, 0.6]}
          counts: {short: {min: 3}}
    each:
      part: {unit: any, expr: factor * effect}
  total: {unit: any, expr: sum(x.part for x in worst)}
