title: {uk: Потреба в розрахунку на вихрове збудження, en: Whether vortex shedding must be analysed}
description:
  uk: Визначає за стрункістю, чи треба перевіряти споруду на вітровий резонанс.
  en: Decides from its slenderness whether a structure must be checked for wind resonance.
outputs: [slenderness, analysis_needed]

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  d:
    title:
      uk: Найменший розмір перерізу на двох третинах висоти
      en: Least cross-section dimension at two thirds of the height
    clause: "9.17"
    unit: m
    input: {above: 0, max: 1000}

  slenderness:
    title: {uk: Стрункість, en: Slenderness}
    clause: "9.17"
    accepts: {above: 0}
    expr: h / d

  analysis_needed:
    title: {uk: Потрібен розрахунок на вихрове збудження, en: A vortex-shedding analysis is needed}
    clause: "9.17"
    expr: slenderness > 7
    warn:
      - code: vortex_shedding
        when: slenderness > 7
        message:
          uk: >-
            Споруда струнка (h/d > 7): додатково потрібен розрахунок на вихрове збудження за 9.17, методу якого норма
            не дає.
          en: >-
            The structure is slender (h/d > 7): 9.17 also calls for a vortex-shedding analysis, for which the norm
            gives no method.
