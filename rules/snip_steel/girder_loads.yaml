title: {uk: Навантаження на головну балку, en: Loads on a main girder}
description:
  uk: Реакції балок настилу з обох боків і власна вага, зведені до рівномірного навантаження.
  en: The reactions of the floor beams on both sides and the self-weight, as an equivalent uniform load.
outputs: [F_n, F, q_n, q, M_n]

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  beam_spacing:
    title: {uk: Крок балок настилу, en: Spacing of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {min: 0.2, max: 60}

  beam_span:
    title: {uk: Проліт балок настилу, en: Span of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {above: 0, max: 30}

  q_beam_n:
    title: {uk: Нормативне навантаження на балку настилу, en: Characteristic load on a floor beam}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 1000}

  q_beam:
    title: {uk: Розрахункове навантаження на балку настилу, en: Design load on a floor beam}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 1000}

  g_n:
    title: {uk: Нормативна вага головної балки (зазвичай 2–4 кН/м), en: Characteristic weight of the girder (usually 2 to 4 kN/m)}
    clause: "МВ 2.1"
    unit: kN/m
    input: {min: 0, max: 50}

  n_beams:
    title: {uk: Кількість балок настилу на головній балці, en: Floor beams on the girder}
    symbol: n
    clause: "МВ 2.1"
    accepts: {above: 0, max: 300}
    expr: L / beam_spacing
    warn:
      - code: few_point_loads
        when: n_beams < 10
        message:
          uk: Балок настилу менше десяти; залежно від їх розташування рівномірне навантаження занижує момент до 4 %.
          en: With fewer than ten floor beams the uniform load understates the moment by up to 4%, depending on where they stand.

  enough_beams:
    title:
      uk: "Рівномірним навантаженням замінюють щонайменше чотири балки настилу; інакше задайте q, що дає той самий момент"
      en: "A uniform load stands for at least four floor beams; otherwise give a q that makes the same moment"
    clause: "МВ 2.1"
    require: n_beams >= 4
    evidence: unverified
    note:
      uk: Межі в тексті немає. За статикою три сили дають момент на 11 % більший за рівномірне навантаження, одна — удвічі.
      en: The text sets no limit. By statics three forces give 11% more moment than the uniform load, and one gives double.

  F_n:
    title: {uk: Нормативна сила від балок настилу, en: Characteristic force from the floor beams}
    clause: "МВ 2.1"
    formula: "МВ 2.1"
    unit: kN
    accepts: {above: 0}
    expr: q_beam_n * beam_span

  F:
    title: {uk: Розрахункова сила від балок настилу, en: Design force from the floor beams}
    clause: "МВ 2.1"
    formula: "МВ 2.2"
    unit: kN
    accepts: {above: 0}
    expr: q_beam * beam_span

  gamma_f:
    title: {uk: Коефіцієнт надійності для ваги балки, en: Load factor of the girder's weight}
    clause: "МВ 2.1"
    accepts: {min: 1, max: 1.5}
    expr: 1.05

  q_n:
    title: {uk: Нормативне еквівалентне навантаження, en: Characteristic equivalent load}
    clause: "МВ 2.1"
    formula: "МВ 5.3"
    unit: kN/m
    expr: F_n * n_beams / L + g_n
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  q:
    title: {uk: Розрахункове еквівалентне навантаження, en: Design equivalent load}
    clause: "МВ 2.1"
    covers: {figures: ["МВ 2.1"]}
    unit: kN/m
    expr: F * n_beams / L + gamma_f * g_n
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  M_n:
    title: {uk: Момент від нормативного навантаження, en: Moment under the characteristic load}
    clause: "МВ 2.1"
    unit: kN*m
    expr: q_n * L**2 / 8
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.
