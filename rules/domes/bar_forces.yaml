title: {uk: Зусилля у стрижнях, en: Bar forces}
description:
  uk: Збирає погонні зусилля з вантажних смуг у стрижні; стиск від'ємний. Уздовж меридіана йде один стрижень (meridional) або пара симетричних розкосів (paired).
  en: Gathers membrane forces from tributary strips into bars; compression is negative. Along the meridian runs one bar (meridional) or a symmetric pair of diagonals (paired).
outputs: [P_1, P_2, P_2_statics, P_shear]

nodes:
  N_1:
    title: {uk: Меридіональне зусилля, en: Meridional force}
    clause: "3.4"
    unit: kN/m
    input: {min: -50000, max: 50000}

  N_2:
    title: {uk: Кільцеве зусилля, en: Hoop force}
    clause: "3.4"
    unit: kN/m
    input: {min: -50000, max: 50000}

  N_12:
    title: {uk: Зсувне зусилля за модулем, en: Magnitude of the shear force}
    clause: "3.4"
    unit: kN/m
    input: {min: 0, max: 50000, default: 0}

  lattice:
    title: {uk: Тип сітки, en: Type of lattice}
    clause: "3.4"
    input:
      choices:
        meridional: {uk: зі стрижнями вздовж меридіанів, en: with bars along the meridians}
        paired: {uk: з парами симетричних розкосів, en: with symmetric pairs of diagonals}

  a:
    title: {uk: Крок стрижнів або їх пар уздовж кільця, en: Spacing of bars or pairs along the ring}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 20}

  b:
    title: {uk: Крок кілець уздовж меридіана, en: Spacing of rings along the meridian}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 20}

  alpha:
    title: {uk: Кут між розкосом і кільцем, en: Angle between a diagonal and the ring}
    clause: "3.4"
    unit: deg
    input: {above: 0, below: 90}

  P_1:
    title: {uk: Зусилля в меридіональному стрижні або розкосі, en: Force in a meridional bar or a diagonal}
    clause: "3.4"
    unit: kN
    cases:
      - when: lattice == "meridional"
        expr: N_1 * a
      - expr: N_1 * a / (2 * sin(alpha))

  P_2:
    title: {uk: Зусилля в кільцевому стрижні за методом, en: Force in a ring bar by the method}
    clause: "3.4"
    unit: kN
    expr: N_2 * b
    warn:
      - code: two_readings
        when: lattice == "paired"
        message:
          uk: Формула методу не враховує розпору розкосів. Кільцевий стрижень перевіряють на гірше з P_2 та P_2_statics.
          en: The method's formula ignores the thrust of the diagonals. A ring bar is checked for the worse of P_2 and P_2_statics.

  P_2_statics:
    title: {uk: Зусилля в кільцевому стрижні з розпором розкосів, en: Force in a ring bar with the thrust of the diagonals}
    clause: "3.4"
    unit: kN
    evidence: restored
    note:
      uk: Джерело пропускає кільцеву складову зусиль у розкосах; її виведено з рівноваги меридіонального перерізу.
      en: The source omits the hoop component of the diagonals' forces; it is derived from the equilibrium of a meridional cut.
    cases:
      - when: lattice == "meridional"
        expr: P_2
      - expr: (N_2 - N_1 / tan(alpha)**2) * b

  P_shear:
    title: {uk: Додаткове зусилля ± у розкосі від зсуву, en: Extra force ± in a diagonal from shear}
    clause: "3.4"
    unit: kN
    evidence: restored
    note:
      uk: Джерело пропускає зсув; формулу виведено з рівноваги кільцевого перерізу.
      en: The source omits shear; the formula is derived from the equilibrium of a cut along the ring.
    cases:
      - when: lattice == "paired"
        expr: N_12 * a / (2 * cos(alpha))
      - expr: 0
        warn:
          - code: bracing_needed
            when: N_12 > 0
            message:
              uk: "Сітка без розкосів не сприймає зсуву від вітру: в'язі або жорсткі вузли розраховують окремо."
              en: "A lattice without diagonals carries no wind shear: design its bracing or rigid joints separately."
