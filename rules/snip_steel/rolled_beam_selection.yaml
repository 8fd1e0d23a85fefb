title: {uk: Найлегша прокатна балка, en: The lightest rolled beam}
description:
  uk: Найлегший двотавр, що проходить усі перевірки модуля rolled_beam. Без l_ef чи rigid_deck стиснутий пояс не закріплено на всьому прольоті.
  en: The lightest I-beam that passes every check of the rolled_beam module. Without l_ef or rigid_deck the compression flange is unbraced over the span.
outputs: [profile, beam]

use:
  beam:
    module: snip_steel.rolled_beam
    with:
      profile: profile

nodes:
  candidates:
    title: {uk: Двотаври за зростанням маси, en: I-beams by rising mass}
    clause: "МВ 2.2"
    table: "МВ 7"
    list: {table: i_beams, order_by: [mass, W_x, I_x]}
    show: [profile, mass, W_x, I_x]

  profile:
    title: {uk: Номер двотавра, en: I-beam number}
    clause: "МВ 2.2"
    search:
      first: candidates.profile
      passes: [beam.bending, beam.shear, beam.deflection, beam.stability.stable]
