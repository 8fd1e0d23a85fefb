title: {uk: Орієнтовні групи режимів кранів, en: Indicative duty groups of cranes}
table: "Г"
clause: "Г"
axes:
  - {name: service, kind: key}
columns:
  - {name: lightest, type: text}
  - {name: heaviest, type: text}
rows:
  - [[manual, hoist_light, winch_light],                      1К, 3К]
  - [[winch_medium, grab_mixed, magnet_mixed],                4К, 6К]
  - [[hot_shop, grab_shifts, winch_continuous],               7К, 7К]
  - [[steelworks_special, magnet_uniform, grab_continuous],   8К, 8К]
