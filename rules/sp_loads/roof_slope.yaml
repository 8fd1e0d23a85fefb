title: {uk: Ухил покрівлі, en: Roof slope}
description:
  uk: Ухил, потрібний для водовідведення за типом покрівлі. Його задають у відсотках або кутом alpha.
  en: The slope that a type of roofing needs to drain. Give it in per cent, or as the angle alpha.
outputs: [slope_min, drains, not_too_steep]

nodes:
  covering:
    title: {uk: Тип покрівлі, en: Type of roofing}
    clause: "лекція: покрівля"
    input:
      choices:
        gravel_protected: {uk: рулонна з гравійним захистом, en: membrane protected by gravel}
        bare_membrane: {uk: рулонна без захисту, en: unprotected membrane}
        lapped_sheets: {uk: листова негерметична, en: unsealed lapped sheets}

  alpha:
    title: {uk: Кут нахилу покрівлі, en: Roof pitch}
    clause: "лекція: покрівля"
    unit: deg
    input: {min: 0, below: 90}

  slope:
    title: {uk: Ухил, en: Slope}
    clause: "лекція: покрівля"
    unit: percent
    accepts: {min: 0, max: 1000}
    expr: tan(alpha)

  slope_min:
    title: {uk: Найменший ухил, en: Least slope}
    clause: "лекція: покрівля"
    unit: percent
    accepts: {above: 0, max: 100}
    cases:
      - when: covering == "gravel_protected"
        expr: 1.5[percent]
      - when: covering == "bare_membrane"
        expr: 1 / 12
        evidence: unverified
        note: {uk: Дроби пошкоджені («Le—1/1>»); діапазон 1/8–1/12 наведено із загальних знань., en: The fractions are damaged («Le—1/1>»); the range 1/8–1/12 is from general knowledge.}
      - expr: 1 / 4
        evidence: unverified
        note:
          uk: Знаменники втрачено; із загальновідомого діапазону 1/4–1/6 узято крутішу межу.
          en: The denominators are lost; the steeper end of the commonly quoted 1/4–1/6 is taken.
        warn:
          - code: two_readings
            message:
              uk: Найменший ухил узято 1/4; залежно від листів може вистачити 1/6. Задайте slope_min за даними виробника.
              en: The least slope is taken as 1/4; some sheets need only 1/6. Give slope_min from the maker's data.

  slope_max:
    title: {uk: Найбільший ухил рулонної покрівлі, en: Greatest slope of a membrane roof}
    clause: "лекція: покрівля"
    unit: percent
    accepts: {above: 0, max: 100}
    applies: covering != "lapped_sheets"
    cases:
      - when: covering == "gravel_protected"
        expr: 2.5[percent]
      - expr: 1 / 8
        evidence: unverified
        note: {uk: Дріб пошкоджений; 1/8 наведено із загальних знань., en: The fraction is damaged; 1/8 is from general knowledge.}

  drains:
    title: {uk: Ухилу досить для водовідведення, en: The slope is enough to drain}
    clause: "лекція: покрівля"
    check: slope >= slope_min

  not_too_steep:
    title: {uk: Ухил не завеликий для рулонної покрівлі, en: The slope is not too steep for a membrane}
    clause: "лекція: покрівля"
    applies: covering != "lapped_sheets"
    governs: false
    check: slope <= slope_max
