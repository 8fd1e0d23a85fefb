title: {uk: Стійкість укосу за заданими відсіками, en: Slope stability on given slices}
description:
  uk: >-
    Коефіцієнт стійкості за Шахунянцем і зсувний тиск для поверхні ковзання будь-якої форми, зокрема крізь габіони. Кут
    beta додатний там, де вага відсіку зсуває, і від'ємний, де утримує.
  en: >-
    Shakhunyants' factor of safety and the landslide thrust for a slip surface of any shape, one through the gabions
    included. beta is positive where a slice's weight drives, and negative where it holds.
outputs: [K_st, E_h, stability]

use:
  safety: {module: gbn_gabions.safety}

nodes:
  slices:
    title: {uk: Відсіки, en: Slices}
    clause: "В"
    input: {type: list, min_items: 1}
    each:
      Q:
        title: {uk: Розрахункова вага відсіку з навантаженням на ньому, en: "Design weight of the slice, with any load on it"}
        clause: "В"
        unit: kN/m
        input: {min: 0, max: 1000000}

      beta:
        title: {uk: Нахил поверхні ковзання, en: Slope of the slip surface}
        clause: "В"
        unit: deg
        input: {above: -90, below: 90}

      l:
        title: {uk: Довжина поверхні ковзання, en: Length of the slip surface}
        clause: "В"
        unit: m
        input: {above: 0, max: 1000}

      c_d:
        title: {uk: Розрахункове зчеплення, en: Design cohesion}
        clause: "В"
        unit: kPa
        input: {min: 0, max: 500}

      phi_d:
        title: {uk: Розрахунковий кут тертя, en: Design friction angle}
        clause: "В"
        unit: deg
        input: {min: 0, max: 55}

      can_slide:
        title:
          uk: "Відсік підіймається надто круто: beta − phi_d має бути понад −90°"
          en: "The slice rises too steeply: beta − phi_d must be above −90°"
        clause: "В"
        require: beta - phi_d > -90[deg]

      N:
        title: {uk: Нормальна складова ваги, en: Normal part of the weight}
        clause: "В"
        formula: "В.2"
        unit: kN/m
        expr: Q * cos(beta)

      T:
        title: {uk: Дотична складова ваги, en: Tangential part of the weight}
        clause: "В"
        formula: "В.3"
        unit: kN/m
        expr: Q * sin(beta)

      k:
        title: {uk: Множник Шахунянца, en: Shakhunyants' multiplier}
        clause: "В"
        formula: "В.1"
        expr: cos(phi_d) / cos(beta - phi_d)

      holding:
        title: {uk: Утримувальна сила відсіку, en: Holding force of the slice}
        symbol: R_i
        clause: "В"
        formula: "В.1"
        unit: kN/m
        expr: (c_d * l + tan(phi_d) * N + max(-T, 0)) * k

      driving:
        title: {uk: Зсувна сила відсіку, en: Driving force of the slice}
        symbol: T_i
        clause: "В"
        formula: "В.1"
        unit: kN/m
        expr: max(T, 0) * k

  R:
    title: {uk: Сума утримувальних сил, en: Total holding force}
    clause: "В"
    formula: "В.1"
    unit: kN/m
    expr: sum(x.holding for x in slices)

  T_driving:
    title: {uk: Сума зсувних сил, en: Total driving force}
    clause: "В"
    formula: "В.1"
    unit: kN/m
    expr: sum(x.driving for x in slices)

  something_drives:
    title: {uk: Потрібен хоча б один відсік із вагою і додатним beta, en: At least one slice must have weight and a positive beta}
    clause: "В"
    triggers: [K_st]
    require: T_driving > 0

  K_st:
    title: {uk: Коефіцієнт стійкості, en: Factor of safety}
    clause: "В"
    formula: "В.1"
    evidence: restored
    note:
      uk: >-
        Формулу пошкоджено. Це формула Шахунянца: доданки відсіку множаться на cos φ / cos(β − φ), а відсік із β < 0
        утримує.
      en: >-
        The formula is garbled. It is Shakhunyants': each slice's terms are multiplied by cos φ / cos(β − φ), and a
        slice with β < 0 holds.
    expr: R / T_driving

  K_required:
    title: {uk: Допустимий коефіцієнт стійкості, en: Required factor of safety}
    clause: "6.7.2.2"
    formula: "6.10"
    accepts: {min: 1, max: 5}
    expr: safety.K_required

  E_h:
    title: {uk: Зсувний тиск, en: Landslide thrust}
    clause: "Г"
    formula: "Г.4"
    unit: kN/m
    evidence: restored
    note:
      uk: Формулу пошкоджено; її доданки ті самі, що у (В.1). Від'ємна сума означає, що тиску немає.
      en: The formula is garbled; its terms are those of (В.1). A negative sum means no thrust.
    expr: max(K_required * T_driving - R, 0)

  stability:
    title: {uk: Загальна стійкість, en: Overall stability}
    clause: "6.7.2.2"
    formula: "6.10"
    check: K_st >= K_required
