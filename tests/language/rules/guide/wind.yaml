title: {uk: Вітер, en: Wind}
outputs: [C_d, C_h]
nodes:
  period: {unit: s, input: {above: 0}}
  z: {unit: m, input: {above: 0}}
  terrain: {input: {choices: [I, II, III]}}
  C_h: {expr: "table_9_01(z, terrain)"}
  C_d:
    accepts: {min: 0.5, max: 2}
    cases:
      - when: period <= 0.25[s]
        expr: 1
        clause: "9.13"
      - when: period > 10[s]
        refuse: {uk: Потрібен динамічний розрахунок, en: A dynamic analysis is needed}
      - ask: {uk: Зніміть значення з рисунка 9.5, en: Read the value from figure 9.5}
        figure: "9.5"
