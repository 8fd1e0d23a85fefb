title: {uk: Потрібний коефіцієнт стійкості, en: Required factor of safety}
description:
  uk: Найменший коефіцієнт запасу на зсув, перекидання, міцність основи й загальну стійкість за значенням дороги.
  en: The least factor against sliding, overturning, bearing failure and a deep slip, by the class of the road.
outputs: [K_required]

nodes:
  road:
    title: {uk: Значення дороги, en: Class of the road}
    clause: "6.7.2.2"
    input:
      choices:
        state: {uk: державного значення, en: state road}
        local: {uk: місцевого значення, en: local road}

  gamma_r:
    title: {uk: Коефіцієнт відповідальності, en: Importance factor}
    symbol: gamma_nr
    clause: "6.7.2.2"
    accepts: {min: 1, max: 2}
    cases:
      - when: road == "state"
        expr: 1.25
      - expr: 1.1

  gamma_fc:
    title: {uk: Коефіцієнт основного сполучення навантажень, en: Factor of the basic load combination}
    clause: "6.7.2.2"
    accepts: {min: 0.5, max: 1.5}
    expr: 1

  gamma_c:
    title: {uk: Коефіцієнт умов роботи для наближених методів, en: Service factor for approximate methods}
    clause: "6.7.2.2"
    accepts: {min: 0.5, max: 1.5}
    expr: 0.95

  K_required:
    title: {uk: Допустимий коефіцієнт стійкості, en: Required factor of safety}
    clause: "6.7.2.2"
    formula: "6.10"
    covers: {formulas: ["6.9"]}
    accepts: {min: 1, max: 5}
    expr: gamma_r * gamma_fc / gamma_c
