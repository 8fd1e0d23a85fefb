title: {uk: Обрив поздовжніх стержнів, en: Cutting off longitudinal bars}
description:
  uk: На скільки завести стержень за точку теоретичного обриву. Для шарнірно опертої балки під рівномірним навантаженням знаходить і саму точку.
  en: How far a bar runs past its theoretical cut-off. For a simple span under a uniform load it also finds that point.
outputs: [w, x_theory, x_end]

nodes:
  d:
    title: {uk: "Діаметр стержня, який обривають", en: Diameter of the bar cut off}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: mm
    input: {min: 3, max: 40}

  q_sw:
    title: {uk: Зусилля в хомутах на одиницю довжини, en: Stirrup force per unit length}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN/m
    input: {above: 0, max: 20000}

  M_rest:
    title: {uk: "Момент, який сприймає решта стержнів", en: Moment resisted by the remaining bars}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN*m
    input: {above: 0, max: 1000000}

  q:
    title: {uk: Розрахункове навантаження, en: Design load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN/m
    input: {above: 0, max: 2000}

  l_0:
    title: {uk: Розрахунковий проліт, en: Effective span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    input: {min: 0.5, max: 36}

  bar_needed:
    title:
      uk: "Решта стержнів сприймає весь момент: обривати нічого"
      en: "The remaining bars resist the whole moment: there is nothing to cut off"
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    require: M_rest < q * l_0**2 / 8
    triggers: [M_rest]

  x_theory:
    title: {uk: Відстань від опори до теоретичного обриву, en: Support to the theoretical cut-off}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    applies: given(M_rest)
    expr: l_0 / 2 - sqrt(l_0**2 / 4 - 2 * M_rest / q)

  Q:
    title: {uk: Поперечна сила в точці теоретичного обриву, en: Shear at the theoretical cut-off}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: kN
    accepts: {min: 0, max: 100000}
    cases:
      - when: given(M_rest)
        expr: q * (l_0 / 2 - x_theory)
      - ask: {uk: "Задайте Q або M_rest, q і l_0", en: "Give Q, or M_rest, q and l_0"}

  w:
    title: {uk: Довжина за точкою теоретичного обриву, en: Length past the theoretical cut-off}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm
    expr: max(Q / (2 * q_sw) + 5 * d, 20 * d)

  x_end:
    title:
      uk: Відстань від опори до кінця стержня; 0, якщо він доходить до опори
      en: Support to the bar's end; 0 if it reaches the support
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: m
    applies: given(M_rest)
    expr: max(x_theory - w, 0)
