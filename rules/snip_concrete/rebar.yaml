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
    unit: mm
    input: {min: 3, max: 40}

  form:
    title: {uk: Вид арматури, en: Form of the steel}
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
      - when: form == "bar"
        expr: table_22(steel_class, d).R_s
        table: "22"
      - expr: table_23(steel_class, d).R_s
        table: "23"

  R_sw:
    title: {uk: Розрахунковий опір поперечної арматури, en: Design strength of stirrups}
    clause: "2.28"
    unit: MPa
    accepts: {min: 100, max: 1000}
    cases:
      - when: form == "bar"
        expr: table_22(steel_class, d).R_sw
        table: "22"
      - expr: table_23(steel_class, d).R_sw
        table: "23"

  R_sc:
    title: {uk: Розрахунковий опір стиску, en: Design compressive strength}
    clause: "2.27"
    unit: MPa
    accepts: {min: 150, max: 500}
    cases:
      - when: form == "bar"
        expr: table_22(steel_class, d).R_sc
        table: "22"
      - expr: table_23(steel_class, d).R_sc
        table: "23"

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
