title: {uk: Обмежене наближення візка, en: Restricted trolley approach}
description:
  uk: >-
    Множник до вертикального навантаження на ряд колон, до якого візок мостового крана не може підійти через упори
    чи стаціонарне обладнання.
  en: >-
    The factor on the vertical load of a column row that a bridge crane's trolley cannot reach because of stops or
    fixed plant.
outputs: [K_y]

nodes:
  L:
    title: {uk: Проліт крана, en: Span of the crane}
    clause: "7.23"
    unit: m
    input: {min: 1, max: 100}

  bridge_mass:
    title: {uk: Маса моста, en: Mass of the bridge}
    symbol: m_b
    clause: "7.23"
    unit: t
    input: {above: 0, max: 5000}

  trolley_mass:
    title: {uk: Маса візка, en: Mass of the trolley}
    symbol: m_c
    clause: "7.23"
    unit: t
    input: {above: 0, max: 1000}

  capacity:
    title: {uk: Вантажопідйомність, en: Lifting capacity}
    symbol: m_q
    clause: "7.23"
    unit: t
    input: {above: 0, max: 2000}

  y_0:
    title: {uk: Найменша відстань від візка до рейки за паспортом, en: Closest approach of the trolley to the rail by the data sheet}
    clause: "7.23"
    unit: m
    input: {min: 0}

  approach_on_near_half:
    title: {uk: Наближення візка y_0 не перевищує половини прольоту, en: The trolley's approach y_0 is at most half the span}
    clause: "7.23"
    require: y_0 <= L / 2
    triggers: [y_0]
    code: bad_value

  y_min:
    title: {uk: Фактична найменша відстань від візка до рейки, en: Actual closest approach of the trolley to the rail}
    clause: "7.23"
    unit: m
    input: {min: 0}

  p:
    title: {uk: "Частка прольоту, на яку візок не доходить", en: Share of the span that the trolley stops short by}
    clause: "7.23"
    expr: (y_min - y_0) / L

  trolley_on_bridge:
    title:
      uk: Фактичне наближення y_min = y_0 + p·L має бути між y_0 і прольотом L
      en: The actual approach y_min = y_0 + p·L must lie between y_0 and the span L
    clause: "7.23"
    require: p >= 0 and y_0 + p * L <= L
    triggers: [p]

  K_y:
    title: {uk: Множник до вертикального навантаження, en: Factor on the vertical load}
    clause: "7.23"
    formula: "7.12"
    expr: 1 - p * L * (trolley_mass + capacity) / (bridge_mass * L / 2 + (trolley_mass + capacity) * (L - y_0))
    evidence: restored
    note:
      uk: Формулу спотворено; відновлено як відношення опорних реакцій моста за y_min і y_0. Другого джерела не бачено.
      en: The formula is garbled; it is restored as the ratio of the bridge's reactions at y_min and y_0. No second source was seen.
