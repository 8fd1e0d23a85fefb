title: {uk: Навантаження на поручні, en: Loads on handrails}
description:
  uk: Горизонтальне навантаження на поручень, погонне (q) для сходів і балконів або зосереджене (F) для службових площадок.
  en: The horizontal load on a handrail, per metre (q) for stairs and balconies or concentrated (F) for service platforms.
outputs: [q_k, q_m, q_e, F_k, F_m, F_e]

nodes:
  occupancy:
    title: {uk: Призначення, en: Occupancy}
    clause: "6.11"
    input:
      choices:
        residential: {uk: "житло, дошкільні, оздоровчі й лікувальні заклади", en: "housing, nurseries, rest homes and hospitals"}
        stands: {uk: трибуни й спортивні зали, en: stands and sports halls}
        other: {uk: інші будівлі без особливих вимог, en: other buildings with no special demands}
        service: {uk: "службові площадки, містки, огорожі дахів", en: "service platforms, walkways, roof guards"}

  q_min:
    title: {uk: Найменше характеристичне погонне навантаження, en: Least characteristic line load}
    clause: "6.11"
    unit: kN/m
    applies: occupancy != "service"
    cases:
      - when: occupancy == "residential"
        expr: 0.3[kN/m]
      - when: occupancy == "stands"
        expr: 1.5[kN/m]
      - expr: 0.8[kN/m]

  q_k:
    title: {uk: Характеристичне погонне навантаження, en: Characteristic line load}
    clause: "6.11"
    unit: kN/m
    accepts: {min: 0.3, max: 20}
    applies: occupancy != "service"
    expr: q_min

  not_below_minimum:
    title: {uk: Задане q_k не може бути меншим за значення 6.11, en: A given q_k cannot be below the value of 6.11}
    clause: "6.11"
    require: q_k >= q_min

  F_k:
    title: {uk: Характеристична сила в будь-якій точці поручня, en: Characteristic force anywhere on the handrail}
    clause: "6.11"
    unit: kN
    accepts: {min: 0.3, max: 50}
    applies: occupancy == "service"
    expr: 0.3[kN]

  gamma_fm:
    title: {uk: Коефіцієнт надійності для граничного значення, en: Load factor for the limit value}
    clause: "6.11"
    accepts: {min: 1, max: 2}
    expr: 1.2

  q_m:
    title: {uk: Граничне погонне навантаження, en: Limit line load}
    clause: "6.11"
    unit: kN/m
    applies: occupancy != "service"
    expr: gamma_fm * q_k

  q_e:
    title: {uk: Експлуатаційне погонне навантаження, en: Service line load}
    clause: "6.11"
    unit: kN/m
    applies: occupancy != "service"
    expr: q_k

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "6.11"
    unit: kN
    applies: occupancy == "service"
    expr: gamma_fm * F_k

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "6.11"
    unit: kN
    applies: occupancy == "service"
    expr: F_k
