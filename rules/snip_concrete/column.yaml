title: {uk: Колона з випадковим ексцентриситетом, en: Column with accidental eccentricity}
description:
  uk: "Прямокутна колона із симетричною ненапруженою арматурою, l_0 до 20 менших сторін; стиск додатний. Таблиць φb і φsb у пакеті немає: їх задають за l_0/h та N_l/N."
  en: "A rectangular column with symmetric ordinary bars and l_0 up to 20 times its smaller side; compression is positive. The pack lacks the φb and φsb tables: give them for l_0/h and N_l/N."
outputs: [slenderness, long_share, e_a, A_s_req, N_u, strength, minimum_steel, ties]

use:
  concrete: {module: snip_concrete.concrete}
  rebar: {module: snip_concrete.rebar}

nodes:
  N:
    title: {uk: Розрахункова поздовжня сила, en: Design axial force}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: kN
    input: {above: 0, max: 500000}

  N_l:
    title: {uk: Її постійна і тривала частина, en: Its permanent and long-term part}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: kN
    input: {min: 0, max: 500000}

  e_0:
    title: {uk: Ексцентриситет зі статичного розрахунку, en: Eccentricity from the analysis}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: cm
    input: {min: 0, max: 1000, default: 0}

  b:
    title: {uk: Ширина перерізу, en: Width of the section}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: cm
    input: {min: 10, max: 300}

  h:
    title: {uk: Висота перерізу, en: Depth of the section}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: cm
    input: {min: 10, max: 300}

  l:
    title: {uk: Довжина між закріпленнями, en: Length between restraints}
    clause: "1.21"
    unit: m
    input: {min: 0.3, max: 40}

  l_0:
    title: {uk: Розрахункова довжина, en: Effective length}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: m
    input: {min: 0.3, max: 80}

  A_s_tot:
    title: {uk: Площа всієї поздовжньої арматури, en: Area of all the longitudinal steel}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: cm^2
    input: {above: 0, max: 5000}

  phi_b:
    title:
      uk: Коефіцієнт φb з таблиці посібника за l_0/h та N_l/N
      en: Factor φb from the handbook's table, by l_0/h and N_l/N
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    table: "26"
    input: {min: 0.4, max: 1}

  phi_sb:
    title:
      uk: Коефіцієнт φsb з таблиці посібника за l_0/h та N_l/N
      en: Factor φsb from the handbook's table, by l_0/h and N_l/N
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    table: "27"
    input: {min: 0.4, max: 1}

  s:
    title: {uk: Крок поперечних стержнів, en: Tie spacing}
    clause: "5.22"
    unit: cm
    input: {min: 3, max: 150}

  cage:
    title: {uk: Каркас, en: Cage}
    clause: "5.22"
    input:
      choices:
        welded: {uk: зварний, en: welded}
        tied: {uk: в'язаний, en: tied}

  h_min:
    title: {uk: Менша сторона перерізу, en: Smaller side of the section}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: cm
    expr: min(b, h)

  slenderness:
    title: {uk: Гнучкість l_0/h, en: Slenderness l_0/h}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    symbol: lambda
    expr: l_0 / h_min

  long_share:
    title: {uk: Частка тривалого навантаження, en: Long-term share of the load}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    applies: given(N_l)
    expr: N_l / N

  e_a:
    title: {uk: Випадковий ексцентриситет, en: Accidental eccentricity}
    clause: "1.21"
    unit: cm
    expr: max(l / 600, h_min / 30, 1[cm])

  stocky:
    title:
      uk: Метод придатний для l_0 до 20 менших сторін перерізу
      en: The method holds for l_0 up to 20 times the smaller side
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: slenderness <= 20
    triggers: [N_u, A_s_calc]

  nearly_axial:
    title:
      uk: Метод придатний, поки e_0 не перевищує випадкового ексцентриситету
      en: The method holds while e_0 is within the accidental eccentricity
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: e_0 <= e_a
    triggers: [N_u, A_s_calc]

  part_of_force:
    title: {uk: Тривала частина N_l не може перевищувати N, en: The long-term part N_l cannot exceed N}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: N_l <= N
    triggers: [N_l]

  factors_in_order:
    title: {uk: Коефіцієнт φb не може перевищувати φsb, en: The factor φb cannot exceed φsb}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: phi_b <= phi_sb

  steel_fits:
    title: {uk: Арматура не може займати понад 10 % перерізу, en: The steel cannot take more than 10% of the section}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: A_s_tot <= 0.1 * b * h
    triggers: [A_s_tot]

  section_suffices:
    title:
      uk: "Потрібно понад 10 % арматури: збільште переріз або клас бетону"
      en: "More than 10% of steel would be needed: enlarge the section or use stronger concrete"
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    require: given(A_s_tot) or A_s_calc <= 0.1 * b * h
    triggers: [A_s_req]

  eta:
    title: {uk: Коефіцієнт умов роботи тонкої колони, en: Service factor of a thin column}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    accepts: {min: 0.8, max: 1}
    cases:
      - when: h_min > 20[cm]
        expr: 1
      - expr: 0.9
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  R_sc:
    title: {uk: Розрахунковий опір арматури стиску, en: Design compressive strength of the steel}
    clause: "2.27"
    unit: MPa
    accepts: {min: 150, max: 500}
    cases:
      - when: rebar.R_sc > 400[MPa] and concrete.gamma_b2 >= 1
        expr: 400[MPa]
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - expr: rebar.R_sc

  N_b:
    title: {uk: Опір бетонного перерізу, en: Resistance of the concrete}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    unit: kN
    expr: concrete.R_b_eff * b * h

  alpha_s:
    title: {uk: Відносний опір арматури, en: Relative resistance of the steel}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    expr: R_sc * A_s_tot / N_b

  phi:
    title: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    formula: "120"
    accepts: {min: 0.4, max: 1}
    expr: min(phi_b + 2 * (phi_sb - phi_b) * alpha_s, phi_sb)

  N_u:
    title: {uk: Несуча здатність, en: Axial resistance}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    formula: "119"
    unit: kN
    applies: given(A_s_tot)
    expr: eta * phi * (N_b + R_sc * A_s_tot)

  strength:
    title: {uk: Міцність колони, en: Strength of the column}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    applies: given(A_s_tot)
    check: N <= N_u

  n:
    title: {uk: Відносна поздовжня сила, en: Relative axial force}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    expr: N / (eta * N_b)

  phi_req:
    title: {uk: Коефіцієнт поздовжнього згину за потрібної арматури, en: Buckling factor with the steel required}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    formula: "120"
    accepts: {min: 0.4, max: 1}
    description:
      uk: Точний розв'язок замість послідовних наближень за відсотком армування.
      en: The exact solution, in place of iterating on the steel ratio.
    cases:
      - when: given(phi)
        expr: phi
      - when: n <= phi_b
        expr: phi_b
      - expr: min((3 * phi_b - 2 * phi_sb + sqrt((3 * phi_b - 2 * phi_sb)**2 + 8 * (phi_sb - phi_b) * n)) / 2, phi_sb)

  A_s_calc:
    title: {uk: Площа арматури за міцністю, en: Steel for strength}
    norm: Посібник до СНиП 2.03.01-84
    clause: "3.64"
    formula: "119"
    unit: cm^2
    expr: max(N / (eta * phi_req) - N_b, 0) / R_sc
    warn:
      - code: heavy_reinforcement
        when: N / (eta * phi_req) - N_b > 0.03 * b * h * R_sc
        message:
          uk: "Потрібно понад 3 % арматури: краще збільшити переріз або клас бетону."
          en: "More than 3% of steel is needed: a larger section or stronger concrete is better."

  A_s_min:
    title: {uk: Найменша площа всієї арматури, en: Minimum area of all the steel}
    clause: "5.16"
    table: "38"
    unit: cm^2
    evidence: unverified
    note:
      uk: У проєкті цього немає; відтворено із загального знання норми.
      en: Not in the project; from general knowledge of the norm.
    cases:
      - when: slenderness * sqrt(12) < 17
        expr: 0.001 * b * h
      - when: slenderness * sqrt(12) <= 35
        expr: 0.002 * b * h
      - expr: 0.004 * b * h

  A_s_req:
    title: {uk: Потрібна площа всієї арматури, en: Total steel required}
    clause: "5.16"
    unit: cm^2
    expr: max(A_s_calc, A_s_min)

  minimum_steel:
    title: {uk: Найменше армування, en: Minimum reinforcement}
    clause: "5.16"
    applies: given(A_s_tot)
    check: A_s_tot >= A_s_min
    governs: false

  s_max:
    title: {uk: Найбільший крок поперечних стержнів, en: Greatest tie spacing}
    clause: "5.22"
    unit: cm
    cases:
      - when: A_s_tot > 0.03 * b * h
        expr: min(10 * rebar.d, h_min, 30[cm])
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - when: R_sc > 400[MPa]
        expr: min(12 * rebar.d, h_min, 40[cm])
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.
      - when: cage == "welded"
        expr: min(20 * rebar.d, h_min, 50[cm])
      - expr: min(15 * rebar.d, h_min, 50[cm])
        evidence: unverified
        note:
          uk: У проєкті цього немає; відтворено із загального знання норми.
          en: Not in the project; from general knowledge of the norm.

  ties:
    title: {uk: Крок поперечних стержнів, en: Tie spacing}
    clause: "5.22"
    applies: given(s)
    check: s <= s_max
    governs: false
