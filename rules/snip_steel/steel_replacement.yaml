title: {uk: Заміна старої марки сталі, en: Replacement of an old steel grade}
description: {uk: "Сучасна сталь, якою замінюють стару марку.", en: The present steel that stands in for an old grade.}
outputs: [grade]

nodes:
  old_grade:
    title: {uk: Стара марка, en: Old grade}
    clause: "МВ 1"
    input: {key: replaced_grades.old_grade}

  product:
    title: {uk: Вид прокату, en: Product}
    clause: "3.1*"
    input: {choices: {sheet: {uk: листовий, en: plate}, shape: {uk: фасонний, en: rolled section}}}

  t:
    title: {uk: Товщина прокату, en: Thickness}
    clause: "МВ 1"
    unit: mm
    input: {above: 0, max: 500}

  grade:
    title: {uk: Сталь на заміну, en: Replacing steel}
    clause: "МВ 1"
    table: "МВ 11"
    expr: replaced_grades(old_grade, t, product)
