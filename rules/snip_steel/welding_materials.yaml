title: {uk: Зварювальні матеріали, en: Welding consumables}
description:
  uk: Флюси, дроти й електроди для конструкцій груп 2–4 поза холодними районами I1, I2, II2, II3.
  en: Fluxes, wires and electrodes for structures of groups 2 to 4 outside the cold regions I1, I2, II2 and II3.
outputs: [fluxes, wires_under_flux, wires_in_gas, electrodes]

nodes:
  grade:
    title: {uk: Марка сталі, en: Steel grade}
    clause: "2.2*"
    input: {key: table_55.grade}

  group:
    title: {uk: Група конструкцій, en: Group of the structure}
    clause: "2.1*"
    table: "50*"
    input: {choices: [1, 2, 3, 4]}

  groups_held:
    title: {uk: Таблиця охоплює лише групи конструкцій 2–4, en: The table covers only structures of groups 2 to 4}
    clause: "2.2*"
    covers: {clauses: ["МВ 1"]}
    require: group >= 2
    triggers: [fluxes, wires_under_flux, wires_in_gas, electrodes]

  fluxes:
    title: {uk: Флюси, en: Fluxes}
    clause: "2.2*"
    table: "55*"
    covers: {clauses: ["МВ 1"]}
    expr: table_55(grade).fluxes

  wires_under_flux:
    title: {uk: Дріт для зварювання під флюсом, en: Wires for submerged-arc welding}
    clause: "2.2*"
    table: "55*"
    covers: {clauses: ["МВ 1"]}
    expr: table_55(grade).wires_under_flux

  wires_in_gas:
    title: {uk: Дріт для зварювання в захисному газі, en: Wires for gas-shielded welding}
    clause: "2.2*"
    table: "55*"
    covers: {clauses: ["МВ 1"]}
    expr: table_55(grade).wires_in_gas

  electrodes:
    title: {uk: Типи електродів, en: Electrode types}
    clause: "2.2*"
    table: "55*"
    covers: {clauses: ["МВ 1"]}
    expr: table_55(grade).electrodes
