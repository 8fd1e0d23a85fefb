title: {uk: Прокатний профіль, en: Rolled section}
description:
  uk: Розміри й характеристики швелера або двотавра за номером; вісь x перпендикулярна до стінки.
  en: Sizes and properties of a channel or an I-beam by its number; the x axis is normal to the web.
outputs: [mass, h, b, t_w, t_f, A, I_x, W_x, i_x, S_x, I_y, W_y, i_y, z_0]

nodes:
  shape:
    title: {uk: Вид профілю, en: Kind of section}
    clause: "МВ 3.2"
    input: {choices: {channel: {uk: швелер, en: channel}, i_beam: {uk: двотавр, en: I-beam}}}

  profile:
    title: {uk: Номер профілю, en: Section number}
    clause: "МВ 3.2"
    input: {above: 0, max: 100}

  mass:
    title: {uk: Маса метра, en: Mass per metre}
    clause: "МВ 3.2"
    unit: kg/m
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).mass
      - expr: i_beams(profile).mass

  h:
    title: {uk: Висота, en: Depth}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).h
      - expr: i_beams(profile).h

  b:
    title: {uk: Ширина полиці, en: Flange width}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).b
      - expr: i_beams(profile).b

  t_w:
    title: {uk: Товщина стінки, en: Web thickness}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).t_w
      - expr: i_beams(profile).t_w

  t_f:
    title: {uk: Товщина полиці, en: Flange thickness}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).t_f
      - expr: i_beams(profile).t_f

  A:
    title: {uk: Площа перерізу, en: Area}
    clause: "МВ 3.2"
    unit: cm^2
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).A
      - expr: i_beams(profile).A

  I_x:
    title: {uk: Момент інерції відносно x, en: Second moment about x}
    clause: "МВ 3.2"
    unit: cm^4
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).I_x
      - expr: i_beams(profile).I_x

  W_x:
    title: {uk: Момент опору відносно x, en: Section modulus about x}
    clause: "МВ 3.2"
    unit: cm^3
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).W_x
      - expr: i_beams(profile).W_x

  i_x:
    title: {uk: Радіус інерції відносно x, en: Radius of gyration about x}
    clause: "МВ 3.2"
    unit: cm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).i_x
      - expr: i_beams(profile).i_x

  S_x:
    title: {uk: Статичний момент півперерізу, en: First moment of half the section}
    clause: "МВ 3.2"
    unit: cm^3
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).S_x
      - expr: i_beams(profile).S_x

  I_y:
    title: {uk: Момент інерції відносно y, en: Second moment about y}
    clause: "МВ 3.2"
    unit: cm^4
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).I_y
      - expr: i_beams(profile).I_y

  W_y:
    title: {uk: Момент опору відносно y, en: Section modulus about y}
    clause: "МВ 3.2"
    unit: cm^3
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).W_y
      - expr: i_beams(profile).W_y

  i_y:
    title: {uk: Радіус інерції відносно y, en: Radius of gyration about y}
    clause: "МВ 3.2"
    unit: cm
    accepts: {above: 0}
    cases:
      - when: shape == "channel"
        expr: channels(profile).i_y
      - expr: i_beams(profile).i_y

  z_0:
    title: {uk: Відстань від спинки швелера до центра ваги, en: From the back of a channel to its centroid}
    clause: "МВ 3.2"
    unit: cm
    applies: shape == "channel"
    expr: channels(profile).z_0
