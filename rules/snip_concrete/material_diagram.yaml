title: {uk: Епюра матеріалів, en: Diagram of resisting moments}
description:
  uk: Момент, який сприймає кожна ділянка балки зі своєю арматурою; переріз прямокутний, стиснуту арматуру не враховано. Моменти задають за модулем.
  en: The moment that each length of a beam resists with its own bars; rectangular section, compression steel ignored. Moments are magnitudes.
outputs: [segments, strength]

use:
  zone: {module: snip_concrete.compressed_zone}

nodes:
  b:
    title: {uk: Ширина перерізу, en: Width of the section}
    clause: "3.15"
    unit: cm
    input: {min: 2, max: 2000}

  segments:
    title: {uk: Ділянки зі сталим армуванням, en: Lengths of constant reinforcement}
    clause: "3.15"
    input: {type: list, min_items: 1}
    each:
      name:
        title: {uk: Назва, en: Name}
        clause: "3.15"
        input: {type: text, default: ""}

      A_s:
        title: {uk: Площа розтягнутої арматури, en: Area of the tension steel}
        clause: "3.15"
        unit: cm^2
        input: {above: 0, max: 5000}

      h_0:
        title: {uk: Робоча висота, en: Effective depth}
        clause: "3.15"
        unit: cm
        input: {min: 2, max: 600}

      M:
        title: {uk: Найбільший розрахунковий момент на ділянці, en: Greatest design moment on the length}
        clause: "3.15"
        unit: kN*m
        input: {min: 0, max: 1000000}

      xi:
        title: {uk: Відносна висота стиснутої зони, en: Relative depth of the compressed zone}
        clause: "3.15"
        formula: "29"
        expr: zone.rebar.R_s * A_s / (zone.concrete.R_b_eff * b * h_0)

      M_u:
        title: {uk: Ордината епюри матеріалів, en: Resisting moment}
        clause: "3.15"
        formula: "28"
        unit: kN*m
        cases:
          - when: xi <= zone.xi_R
            expr: zone.rebar.R_s * A_s * h_0 * (1 - 0.5 * xi)
          - expr: zone.alpha_R * zone.concrete.R_b_eff * b * h_0**2
            clause: "3.17"
            evidence: unverified
            note:
              uk: У проєкті цього немає; відтворено із загального знання норми.
              en: Not in the project; from general knowledge of the norm.
            warn:
              - code: over_reinforced
                message:
                  uk: Ділянка переармована; міцність узято при x = ξR·h0.
                  en: A length is over-reinforced; its strength is taken at x = ξR·h0.

      reserve:
        title: {uk: Запас міцності, en: Reserve of strength}
        clause: "3.15"
        unit: kN*m
        expr: M_u - M

  strength:
    title: {uk: Епюра матеріалів охоплює епюру моментів, en: The resisting moments enclose the acting ones}
    clause: "3.15"
    check: max(s.M / s.M_u for s in segments) <= 1
