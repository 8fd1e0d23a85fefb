title: {uk: Камінь для габіонів, en: Stone for gabions}
description:
  uk: Питома вага заповнення і вимоги до каменю. Перевірка розміру чи марки виконується, коли їх задано.
  en: Unit weight of the filling, and the demands on the stone. A size or a grade is checked when it is given.
outputs: [gamma_gab, heavy_enough, strong_enough, frost_resistant, held_by_mesh, size_in_range, few_undersized]

nodes:
  rock:
    title: {uk: Порода, en: Rock}
    clause: "6.6.2.2"
    table: "А.14"
    description: {uk: Або задайте питому вагу часток gamma_stone., en: "Or give the unit weight of the particles, gamma_stone."}
    input: {key: table_A_14.rock}

  porosity:
    title: {uk: Пористість заповнення, en: Porosity of the filling}
    symbol: n
    clause: "Д"
    input: {min: 0, max: 0.6}

  strength_grade:
    title: {uk: Марка каменю за міцністю, en: Strength grade of the stone}
    clause: "6.6.2.2"
    input: {min: 0, max: 3000}

  frost_grade:
    title: {uk: Марка каменю за морозостійкістю, en: Frost grade of the stone}
    clause: "6.6.2.2"
    input: {min: 0, max: 1000}

  stone_min:
    title: {uk: Найменший розмір каменю, en: Smallest stone size}
    clause: "7.2.3.2"
    unit: mm
    input: {above: 0, max: 1000}

  stone_max:
    title: {uk: Найбільший розмір каменю, en: Largest stone size}
    clause: "7.2.3.2"
    unit: mm
    input: {above: 0, max: 1000}

  undersized:
    title: {uk: Частка дрібнішого каменю, en: Share of smaller stone}
    clause: "7.2.3.2"
    unit: percent
    input: {min: 0, max: 100}

  opening:
    title: {uk: Розмір вічка сітки, en: Mesh opening}
    clause: "6.6.2.2"
    unit: mm
    input: {min: 10, max: 300}

  sizes_in_order:
    title: {uk: Розмір stone_min не може перевищувати stone_max, en: stone_min cannot exceed stone_max}
    clause: "7.2.3.2"
    code: bad_value
    triggers: [stone_max]
    require: stone_min <= stone_max

  gamma_stone:
    title: {uk: Питома вага часток каменю, en: Unit weight of the stone particles}
    symbol: gamma_gab_s
    clause: "6.6.2.2"
    table: "А.14"
    unit: kN/m^3
    accepts: {min: 5, max: 40}
    expr: table_A_14(rock)

  gamma_gab:
    title: {uk: Питома вага заповнення габіона, en: Unit weight of the gabion filling}
    clause: "Д"
    formula: "Д.5"
    unit: kN/m^3
    accepts: {min: 5, max: 30}
    expr: gamma_stone * (1 - porosity)

  heavy_enough:
    title: {uk: Питома вага каменю, en: Unit weight of the stone}
    clause: "6.6.2.2"
    governs: false
    check: gamma_stone >= 17[kN/m^3]

  strong_enough:
    title: {uk: Міцність каменю, en: Strength of the stone}
    clause: "6.6.2.2"
    applies: given(strength_grade)
    governs: false
    check: strength_grade >= 600

  frost_limit:
    title: {uk: "Марка за морозостійкістю, яку слід перевищити", en: Frost grade to be exceeded}
    clause: "6.6.2.2"
    warn:
      - code: two_readings
        when: 50 < frost_grade <= 350
        message:
          uk: У тексті стоїть марка 350, що може бути спотвореним «F50». Узято 350; інше значення задайте як frost_limit.
          en: The text has grade 350, which may be a garbled "F50". 350 is taken; give frost_limit for another.
    accepts: {min: 0, max: 1000}
    expr: 350

  frost_resistant:
    title: {uk: Морозостійкість каменю, en: Frost resistance of the stone}
    clause: "6.6.2.2"
    applies: given(frost_grade)
    governs: false
    check: frost_grade > frost_limit

  held_by_mesh:
    title: {uk: Камінь щонайменше в півтора раза більший за вічко, en: The stone is at least 1.5 mesh openings across}
    clause: "6.6.2.2"
    applies: given(stone_min)
    governs: false
    check: stone_min >= 1.5 * opening

  size_in_range:
    title: {uk: Розмір каменю від 125 до 250 мм, en: Stone size from 125 to 250 mm}
    clause: "7.2.3.2"
    applies: given(stone_min) or given(stone_max)
    warn:
      - code: large_stone
        when: stone_max > 200[mm]
        message:
          uk: Звичайний розмір каменю до 200 мм; 250 мм є крайньою межею.
          en: The usual size is up to 200 mm; 250 mm is the outer limit.
    governs: false
    check: stone_min >= 125[mm] and stone_max <= 250[mm]

  few_undersized:
    title: {uk: Частка дрібнішого каменю, en: Share of smaller stone}
    clause: "7.2.3.2"
    applies: given(undersized)
    governs: false
    check: undersized <= 7[percent]
