title: {uk: Прокатна балка, en: Rolled beam}
description:
  uk: Пружна перевірка шарнірно опертого двотавра під рівномірним статичним навантаженням на верхній пояс.
  en: Elastic checks of a simply supported I-beam under a uniform static load on its top flange.
outputs: [mass, sigma, tau, f, bending, shear, deflection, stability.stable]

use:
  section:
    module: snip_steel.rolled_section
    with:
      shape: '"i_beam"'
      profile: profile
  steel:
    module: snip_steel.steel
    with:
      product: '"shape"'
      t: section.t_f
  stability:
    module: snip_steel.beam_stability
    with:
      L: L
      l_ef: l_ef
      h: section.h
      b: section.b
      t: section.t_f
      R_y: R_y
      E: E

nodes:
  profile:
    title: {uk: Номер двотавра, en: I-beam number}
    clause: "МВ 2.2"
    input: {key: i_beams.profile}

  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 30}

  q:
    title: {uk: Розрахункове навантаження разом із власною вагою, en: Design load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 10000}

  q_n:
    title: {uk: Нормативне навантаження разом із власною вагою, en: Characteristic load with self-weight}
    clause: "МВ 2.1"
    unit: kN/m
    input: {above: 0, max: 10000}

  n_0:
    title: {uk: "Проліт, поділений на граничний прогин", en: Span over the deflection limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    input: {min: 100, max: 1000, default: 400}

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

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {min: 150, max: 700}
    expr: steel.R_y

  R_s:
    title: {uk: Розрахунковий опір зсуву, en: Design shear resistance}
    clause: "3.1*"
    covers: {clauses: ["МВ 1"]}
    unit: MPa
    accepts: {above: 0}
    expr: 0.58 * R_y
    evidence: restored
    note:
      uk: Формулу в тексті втрачено; її підтверджує число прикладу 127,6.
      en: The formula is lost from the text; the worked figure 127.6 fixes it.

  l_ef:
    title: {uk: Відстань між закріпленнями стиснутого пояса, en: Distance between braces of the compression flange}
    clause: "5.15"
    covers: {clauses: ["МВ 2.3.5"]}
    unit: m
    accepts: {above: 0}
    expr: L

  mass:
    title: {uk: Маса метра, en: Mass per metre}
    clause: "МВ 2.2"
    unit: kg/m
    expr: section.mass

  M_max:
    title: {uk: Найбільший згинальний момент, en: Greatest bending moment}
    clause: "МВ 2.1"
    unit: kN*m
    accepts: {above: 0}
    expr: q * L**2 / 8

  Q_max:
    title: {uk: Поперечна сила на опорі, en: Shear at the support}
    clause: "МВ 2.1"
    unit: kN
    accepts: {above: 0}
    expr: q * L / 2

  sigma:
    title: {uk: Нормальне напруження, en: Bending stress}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.1"]}
    unit: MPa
    expr: M_max / section.W_x

  tau:
    title: {uk: Дотичне напруження, en: Shear stress}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.3"]}
    unit: MPa
    expr: Q_max * section.S_x / (section.I_x * section.t_w)

  f:
    title: {uk: Прогин, en: Deflection}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    unit: mm
    expr: 5 / 384 * q_n * L**4 / (E * section.I_x)

  bending:
    title: {uk: Міцність за нормальними напруженнями, en: Bending strength}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.1"]}
    check: sigma <= R_y * gamma_c

  shear:
    title: {uk: Міцність за дотичними напруженнями, en: Shear strength}
    clause: "5.12"
    covers: {clauses: ["МВ 2.3.3"]}
    check: tau <= R_s * gamma_c

  deflection:
    title: {uk: Прогин не перевищує граничного, en: The deflection is within its limit}
    clause: "13.1*"
    covers: {clauses: ["МВ 2.4"]}
    check: f <= L / n_0
    warn:
      - code: loads_swapped
        when: given(q) and q_n > q
        message:
          uk: Нормативне навантаження q_n більше за розрахункове q; перевірте, чи їх не переплутано.
          en: The characteristic load q_n exceeds the design load q; check that they are not swapped.
