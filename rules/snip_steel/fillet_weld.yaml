title: {uk: Кутовий шов, en: Fillet weld}
description:
  uk: Опори, найменший катет і міцність однакових кутових швів під силою, що проходить через їхній центр ваги. Без N дає лише опори й катет.
  en: Resistances, least leg and strength of equal fillet welds under a force through their centroid. Without N it gives the resistances and the leg only.
outputs: [R_wf, R_wz, beta_f, beta_z, k_f_min, l_w_req, leg_min, leg_max, metal_strength, fusion_strength, length_min]

use:
  steel:
    module: snip_steel.steel
    with:
      t: t

nodes:
  consumable:
    title: {uk: Тип електрода або марка дроту, en: Electrode type or wire}
    clause: "3.4"
    table: "56"
    input: {key: table_56.consumable}

  k_f:
    title: {uk: Катет шва, en: Weld leg}
    clause: "11.2*"
    unit: mm
    input: {min: 3, max: 40}

  t:
    title: {uk: Товщина товщого елемента, en: Thickness of the thicker part}
    clause: "12.8"
    unit: mm
    input: {above: 0, max: 500}

  t_thin:
    title: {uk: Товщина тоншого елемента, en: Thickness of the thinner part}
    clause: "12.8"
    unit: mm
    input: {above: 0, max: 500}

  N:
    title: {uk: Сила на всі шви, en: Force on all the welds}
    clause: "11.2*"
    unit: kN
    input: {min: 0, max: 100000}

  n:
    title: {uk: Кількість швів, en: Number of welds}
    clause: "11.2*"
    input: {type: integer, min: 1, max: 100}

  l_w:
    title: {uk: Розрахункова довжина одного шва (повна мінус 10 мм), en: Effective length of one weld (the full one less 10 mm)}
    clause: "11.2*"
    unit: mm
    input: {above: 0, max: 50000}

  continuous:
    title: {uk: Зусилля передається по всій довжині шва, en: The force enters along the whole weld}
    clause: "12.8"
    input: {type: boolean, default: false}

  gamma_wf:
    title:
      uk: Коефіцієнт умов роботи металу шва (1 поза холодними районами)
      en: Service factor of the weld metal (1 outside cold regions)
    clause: "11.2*"
    input: {min: 0.85, max: 1, default: 1}

  gamma_wz:
    title:
      uk: Коефіцієнт умов роботи межі сплавлення (1 поза холодними районами)
      en: Service factor of the fusion line (1 outside cold regions)
    clause: "11.2*"
    input: {min: 0.85, max: 1, default: 1}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  process:
    title: {uk: Спосіб зварювання, en: Welding process}
    clause: "11.2*"
    table: "34*"
    input:
      choices:
        automatic: {uk: "автоматичне, дріт 3–5 мм", en: "automatic, 3 to 5 mm wire"}
        semi_automatic: {uk: "автоматичне або напівавтоматичне, дріт 1,4–2 мм", en: "automatic or semi-automatic, 1.4 to 2 mm wire"}
        manual: {uk: "ручне; дріт, тонший за 1,4 мм, або порошковий", en: "manual; wire under 1.4 mm or flux-cored"}

  position:
    title: {uk: Положення шва, en: Welding position}
    clause: "11.2*"
    table: "34*"
    input:
      choices:
        boat: {uk: у човник, en: in the gravity position}
        flat: {uk: нижнє, en: flat}
        horizontal: {uk: горизонтальне, en: horizontal}
        vertical: {uk: вертикальне, en: vertical}
        overhead: {uk: стельове, en: overhead}

  joint:
    title: {uk: Вид з’єднання, en: Kind of joint}
    clause: "12.8"
    table: "38*"
    input:
      choices:
        tee: {uk: таврове з двобічними швами, en: tee welded on both sides}
        lap: {uk: внапуск, en: lap}
        corner: {uk: кутове, en: corner}
        tee_one_sided: {uk: таврове з однобічним швом, en: tee welded on one side}

  thinner_part:
    title: {uk: Тонший елемент не може бути товщим за товщий, en: The thinner part cannot exceed the thicker}
    clause: "12.8"
    require: t_thin <= t
    triggers: [leg_max]
    code: bad_value

  R_un:
    title: {uk: Нормативний тимчасовий опір, en: Characteristic tensile strength}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 300, max: 900}
    expr: steel.R_un

  R_yn:
    title: {uk: Нормативна межа текучості, en: Characteristic yield strength}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 750}
    expr: steel.R_yn

  R_wun:
    title: {uk: Нормативний опір металу шва, en: Characteristic strength of the weld metal}
    clause: "3.4"
    table: "56"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: table_56(consumable).R_wun

  gamma_wm:
    title: {uk: Коефіцієнт надійності за металом шва, en: Material factor of the weld metal}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    cases:
      - when: R_wun <= 490[MPa]
        expr: 1.25
      - when: R_wun >= 590[MPa]
        expr: 1.35
      - refuse: {uk: Для Rwun між 490 і 590 МПа коефіцієнта не встановлено, en: No factor is set for Rwun between 490 and 590 MPa}
    evidence: restored
    note:
      uk: Знаки нерівностей пошкоджено; прочитано так, щоб виходили значення таблиці 56.
      en: The inequality signs are garbled; read so as to give the values of table 56.

  R_wf:
    title: {uk: Розрахунковий опір за металом шва, en: Design resistance of the weld metal}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    cases:
      - when: given(R_wun)
        expr: 0.55 * R_wun / gamma_wm
        evidence: restored
        note:
          uk: Множник пошкоджено (схоже на 0,5); таблиці 56 відповідає 0,55.
          en: The factor is garbled (it looks like 0.5); table 56 agrees with 0.55.
      - expr: table_56(consumable).R_wf

  R_wz:
    title: {uk: Розрахунковий опір за межею сплавлення, en: Design resistance of the fusion line}
    clause: "3.4"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.45 * R_un

  tabulated_steel:
    title:
      uk: Таблиці швів охоплюють сталі з межею текучості до 530 МПа; для міцніших задайте beta_f і beta_z за нормою
      en: The weld tables serve steels that yield at up to 530 MPa; for a stronger one give beta_f and beta_z from the norm
    clause: "11.2*"
    require: (given(beta_f) and given(beta_z)) or not (given(R_yn) or given(steel.grade)) or R_yn <= 530[MPa]
    triggers: [beta_f, beta_z]

  beta_f:
    title: {uk: Коефіцієнт для металу шва, en: Throat factor of the weld metal}
    clause: "11.2*"
    table: "34*"
    covers: {clauses: ["МВ 2.5"]}
    accepts: {min: 0.7, max: 1.1}
    expr: table_34(process, position, k_f).beta_f

  beta_z:
    title: {uk: Коефіцієнт для межі сплавлення, en: Throat factor of the fusion line}
    clause: "11.2*"
    table: "34*"
    covers: {clauses: ["МВ 2.5"]}
    accepts: {min: 1, max: 1.15}
    expr: table_34(process, position, k_f).beta_z

  R_weak:
    title: {uk: Опір слабшого перерізу на одиницю катета, en: Resistance of the weaker plane per unit of leg}
    clause: "11.2*"
    covers: {clauses: ["МВ 2.5"]}
    unit: MPa
    expr: min(beta_f * R_wf * gamma_wf, beta_z * R_wz * gamma_wz)

  k_f_min:
    title: {uk: Найменший катет, en: Least leg}
    clause: "12.8"
    table: "38*"
    covers: {clauses: ["МВ 2.5"]}
    unit: mm
    accepts: {above: 0}
    expr: table_38(joint, process, R_yn, t)

  leg_min:
    title: {uk: Катет не менший за найменший, en: The leg is not under the least}
    clause: "12.8"
    covers: {clauses: ["МВ 2.5"]}
    check: k_f >= k_f_min
    governs: false

  leg_max:
    title: {uk: "Катет не більший за 1,2 товщини тоншого елемента", en: The leg is within 1.2 times the thinner part}
    clause: "12.8"
    applies: given(t_thin)
    check: k_f <= 1.2 * t_thin
    governs: false
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  l_w_req:
    title: {uk: Потрібна розрахункова довжина одного шва, en: Effective length needed of one weld}
    clause: "11.2*"
    covers: {clauses: ["МВ 2.7"]}
    unit: mm
    applies: given(N)
    expr: N / (n * k_f * R_weak * gamma_c)
    warn:
      - code: long_side_weld
        when: not continuous and l_w_req > 85 * beta_f * k_f
        message:
          uk: "Фланговий шов працює лише на довжині 85 βf kf, тож такої довжини не досягти: збільште катет або кількість швів."
          en: "A side weld counts for only 85 βf kf, so this length cannot be had: use a larger leg or more welds."

  k_f_req:
    title: {uk: Потрібний катет за тих самих β, en: Leg needed at the same β}
    clause: "11.2*"
    covers: {clauses: ["МВ 2.5"]}
    unit: mm
    expr: N / (n * l_w_counted * R_weak * gamma_c)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  l_w_counted:
    title: {uk: "Довжина шва, що працює", en: Length of weld that counts}
    symbol: l_w
    clause: "12.8"
    unit: mm
    cases:
      - when: continuous
        expr: l_w
      - expr: min(l_w, 85 * beta_f * k_f)
        evidence: unverified
        note:
          uk: Межі 85 βf kf для флангових швів у тексті немає; із загального знання норми.
          en: The cap of 85 βf kf on side welds is not in the text; from general knowledge of the norm.

  tau_f:
    title: {uk: Напруження в металі шва, en: Stress in the weld metal}
    clause: "11.2*"
    formula: "МВ 5.4"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: N / (n * beta_f * k_f * l_w_counted)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  tau_z:
    title: {uk: Напруження на межі сплавлення, en: Stress on the fusion line}
    clause: "11.2*"
    formula: "МВ 5.5"
    covers: {clauses: ["МВ 2.7"]}
    unit: MPa
    expr: N / (n * beta_z * k_f * l_w_counted)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  metal_strength:
    title: {uk: Міцність за металом шва, en: Strength of the weld metal}
    clause: "11.2*"
    formula: "МВ 5.4"
    covers: {clauses: ["МВ 2.7"]}
    applies: given(N) and given(l_w)
    check: tau_f <= R_wf * gamma_wf * gamma_c

  fusion_strength:
    title: {uk: Міцність за межею сплавлення, en: Strength of the fusion line}
    clause: "11.2*"
    formula: "МВ 5.5"
    covers: {clauses: ["МВ 2.7"]}
    applies: given(N) and given(l_w)
    check: tau_z <= R_wz * gamma_wz * gamma_c

  length_min:
    title: {uk: Шов не коротший за 4 катети і 40 мм, en: The weld is at least 4 legs and 40 mm long}
    clause: "12.8"
    applies: given(l_w)
    check: l_w >= max(4 * k_f, 40[mm])
    governs: false
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.
