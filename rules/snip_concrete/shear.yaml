title: {uk: Міцність похилого перерізу на поперечну силу, en: Shear strength of an inclined section}
description:
  uk: Елемент сталої висоти з важкого бетону з вертикальними хомутами; Q діє на початку ділянки. Клас і опір арматури стосуються хомутів.
  en: A member of constant depth in heavy concrete with vertical stirrups; Q acts at the start of the length. The steel class and strength are the stirrups'.
outputs: [q_sw, c, c_0, Q_b, Q_sw, Q_u, strength, strut, minimum_stirrups, crack_between_stirrups, stirrup_spacing]

use:
  section: {module: snip_concrete.bent_section}
  concrete: {module: snip_concrete.concrete}
  rebar: {module: snip_concrete.rebar}

nodes:
  Q:
    title: {uk: Найбільша розрахункова поперечна сила, en: Greatest design shear}
    clause: "3.31"
    unit: kN
    input: {above: 0, max: 100000}

  q_1:
    title: {uk: "Рівномірне навантаження, що завжди діє на верхній грані", en: Uniform load that always acts on the top face}
    clause: "3.31"
    unit: kN/m
    input: {min: 0, max: 5000, default: 0}

  P:
    title: {uk: Зусилля обтиску після всіх втрат, en: Prestressing force after all losses}
    clause: "3.31"
    unit: kN
    input: {min: 0, max: 100000, default: 0}

  h:
    title: {uk: Висота перерізу, en: Overall depth}
    clause: "5.27"
    unit: cm
    input: {min: 5, max: 650}

  legs:
    title: {uk: Кількість віток хомутів у перерізі, en: Stirrup legs in a section}
    clause: "3.31"
    input: {type: integer, min: 1, max: 40}

  s:
    title: {uk: Крок хомутів, en: Stirrup spacing}
    clause: "3.31"
    unit: cm
    input: {min: 3, max: 150}

  near_support:
    title: {uk: Приопорна ділянка, en: The length lies next to a support}
    clause: "5.27"
    input: {type: boolean, default: true}

  depths_fit:
    title: {uk: Висота h має бути більшою за робочу висоту h_0, en: The depth h must exceed the effective depth h_0}
    clause: "5.27"
    require: h > section.h_0
    triggers: [h]

  A_sw:
    title: {uk: Площа хомутів у перерізі, en: Stirrup area in a section}
    clause: "3.31"
    unit: cm^2
    accepts: {above: 0, max: 200}
    expr: legs * pi * rebar.d**2 / 4

  q_sw:
    title: {uk: Зусилля в хомутах на одиницю довжини, en: Stirrup force per unit length}
    clause: "3.31"
    formula: "81"
    unit: kN/m
    accepts: {above: 0, max: 20000}
    expr: rebar.R_sw * A_sw / s

  phi_f:
    title: {uk: Вплив стиснутої полиці, en: Effect of the compressed flange}
    clause: "3.31"
    formula: "77"
    accepts: {min: 0, max: 0.5}
    cases:
      - when: not section.flanged
        expr: 0
      - when: section.b_f <= section.b + 3 * section.h_f
        expr: min(0.75 * (section.b_f - section.b) * section.h_f / (section.b * section.h_0), 0.5)
      - expr: min(0.75 * 3 * section.h_f**2 / (section.b * section.h_0), 0.5)
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  phi_n:
    title: {uk: Вплив обтиску, en: Effect of the prestress}
    clause: "3.31"
    formula: "78"
    accepts: {min: 0, max: 0.5}
    expr: min(0.1 * P / (concrete.R_bt_eff * section.b * section.h_0), 0.5)

  k:
    title: {uk: Спільний вплив полиці й обтиску, en: Joint effect of flange and prestress}
    clause: "3.31"
    accepts: {min: 1, max: 1.5}
    expr: min(1 + phi_f + phi_n, 1.5)

  M_b:
    title: {uk: "Момент, що визначає опір бетону", en: Moment that fixes the concrete's share}
    clause: "3.31"
    formula: "76"
    unit: kN*m
    expr: 2 * k * concrete.R_bt_eff * section.b * section.h_0**2

  Q_b_min:
    title: {uk: Найменший опір бетону, en: Least share of the concrete}
    clause: "3.31"
    unit: kN
    expr: 0.6 * k * concrete.R_bt_eff * section.b * section.h_0

  c_crack:
    title: {uk: Проєкція небезпечної похилої тріщини, en: Projection of the critical crack}
    clause: "3.31"
    formula: "80"
    unit: cm
    cases:
      - when: M_b / q_sw >= section.h_0**2
        expr: min(sqrt(M_b / q_sw), 2 * section.h_0)
      - expr: section.h_0
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  c_short:
    title: {uk: "Найгірша проєкція перерізу, що збігається з тріщиною", en: Worst projection of a section that is all crack}
    clause: "3.31"
    unit: cm
    expr: min(sqrt(M_b / (q_sw + q_1)), M_b / Q_b_min)

  c_long:
    title: {uk: "Найгірша проєкція перерізу, довшого за тріщину", en: Worst projection of a section longer than the crack}
    clause: "3.31"
    unit: cm
    cases:
      - when: q_1 > 0
        expr: min(sqrt(M_b / q_1), M_b / Q_b_min)
      - expr: M_b / Q_b_min

  c:
    title: {uk: Проєкція найнебезпечнішого похилого перерізу, en: Projection of the most dangerous section}
    clause: "3.31"
    unit: cm
    accepts: {above: 0, max: 2500}
    warn:
      - code: section_given
        when: given(c)
        message:
          uk: Перевірено лише заданий похилий переріз; інший може бути слабшим. Без c модуль знайде найгірший.
          en: Only the inclined section given is checked, and another may be weaker. Leave out c to find the worst.
    evidence: unverified
    note:
      uk: Проєкт бере c близько 2h0, що завищує опір бетону. Тут умову міцності мінімізовано за c, як за загальним знанням вимагає норма.
      en: The project takes c near 2·h0, which overstates the concrete's share. Here the resistance is minimised over c, as from general knowledge the norm requires.
    cases:
      - when: M_b / c_short + (q_sw + q_1) * c_short < M_b / c_long + q_1 * c_long + q_sw * c_crack
        expr: c_short
      - expr: c_long

  c_0:
    title: {uk: "Довжина, на якій працюють хомути", en: Length over which the stirrups act}
    clause: "3.31"
    unit: cm
    expr: min(c_crack, c)

  Q_b:
    title: {uk: "Поперечна сила, яку сприймає бетон", en: Shear carried by the concrete}
    clause: "3.31"
    formula: "76"
    unit: kN
    expr: max(M_b / c, Q_b_min)

  Q_sw:
    title: {uk: "Поперечна сила, яку сприймають хомути", en: Shear carried by the stirrups}
    clause: "3.31"
    formula: "82"
    unit: kN
    expr: q_sw * c_0

  Q_u:
    title: {uk: Гранична поперечна сила на початку ділянки, en: Ultimate shear at the start of the length}
    clause: "3.31"
    unit: kN
    expr: Q_b + Q_sw + q_1 * c

  strength:
    title: {uk: Міцність за похилою тріщиною, en: Strength along the inclined crack}
    clause: "3.31"
    formula: "75"
    check: Q <= Q_u

  minimum_stirrups:
    title: {uk: "Хомутів досить, щоб їх враховувати", en: The stirrups are enough to be counted}
    clause: "3.31"
    formula: "83"
    check: q_sw >= Q_b_min / (2 * section.h_0)
    governs: false

  phi_w1:
    title: {uk: Вплив хомутів на стиснуту смугу, en: Effect of the stirrups on the strut}
    clause: "3.30"
    formula: "73"
    accepts: {min: 1, max: 1.3}
    expr: min(1 + 5 * rebar.E_s / concrete.E_b * A_sw / (section.b * s), 1.3)
    evidence: unverified
    note:
      uk: У проєкті цього немає; відтворено із загального знання норми.
      en: Not in the project; from general knowledge of the norm.

  phi_b1:
    title: {uk: Вплив міцності бетону на стиснуту смугу, en: Effect of the concrete's strength on the strut}
    clause: "3.30"
    formula: "74"
    expr: 1 - 0.01 * concrete.R_b_eff / 1[MPa]
    evidence: unverified
    note:
      uk: У проєкті цього немає; відтворено із загального знання норми.
      en: Not in the project; from general knowledge of the norm.

  Q_strut:
    title: {uk: Опір смуги між похилими тріщинами, en: Resistance of the strut between cracks}
    clause: "3.30"
    formula: "72"
    unit: kN
    expr: 0.3 * phi_w1 * phi_b1 * concrete.R_b_eff * section.b * section.h_0
    evidence: unverified
    note:
      uk: У проєкті цього немає; відтворено із загального знання норми.
      en: Not in the project; from general knowledge of the norm.

  strut:
    title: {uk: Міцність смуги між похилими тріщинами, en: Strength of the strut between cracks}
    clause: "3.30"
    formula: "72"
    check: Q <= Q_strut

  s_max:
    title: {uk: Найбільший крок за тріщиною між хомутами, en: Greatest spacing against a crack between stirrups}
    clause: "3.32"
    unit: cm
    expr: 1.5 * (1 + phi_n) * concrete.R_bt_eff * section.b * section.h_0**2 / Q
    evidence: unverified
    note:
      uk: У проєкті цього немає; відтворено із загального знання норми.
      en: Not in the project; from general knowledge of the norm.

  crack_between_stirrups:
    title: {uk: Тріщина не проходить між хомутами, en: No crack passes between the stirrups}
    clause: "3.32"
    check: s <= s_max

  s_detail:
    title: {uk: Найбільший конструктивний крок, en: Greatest spacing by the detailing rules}
    clause: "5.27"
    unit: cm
    cases:
      - when: not near_support
        expr: min(0.75 * h, 50[cm])
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - when: h > 45[cm]
        expr: min(h / 3, 50[cm])
      - expr: min(h / 2, 15[cm])
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  stirrup_spacing:
    title: {uk: Конструктивний крок хомутів, en: Stirrup spacing by the detailing rules}
    clause: "5.27"
    check: s <= s_detail
    governs: false
