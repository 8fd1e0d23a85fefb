title: {uk: Класи й модулі пружності арматури, en: Classes and moduli of reinforcement}
table: "29"
clause: "2.30"
evidence: secondary
note:
  uk: "Зі сторінки smartarchitect.ru/stps-45-4.html; офіційного тексту не відкривали. Об’єднані клітинки розкрито; для A-IV узято 190 ГПа, як для A-V. Вид сталі випливає з класу."
  en: "From the page smartarchitect.ru/stps-45-4.html; no official text was opened. Merged cells are spelled out, and A-IV takes the 190 GPa of A-V. The kind of steel follows from the class."
axes:
  - name: steel_class
    kind: key
    aliases:
      A-I: [AI, A240, A240C]
      A-II: [AII, A300, A300C]
      A-III: [AIII, A400, A400C, A-400C]
      A-IV: [AIV, A600]
      A-V: [AV, A800]
      A-VI: [AVI, A1000]
columns:
  - {name: E_s, unit: GPa}
  - {name: form, type: text}
  - {name: high_strength, type: boolean}
rows:
  - [A-I,   210, bar,  false]
  - [A-II,  210, bar,  false]
  - [A-III, 200, bar,  false]
  - [A-IV,  190, bar,  true]
  - [A-V,   190, bar,  true]
  - [A-VI,  190, bar,  true]
  - [Bp-I,  170, wire, false]
  - [B-II,  200, wire, true]
  - [Bp-II, 200, wire, true]
  - [K-7,   180, wire, true]
  - [K-19,  180, wire, true]
