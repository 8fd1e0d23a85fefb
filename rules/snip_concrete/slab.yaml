title: {uk: "Плита, оперта по контуру, за граничною рівновагою", en: Two-way slab by limit equilibrium}
description:
  uk: "Моменти на 1 м ширини, за модулем: M_1 і M_2 у прольоті вздовж l_1 і l_2, M_Ia і M_Ib на довгих краях, M_IIa і M_IIb на коротких. Для кожного краю задають відношення до M_1 (0 для шарніра) або момент із сусідньої плити."
  en: "Moments are magnitudes per metre: M_1 and M_2 in the span along l_1 and l_2, M_Ia and M_Ib on the long edges, M_IIa and M_IIb on the short ones. Each edge takes a ratio to M_1 (0 if hinged) or a moment known from the next panel."
outputs: [M_1, M_2, M_Ia, M_Ib, M_IIa, M_IIb, strips, thickness]

use:
  zone: {module: snip_concrete.compressed_zone}

nodes:
  l_1:
    title: {uk: Коротший розрахунковий проліт, en: Shorter effective span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    input: {min: 0.5, max: 15}

  l_2:
    title: {uk: Довший розрахунковий проліт, en: Longer effective span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: m
    input: {min: 0.5, max: 45}
    warn:
      - code: one_way_slab
        when: l_2 > 2 * l_1
        message:
          uk: "Прольоти відрізняються більш ніж удвічі: таку плиту зазвичай рахують як балкову."
          en: "One span is more than twice the other: such a slab is usually designed as one-way."

  q:
    title: {uk: Повне розрахункове навантаження, en: Total design load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kPa
    input: {above: 0, max: 500}

  k_2:
    title: {uk: Відношення M_2/M_1, en: Ratio M_2/M_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    input: {min: 0.1, max: 1}

  curtailed:
    title: {uk: Половину нижніх стержнів обірвано за l_1/4 від опор, en: Half the bottom bars stop l_1/4 from the supports}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    description:
      uk: Типове значення безпечніше, бо обрив збільшує моменти.
      en: The default is the safer case, since curtailment raises the moments.
    input: {type: boolean, default: true}

  arching:
    title:
      uk: Положення плити, монолітно оточеної балками, що сприймають розпір
      en: Place of a panel cast with beams that take its thrust
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    input:
      default: none
      choices:
        none: {uk: кутова плита або розпір не враховують, en: "a corner panel, or no thrust counted"}
        inner: {uk: середня плита, en: an inner panel}
        edge: {uk: крайня плита, en: an edge panel}

  h:
    title: {uk: Товщина плити, en: Slab thickness}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    input: {min: 4, max: 100}

  h_01:
    title: {uk: Робоча висота вздовж l_1, en: Effective depth along l_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    input: {min: 2, max: 100}

  h_02:
    title: {uk: Робоча висота вздовж l_2, en: Effective depth along l_2}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: cm
    input: {min: 2, max: 100}

  spans_in_order:
    title: {uk: Проліт l_1 має бути коротшим із двох, en: The span l_1 must be the shorter one}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    require: l_1 <= l_2

  depths_fit:
    title: {uk: Робочі висоти мають бути меншими за товщину h, en: The effective depths must be below the thickness h}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    require: max(h_01, h_02) < h
    triggers: [h_01, h_02]

  M_Ia_known:
    title: {uk: Відомий момент на першому довгому краю, en: Known moment on the first long edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    input: {min: 0, max: 10000, default: 0}

  k_Ia:
    title: {uk: Відношення моменту на першому довгому краю до M_1, en: Ratio of the first long edge's moment to M_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 0, max: 2.5}
    cases:
      - when: given(M_Ia_known)
        expr: 0
      - ask: {uk: Задайте k_Ia (0 для шарнірного краю) або M_Ia_known, en: Give k_Ia (0 for a hinged edge) or M_Ia_known}

  M_Ib_known:
    title: {uk: Відомий момент на другому довгому краю, en: Known moment on the second long edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    input: {min: 0, max: 10000, default: 0}

  k_Ib:
    title: {uk: Відношення моменту на другому довгому краю до M_1, en: Ratio of the second long edge's moment to M_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 0, max: 2.5}
    cases:
      - when: given(M_Ib_known)
        expr: 0
      - ask: {uk: Задайте k_Ib (0 для шарнірного краю) або M_Ib_known, en: Give k_Ib (0 for a hinged edge) or M_Ib_known}

  M_IIa_known:
    title: {uk: Відомий момент на першому короткому краю, en: Known moment on the first short edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    input: {min: 0, max: 10000, default: 0}

  k_IIa:
    title: {uk: Відношення моменту на першому короткому краю до M_1, en: Ratio of the first short edge's moment to M_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 0, max: 2.5}
    cases:
      - when: given(M_IIa_known)
        expr: 0
      - ask: {uk: Задайте k_IIa (0 для шарнірного краю) або M_IIa_known, en: Give k_IIa (0 for a hinged edge) or M_IIa_known}

  M_IIb_known:
    title: {uk: Відомий момент на другому короткому краю, en: Known moment on the second short edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    input: {min: 0, max: 10000, default: 0}

  k_IIb:
    title: {uk: Відношення моменту на другому короткому краю до M_1, en: Ratio of the second short edge's moment to M_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 0, max: 2.5}
    cases:
      - when: given(M_IIb_known)
        expr: 0
      - ask: {uk: Задайте k_IIb (0 для шарнірного краю) або M_IIb_known, en: Give k_IIb (0 for a hinged edge) or M_IIb_known}

  load_work:
    title: {uk: Робота навантаження, en: Work of the load}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    formula: "3.1"
    unit: kN*m
    expr: q * l_1**2 * (3 * l_2 - l_1) / 12

  k_span:
    title: {uk: Внесок прольотних моментів уздовж коротких країв, en: Share of the span moments along the short edges}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    formula: "3.1"
    cases:
      - when: curtailed
        expr: 1.5 * k_2 - 0.5
        evidence: restored
        note:
          uk: Формулу пошкоджено; множники 1,5 і 0,5 узято з числових підстановок проєкту.
          en: The formula is damaged; the factors 1.5 and 0.5 come from the project's substitutions.
      - expr: 2 * k_2
        evidence: unverified
        note:
          uk: Класичне рівняння без обриву стержнів; у проєкті його немає.
          en: The classical equation without curtailment; not in the project.

  M_1:
    title: {uk: Прольотний момент уздовж l_1, en: Span moment along l_1}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    covers: {clauses: ["ДП 3.3"], formulas: ["ДП 3.1"]}
    formula: "3.1"
    unit: kN*m/m
    accepts: {above: 0}
    expr: (load_work - (M_Ia_known + M_Ib_known) * l_2 - (M_IIa_known + M_IIb_known) * l_1) / ((2 + k_Ia + k_Ib) * l_2 + (k_span + k_IIa + k_IIb) * l_1)

  span_moment_left:
    title:
      uk: "Відомі опорні моменти завеликі: на проліт нічого не лишається"
      en: "The known edge moments are too large: nothing is left for the span"
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    require: M_1 > 0

  M_2:
    title: {uk: Прольотний момент уздовж l_2, en: Span moment along l_2}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    expr: k_2 * M_1

  M_Ia:
    title: {uk: Момент на першому довгому краю, en: Moment on the first long edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    expr: k_Ia * M_1 + M_Ia_known

  M_Ib:
    title: {uk: Момент на другому довгому краю, en: Moment on the second long edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    expr: k_Ib * M_1 + M_Ib_known

  M_IIa:
    title: {uk: Момент на першому короткому краю, en: Moment on the first short edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    expr: k_IIa * M_1 + M_IIa_known

  M_IIb:
    title: {uk: Момент на другому короткому краю, en: Moment on the second short edge}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    unit: kN*m/m
    expr: k_IIb * M_1 + M_IIb_known

  in_balance:
    title:
      uk: Моменти мають зрівноважувати навантаження; відомий опорний момент задають як M_Ia_known тощо
      en: The moments must balance the load; give a known edge moment as M_Ia_known and so on
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    formula: "3.1"
    require: (2 * M_1 + M_Ia + M_Ib) * l_2 + (k_span * M_1 + M_IIa + M_IIb) * l_1 >= load_work and M_2 >= k_2 * M_1
    triggers: [M_2, M_Ia, M_Ib, M_IIa, M_IIb]

  one_way_per_edge:
    title:
      uk: Для кожного краю задайте або відношення k, або відомий момент, а не обидва
      en: Give each edge either its ratio k or its known moment, not both
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    require: (k_Ia == 0 or M_Ia_known == 0) and (k_Ib == 0 or M_Ib_known == 0) and (k_IIa == 0 or M_IIa_known == 0) and (k_IIb == 0 or M_IIb_known == 0)
    triggers: [k_Ia, k_Ib, k_IIa, k_IIb]
    code: ambiguous

  eta:
    title: {uk: Зниження моментів завдяки розпору, en: Reduction of the moments by arching}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    accepts: {min: 0.8, max: 1}
    cases:
      - when: arching == "inner"
        expr: 0.8
      - when: arching == "edge" and l_2 < 1.5 * l_1
        expr: 0.8
        evidence: restored
        note:
          uk: Поруч надруковано хибну нерівність 5,8/7,3 > 1,5; зниження лишено тільки для відношення прольотів до 1,5.
          en: The false inequality 5.8/7.3 > 1.5 stands beside it; the reduction is kept only for a span ratio below 1.5.
      - expr: 1

  strips:
    title: {uk: Арматура на 1 м ширини, en: Steel per metre of width}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    list:
      items:
        - {label: '"M_1"', M: M_1, h_0: h_01}
        - {label: '"M_2"', M: M_2, h_0: h_02}
        - {label: '"M_Ia"', M: M_Ia, h_0: h_01}
        - {label: '"M_Ib"', M: M_Ib, h_0: h_01}
        - {label: '"M_IIa"', M: M_IIa, h_0: h_02}
        - {label: '"M_IIb"', M: M_IIb, h_0: h_02}
    each:
      label:
        title: {uk: Переріз, en: Section}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.3"
        input: {type: text}

      M:
        title: {uk: Момент, en: Moment}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.3"
        unit: kN*m/m
        input: {min: 0, max: 100000}

      h_0:
        title: {uk: Робоча висота, en: Effective depth}
        norm: Проєкт готельного комплексу в Броварах
        clause: "3.3"
        unit: cm
        input: {min: 2, max: 100}

      alpha_m:
        title: {uk: Відносний момент, en: Relative moment}
        clause: "3.15"
        expr: eta * M / (zone.concrete.R_b_eff * h_0**2)

      zeta:
        title: {uk: Відносне плече внутрішньої пари, en: Relative lever arm}
        clause: "3.15"
        cases:
          - when: alpha_m <= zone.alpha_R
            expr: (1 + sqrt(1 - 2 * alpha_m)) / 2
          - refuse:
              uk: "Плита була б переармована: збільште товщину або клас бетону"
              en: "The slab would be over-reinforced: make it thicker or use stronger concrete"

      a_req:
        title: {uk: Потрібна площа арматури, en: Steel required}
        clause: "5.16"
        unit: cm^2/m
        cases:
          - when: M == 0
            expr: 0
          - expr: max(eta * M / (zone.rebar.R_s * zeta * h_0), 0.0005 * h_0)

  thickness:
    title: {uk: Товщина не менша за 1/50 коротшого прольоту, en: The thickness is at least 1/50 of the shorter span}
    norm: Проєкт готельного комплексу в Броварах
    clause: "3.3"
    check: h >= l_1 / 50
