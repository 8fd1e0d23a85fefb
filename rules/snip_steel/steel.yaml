title: {uk: Опори сталі, en: Resistances of steel}
description:
  uk: Опори прокату за маркою, видом і товщиною. Для фасонного прокату товщина — це товщина полиці.
  en: Resistances by grade, product and thickness. The thickness of a rolled section is that of its flange.
outputs: [R_yn, R_un, R_y, R_u, R_s, R_p]

nodes:
  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  product:
    title: {uk: Вид прокату, en: Product}
    clause: "3.1*"
    input: {choices: {sheet: {uk: листовий, en: plate}, shape: {uk: фасонний, en: rolled section}}}

  t:
    title: {uk: Товщина прокату, en: Thickness}
    clause: "3.1*"
    unit: mm
    input: {above: 0, max: 500}

  R_yn:
    title: {uk: Нормативна межа текучості, en: Characteristic yield strength}
    clause: "3.1*"
    table: "51*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_51(grade, t, product).R_yn

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    table: "51*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_51(grade, t, product).R_un

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    table: "51*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_51(grade, t, product).R_y

  R_u:
    title: {uk: Розрахунковий опір за тимчасовим опором, en: Design ultimate resistance}
    clause: "3.1*"
    table: "51*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_51(grade, t, product).R_u

  R_s:
    title: {uk: Розрахунковий опір зсуву, en: Design shear resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.58 * R_y
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 127,6.
      en: The formula is lost from the text; the worked figure 127.6 fixes it.

  gamma_m:
    title: {uk: Коефіцієнт надійності за матеріалом для зминання, en: Material factor for end bearing}
    clause: "3.1*"
    covers: {clauses: ["МВ 2.2"]}
    accepts: {min: 1, max: 1.3}
    expr: 1.1
    evidence: restored
    note:
      uk: Надруковано 1,025, але Rp = 327 МПа прикладу виходить лише з 1,1, що й безпечніше.
      en: Printed 1.025, but the worked Rp = 327 MPa follows only from 1.1, which is also the safer.

  R_p:
    title: {uk: Розрахунковий опір зминанню торця, en: Design resistance to end bearing}
    clause: "3.1*"
    table: "52*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: R_un / gamma_m
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 327.
      en: The formula is lost from the text; the worked figure 327 fixes it.
