title: {uk: Загальна стійкість купола, en: Overall stability of a dome}
description:
  uk: "Критерій Райта: найбільша стискальна сила у стрижні проти критичної. Окремого коефіцієнта запасу він не містить."
  en: "Wright's criterion: the greatest compressive bar force against the critical one. It holds no separate safety factor."
outputs: [P_cr, overall_stability]

use:
  tube:
    module: domes.tube

nodes:
  P_c:
    title: {uk: Найбільша стискальна сила у стрижні (додатна), en: Greatest compressive bar force (positive)}
    clause: "3.4"
    unit: kN
    input: {min: 0, max: 100000}

  R:
    title: {uk: Радіус сфери, en: Radius of the sphere}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 500}

  E:
    title: {uk: Модуль пружності, en: Modulus of elasticity}
    clause: "3.4"
    unit: MPa
    input: {min: 5000, max: 220000}

  layers:
    title: {uk: Кількість поясів сітки, en: Number of layers in the lattice}
    clause: "3.4"
    input: {choices: [1, 2]}

  h:
    title: {uk: Відстань між поясами, en: Distance between the layers}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 10}

  i_shell:
    title: {uk: Радіус інерції сітки, en: Radius of gyration of the lattice}
    clause: "3.4"
    unit: cm
    accepts: {above: 0, max: 500}
    cases:
      - when: layers == 1
        expr: tube.i
      - expr: h / 2
        evidence: restored
        note:
          uk: Приклад називає купол однопоясним, але підставляє 50 см, тобто половину відстані між двома поясами.
          en: The example calls its dome single-layer, yet puts in 50 cm, which is half the distance between two layers.

  P_cr:
    title: {uk: Критична сила у стрижні, en: Critical bar force}
    clause: "3.4"
    unit: kN
    description:
      uk: Множник 100 у джерелі лише переводить МПа·см² у ньютони.
      en: The source's factor of 100 only turns MPa·cm² into newtons.
    expr: 0.8 * E * tube.A * i_shell / R

  overall_stability:
    title: {uk: Загальна стійкість, en: Overall stability}
    clause: "3.4"
    check: P_c < P_cr
