title: {uk: Розрахункове значення з урахуванням відповідальності, en: Design value with the importance factor}
description:
  uk: Переводить характеристичне значення навантаження чи його ефекту, в будь-яких одиницях, у розрахункове.
  en: Turns the characteristic value of a load or of its effect, in any unit, into a design value.
outputs: [F_d]

nodes:
  F_k:
    title: {uk: Характеристичне значення, en: Characteristic value}
    clause: "4.7"
    unit: any
    input: {}

  gamma_f:
    title: {uk: Коефіцієнт надійності за навантаженням, en: Load factor}
    clause: "4.7"
    input: {above: 0, max: 3}

  gamma_n:
    title: {uk: Коефіцієнт надійності за відповідальністю (з інших норм), en: Importance factor (set by another norm)}
    clause: "4.7"
    input: {min: 0.5, max: 1.5}

  F_d:
    title: {uk: Розрахункове значення, en: Design value}
    clause: "4.7"
    unit: any
    expr: gamma_n * gamma_f * F_k
