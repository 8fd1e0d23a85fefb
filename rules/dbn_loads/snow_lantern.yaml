title: {uk: "Сніг біля поздовжнього ліхтаря, закритого зверху", en: Snow beside a closed longitudinal lantern}
description:
  uk: "Схема 3; чинна й для дво- і трипролітних двосхилих чи склепінчастих покриттів із ліхтарем посередині. Варіант 1: μ1 на ліхтарі, μ2 на смугах b; варіант 2: μ3 на смугах b_l біля стінок ліхтаря."
  en: Scheme 3; it also serves gabled or vaulted roofs of two or three spans with a central lantern. Variant 1 has μ1 on the lantern and μ2 on the strips b; variant 2 has μ3 on the strips b_l at the lantern's walls.
outputs: [S_m, S_e, S_p, mu, mu_1, S_m_1, mu_2, S_m_2, mu_3, S_m_3, b_l, mu_end, S_m_end, mu_drift, S_m_drift, b_drift]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha
  slopes:
    module: dbn_loads.snow_share
    with:
      profile: '"plane"'
      alpha: alpha
  step:
    module: dbn_loads.snow_step
    with:
      flat.S_0: flat.S_0
      h: h_l
      L_1: a
      L_2: b
      m_1: m
      m_2: m
      canopy: False

nodes:
  a:
    title: {uk: Ширина ліхтаря, en: Width of the lantern}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    input: {above: 0, max: 100}

  b:
    title: {uk: Ширина покриття збоку від ліхтаря, en: Width of the roof on one side of the lantern}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    input: {above: 0, max: 500}

  h_l:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    input: {above: 0, max: 30}

  member:
    title: {uk: "Елемент, який розраховують", en: The member being designed}
    clause: "8.7"
    scheme: "Ж.3"
    input:
      choices:
        truss: {uk: ферма, en: truss}
        beam: {uk: балка, en: beam}
        slab: {uk: залізобетонна плита, en: reinforced concrete slab}
        decking: {uk: сталевий профільований настил, en: profiled steel decking}
        purlin: {uk: прогін, en: purlin}

  g_roof:
    title: {uk: Характеристична вага покриття, en: Characteristic weight of the roof}
    clause: "8.7"
    scheme: "Ж.3"
    unit: kPa
    input: {above: 0, max: 30}

  slab_span:
    title: {uk: Проліт плити, en: Span of the slab}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    input: {above: 0, max: 36}

  plane_slopes:
    title: {uk: "Схили плоскі, а не склепінчасті", en: "The slopes are plane, not vaulted"}
    description:
      uk: Якщо не задано, схили вважаються плоскими, бо це додає перевірку на замет.
      en: Taken as plane if not given, since that adds a drift.
    clause: "8.7"
    scheme: "Ж.3"
    input: {type: boolean, default: true}

  alpha:
    title: {uk: Кут нахилу схилів, en: Pitch of the slopes}
    clause: "8.7"
    scheme: "Ж.3"
    unit: deg
    input: {min: 0, max: 90}

  mu_1:
    title: {uk: Коефіцієнт форми на ліхтарі (варіант 1), en: Shape factor on the lantern (variant 1)}
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    expr: 0.8

  S_m_1:
    title: {uk: Граничне навантаження на ліхтарі (варіант 1), en: Limit load on the lantern (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    expr: mu_1 * flat.S_m

  mu_2:
    title: {uk: Коефіцієнт форми збоку від ліхтаря (варіант 1), en: Shape factor beside the lantern (variant 1)}
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    expr: 1 + 0.1 * a / b

  S_m_2:
    title: {uk: Граничне навантаження збоку від ліхтаря (варіант 1), en: Limit load beside the lantern (variant 1)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    expr: mu_2 * flat.S_m

  b_l:
    title: {uk: Ширина замету біля ліхтаря (варіант 2), en: Width of the drift at the lantern (variant 2)}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    expr: min(h_l, b)

  mu_max:
    title: {uk: Межа коефіцієнта форми для цього елемента, en: Cap on the shape factor for this member}
    clause: "8.7"
    scheme: "Ж.3"
    cases:
      - when: member in ["truss", "beam"] and g_roof <= 1.5[kPa]
        expr: 4
      - when: member == "decking" or (member == "slab" and slab_span <= 6[m])
        expr: 2
      - expr: 2.5

  mu_3:
    title: {uk: Коефіцієнт форми біля стінки ліхтаря (варіант 2), en: Shape factor at the wall of the lantern (variant 2)}
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    expr: min(1 + 0.5 * a / b_l, mu_max)

  S_m_3:
    title: {uk: Граничне навантаження біля стінки ліхтаря (варіант 2), en: Limit load at the wall of the lantern (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    expr: mu_3 * flat.S_m

  mu_end:
    title:
      uk: Коефіцієнт форми біля торця ліхтаря (зона В, обидва варіанти)
      en: Shape factor at the end of the lantern (zone В, both variants)
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    expr: 1

  S_m_end:
    title:
      uk: Граничне навантаження біля торця ліхтаря (зона В, обидва варіанти)
      en: Limit load at the end of the lantern (zone В, both variants)
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    expr: mu_end * flat.S_m

  long_slopes:
    title: {uk: "Схили такі довгі, що потрібен замет за схемою 8", en: The slopes are long enough to need the drift of scheme 8}
    clause: "8.7"
    scheme: "Ж.3"
    expr: b > 48[m] and plane_slopes
    evidence: restored
    note:
      uk: У примітці 3 стоїть «h>48 м»; це ширина схилу b, бо ліхтарів такої висоти не буває.
      en: Note 3 has 'h>48 m'; it is the slope's width b, as no lantern is that tall.

  m:
    title: {uk: "Частка снігу, яку переносить вітер", en: Share of the snow that the wind carries}
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0.1, max: 0.5}
    expr: slopes.m

  mu_drift:
    title: {uk: Коефіцієнт форми біля ліхтаря як біля перепаду, en: Shape factor at the lantern taken as a step}
    description:
      uk: Верхнім покриттям є дах ліхтаря завширшки a, нижнім — схил завширшки b.
      en: The upper roof is that of the lantern, of width a; the lower is the slope, of width b.
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    applies: long_slopes
    expr: step.mu

  S_m_drift:
    title: {uk: Граничне навантаження біля ліхтаря як біля перепаду, en: Limit load at the lantern taken as a step}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    applies: long_slopes
    expr: mu_drift * flat.S_m

  b_drift:
    title: {uk: Довжина замету за схемою 8, en: Length of the drift of scheme 8}
    clause: "8.7"
    scheme: "Ж.3"
    unit: m
    applies: long_slopes
    expr: step.b

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.3"
    accepts: {min: 0, max: 20}
    cases:
      - when: long_slopes
        expr: max(mu_2, mu_3, mu_drift)
      - expr: max(mu_2, mu_3)

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.3"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.3"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.3"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p

  wind_baffles:
    title: {uk: Вітровідбійні щити, en: Wind baffles}
    clause: "8.7"
    scheme: "Ж.3"
    provision: {uk: Щити біля ліхтаря розподілу снігу не змінюють., en: Baffles beside a lantern do not change the snow pattern.}
