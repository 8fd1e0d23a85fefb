title: {uk: Вітер на плоску ґратчасту конструкцію, en: Wind on a plane lattice}
description:
  uk: Вітер перпендикулярний до площини конструкції; тиск віднесено до площі її контуру.
  en: The wind is normal to the plane of the lattice; the pressure refers to the area of its outline.
outputs: [phi, C_x, W_m, W_e, F_m, F_e]

use:
  wind:
    module: dbn_loads.wind
    with:
      z: z

nodes:
  z:
    title: {uk: Висота верхнього пояса над землею, en: Height of the top chord above the ground}
    clause: "9.9"
    unit: m
    input: {min: 0}

  A_k:
    title: {uk: Площа в межах контуру, en: Area within the outline}
    clause: "9.8"
    scheme: "І.16"
    unit: m^2
    input: {above: 0, max: 100000}

  members:
    title: {uk: Елементи або групи однакових елементів, en: "Members, or groups of like members"}
    clause: "9.8"
    scheme: "І.16"
    input: {type: list, min_items: 1}
    each:
      area:
        title: {uk: Площа проєкції на площину конструкції, en: Area projected on the plane of the lattice}
        symbol: A_i
        clause: "9.8"
        scheme: "І.16"
        unit: m^2
        input: {above: 0, max: 100000}
      C_xi:
        title: {uk: Коефіцієнт лобового опору елемента, en: Drag coefficient of the member}
        description:
          uk: >-
            1,4 дозволено для прокатних профілів; точніше — з wind_member, для труб — з wind_cylinder при end_case =
            single.
          en: >-
            1.4 is allowed for rolled sections; wind_member gives a closer value, and wind_cylinder with end_case =
            single gives a tube’s.
        clause: "9.8"
        scheme: "І.16"
        input: {above: 0, max: 3, default: 1.4}

  phi:
    title: {uk: Коефіцієнт заповнення, en: Solidity ratio}
    clause: "9.8"
    scheme: "І.16"
    accepts: {above: 0}
    expr: sum(x.area for x in members) / A_k

  open_enough:
    title: {uk: "Схеми 16–18 діють за коефіцієнта заповнення до 0,8", en: Schemes 16–18 hold for a solidity ratio up to 0.8}
    clause: "9.8"
    scheme: "І.16"
    require: phi <= 0.8
    triggers: [phi, C_x]

  C_x:
    title:
      uk: Коефіцієнт лобового опору, віднесений до площі контуру
      en: Drag coefficient referred to the outline’s area
    clause: "9.8"
    scheme: "І.16"
    accepts: {above: 0, max: 5}
    expr: sum(x.C_xi * x.area for x in members) / A_k

  W_m:
    title: {uk: "Граничний тиск: площа контуру", en: "Limit pressure: area of the outline"}
    clause: "9.4"
    unit: Pa
    expr: C_x * wind.q_m

  W_e:
    title: {uk: "Експлуатаційний тиск: площа контуру", en: "Service pressure: area of the outline"}
    clause: "9.5"
    unit: Pa
    expr: C_x * wind.q_e

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "9.4"
    unit: kN
    expr: W_m * A_k

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "9.5"
    unit: kN
    expr: W_e * A_k
