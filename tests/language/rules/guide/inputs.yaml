title: {uk: Вихідні дані, en: Inputs}
outputs: [span]
nodes:
  span: {unit: m, input: {above: 0, max: 12}}
  floors: {input: {type: integer, min: 1}}
  heated: {input: {type: boolean}}
  label: {input: {type: text, default: ""}}
  roofing: {input: {choices: [sheet, panel]}}
  drive: {input: {choices: {central: {uk: центральний, en: central}, separate: {uk: роздільний, en: separate}}}}
  region: {input: {choices: [1, 2, 3]}}
  city: {input: {key: towns.city}}
  q: {unit: kPa, input: {min: 0, default: 0}}
  t_in: {unit: degC, input: {}}
  t_out: {unit: degC, input: {}}
  drop: {unit: K, expr: t_in - t_out}
  oblast: {input: {key: towns.oblast, default: ""}}
  S_0: {unit: Pa, expr: "towns(city, oblast)"}
  heating: {unit: kPa, applies: heated, expr: 2 * q}
  doubted: {expr: 0.5, clause: "1.10", evidence: unverified, note: {uk: З пам'яті., en: From memory.}}
  loud: {unit: kPa, expr: q, warn: [{code: heavy, when: "q > 5[kPa]", message: {uk: Важко., en: Heavy.}}]}
