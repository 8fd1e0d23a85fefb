title: {uk: Стик балки на високоміцних болтах, en: Friction-bolted splice of a girder}
description:
  uk: Накладки з обох боків поясів і стінки; кількості болтів — з одного боку стику. Момент ділиться за моментами інерції, поперечну силу несе стінка.
  en: Covers on both faces of the flanges and the web; bolt counts are for one side of the splice. The moment is shared by second moments and the web carries the shear.
outputs: [M_w, N_f, n_flange, A_cover_req, N_bolt, pitch, flange_slip, flange_net, web_slip, pitch_min, pitch_max,
          edge_distance, web_covers, gauge, gauge_range]

use:
  cut:
    module: snip_steel.splice_section
    with:
      girder.grade: grade
  needed_bolts:
    module: snip_steel.friction_bolt
    with:
      d: d
      surface: surface
      planes: 2
      N: N_f
      R_bun: R_bun
      mu: mu
      gamma_h: gamma_h
      gamma_c: gamma_c
  flange_bolts:
    module: snip_steel.friction_bolt
    with:
      d: d
      surface: surface
      planes: 2
      n: n_flange
      R_bun: R_bun
      mu: mu
      gamma_h: gamma_h
      gamma_c: gamma_c
  web_bolts:
    module: snip_steel.friction_bolt
    with:
      d: d
      surface: surface
      planes: 2
      n: n_web
      R_bun: R_bun
      mu: mu
      gamma_h: gamma_h
      gamma_c: gamma_c

nodes:
  grade:
    title: {uk: Сталь (або задайте її опори), en: Steel grade (or give its resistances)}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    input: {key: table_51.grade}

  d:
    title: {uk: Діаметр болтів, en: Bolt diameter}
    clause: "МВ 2.7"
    unit: mm
    input: {min: 16, max: 27}
    warn:
      - code: unusual_bolt
        when: d < 20[mm] or d > 24[mm]
        message:
          uk: Для стиків рекомендовано болти 20, 22 або 24 мм.
          en: Bolts of 20, 22 or 24 mm are recommended for splices.

  bolts_across:
    title: {uk: Кількість отворів в одному перерізі пояса, en: Holes across a flange in one section}
    clause: "11.14"
    input: {type: integer, min: 2, max: 12}

  web_columns:
    title: {uk: Кількість вертикальних рядів на стінці, en: Vertical lines of bolts in the web}
    symbol: m
    clause: "МВ 2.7"
    input: {choices: [2, 3]}

  web_rows:
    title: {uk: Кількість болтів у вертикальному ряду, en: Bolts in a vertical line}
    symbol: k
    clause: "МВ 2.7"
    input: {type: integer, min: 2, max: 100}
    warn:
      - code: bolt_on_neutral_axis
        when: mod(web_rows, 2) == 1
        message:
          uk: Середній болт ряду стоїть на нейтральній осі й моменту не сприймає.
          en: The middle bolt of a line is on the neutral axis and takes no moment.

  t_cover_web:
    title: {uk: Товщина кожної накладки стінки, en: Thickness of each web cover}
    clause: "МВ 2.7"
    unit: mm
    input: {min: 4, max: 100}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  surface:
    title: {uk: Обробка поверхонь тертя, en: Treatment of the faying surfaces}
    clause: "11.13*"
    table: "36*"
    input:
      choices:
        blasted: {uk: дробоструминна, en: blasted}
        flame_cleaned: {uk: газополуменева, en: flame-cleaned}
        brushed: {uk: сталевими щітками, en: wire-brushed}
        untreated: {uk: без обробки, en: untreated}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: cut.girder.R_y

  R_bun:
    title: {uk: Найменший тимчасовий опір болта зі сталі 40Х, en: Least tensile strength of a 40Х bolt}
    clause: "3.7"
    table: "61*"
    unit: MPa
    accepts: {min: 500, max: 1600}
    expr: 1100[MPa]
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  mu:
    title: {uk: Коефіцієнт тертя, en: Friction coefficient}
    clause: "11.13*"
    table: "36*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {above: 0, max: 0.6}
    expr: table_36(surface).mu

  gamma_h:
    title: {uk: Коефіцієнт надійності, en: Reliability factor}
    clause: "11.13*"
    table: "36*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {min: 1, max: 2}
    expr: table_36(surface).gamma_h

  M_w:
    title: {uk: Момент на накладки стінки, en: Moment on the web covers}
    clause: "МВ 2.7"
    unit: kN*m
    expr: cut.M * cut.girder.I_w / cut.I
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  M_f:
    title: {uk: Момент на накладки поясів, en: Moment on the flange covers}
    clause: "МВ 2.7"
    unit: kN*m
    expr: cut.M - M_w

  N_f:
    title: {uk: Сила на накладки одного пояса, en: Force on the covers of one flange}
    clause: "МВ 2.7"
    unit: kN
    expr: M_f / cut.girder.h_f
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  n_flange:
    title: {uk: Кількість болтів на поясі, en: Bolts in a flange}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    accepts: {min: 1, max: 1000}
    expr: bolts_across * ceil(needed_bolts.n / bolts_across)

  flange_slip:
    title: {uk: Пояс не зсувається, en: The flange does not slip}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    check: N_f <= n_flange * 2 * flange_bolts.Q_bh * gamma_c

  A_cover_req:
    title: {uk: Потрібна площа нетто накладок одного пояса, en: Net cover area needed at one flange}
    clause: "5.1"
    covers: {clauses: ["МВ 2.7"]}
    unit: cm^2
    expr: N_f / (R_y * gamma_c)

  d_hole:
    title: {uk: Діаметр отвору, en: Hole diameter}
    clause: "11.14"
    unit: mm
    accepts: {above: 0}
    expr: d + 3[mm]
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  holes_fit:
    title: {uk: Отвори не вміщаються в ширину пояса, en: The holes do not fit across the flange}
    clause: "11.14"
    require: bolts_across * d_hole < cut.b
    triggers: [A_n]

  A_n:
    title: {uk: Площа пояса нетто, en: Net area of a flange}
    clause: "11.14"
    unit: cm^2
    expr: (cut.b - bolts_across * d_hole) * cut.girder.t_f

  A_c:
    title: {uk: Розрахункова площа ослабленого пояса, en: Design area of the holed flange}
    clause: "11.14"
    unit: cm^2
    expr: min(cut.b * cut.girder.t_f, 1.18 * A_n)
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  flange_net:
    title: {uk: "Міцність пояса, ослабленого отворами", en: Strength of the holed flange}
    clause: "11.14"
    check: N_f / A_c <= R_y * gamma_c

  edge:
    title: {uk: Відстань від крайнього болта до краю стінки, en: From the outer bolt to the web's edge}
    clause: "МВ 2.7"
    unit: mm
    accepts: {above: 0}
    expr: 60[mm]

  edge_distance:
    title: {uk: Крайній болт не ближче 60 мм до краю стінки, en: The outer bolt is at least 60 mm from the web's edge}
    clause: "МВ 2.7"
    applies: given(edge)
    check: edge >= 60[mm]
    governs: false

  rows_fit:
    title: {uk: Крайні болти не вміщаються у висоту стінки, en: The outer bolts do not fit in the web}
    clause: "МВ 2.7"
    require: 2 * edge < cut.girder.h_w
    triggers: [y_max]

  y_max:
    title: {uk: Відстань між крайніми болтами, en: Distance between the outer bolts}
    clause: "МВ 2.7"
    unit: mm
    expr: cut.girder.h_w - 2 * edge

  pitch:
    title: {uk: Крок болтів у вертикальному ряду, en: Pitch in a vertical line}
    clause: "МВ 2.7"
    unit: mm
    expr: y_max / (web_rows - 1)

  pitch_min:
    title: {uk: Крок не менший за 3d, en: The pitch is at least 3d}
    clause: "МВ 2.7"
    check: pitch >= 3 * d
    governs: false

  pitch_max:
    title: {uk: Крок не більший за 6d, en: The pitch is at most 6d}
    clause: "МВ 2.7"
    check: pitch <= 6 * d
    governs: false

  gauge:
    title: {uk: Відстань між вертикальними рядами, en: Distance between the vertical lines}
    clause: "МВ 2.7"
    unit: mm
    accepts: {above: 0}
    expr: 3 * d

  gauge_range:
    title: {uk: "Відстань між рядами становить 2,5–3 d", en: The lines are 2.5d to 3d apart}
    clause: "МВ 2.7"
    applies: given(gauge)
    check: 2.5 * d <= gauge <= 3 * d
    governs: false

  web_covers:
    title: {uk: Накладка тонша за стінку не більш як на 4 мм, en: A web cover is at most 4 mm thinner than the web}
    clause: "МВ 2.7"
    check: t_cover_web >= cut.girder.t_w - 4[mm]
    governs: false

  n_web:
    title: {uk: Кількість болтів на стінці, en: Bolts in the web}
    symbol: n
    clause: "МВ 2.7"
    expr: web_columns * web_rows

  xi:
    title: {uk: Коефіцієнт кількості болтів у ряду, en: Factor of the number of bolts in a line}
    clause: "МВ 2.7"
    expr: web_rows * (web_rows + 1) / (6 * (web_rows - 1))
    evidence: restored
    note:
      uk: Таблиці коефіцієнта в тексті немає; це Σy²/ymax² для рівного кроку, де y — відстань між симетричними болтами.
      en: The factor's table is not in the text; this is Σy²/ymax² for an even pitch, with y the distance between symmetric bolts.

  N_M:
    title: {uk: Сила в крайньому болті від моменту, en: Force on an outer bolt from the moment}
    clause: "МВ 2.7"
    unit: kN
    expr: M_w / (web_columns * xi * y_max)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  N_bolt:
    title: {uk: Найбільша сила в болті стінки, en: Greatest force on a web bolt}
    clause: "МВ 2.7"
    unit: kN
    expr: sqrt(N_M**2 + (cut.Q / n_web)**2)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  web_slip:
    title: {uk: Стінка не зсувається, en: The web does not slip}
    clause: "11.13*"
    covers: {clauses: ["МВ 2.7"]}
    check: N_bolt <= 2 * web_bolts.Q_bh * gamma_c
