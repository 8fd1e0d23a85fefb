title: {uk: Найбільша розрахункова сила удару крана в упор, en: Greatest design force of a crane's impact on an end stop}
table: "Д"
clause: "Д"
axes:
  - {name: crane_class, kind: key}
columns:
  - {name: F_limit, unit: kN}
rows:
  - [suspended_or_manual, 10]
  - [light,               50]    # electric bridge cranes, 1К to 3К
  - [medium_or_casting,  150]    # 4К to 7К
  - [heavy_flexible,     250]    # 8К
  - [heavy_rigid,        500]
