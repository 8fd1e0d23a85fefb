title: {uk: Еквівалентне навантаження виробничих і складських перекриттів, en: Equivalent load on industrial and storage floors}
description:
  uk: Рівномірне навантаження замість фактичного від устаткування й матеріалів, не менше за мінімум для цього елемента.
  en: A uniform load in place of the actual equipment and goods, no less than the minimum for the member.
outputs: [q_k, gamma_fm, q_m]

nodes:
  member:
    title: {uk: Елемент, en: Member}
    clause: "6.2"
    input:
      choices:
        slab: {uk: плита, en: slab}
        secondary_beam: {uk: другорядна балка, en: secondary beam}
        girder: {uk: ригель, en: girder}
        column: {uk: колона, en: column}
        foundation: {uk: фундамент, en: foundation}

  q_equivalent:
    title: {uk: "Рівномірне навантаження, не легше для елемента за фактичне", en: Uniform load at least as severe for the member as the actual one}
    symbol: q_eq
    clause: "6.2"
    unit: kPa
    input: {min: 0, max: 500}

  q_min:
    title: {uk: Найменше допустиме значення, en: Least value allowed}
    clause: "6.2"
    unit: kPa
    cases:
      - when: member in ["slab", "secondary_beam"]
        expr: 3[kPa]
      - expr: 2[kPa]

  q_k:
    title: {uk: Характеристичне значення, en: Characteristic value}
    clause: "6.2"
    unit: kPa
    accepts: {min: 2, max: 500}
    expr: max(q_equivalent, q_min)

  not_below_minimum:
    title: {uk: Задане q_k не може бути меншим за мінімум для цього елемента, en: A given q_k cannot be below the minimum for this member}
    clause: "6.2"
    require: q_k >= q_min
    triggers: [q_k]

  gamma_fm:
    title: {uk: Коефіцієнт надійності для навантаження від 2 кПа, en: Load factor for a load of 2 kPa or more}
    clause: "6.7"
    accepts: {min: 1, max: 2}
    expr: 1.2

  q_m:
    title: {uk: Граничне розрахункове значення, en: Limit design value}
    clause: "6.7"
    unit: kPa
    expr: gamma_fm * q_k
