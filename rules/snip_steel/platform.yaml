title: {uk: "Робочий майданчик: перекриття, балка, колона", en: "Platform: floor, girder and column"}
description:
  uk: >-
    Середня комірка балкової клітки. Тимчасове навантаження за ДБН В.1.2-2 іде через балки настилу на головну балку,
    а з двох таких балок — на суцільну колону. Розміри задають за шляхами, як-от girder.t_w і column.t_w.
  en: >-
    An inner bay of a beam grid. The imposed load of ДБН В.1.2-2 goes through the floor beams to the main girder,
    and from two such girders to a solid column. Sizes are given by path, such as girder.t_w and column.t_w.
outputs: [floor.q_m, q, girder, column.N, column.l_ef, column]

use:
  floor:
    module: dbn_loads.floor
    with:
      area: L * beam_span
      floors: 1
  loads:
    module: snip_steel.girder_loads
    with:
      L: L
      beam_span: beam_span
      beam_spacing: beam_spacing
      q_beam_n: q_beam_n
      q_beam: q_beam
  girder:
    module: snip_steel.girder
    with:
      L: L
      grade: grade
      beam_spacing: beam_spacing
      q: q
      q_n: loads.q_n
  column:
    module: snip_steel.column
    with:
      steel.grade: grade
      scheme.Q_max: girder.Q_max
      scheme.h_girder: girder.h
      scheme.a_1: girder.bearing.projection

nodes:
  L:
    title: {uk: Проліт головної балки, en: Span of the main girder}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  beam_span:
    title: {uk: Проліт балок настилу, en: Span of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {above: 0, max: 30}

  beam_spacing:
    title: {uk: Крок балок настилу, en: Spacing of the floor beams}
    clause: "МВ 2.1"
    unit: m
    input: {min: 0.2, max: 60}

  grade:
    title: {uk: Сталь балки та колони, en: Steel of the girder and the column}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  g_k:
    title: {uk: "Характеристична вага підлоги, настилу та балок настилу", en: "Characteristic weight of the finish, the deck and the floor beams"}
    clause: "МВ 2.1"
    unit: kPa
    input: {above: 0, max: 100}

  gamma_fg:
    title: {uk: Коефіцієнт надійності для цієї ваги, en: Load factor of that weight}
    norm: ДБН В.1.2-2:2006
    clause: "5.2"
    input: {min: 1, max: 1.5}

  gamma_n:
    title: {uk: Коефіцієнт надійності за відповідальністю, en: Importance factor}
    description:
      uk: Його встановлюють інші норми. На нього помножено розрахункове навантаження; для прогину взято одиницю.
      en: Another norm sets it. It multiplies the design load; the deflection takes one.
    norm: ДБН В.1.2-2:2006
    clause: "4.7"
    input: {min: 0.8, max: 1.4}

  whole_floor:
    title:
      uk: Позиція 10а навантажує лише смугу вздовж огорожі, а не все перекриття
      en: Position 10а loads only a strip along the railing, not the whole floor
    clause: "МВ 2.1"
    require: floor.position != "10а"
    triggers: [q_beam, q_beam_n]

  q_beam_n:
    title: {uk: Експлуатаційне навантаження на балку настилу, en: Service load on a floor beam}
    description:
      uk: Тимчасову частину зменшено за вантажною площею головної балки, тож саму балку настилу на це не розраховують.
      en: The imposed part is reduced for the area of the main girder, so do not size the floor beam itself for it.
    clause: "МВ 2.1"
    unit: kN/m
    expr: (g_k + floor.q_e) * beam_spacing

  q_beam:
    title: {uk: Граничне навантаження на балку настилу, en: Limit load on a floor beam}
    clause: "МВ 2.1"
    unit: kN/m
    expr: (gamma_fg * g_k + floor.q_m) * beam_spacing

  q:
    title: {uk: Розрахункове навантаження на головну балку, en: Design load on the main girder}
    clause: "МВ 2.1"
    unit: kN/m
    accepts: {above: 0}
    expr: gamma_n * loads.q
