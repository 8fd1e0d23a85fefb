title: {uk: Найбільша сумарна сонячна радіація, en: Greatest total solar radiation}
table: "11.3"
clause: "11.6"
axes:
  - {name: surface, kind: key}
columns:
  - {name: S_max, unit: W/m^2}
rows:
  - [horizontal,   890]
  - [south,        540]
  - [[west, east], 780]
