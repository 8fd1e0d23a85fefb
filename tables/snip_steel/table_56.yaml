title: {uk: Опори металу кутових швів, en: Resistances of fillet weld metal}
table: "56"
clause: "3.4"
covers: {tables: ["МВ 3"]}
axes:
  - name: consumable
    kind: key
    aliases: {Э42: [E42], Э42А: [E42A], Э46: [E46], Э46А: [E46A], Э50: [E50], Э50А: [E50A], Э60: [E60], Э70: [E70], Э85: [E85],
              Св-08: [Sv-08], Св-08А: [Sv-08A], Св-08ГА: [Sv-08GA], Св-10ГА: [Sv-10GA], Св-08Г2С: [Sv-08G2S], Св-10НМА: [Sv-10NMA]}
columns:
  - {name: R_wun, unit: MPa}
  - {name: R_wf, unit: MPa}
# Св-08Г2С and Св-08Г2СЦ are printed in the rows of both Э50 and Э60; they stand in the weaker one.
rows:
  - [[Э42, Э42А, Св-08, Св-08А],                                  410, 180]
  - [[Э46, Э46А, Св-08ГА],                                        450, 200]
  - [[Э50, Э50А, Св-10ГА, Св-08Г2С, Св-08Г2СЦ, ПП-АН8, ПП-АН3],   490, 215]
  - [[Э60, Св-10НМА, Св-10Г2],                                    590, 240]
  - [[Э70, Св-10ХГ2СМА, Св-08ХН2ГМЮ],                             685, 280]
  - [Э85,                                                         835, 340]
invariants:
  - {holds: "0.55 * R_wun / 1.36 <= R_wf <= 0.56 * R_wun / 1.25"}
