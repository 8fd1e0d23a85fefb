title: {uk: Найлегша прокатна балка, en: The lightest rolled beam}
description:
  uk: Найлегший двотавр, що проходить усі перевірки модуля rolled_beam.
  en: The lightest I-beam that passes every check of the rolled_beam module.
outputs: [profile, beam]

use:
  beam:
    module: snip_steel.rolled_beam
    with:
      profile: profile
      E: E
      gamma_c: gamma_c

nodes:
  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    expr: 206000[MPa]

  candidates:
    title: {uk: Двотаври за зростанням маси, en: I-beams by rising mass}
    clause: "МВ 2.2"
    table: "МВ 7"
    list: {table: i_beams, order_by: mass_per_metre}
    each:
      mass_per_metre:
        title: {uk: Маса метра, en: Mass per metre}
        clause: "МВ 2.2"
        unit: kg/m
        expr: candidates.mass

  profile:
    title: {uk: Номер двотавра, en: I-beam number}
    clause: "МВ 2.2"
    search:
      first: candidates.profile
      passes: [beam.bending, beam.shear, beam.deflection, beam.stability.stable]
