title: {uk: Підбір діаметра стержнів, en: Choice of bar diameter}
description:
  uk: Найменший діаметр, за якого n однакових стержнів дають потрібну площу. Для сітки n — кількість стержнів на 1 м, її можна задати кроком.
  en: The smallest diameter at which n equal bars give the area required. For a mesh n is the bars per metre, and the spacing may be given instead.
outputs: [d, A_s, enough]

nodes:
  A_req:
    title: {uk: Потрібна площа; для сітки на 1 м ширини, en: "Area required; for a mesh, per metre of width"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm^2
    input: {above: 0, max: 5000}

  spacing:
    title: {uk: Крок стержнів сітки, en: Bar spacing of a mesh}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: mm
    input: {min: 30, max: 600}

  d_min:
    title: {uk: Найменший бажаний діаметр, en: Smallest diameter wanted}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: mm
    input: {min: 3, max: 40, default: 6}

  n:
    title: {uk: Кількість стержнів, en: Number of bars}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 1, max: 500}
    cases:
      - when: given(spacing)
        expr: 1[m] / spacing
      - ask: {uk: Задайте кількість стержнів n або крок spacing, en: "Give the number of bars n, or their spacing"}

  sizes:
    title: {uk: Сортамент, en: Available sizes}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    list: {table: bar_sizes, where: diameter >= d_min}

  d:
    title: {uk: Діаметр, en: Diameter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: mm
    accepts: {min: 3, max: 40}
    search: {first: sizes.diameter, passes: [enough]}

  A_s:
    title: {uk: Площа стержнів, en: Area provided}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm^2
    expr: n * pi * d**2 / 4

  enough:
    title: {uk: Площі досить, en: The area is enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    check: A_s >= A_req
