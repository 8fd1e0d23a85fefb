title: {uk: Характеристики арматури за класом, en: Reinforcement properties by class}
description:
  uk: Стержні, дріт і канати. Будь-який опір можна задати замість класу й діаметра.
  en: Bars, wire and strand. Any strength may be given instead of the class and diameter.
outputs: [R_s, R_sw, R_sc, R_s_ser, E_s]

nodes:
  steel_class:
    title: {uk: "Клас арматури (або задайте R_s, R_sw, R_sc, E_s)", en: "Steel class (or give R_s, R_sw, R_sc, E_s)"}
    clause: "2.17"
    input: {key: table_29.steel_class}

  d:
    title: {uk: Діаметр арматури, en: Bar diameter}
    clause: "2.27"
    unit: mm
    input: {min: 3, max: 40}

  form:
    title: {uk: "Вид арматури: bar (стержні) або wire (дріт і канати)", en: "Form of the steel: bar, or wire for wire and strand"}
    clause: "2.17"
    expr: table_29(steel_class).form

  high_strength:
    title: {uk: Сталь з умовною межею текучості, en: Steel without a yield plateau}
    clause: "3.12"
    expr: table_29(steel_class).high_strength

  R_s:
    title: {uk: Розрахунковий опір розтягу, en: Design tensile strength}
    clause: "2.27"
    unit: MPa
    accepts: {min: 150, max: 1500}
    cases:
      - when: form == "wire"
        expr: table_23(steel_class, d).R_s
        table: "23"
        warn:
          - code: wire_edition
            message:
              uk: "Опори дроту й канатів різняться між редакціями норми: для Вр-II Ø5 проєкт бере 1045 МПа, а ця таблиця дає 1170. Для наявної конструкції задайте R_s за її документами."
              en: "Wire and strand strengths differ between editions of the norm: for 5 mm Bp-II the project takes 1045 MPa and this table has 1170. For an existing member give R_s from its records."
      - when: steel_class == "A-III"
        expr: table_22_a3(d).R_s
        table: "22"
      - expr: table_22(steel_class).R_s
        table: "22"

  R_sw:
    title: {uk: Розрахунковий опір поперечної арматури, en: Design strength of stirrups}
    description:
      uk: Норма знижує його для тонких хомутів класу A-III у зварних каркасах; тоді задайте R_sw.
      en: The norm lowers it for thin A-III stirrups in welded cages; give R_sw in that case.
    clause: "2.28"
    unit: MPa
    accepts: {min: 100, max: 1000}
    cases:
      - when: form == "wire"
        expr: table_23(steel_class, d).R_sw
        table: "23"
      - when: steel_class == "A-III"
        expr: table_22_a3(d).R_sw
        table: "22"
      - expr: table_22(steel_class).R_sw
        table: "22"

  R_sc:
    title: {uk: Розрахунковий опір стиску, en: Design compressive strength}
    description:
      uk: Понад 400 МПа його беруть лише за gamma_b2 < 1; модулі згину й колони це враховують.
      en: Above 400 MPa it counts only with gamma_b2 < 1; the bending and column modules allow for that.
    clause: "2.27"
    unit: MPa
    accepts: {min: 150, max: 500}
    cases:
      - when: form == "wire"
        expr: table_23(steel_class, d).R_sc
        table: "23"
      - when: steel_class == "A-III"
        expr: table_22_a3(d).R_sc
        table: "22"
      - expr: table_22(steel_class).R_sc
        table: "22"

  R_s_ser:
    title: {uk: Опір розтягу для другої групи граничних станів, en: Tensile strength for serviceability}
    clause: "2.25"
    unit: MPa
    accepts: {min: 200, max: 1800}
    cases:
      - when: form == "bar"
        expr: table_19(steel_class)
        table: "19"
      - expr: table_20(steel_class, d)
        table: "20"

  E_s:
    title: {uk: Модуль пружності арматури, en: Modulus of the steel}
    clause: "2.30"
    table: "29"
    unit: MPa
    accepts: {min: 150000, max: 220000}
    expr: table_29(steel_class).E_s
