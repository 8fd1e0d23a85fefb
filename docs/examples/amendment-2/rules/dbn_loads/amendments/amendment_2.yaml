# Opt in with:  normtrace calc docs/examples/load-combination.yaml --rules docs/examples/amendment-2
title: {uk: "Зміна № 2, коефіцієнти сполучень за відкритими програмами", en: "Amendment 2, combination factors as public programs report them"}
in_force_from: 2020-01-01
stands_for: {amendment: amendment_2, clauses: ["4.18"]}
evidence: secondary
note:
  uk: >-
    Офіційного тексту не бачено, відомий лише рік. Коефіцієнти за github.com/binkoiv-afk/structcalc і
    github.com/Rostic2009/sculpture-frame-calc; аварійне сполучення як основне плюс епізодичне навантаження лише за першою з них.
  en: >-
    No official text was seen, and only the year is known. The factors follow github.com/binkoiv-afk/structcalc and
    github.com/Rostic2009/sculpture-frame-calc; the accidental combination, a basic one plus the episodic load, follows the first alone.

# Factors now go by order of effect, so the flat ones and the note's option are gone.
repeal:
  - combination.psi_1
  - combination.psi_2
  - combination.psi_2_accidental
  - combination.ranked
  - combination.episodic_is_variable

replace:
  combination.variable_at_max:
    title: {uk: Змінні навантаження в найбільшому сполученні, en: Variable loads in the greatest combination}
    clause: "4.18"
    covers: {clauses: ["4.15", "4.16", "4.17"]}
    show: [label, kind, sense, value, factor, part]
    search:
      subset: options
      where: value > 0 or (kind == "episodic" and situation == "accidental")
      maximum: value
      exclusive: [group, loads.index]
      class: kind
      patterns:
        - title: {uk: Основне, en: Basic}
          when: basic
          factors: {long: [1, 0.95], short: [1, 0.9, 0.7]}
        - title: {uk: Аварійне, en: Accidental}
          when: accidental
          factors: {episodic: [1], long: [1, 0.95], short: [1, 0.9, 0.7]}
          counts: {episodic: {min: 1, max: 1}}
    each:
      part:
        title: {uk: Внесок у сполучення, en: Contribution}
        clause: "4.18"
        unit: any
        expr: factor * value

  combination.variable_at_min:
    title: {uk: Змінні навантаження в найменшому сполученні, en: Variable loads in the least combination}
    clause: "4.18"
    covers: {clauses: ["4.15", "4.16", "4.17"]}
    show: [label, kind, sense, value, factor, part]
    search:
      subset: options
      where: value < 0 or (kind == "episodic" and situation == "accidental")
      minimum: value
      exclusive: [group, loads.index]
      class: kind
      patterns:
        - title: {uk: Основне, en: Basic}
          when: basic
          factors: {long: [1, 0.95], short: [1, 0.9, 0.7]}
        - title: {uk: Аварійне, en: Accidental}
          when: accidental
          factors: {episodic: [1], long: [1, 0.95], short: [1, 0.9, 0.7]}
          counts: {episodic: {min: 1, max: 1}}
    each:
      part:
        title: {uk: Внесок у сполучення, en: Contribution}
        clause: "4.18"
        unit: any
        expr: factor * value
