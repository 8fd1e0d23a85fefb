title: {uk: Поперечне ребро жорсткості, en: Transverse stiffener}
description:
  uk: Найменші розміри проміжного ребра стінки балки або колони; задані b_h і t_h перевіряються.
  en: The least size of an intermediate stiffener on the web of a girder or a column; a given b_h or t_h is checked.
internal: true
outputs: [b_h, t_h, stiffener_width, stiffener_thickness]

nodes:
  h_w:
    title: {uk: Висота стінки, en: Web depth}
    clause: "МВ 2.3.1"
    unit: mm
    input: {above: 0, max: 6000}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    input: {min: 150, max: 700}

  paired:
    title: {uk: Ребра парні, en: The stiffeners are in pairs}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    input: {type: boolean, default: true}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    input: {min: 150000, max: 250000}

  b_h_min:
    title: {uk: Найменша ширина ребра, en: Least stiffener width}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    cases:
      - when: paired
        expr: h_w / 30 + 40[mm]
        evidence: unverified
        note:
          uk: Формулу в тексті втрачено; із загального знання норми. Прийняті в прикладі 100 мм їй не суперечать.
          en: The formula is lost from the text; from general knowledge of the norm. The worked 100 mm satisfies it.
      - expr: h_w / 24 + 50[mm]

  b_h:
    title: {uk: Ширина ребра, en: Stiffener width}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    accepts: {above: 0}
    expr: round_up(b_h_min, 10[mm])

  t_h_min:
    title: {uk: Найменша товщина ребра, en: Least stiffener thickness}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    expr: 2 * b_h * sqrt(R_y / E)
    evidence: unverified
    note:
      uk: Формулу в тексті втрачено; із загального знання норми. Прийняті в прикладі 8 мм їй не суперечать.
      en: The formula is lost from the text; from general knowledge of the norm. The worked 8 mm satisfies it.

  t_h:
    title: {uk: Товщина ребра, en: Stiffener thickness}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    unit: mm
    accepts: {above: 0}
    expr: max(round_up(t_h_min, 2[mm]), 6[mm])

  stiffener_width:
    title: {uk: Ширина ребра достатня, en: The stiffener is wide enough}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    applies: given(b_h)
    check: b_h >= b_h_min
    governs: false

  stiffener_thickness:
    title: {uk: Товщина ребра достатня, en: The stiffener is thick enough}
    clause: "7.10"
    covers: {clauses: ["МВ 2.3.6"]}
    applies: given(t_h)
    check: t_h >= t_h_min
    governs: false
