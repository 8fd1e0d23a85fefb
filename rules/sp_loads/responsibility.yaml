title: {uk: Коефіцієнт надійності за відповідальністю, en: Responsibility factor}
description:
  uk: "Найменше значення за рівнем відповідальності: 1а і 1б — підвищений, 2 — нормальний, 3 — знижений. Приклади лекції беруть 0,95, що менше за значення нормального рівня."
  en: "The least value for a responsibility level: 1a and 1b are raised, 2 is normal, 3 is reduced. The lecture's examples take 0.95, which is below the normal level's value."
outputs: [gamma_n]

nodes:
  level:
    title: {uk: Рівень відповідальності, en: Responsibility level}
    clause: "9.1"
    norm: ГОСТ Р 54257-2010
    input: {key: responsibility_factors.level}

  gamma_n:
    title: {uk: Коефіцієнт надійності за відповідальністю, en: Responsibility factor}
    clause: "9.1"
    norm: ГОСТ Р 54257-2010
    table: "2"
    accepts: {min: 0.8, max: 1.5}
    expr: responsibility_factors(level)
