title: {uk: Кількість кранів у розрахунку, en: Number of cranes to take}
description:
  uk: Найбільша кількість кранів, від яких враховують вертикальні й горизонтальні навантаження для міцності та стійкості.
  en: The most cranes whose vertical and horizontal loads are taken together for strength and stability.
outputs: [n_vertical, n_horizontal, psi]

use:
  factors:
    module: dbn_loads.crane_factors
    with: {cranes: n_vertical}

nodes:
  crane_type:
    title: {uk: Крани, en: Cranes}
    clause: "7.17"
    input:
      choices:
        bridge: {uk: "мостові, в один ярус", en: "bridge cranes, on one level"}
        suspended: {uk: підвісні, en: suspended cranes}
        mixed:
          uk: мостові в кілька ярусів, мостові разом із підвісними або підвісні з перекидними містками
          en: bridge cranes on several levels, both types in one span, or suspended cranes with transfer bridges

  member:
    title: {uk: Конструкція, en: Member}
    clause: "7.16"
    input:
      choices:
        runway_beam: {uk: підкранова балка, en: runway beam}
        frame: {uk: рама, en: frame}
        edge_row: {uk: "колона, підкроквяна конструкція чи фундамент крайнього ряду", en: "column, eaves girder or foundation of an outer row"}
        middle_row: {uk: те саме середнього ряду, en: the same of an inner row}
        rafter: {uk: кроквяна конструкція, en: roof truss or beam}

  runways:
    title: {uk: "Кількість колій, що навантажують конструкцію в одному створі", en: Number of runways that load the member in one cross-section}
    description:
      uk: Для крайнього ряду і кроквяної конструкції з підвісними кранами це кількість колій у прольоті.
      en: For an outer row or a roof truss with suspended cranes, this is the number of runways in the span.
    clause: "7.17"
    input: {type: integer, min: 1, max: 20}

  single_crane:
    title: {uk: "На кожній колії один кран, і другого не буде", en: Each runway has one crane and will never have a second}
    clause: "7.21"
    input: {type: boolean, default: false}

  by_brief:
    title:
      uk: Для такого розміщення кранів їхню кількість установлює будівельне завдання
      en: For this arrangement the design brief sets the number of cranes
    clause: "7.20"
    require: crane_type != "mixed"

  per_runway:
    title: {uk: Кранів на одній колії, en: Cranes on one runway}
    symbol: n_1
    clause: "7.16"
    accepts: {min: 1, max: 2}
    cases:
      - when: single_crane
        expr: 1
        clause: "7.21"
      - expr: 2

  n_vertical:
    title: {uk: Кранів для вертикального навантаження, en: Cranes for the vertical load}
    symbol: n_v
    clause: "7.17"
    cases:
      - when: crane_type != "mixed" and member == "runway_beam"
        expr: per_runway
        clause: "7.16"
      - when: crane_type == "bridge"
        expr: min(per_runway * runways, 4)
      - when: member == "edge_row" and runways <= 2
        expr: min(per_runway * runways, 2)
        clause: "7.18"
      - when: member in ["edge_row", "rafter"] and runways > 3
        clause: "7.18"
        refuse:
          uk: Пункт 7.18 розглядає щонайбільше три колії підвісних кранів у прольоті
          en: Clause 7.18 covers at most three runways of suspended cranes in a span
      - expr: min(per_runway * runways, 4)
        clause: "7.18"

  n_horizontal:
    title: {uk: Кранів для горизонтального навантаження, en: Cranes for the horizontal load}
    description:
      uk: >-
        Від кожного крана беруть або поперечну, або поздовжню силу. Формули (7.2) і (7.3) обмежують поздовжнє
        гальмування і бічні сили чотириколісних кранів одним краном.
      en: >-
        Each crane gives either its transverse or its longitudinal force. Formulas (7.2) and (7.3) limit longitudinal
        braking, and the side forces of four-wheel cranes, to one crane.
    symbol: n_h
    clause: "7.19"
    expr: min(n_vertical, 2)

  psi:
    title: {uk: Коефіцієнт сполучень для вертикального навантаження, en: Combination factor for the vertical load}
    clause: "7.22"
    applies: given(factors.duty)
    expr: factors.psi
