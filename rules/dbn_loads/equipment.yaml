title: {uk: Вага устаткування, en: Weight of equipment}
description:
  uk: Граничне значення ваги устаткування, його вмісту чи навантажувача; вагу задають у будь-яких одиницях сили або навантаження.
  en: The limit weight of equipment, its contents or a lift truck; give the weight in any unit of force or load.
outputs: [gamma_fm, k_dynamic, G_m]

nodes:
  item:
    title: {uk: Що саме, en: What is weighed}
    clause: "6.4"
    table: "6.1"
    input:
      choices:
        fixed: {uk: стаціонарне устаткування, en: fixed equipment}
        insulation: {uk: його ізоляція, en: its insulation}
        liquid: {uk: рідина в ньому, en: liquid in it}
        bulk: {uk: "суспензія, шлам чи сипкий матеріал у ньому", en: "slurry, sludge or bulk solids in it"}
        truck: {uk: навантажувач або електрокар з вантажем, en: a loaded lift truck or cart}

  G_k:
    title: {uk: Характеристичне значення ваги, en: Characteristic weight}
    description:
      uk: За стандартом, каталогом чи паспортом, разом із приводом, опорами, підливкою, найважчою деталлю й номінальним вантажем.
      en: From the standard, catalogue or data sheet, with the drive, supports, grout, heaviest workpiece and rated load.
    clause: "6.3"
    unit: any
    input: {min: 0}

  gamma_fm:
    title: {uk: Коефіцієнт надійності для граничного значення, en: Load factor for the limit value}
    clause: "6.4"
    table: "6.1"
    accepts: {min: 1, max: 2}
    expr: table_6_1(item)

  k_dynamic:
    title: {uk: Коефіцієнт динамічності, en: Dynamic factor}
    clause: "6.3"
    accepts: {min: 1, max: 5}
    cases:
      - when: item == "truck"
        expr: 1.2
      - expr: 1

  G_m:
    title: {uk: Граничне розрахункове значення, en: Limit design value}
    clause: "6.4"
    unit: any
    expr: gamma_fm * k_dynamic * G_k

  brief:
    title: {uk: Дані будівельного завдання, en: What the design brief states}
    clause: "6.2"
    provision:
      uk: Завдання визначає місця й розміри опор і складів, навантаження, інерційні сили машин, кількість навантажувачів і запас на розвиток. Переміщення устаткування не повинно вимагати підсилення конструкцій.
      en: The brief fixes where supports and stores stand, the loads, the inertia forces of machines, the number of trucks and the allowance for growth. Moving equipment should not call for strengthening.
