title: {uk: "Граничні прогини балок кранових колій, l/n", en: "Deflection limits of crane runway beams, l/n"}
clause: "Д.2.1"
table: "Д.1"
evidence: restored
note:
  uk: "Літеру l і риску дробу розпізнано як одиниці: «11250» — це l/250."
  en: "The letter l and the stroke were scanned as ones: «11250» is l/250."
axes:
  - {name: crane_control, kind: key}
columns:
  - {name: "n"}
rows:
  - [floor,     250]
  - [cab_1K_6K, 400]
  - [cab_7K,    500]
  - [cab_8K,    600]
invariants:
  - {holds: "250 <= n <= 600"}
