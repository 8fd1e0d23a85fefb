title: {uk: Наскрізна колона з ґраткою, en: Laced column}
description:
  uk: Дві гілки з ґраткою з одиночних кутиків у двох площинах; x — матеріальна вісь. Ширину b міряють між спинками швелерів (полиці всередину) або між осями двотаврів; не задану знаходять з умови рівностійкості.
  en: Two chords laced in two planes by single angles; x is the material axis. The width b is between the backs of the channels (toes inward) or the axes of the I-beams; unless given, it is found for equal stability.
outputs: [A, b, lambda_x, lambda_ef, phi, sigma, l_1, lambda_1, Q_fic, stability, slenderness_limit, slenderness_cap,
          chord_slenderness, diagonal_stability, diagonal_slenderness, diagonal_size]

use:
  scheme:
    module: snip_steel.column_scheme
  chord:
    module: snip_steel.rolled_section
    with:
      shape: shape
      profile: profile
  steel:
    module: snip_steel.steel
    with:
      product: '"shape"'
      t: chord.t_f
  buckling:
    module: snip_steel.buckling
    with:
      slenderness: lambda_max
      R_y: R_y
      phi_method: phi_method
      E: E
  free_axis:
    module: snip_steel.buckling
    with:
      slenderness: max(lambda_ef, 10)
      R_y: R_y
      phi_method: phi_method
      E: E
  diagonal:
    module: snip_steel.buckling
    with:
      slenderness: max(lambda_d, 10)
      R_y: R_y_d
      phi_method: phi_method
      E: E

nodes:
  shape:
    title: {uk: Профіль гілок, en: Section of the chords}
    clause: "МВ 3.2"
    input: {choices: {channel: {uk: швелер, en: channel}, i_beam: {uk: двотавр, en: I-beam}}}

  profile:
    title: {uk: Номер профілю гілки, en: Section number of a chord}
    clause: "МВ 3.2"
    input: {above: 0, max: 100}

  angle:
    title: {uk: Кут між розкосом і гілкою, en: Angle between a diagonal and a chord}
    clause: "МВ 3.2"
    unit: deg
    input: {min: 30, max: 60}

  A_d1:
    title: {uk: Площа кутика розкосу, en: Area of a diagonal's angle}
    clause: "МВ 3.2"
    unit: cm^2
    input: {above: 0, max: 100}

  i_d:
    title: {uk: Найменший радіус інерції кутика, en: Least radius of gyration of the angle}
    clause: "МВ 3.2"
    unit: cm
    input: {above: 0, max: 10}

  phi_method:
    title: {uk: Спосіб визначення φ, en: How φ is found}
    clause: "5.3"
    input:
      default: table
      choices:
        table: {uk: таблиця 72, en: table 72}
        formula: {uk: формули СНиП, en: the formulas of the СНиП}
        curve_a: {uk: крива a ДБН В.2.6-198, en: curve a of ДБН В.2.6-198}
        curve_b: {uk: крива b ДБН В.2.6-198, en: curve b of ДБН В.2.6-198}
        curve_c: {uk: крива c ДБН В.2.6-198, en: curve c of ДБН В.2.6-198}

  gamma_c:
    title: {uk: "Коефіцієнт умов роботи (1, якщо таблиця 6* не дає іншого)", en: Service factor (1 unless table 6* gives another)}
    clause: "4*"
    table: "6*"
    input: {min: 0.5, max: 1.2, default: 1}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  lacing:
    title: {uk: Схема ґратки, en: Lacing pattern}
    clause: "МВ 3.2"
    input:
      choices:
        triangular: {uk: трикутна, en: triangular}
        with_struts: {uk: трикутна з розпірками, en: triangular with struts}

  N:
    title: {uk: Розрахункова стискальна сила, en: Design compression}
    clause: "МВ 3.1"
    unit: kN
    accepts: {above: 0}
    cases:
      - when: given(scheme.Q_max)
        expr: scheme.N
      - ask: {uk: Задайте N або опорну реакцію балки Q_max, en: "Give N, or the girder reaction Q_max"}

  l_ef:
    title: {uk: Розрахункова довжина, en: Effective length}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    cases:
      - when: given(scheme.H) or given(scheme.l_c)
        expr: scheme.l_ef
      - ask:
          uk: Задайте l_ef, довжину колони l_c або позначку настилу H
          en: Give l_ef, the column length l_c, or the deck level H

  factor_once:
    title:
      uk: Розрахункова довжина вже містить μ; разом із mu задайте геометричну довжину l_c
      en: An effective length already includes μ; with mu, give the column length l_c
    clause: "6.8"
    require: not (given(scheme.mu) and (given(l_ef) or (given(l_x) and given(l_y))))
    triggers: [l_x, l_y]
    code: ambiguous

  l_x:
    title: {uk: Розрахункова довжина відносно осі x, en: Effective length about x}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    expr: l_ef

  l_y:
    title: {uk: Розрахункова довжина відносно осі y, en: Effective length about y}
    clause: "6.8"
    covers: {clauses: ["МВ 3.1"]}
    unit: m
    accepts: {above: 0}
    expr: l_ef

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  R_y_d:
    title: {uk: Розрахунковий опір сталі ґратки, en: Design resistance of the lacing steel}
    clause: "3.1*"
    unit: MPa
    accepts: {above: 0}
    expr: R_y

  A:
    title: {uk: Площа двох гілок, en: Area of the two chords}
    clause: "МВ 3.2"
    unit: cm^2
    expr: 2 * chord.A

  lambda_x:
    title: {uk: Гнучкість відносно матеріальної осі, en: Slenderness about the material axis}
    clause: "5.3"
    covers: {clauses: ["МВ 3.2"]}
    expr: l_x / chord.i_x

  k_guide:
    title: {uk: Коефіцієнт ґратки за вказівками, en: Lacing factor by the guide}
    clause: "МВ 3.2"
    expr: interp(angle, 30[deg], 45, 40[deg], 31, 45[deg], 20, 60[deg], 20)

  k_snip:
    title: {uk: "Коефіцієнт ґратки за СНиП, 10 d³/(b² l)", en: "Lacing factor by the СНиП, 10 d³/(b² l)"}
    clause: "5.6"
    table: "7"
    expr: 10 / (sin(angle)**2 * cos(angle))
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  k:
    title: {uk: Прийнятий коефіцієнт ґратки, en: Lacing factor adopted}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    accepts: {min: 20, max: 100}
    expr: max(k_guide, k_snip)
    warn:
      - code: two_readings
        when: angle > 40[deg]
        message:
          uk: Для 45–60° вказівки дають k = 20, а формула СНиП 26–28; взято більше.
          en: For 45° to 60° the guide has k = 20 and the formula of the СНиП 26 to 28; the greater is taken.
      - code: lacing_angle
        when: (lacing == "triangular" and angle < 50[deg]) or (lacing == "with_struts" and angle != 45[deg])
        message:
          uk: Рекомендовано 50–60° для трикутної ґратки і 45° для ґратки з розпірками.
          en: 50° to 60° is recommended for triangular lacing, and 45° with struts.

  shear_term:
    title: {uk: Внесок податливості ґратки, en: Share of the lacing's flexibility}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    expr: k * A / (2 * A_d1)

  lambda_y_req:
    title: {uk: Гнучкість відносно вільної осі за рівностійкості, en: Slenderness about the free axis for equal stability}
    clause: "5.6"
    formula: "МВ 3.4"
    covers: {clauses: ["МВ 3.2"]}
    cases:
      - when: lambda_x**2 > shear_term
        expr: sqrt(lambda_x**2 - shear_term)
      - refuse:
          uk: "З такою легкою ґраткою рівностійкості не досягти за жодної ширини: задайте ширину b або більшу площу розкосу A_d1"
          en: "With lacing this light no width gives equal stability: give the width b, or a greater area A_d1 of a diagonal"
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  i_y_req:
    title: {uk: Потрібний радіус інерції відносно вільної осі, en: Radius of gyration needed about the free axis}
    clause: "МВ 3.2"
    formula: "МВ 3.5"
    unit: cm
    expr: l_y / lambda_y_req

  b_estimate:
    title: {uk: Наближена ширина за коефіцієнтом форми, en: Width estimated by the shape factor}
    clause: "МВ 3.2"
    formula: "МВ 3.6"
    unit: mm
    cases:
      - when: shape == "channel"
        expr: i_y_req / 0.44
      - expr: i_y_req / 0.6

  offset:
    title: {uk: На скільки b перевищує відстань між осями гілок, en: By how much b exceeds the distance between the chord axes}
    clause: "МВ 3.2"
    unit: mm
    cases:
      - when: shape == "channel"
        expr: 2 * chord.z_0
      - expr: 0

  b_touch:
    title: {uk: "Ширина, за якої гілки торкаються", en: Width at which the chords touch}
    clause: "МВ 3.2"
    unit: mm
    cases:
      - when: shape == "channel"
        expr: 2 * chord.b
      - expr: chord.b

  b_equal:
    title: {uk: Точна ширина за рівностійкості, en: Exact width for equal stability}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    unit: mm
    expr: 2 * sqrt(max(i_y_req**2 - chord.i_y**2, 0)) + offset

  gap:
    title: {uk: Найменший просвіт між полицями гілок, en: Least gap between the flanges of the chords}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0, max: 1000}
    expr: 100[mm]
    evidence: unverified
    note:
      uk: У тексті немає; звичайний просвіт, щоб пофарбувати колону зсередини.
      en: Not in the text; the usual gap for painting the column inside.

  b:
    title: {uk: Ширина колони, en: Width of the column}
    clause: "МВ 3.2"
    unit: mm
    accepts: {above: 0}
    expr: round_up(max(b_estimate, b_equal, b_touch + gap), 10[mm])

  chords_apart:
    title: {uk: За такої ширини гілки накладаються, en: At this width the chords overlap}
    clause: "МВ 3.2"
    require: b > b_touch
    triggers: [b]

  i_y:
    title: {uk: Радіус інерції відносно вільної осі, en: Radius of gyration about the free axis}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    unit: cm
    expr: sqrt(chord.I_y / chord.A + ((b - offset) / 2)**2)

  lambda_y:
    title: {uk: Гнучкість відносно вільної осі, en: Slenderness about the free axis}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    expr: l_y / i_y

  lambda_ef:
    title: {uk: Зведена гнучкість, en: Equivalent slenderness}
    clause: "5.6"
    table: "7"
    covers: {clauses: ["МВ 3.2"]}
    expr: sqrt(lambda_y**2 + shear_term)
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  lambda_max:
    title: {uk: Найбільша гнучкість, en: Greatest slenderness}
    clause: "5.6"
    covers: {clauses: ["МВ 3.2"]}
    expr: max(lambda_x, lambda_ef)

  phi:
    title: {uk: Коефіцієнт поздовжнього згину, en: Buckling factor}
    clause: "5.3"
    covers: {clauses: ["МВ 3.3"]}
    accepts: {above: 0, max: 1}
    expr: buckling.phi

  sigma:
    title: {uk: Напруження з урахуванням поздовжнього згину, en: Stress allowing for buckling}
    clause: "5.3"
    formula: "МВ 3.12"
    covers: {clauses: ["МВ 3.3"]}
    unit: MPa
    expr: N / (phi * A)

  stability:
    title: {uk: Стійкість колони, en: Stability of the column}
    clause: "5.3"
    formula: "МВ 3.12"
    covers: {clauses: ["МВ 3.3"]}
    check: sigma <= R_y * gamma_c
    warn:
      - code: uneconomical
        when: sigma < 0.95 * R_y * gamma_c
        message: {uk: Недонапруження перевищує 5 %., en: More than 5% of the strength is unused.}

  alpha:
    title: {uk: "Ступінь завантаження, не менше 0,5", en: "Load ratio, at least 0.5"}
    clause: "6.15*"
    covers: {clauses: ["МВ 3.3"]}
    expr: max(sigma / (R_y * gamma_c), 0.5)

  lambda_u:
    title: {uk: Гранична гнучкість, en: Limiting slenderness}
    clause: "6.15*"
    table: "19*"
    covers: {clauses: ["МВ 3.3"]}
    expr: 180 - 60 * alpha
    warn:
      - code: overloaded
        when: alpha > 1
        message:
          uk: Колона перевантажена, тому λu не має змісту; гнучкість звірено зі 120, межею за повного використання.
          en: The column is overloaded, so λu has no meaning; the slenderness is held to 120, the limit at full use.

  slenderness_limit:
    title: {uk: Гнучкість не перевищує граничної, en: The slenderness is within its limit}
    clause: "6.15*"
    formula: "МВ 3.11"
    covers: {clauses: ["МВ 3.3"]}
    # Past full use λu falls towards zero, and this check would govern in place of the stability.
    check: lambda_max <= max(lambda_u, 120)

  slenderness_cap:
    title: {uk: Гнучкість не перевищує 120, en: The slenderness is at most 120}
    clause: "МВ 3.3"
    check: lambda_max <= 120

  l_1:
    title: {uk: Відстань між вузлами ґратки на гілці, en: Distance between lacing nodes on a chord}
    clause: "МВ 3.2"
    unit: mm
    cases:
      - when: lacing == "triangular"
        expr: 2 * b / tan(angle)
      - expr: b / tan(angle)
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  lambda_1:
    title: {uk: Гнучкість гілки між вузлами, en: Slenderness of a chord between nodes}
    clause: "5.6"
    formula: "МВ 3.7"
    covers: {clauses: ["МВ 3.2"]}
    expr: l_1 / chord.i_y

  chord_slenderness:
    title: {uk: Гілка не гнучкіша за 80 і за колону, en: A chord is no more slender than 80 or than the column}
    clause: "5.6"
    formula: "МВ 3.7"
    covers: {clauses: ["МВ 3.2"]}
    check: lambda_1 <= min(80, lambda_x, lambda_ef)

  Q_fic:
    title: {uk: Умовна поперечна сила, en: Notional shear}
    clause: "5.8*"
    unit: kN
    expr: 7.15e-6 * (2330 - E / R_y) * N / free_axis.phi
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  N_d:
    title: {uk: Сила в розкосі, en: Force in a diagonal}
    clause: "5.10"
    unit: kN
    expr: Q_fic / (2 * sin(angle))

  lambda_d:
    title: {uk: Гнучкість розкосу, en: Slenderness of a diagonal}
    clause: "5.10"
    expr: b / sin(angle) / i_d

  sigma_d:
    title: {uk: Напруження в розкосі, en: Stress in a diagonal}
    clause: "5.10"
    unit: MPa
    expr: N_d / (diagonal.phi * A_d1)

  gamma_c_d:
    title: {uk: Коефіцієнт умов роботи одиночного кутика, en: Service factor of a single angle}
    clause: "4*"
    table: "6*"
    accepts: {min: 0.5, max: 1}
    expr: 0.75
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  diagonal_stability:
    title: {uk: Стійкість розкосу, en: Stability of a diagonal}
    clause: "5.10"
    check: sigma_d <= R_y_d * gamma_c_d

  diagonal_slenderness:
    title: {uk: Гнучкість розкосу не перевищує граничної, en: A diagonal is within its limiting slenderness}
    clause: "6.15*"
    table: "19*"
    check: lambda_d <= 210 - 60 * clamp(sigma_d / (R_y_d * gamma_c_d), 0.5, 1)
    evidence: unverified
    note:
      uk: У тексті немає; із загального знання норми, без звіряння з джерелом.
      en: Not in the text; from general knowledge of the norm, with no source opened.

  diagonal_size:
    title: {uk: Кутик не менший за 50×5, en: The angle is at least 50×5}
    clause: "МВ 3.2"
    check: A_d1 >= 4.75[cm^2]
    governs: false
    evidence: restored
    note:
      uk: У тексті названо лише розмір 50×5; площу двох його полиць обчислено без заокруглень.
      en: The text names only the size 50×5; the area of its two legs is worked out without fillets.
