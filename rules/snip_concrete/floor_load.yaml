title: {uk: Збір навантажень на перекриття, en: Loads on a floor or roof}
description:
  uk: Сума шарів і тимчасових навантажень на 1 м² без коефіцієнтів сполучень.
  en: The sum of the layers and imposed loads per square metre, without combination factors.
outputs: [loads, q_n, q, q_long, q_short]

nodes:
  loads:
    title: {uk: Навантаження, en: Loads}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    input: {type: list, min_items: 1}
    each:
      name:
        title: {uk: Назва, en: Name}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        input: {type: text, default: ""}

      value_n:
        title: {uk: Нормативне значення, en: Characteristic value}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kPa
        input: {min: 0, max: 500}

      gamma_f:
        title: {uk: Коефіцієнт надійності за навантаженням, en: Load factor}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        input: {min: 0.9, max: 2}

      duration:
        title: {uk: Тривалість, en: Duration}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        input:
          choices:
            permanent: {uk: постійне, en: permanent}
            long: {uk: тривале, en: long-term}
            short: {uk: короткочасне, en: short-term}

      value:
        title: {uk: Розрахункове значення, en: Design value}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.2"
        unit: kPa
        expr: gamma_f * value_n

  q_n:
    title: {uk: Повне нормативне навантаження, en: Total characteristic load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: kPa
    expr: sum(x.value_n for x in loads)

  q_long:
    title: {uk: Розрахункове постійне і тривале, en: Design permanent and long-term load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: kPa
    expr: sum(x.value for x in loads if x.duration != "short")

  q_short:
    title: {uk: Розрахункове короткочасне, en: Design short-term load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    unit: kPa
    expr: sum(x.value for x in loads if x.duration == "short")

  q:
    title: {uk: Повне розрахункове навантаження, en: Total design load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.2"
    covers: {tables: ["ДП 2.1", "ДП 3.1"]}
    unit: kPa
    expr: q_long + q_short
