title: {uk: Тиск смугових навантажень на вертикальну площину, en: Thrust of strip loads on a vertical plane}
internal: true
outputs: [F, M]

nodes:
  plane_height:
    title: {uk: Висота площини, en: Height of the plane}
    symbol: H
    unit: m
    input: {above: 0}

  plane_setback:
    title: {uk: Відстань від тильного краю верху стіни до площини, en: Distance from the back edge of the wall's top to the plane}
    symbol: s
    unit: m
    input: {}

  t:
    title: {uk: Товщина дорожнього одягу, en: Pavement thickness}
    unit: m
    input: {min: 0}

  incline:
    title: {uk: Нахил поверхні засипки, en: Slope of the backfill surface}
    symbol: epsilon
    unit: deg
    input: {}

  K:
    title: {uk: Коефіцієнт активного тиску, en: Active pressure coefficient}
    symbol: K_a
    input: {min: 0}

  bands:
    title: {uk: Смуги навантаження, en: Loaded strips}
    clause: "6.7.1.3"
    input: {type: list}
    each:
      q:
        title: {uk: Розрахункова інтенсивність, en: Design intensity}
        symbol: q_d
        unit: kPa
        input: {min: 0}

      near:
        title: {uk: Відстань до ближнього краю, en: Distance to the near edge}
        unit: m
        input: {min: 0}

      far:
        title: {uk: Відстань до дальнього краю, en: Distance to the far edge}
        unit: m
        input: {min: 0}

      a:
        title: {uk: Відстань від площини до смуги, en: Distance from the plane to the strip}
        clause: "6.7.1.3"
        unit: m
        expr: max(near - plane_setback, 0)

      b:
        title: {uk: Ширина смуги за площиною, en: Width of the strip behind the plane}
        clause: "6.7.1.4"
        unit: m
        expr: max(far - plane_setback - a, 0)

      y_a:
        title:
          uk: "Глибина, де тиск досягає площини: 45° в одязі, 30° у ґрунті"
          en: "Depth where the pressure meets the plane: 45° in pavement, 30° in soil"
        clause: "6.7.1.3"
        unit: m
        description:
          uk: На укосі смуга лежить вище за верх площини, тож і тиск досягає її вище.
          en: On rising ground the strip lies above the top of the plane, so its pressure meets the plane higher up.
        expr: max(min(a, t) + max(a - t, 0) / tan(30[deg]) - a * max(tan(incline), 0), 0)

      b_q:
        title: {uk: Ширина завантаження на цій глибині, en: Loaded width at that depth}
        clause: "6.7.1.4"
        unit: m
        expr: b + 2 * a

      p_vq:
        title: {uk: Вертикальний тиск від смуги, en: Vertical pressure of the strip}
        clause: "6.7.1.4"
        formula: "6.5"
        unit: kPa
        cases:
          - when: b > 0
            expr: q * b / b_q
          - expr: 0

      y_b:
        title: {uk: "Висота ділянки, на яку діє тиск", en: Height over which the pressure acts}
        clause: "Г"
        unit: m
        evidence: unverified
        note:
          uk: >-
            Норма відсилає до СНиП 2.09.03, якого не відкривали. Узято смугу між двома лініями під 30° від країв ширини
            b_q, не нижче підошви.
          en: >-
            The norm refers to СНиП 2.09.03, which was not opened. Taken as the band between two 30° lines from the
            edges of b_q, cut off at the base.
        expr: clamp(plane_height - y_a, 0, b_q / tan(30[deg]))

      force:
        title: {uk: Горизонтальна сила від смуги, en: Thrust of the strip}
        symbol: F_q
        clause: "Г"
        formula: "Г.3"
        unit: kN/m
        expr: K * p_vq * y_b

  F:
    title: {uk: Горизонтальна сила від транспорту, en: Traffic thrust}
    symbol: F_q
    clause: "Г"
    formula: "Г.3"
    unit: kN/m
    expr: sum(x.force for x in bands)

  M:
    title: {uk: Її момент відносно низу площини, en: Its moment about the foot of the plane}
    symbol: M_q
    clause: "Д"
    formula: "Д.6"
    unit: kN*m/m
    expr: sum(x.force * (plane_height - x.y_a - x.y_b / 2) for x in bands)
