title: {uk: Кількість стержнів або дротів, en: Number of bars or wires}
description:
  uk: Скільки круглих стержнів або дротів заданого діаметра дають потрібну площу. Для каната задайте його площу A_1.
  en: How many round bars or wires of one diameter give the area required. For strand give its area A_1.
outputs: [n, A_s]

nodes:
  A_req:
    title: {uk: Потрібна площа, en: Area required}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    input: {above: 0, max: 5000}

  d:
    title: {uk: Діаметр, en: Diameter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: mm
    input: {min: 3, max: 40}

  A_1:
    title: {uk: Площа одного стержня, en: Area of one bar}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    accepts: {min: 0.05, max: 13}
    expr: pi * d**2 / 4

  n:
    title: {uk: Кількість, en: Number}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    expr: ceil(A_req / A_1)

  A_s:
    title: {uk: Площа стержнів, en: Area provided}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.1"
    unit: cm^2
    expr: n * A_1
