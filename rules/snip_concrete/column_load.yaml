title: {uk: Збір навантажень на колону, en: Load take-down on a column}
description:
  uk: Поверхи перелічують згори вниз, кожен із покриттям або перекриттям над ним. Тимчасові навантаження не знижуються.
  en: Storeys are listed from the top down, each with the roof or floor above it. Imposed loads are not reduced.
outputs: [storeys, N, N_l]

nodes:
  area:
    title: {uk: Вантажна площа, en: Tributary area}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: m^2
    input: {above: 0, max: 1000}

  b:
    title: {uk: Ширина колони, en: Column width}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: cm
    input: {min: 10, max: 300}

  h:
    title: {uk: Висота перерізу колони, en: Column depth}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: cm
    input: {min: 10, max: 300}

  gamma_n:
    title: {uk: Коефіцієнт надійності за призначенням, en: Importance factor}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    input: {min: 0.8, max: 1.25}

  unit_weight:
    title: {uk: Питома вага залізобетону, en: Unit weight of reinforced concrete}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: kN/m^3
    input: {min: 15, max: 30, default: 25}

  gamma_f:
    title: {uk: Коефіцієнт надійності для власної ваги, en: Load factor on self-weight}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    input: {min: 1, max: 1.3, default: 1.1}

  storeys:
    title: {uk: Поверхи згори вниз, en: "Storeys, from the top down"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    input: {type: list, min_items: 1}
    each:
      height:
        title: {uk: Висота поверху, en: Storey height}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: m
        input: {min: 1, max: 30}

      q_long:
        title: {uk: Розрахункове постійне і тривале навантаження, en: Design permanent and long-term load}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kPa
        input: {min: 0, max: 500}

      q_short:
        title: {uk: Розрахункове короткочасне навантаження, en: Design short-term load}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kPa
        input: {min: 0, max: 500}

      G:
        title: {uk: Вага колони на поверсі, en: Column weight in the storey}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kN
        expr: gamma_f * unit_weight * b * h * height

      N_long:
        title: {uk: Тривале зусилля внизу поверху, en: Long-term force at the storey's foot}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kN
        expr: running_sum(q_long * area + G)

      N_short:
        title: {uk: Короткочасне зусилля внизу поверху, en: Short-term force at the storey's foot}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kN
        expr: running_sum(q_short * area)

      N_total:
        title: {uk: Повне зусилля внизу поверху, en: Total force at the storey's foot}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kN
        expr: N_long + N_short

  N:
    title: {uk: Розрахункове зусилля в нижній колоні, en: Design force in the lowest column}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    covers: {clauses: ["ДП 3.2"], tables: ["ДП 2.2"]}
    unit: kN
    expr: gamma_n * storeys[-1].N_total

  N_l:
    title: {uk: Його тривала частина, en: Its long-term part}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: kN
    expr: gamma_n * storeys[-1].N_long
