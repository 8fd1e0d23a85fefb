title: {uk: Найлегша наскрізна колона, en: The lightest laced column}
description:
  uk: Найлегші гілки заданого виду, що проходять усі перевірки модуля laced_column із заданою ґраткою.
  en: The lightest chords of the given kind that pass every check of the laced_column module with the given lacing.
outputs: [profile, column]

use:
  column:
    module: snip_steel.laced_column
    with:
      shape: shape
      profile: profile

nodes:
  shape:
    title: {uk: Профіль гілок, en: Section of the chords}
    clause: "МВ 3.2"
    input: {choices: {channel: {uk: швелер, en: channel}, i_beam: {uk: двотавр, en: I-beam}}}

  candidates:
    title: {uk: Номери профілів за зростанням маси, en: Section numbers by rising mass}
    clause: "МВ 3.2"
    list:
      items: [{number: 5}, {number: 6.5}, {number: 8}, {number: 10}, {number: 12}, {number: 14}, {number: 16}, {number: 18},
              {number: 20}, {number: 22}, {number: 24}, {number: 27}, {number: 30}, {number: 33}, {number: 36}, {number: 40},
              {number: 45}, {number: 50}, {number: 55}, {number: 60}]
      where: (shape == "channel" and number <= 40) or (shape == "i_beam" and number >= 10)
      order_by: chord_mass
    show: [number, chord_mass]
    each:
      number:
        title: {uk: Номер профілю, en: Section number}
        clause: "МВ 3.2"
        input: {above: 0}

      chord_mass:
        title: {uk: Маса метра однієї гілки, en: Mass per metre of one chord}
        clause: "МВ 3.2"
        unit: kg/m
        cases:
          - when: shape == "channel"
            expr: channels(number).mass
          - expr: i_beams(number).mass

  profile:
    title: {uk: Номер профілю гілки, en: Section number of a chord}
    clause: "МВ 3.2"
    search:
      first: candidates.number
      passes: [column.stability, column.slenderness_limit, column.slenderness_cap, column.chord_slenderness,
               column.diagonal_stability, column.diagonal_slenderness]
