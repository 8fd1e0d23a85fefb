title: {uk: Зосереджене навантаження, en: Concentrated load}
description:
  uk: Вертикальна сила в найневигіднішому місці несучого елемента; інші тимчасові навантаження разом із нею не діють.
  en: A vertical force at the worst place on a bearing member, with no other imposed load at the same time.
outputs: [F_k, F_m, F_e, patch]

nodes:
  surface:
    title: {uk: Конструкція, en: Where it acts}
    clause: "6.10"
    input:
      choices:
        floor: {uk: перекриття, en: a floor}
        stairs: {uk: сходи, en: stairs}
        attic: {uk: горищне перекриття, en: an attic floor}
        roof: {uk: покриття, en: a roof}
        terrace: {uk: тераса, en: a terrace}
        balcony: {uk: балкон, en: a balcony}
        roof_with_walkways: {uk: "покриття, яким ходять лише трапами й містками", en: a roof crossed only by ladders and walkways}

  F_min:
    title: {uk: Найменше характеристичне значення, en: Least characteristic value}
    clause: "6.10"
    unit: kN
    cases:
      - when: surface in ["floor", "stairs"]
        expr: 1.5[kN]
      - when: surface == "roof_with_walkways"
        expr: 0.5[kN]
      - expr: 1[kN]

  F_k:
    title: {uk: Характеристичне значення (завдання може дати більше), en: Characteristic value (the brief may set more)}
    clause: "6.10"
    unit: kN
    accepts: {above: 0, max: 1000}
    expr: F_min

  not_below_minimum:
    title: {uk: Завдання може лише збільшити силу, en: The brief may only raise the force}
    clause: "6.10"
    require: F_k >= F_min

  F_m:
    title: {uk: Граничне розрахункове значення, en: Limit design value}
    clause: "6.11"
    unit: kN
    expr: 1.2 * F_k

  F_e:
    title: {uk: Експлуатаційне розрахункове значення, en: Service design value}
    clause: "6.11"
    unit: kN
    expr: F_k

  patch:
    title: {uk: Найбільша сторона квадрата прикладання, en: Greatest side of the loaded square}
    symbol: a
    clause: "6.10"
    unit: mm
    expr: 100[mm]

  exemption:
    title: {uk: Коли перевірка не потрібна, en: When the check may be skipped}
    clause: "6.10"
    provision:
      uk: Елемент, уже розрахований на місцеву дію устаткування чи транспорту, на цю силу можна не перевіряти.
      en: A member already designed for local loads from equipment or vehicles need not be checked for this force.
