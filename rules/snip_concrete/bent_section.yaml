title: {uk: Переріз згинаного елемента, en: Cross-section of a member in bending}
internal: true
outputs: [flanged]

nodes:
  b:
    title: {uk: Ширина перерізу або ребра, en: Width of the section or its web}
    clause: "3.16"
    unit: cm
    input: {min: 2, max: 2000}

  h_0:
    title: {uk: Робоча висота, en: Effective depth}
    clause: "3.16"
    unit: cm
    input: {min: 2, max: 600}

  b_f:
    title:
      uk: Розрахункова ширина стиснутої полиці; 0, якщо її немає
      en: Effective width of the compressed flange; 0 if none
    clause: "3.16"
    unit: cm
    input: {min: 0, max: 2000, default: 0}

  h_f:
    title: {uk: Товщина стиснутої полиці, en: Thickness of the compressed flange}
    clause: "3.16"
    unit: cm
    input: {min: 0, max: 200, default: 0}

  flanged:
    title: {uk: Переріз має стиснуту полицю, en: The section has a compressed flange}
    clause: "3.16"
    expr: b_f > 0
    warn:
      - code: wide_flange
        when: h_f > 0 and b_f > b + 12 * h_f
        message:
          uk: "Звиси полиці ширші за 6·h_f. Модуль не обмежує b_f: переконайтеся, що це розрахункова ширина за п. 3.16."
          en: "The flange overhangs exceed 6·h_f. The module does not limit b_f: make sure that it is the effective width of clause 3.16."

  flange_fits:
    title:
      uk: "Полиці потрібні обидва розміри: b_f не менша за b, h_f менша за h_0"
      en: "A flange needs both sizes: b_f at least b, h_f below h_0"
    clause: "3.16"
    require: (b_f == 0 and h_f == 0) or (b_f >= b and 0 < h_f < h_0)
    triggers: [flanged]
