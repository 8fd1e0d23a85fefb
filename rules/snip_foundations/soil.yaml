title: {uk: Показники й розрахункові характеристики ґрунту, en: Soil indices and design values}
description:
  uk: Вологості задають у частках одиниці. Коефіцієнти надійності за ґрунтом відповідають нормативним значенням, узятим із таблиць; індекс I — для несучої здатності, II — для деформацій.
  en: Water contents are fractions of one. The soil factors are those for characteristic values taken from tables; index I is for strength, II for deformation.
outputs: [gamma, gamma_s, e, gamma_sb, I_P, I_L, clay_type, phi_I, c_I, phi_II, c_II]

nodes:
  kind:
    title: {uk: Вид ґрунту, en: Kind of soil}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    input:
      choices:
        sand: {uk: піщаний, en: sand}
        clayey: {uk: глинистий, en: clayey}

  rho:
    title: {uk: Щільність ґрунту, en: Bulk density}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    unit: t/m^3
    input: {min: 0.8, max: 2.6}

  rho_s:
    title: {uk: Щільність частинок, en: Particle density}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    unit: t/m^3
    input: {min: 1.4, max: 3.2}

  W:
    title: {uk: Природна вологість, en: Natural water content}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    input: {min: 0, max: 2}

  W_L:
    title: {uk: Вологість на межі текучості, en: Liquid limit}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    input: {above: 0, max: 2}

  W_P:
    title: {uk: Вологість на межі розкочування, en: Plastic limit}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    input: {above: 0, max: 1}

  phi_n:
    title: {uk: Нормативний кут внутрішнього тертя, en: Characteristic friction angle}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    unit: deg
    input: {min: 0, max: 50}

  c_n:
    title: {uk: Нормативне питоме зчеплення, en: Characteristic cohesion}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    unit: kPa
    input: {min: 0, max: 300}

  g:
    title: {uk: Прискорення вільного падіння, en: Acceleration of gravity}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    unit: m/s^2
    accepts: {min: 9.7, max: 10}
    expr: 9.81[m/s^2]

  gamma:
    title: {uk: Питома вага ґрунту, en: Unit weight}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {clauses: ["ДП 4.1.1", "ДП 4.1.2"], formulas: ["ДП 4.1.2.1", "ДП 4.1.2.2"], tables: ["ДП 4.1.1"]}
    formula: "4.1.2.1"
    unit: kN/m^3
    expr: rho * g

  gamma_s:
    title: {uk: Питома вага частинок, en: Unit weight of the particles}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {formulas: ["ДП 4.1.2.3"]}
    formula: "4.1.2.3"
    unit: kN/m^3
    expr: rho_s * g

  e:
    title: {uk: Коефіцієнт пористості, en: Void ratio}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {formulas: ["ДП 4.1.2.6"]}
    formula: "4.1.2.6"
    accepts: {above: 0, max: 6}
    expr: rho_s / rho * (1 + W) - 1

  has_pores:
    title:
      uk: "Щільності й вологість суперечать одна одній: пор не лишається"
      en: "The densities and water content disagree: no pores are left"
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    require: e > 0

  gamma_sb:
    title: {uk: Питома вага у воді, en: Submerged unit weight}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {formulas: ["ДП 4.1.2.7"]}
    formula: "4.1.2.7"
    unit: kN/m^3
    expr: (gamma_s - 1[t/m^3] * g) / (1 + e)

  I_P:
    title: {uk: Число пластичності, en: Plasticity index}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {formulas: ["ДП 4.1.2.4"]}
    formula: "4.1.2.4"
    applies: kind == "clayey"
    accepts: {above: 0, max: 1.5}
    expr: W_L - W_P

  plastic:
    title:
      uk: У глинистого ґрунту W_L перевищує W_P щонайменше на 0,01
      en: In a clayey soil W_L exceeds W_P by at least 0.01
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    require: I_P >= 0.01

  I_L:
    title: {uk: Показник текучості, en: Liquidity index}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    covers: {formulas: ["ДП 4.1.2.5"], tables: ["ДП 4.1.2"]}
    formula: "4.1.2.5"
    applies: kind == "clayey"
    expr: (W - W_P) / I_P

  clay_type:
    title: {uk: Різновид глинистого ґрунту, en: Type of clayey soil}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.1.2"
    applies: kind == "clayey"
    evidence: unverified
    note:
      uk: Межі 0,07 і 0,17 відтворено із загального знання ГОСТ 25100.
      en: The limits 0.07 and 0.17 are from general knowledge of ГОСТ 25100.
    cases:
      - when: I_P <= 0.07
        expr: '"sandy_loam"'
      - when: I_P <= 0.17
        expr: '"loam"'
      - expr: '"clay"'

  gamma_g_phi:
    title: {uk: Коефіцієнт надійності для кута тертя, en: Soil factor on the friction angle}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    accepts: {min: 1, max: 2}
    cases:
      - when: kind == "sand"
        expr: 1.1
      - expr: 1.15

  gamma_g_c:
    title: {uk: Коефіцієнт надійності для зчеплення, en: Soil factor on cohesion}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    accepts: {min: 1, max: 3}
    expr: 1.5

  phi_I:
    title: {uk: Кут тертя для розрахунку за несучою здатністю, en: Friction angle for strength}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    unit: deg
    applies: given(phi_n)
    expr: phi_n / gamma_g_phi

  c_I:
    title: {uk: Зчеплення для розрахунку за несучою здатністю, en: Cohesion for strength}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    unit: kPa
    applies: given(c_n)
    expr: c_n / gamma_g_c

  phi_II:
    title: {uk: Кут тертя для розрахунку за деформаціями, en: Friction angle for deformation}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    covers: {formulas: ["ДП 4.1.2.8"]}
    unit: deg
    applies: given(phi_n)
    expr: phi_n

  c_II:
    title: {uk: Зчеплення для розрахунку за деформаціями, en: Cohesion for deformation}
    norm: СНиП 2.02.01-83
    clause: "2.16"
    covers: {formulas: ["ДП 4.1.2.9"]}
    unit: kPa
    applies: given(c_n)
    expr: c_n
    evidence: restored
    note:
      uk: Для одного шару проєкт ділить на 1,5, хоча сам називає коефіцієнт 1 і для другого шару бере 1.
      en: For one layer the project divides by 1.5, though it names a factor of 1 and uses 1 for the other.
