title: {uk: Бетонні роботи, en: Concreting}
description:
  uk: Межі з розділів 6 і 7 проєкту, а не зі СНиП. Перевіряються лише задані величини.
  en: Limits from sections 6 and 7 of the project, not from the СНиП. Only the quantities given are checked.
outputs: [has_data, agitated_often, agitated_enough, skips_suffice, skip_size, pump_capacity, pump_reach, pump_lift,
  curing, joint_strength, wash_recipe, wash_warm]

nodes:
  agitation_interval:
    title: {uk: Перерва між перемішуваннями в дорозі, en: Time between agitations in transit}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.1"
    unit: min
    input: {above: 0, max: 600}

  agitated_often:
    title: {uk: Суміш перемішують щонайрідше раз на 40 хв, en: The mix is agitated at least every 40 min}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.1"
    covers: {clauses: ["ДП 6.1.1"]}
    applies: given(agitation_interval)
    check: agitation_interval <= 40[min]

  agitation_time:
    title: {uk: Тривалість одного перемішування, en: Length of one agitation}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.1"
    unit: min
    input: {above: 0, max: 600}

  agitated_enough:
    title: {uk: Перемішування триває 5–7 хв, en: An agitation lasts 5 to 7 min}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.1"
    applies: given(agitation_time)
    check: 5[min] <= agitation_time <= 7[min]

  daily_volume:
    title: {uk: "Об'єм, який подають баддями за добу", en: Volume placed by skip in a day}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    unit: m^3
    input: {above: 0, max: 10000}

  skips_suffice:
    title: {uk: Баддями подають до 20 м³ за добу, en: Skips serve up to 20 m³ a day}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    covers: {clauses: ["ДП 6.1.2"]}
    applies: given(daily_volume)
    check: daily_volume <= 20[m^3]

  skip_volume:
    title: {uk: Місткість бадді, en: Capacity of the skip}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    unit: m^3
    input: {above: 0, max: 50}

  skip_size:
    title: {uk: "Баддя вміщує 0,5–3 м³", en: The skip holds 0.5 to 3 m³}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    applies: given(skip_volume)
    check: 0.5[m^3] <= skip_volume <= 3[m^3]

  pump_output:
    title: {uk: Потрібна подача бетононасоса, en: Pump output needed}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    unit: m^3/hour
    input: {above: 0, max: 1000}

  pump_capacity:
    title: {uk: Подача насоса 10–80 м³/год, en: The pump delivers 10 to 80 m³ an hour}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    applies: given(pump_output)
    check: 10[m^3/hour] <= pump_output <= 80[m^3/hour]

  pump:
    title: {uk: Бетононасос, en: Concrete pump}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    input:
      choices:
        line: {uk: стаціонарний із бетоноводом, en: "stationary, with a pipeline"}
        boom: {uk: автомобільний зі стрілою, en: "truck-mounted, with a boom"}

  reach:
    title: {uk: Відстань подавання, en: Horizontal distance pumped}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    unit: m
    input: {min: 0, max: 5000}

  reach_max:
    title: {uk: Найбільша відстань подавання, en: Greatest horizontal distance}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    description:
      uk: Для стаціонарних насосів узято нижню межу 250–400 м. Задайте паспортне значення свого насоса.
      en: For stationary pumps the low end of 250 to 400 m is used. Give your pump's rated figure.
    unit: m
    accepts: {above: 0, max: 5000}
    cases:
      - when: pump == "line"
        expr: 250[m]
      - expr: 27[m]

  pump_reach:
    title: {uk: Насос дістає за відстанню, en: The pump reaches far enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    applies: given(reach)
    check: reach <= reach_max

  lift:
    title: {uk: Висота подавання, en: Height pumped}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    unit: m
    input: {min: 0, max: 5000}

  lift_max:
    title: {uk: Найбільша висота подавання, en: Greatest height}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    description:
      uk: Для стаціонарних насосів узято нижню межу 50–100 м. Задайте паспортне значення свого насоса.
      en: For stationary pumps the low end of 50 to 100 m is used. Give your pump's rated figure.
    unit: m
    accepts: {above: 0, max: 5000}
    cases:
      - when: pump == "line"
        expr: 50[m]
      - expr: 23[m]

  pump_lift:
    title: {uk: Насос дістає за висотою, en: The pump reaches high enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.2"
    applies: given(lift)
    check: lift <= lift_max

  hidden_work:
    title: {uk: Приховані роботи, en: Work that the concrete hides}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.3"
    covers: {clauses: ["ДП 6.1.3"]}
    provision:
      uk: "Основу, гідроізоляцію, арматуру й закладні деталі приймають за актом до бетонування."
      en: "The base, waterproofing, bars and inserts are accepted in writing before the pour."

  erection_order:
    title: {uk: Послідовність монтажу, en: Order of erection}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.4"
    covers: {clauses: ["ДП 6.1.4"]}
    provision:
      uk: Блоки покриття складають на землі в зоні крана й ставлять на готові колони; стіни зводять останніми.
      en: Roof blocks are assembled on the ground within the crane's reach and set on finished columns; walls come last.

  safety:
    title: {uk: Безпека праці, en: Safety at work}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.5"
    covers: {clauses: ["ДП 6.1.5"]}
    provision:
      uk: "Працюють навчені люди із заземленим інструментом; опалубку знімають з дозволу керівника робіт, а баддю не проносять над людьми."
      en: "Crews are trained and tools earthed; formwork is struck with the supervisor’s consent, and skips never pass over people."

  R_design:
    title: {uk: Проєктна міцність бетону або розчину, en: Specified strength of the concrete or mortar}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    unit: MPa
    input: {above: 0, max: 150}

  R_cured:
    title: {uk: Міцність наприкінці догляду, en: Strength when curing ends}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    unit: MPa
    input: {min: 0, max: 150}

  curing:
    title: {uk: "Догляд триває до 70 % проєктної міцності", en: "Curing goes on to 70% of the specified strength"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.2.2"
    covers: {clauses: ["ДП 7.2.2"]}
    applies: given(R_cured)
    check: R_cured >= 0.7 * R_design

  R_joint:
    title: {uk: Міцність у стику під час розпалублення взимку, en: Strength in a joint when it is struck in winter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    unit: MPa
    input: {min: 0, max: 150}

  joint_strength:
    title:
      uk: "Стик набрав 70 % міцності й щонайменше 50 кгс/см²"
      en: "The joint has 70% of its strength and at least 50 kgf/cm²"
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    covers: {clauses: ["ДП 7.3.1"]}
    applies: given(R_joint)
    check: R_joint >= max(0.7 * R_design, 50[kgf/cm^2])
    evidence: restored
    note:
      uk: Число розпізнано як «SO» з одиницею кг/см²; читаємо 50 кгс/см².
      en: "The figure is scanned as SO, in kg/cm²; it is read as 50 kgf/cm²."

  calcium_chloride:
    title: {uk: Хлорид кальцію в розчині для змочування стиків, en: Calcium chloride in the wash for joints}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    unit: percent
    input: {min: 0, max: 100}

  salt:
    title: {uk: Кухонна сіль у цьому розчині, en: Common salt in that wash}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    unit: percent
    input: {min: 0, max: 100}

  wash_recipe:
    title: {uk: "Розчин має 20 % хлориду кальцію і 10 % солі", en: "The wash has 20% calcium chloride and 10% salt"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    applies: given(calcium_chloride) or given(salt)
    check: calcium_chloride == 20[percent] and salt == 10[percent]

  t_water:
    title: {uk: Температура води для цього розчину, en: Temperature of the water for that wash}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    unit: degC
    input: {min: 0, max: 100}

  wash_warm:
    title: {uk: Воду підігріто до 40 °C, en: The water is heated to 40 °C}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    applies: given(t_water)
    check: t_water >= 40[degC]

  electric_heating:
    title: {uk: Електропрогрів, en: Electric heating}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.1"
    provision:
      uk: Узимку бетон гріють лише після утеплення всіх відкритих поверхонь.
      en: In winter concrete is heated only once every exposed face is insulated.

  has_data:
    title: {uk: Є що перевіряти, en: There is something to check}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.1.1"
    cases:
      - when: >-
          given(agitation_interval) or given(agitation_time) or given(daily_volume) or given(skip_volume) or
          given(pump_output) or given(reach) or given(lift) or given(R_cured) or given(R_joint) or
          given(calcium_chloride) or given(salt) or given(t_water)
        expr: "True"
      - refuse:
          uk: Задайте хоча б одну величину для перевірки, наприклад agitation_interval
          en: Give at least one quantity to check, such as agitation_interval
        code: missing_input
