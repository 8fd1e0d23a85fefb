title: {uk: Втрати від усадки важкого бетону за натягу на упори, en: Shrinkage loss of heavy pretensioned concrete}
table: "5"
clause: "1.25"
evidence: unverified
note:
  uk: Проєкт дає лише 40 МПа для бетону з тепловою обробкою; їх узято для всіх класів до B40. Решту відтворено із загального знання норми.
  en: The project gives only 40 MPa, for heat-cured concrete; that is used for every class up to B40. The rest are from general knowledge of the norm.
axes:
  - {name: concrete_class, kind: key}
  - {name: curing, kind: key, values: [natural, heat]}
columns:
  - {name: sigma_8, unit: MPa}
rows:
  - [[B15, B20, B25, B30, B35], 40, 40]
  - [B40,        50, 40]
  - [[B45, B50], 60, 50]
