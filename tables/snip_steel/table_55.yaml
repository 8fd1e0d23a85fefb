title: {uk: Зварювальні матеріали для конструкцій груп 2–4, en: Welding consumables for structures of groups 2 to 4}
table: "55*"
clause: "2.2*"
covers: {tables: ["МВ 2"]}
evidence: restored
note:
  uk: Марки пошкоджено розпізнаванням; флюси третього рядка прочитано як спільні з другим. Сталі С235–С345 додано за таблицею замін.
  en: The marks are garbled; the fluxes of the third row are read as shared with the second. С235 to С345 are added by the table of replacements.
axes:
  - {name: grade, kind: key}
columns:
  - {name: fluxes, type: text}
  - {name: wires_under_flux, type: text}
  - {name: wires_in_gas, type: text}
  - {name: electrodes, type: text}
rows:
  - [[С235, С245, С255, С275, С285, 18сп, 18пс, 18кп, 18Гсп, 18Гпс, ВСт3сп, ВСт3пс, ВСт3кп, ВСт3Гпс, "20", ВСтТпс], "АН-348-А, АН-60", "Св-08А, Св-08ГА", "Св-08Г2С, Св-08Г2СЦ", "Э42, Э46"]
  - [[С345, 09Г2С, 09Г2, 10Г2С1, 14Г2, 15ХСНД, 10ХНДП, 10ХСНД], "АН-47, АН-43, АН-17М, АН-348-А", "Св-10НМА, Св-08ХМ, Св-10Г2, Св-08ГА, Св-10ГА", "Св-08Г2С, Св-08Г2СЦ", "Э46, Э50"]
  - [[18Г2АФпс, 16Г2АФ, 15Г2СФ, 15Г2АФДпс, 14Г2АФ], "АН-47, АН-43, АН-17М, АН-348-А", "Св-10НМА, Св-08ХМ", "Св-08Г2С, Св-08Г2СЦ, Св-08ХГСМА, Св-10ХГ2СМА", "Э50, Э60"]
