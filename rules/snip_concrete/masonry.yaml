title: {uk: Цегляна кладка, en: Brickwork}
description:
  uk: Межі з розділів 6 і 7 проєкту, а не зі СНиП. Перевіряються лише задані величини.
  en: Limits from sections 6 and 7 of the project, not from the СНиП. Only the quantities given are checked.
outputs: [has_data, bed_joints, head_joints, whole_half_bricks, pier_bond, lintel_mortar, lintel_layer, lintel_bars,
  lintel_striking, setback, spread_layer, stretcher_bed, header_bed, mortar_warm]

nodes:
  bed_joint:
    title: {uk: Товщина горизонтального шва; у середньому 12 мм, en: Thickness of a bed joint; 12 mm on average}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 100}

  bed_joints:
    title: {uk: Горизонтальний шов 8–15 мм, en: A bed joint is 8 to 15 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    covers: {clauses: ["ДП 6.2"]}
    applies: given(bed_joint)
    check: 8[mm] <= bed_joint <= 15[mm]

  head_joint:
    title: {uk: Товщина вертикального шва; у середньому 10 мм, en: Thickness of a head joint; 10 mm on average}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 100}

  head_joints:
    title: {uk: Вертикальний шов 8–15 мм, en: A head joint is 8 to 15 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(head_joint)
    check: 8[mm] <= head_joint <= 15[mm]

  wall_thickness:
    title: {uk: Проєктна товщина стіни, en: Specified wall thickness}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {min: 50, max: 3000}

  half_bricks:
    title: {uk: Найближча кількість півцеглин, en: Nearest number of half bricks}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    expr: max(floor((wall_thickness + 10[mm]) / 130[mm] + 0.5), 1)

  whole_half_bricks:
    title:
      uk: "Товщина кратна півцеглині: 120, 250, 380 мм і далі"
      en: "The thickness is in half bricks: 120, 250, 380 mm and so on"
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(wall_thickness)
    check: wall_thickness == half_bricks * 130[mm] - 10[mm]

  unbonded_courses:
    title: {uk: Ряди стовпа зі збіжними вертикальними швами, en: Courses of a pier with their head joints in line}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    input: {type: integer, min: 1, max: 100}

  pier_bond:
    title: {uk: Шви збігаються щонайбільше в трьох рядах, en: The joints line up in at most three courses}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(unbonded_courses)
    check: unbonded_courses <= 3

  lintel_grade:
    title: {uk: Марка розчину рядової перемички, en: Mortar grade of a flat brick lintel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    input: {min: 4, max: 400}

  lintel_mortar:
    title: {uk: Розчин перемички не нижче М150, en: The lintel mortar is M150 or stronger}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(lintel_grade)
    check: lintel_grade >= 150

  lintel_bed:
    title: {uk: Шар розчину з арматурою під перемичкою, en: Reinforced mortar layer under the lintel}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 200}

  lintel_layer:
    title: {uk: Цей шар не тонший за 30 мм, en: That layer is at least 30 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(lintel_bed)
    check: lintel_bed >= 30[mm]

  lintel_anchorage:
    title: {uk: Заведення стержнів перемички в стіну, en: Length of the lintel bars in the wall}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {min: 0, max: 2000}

  lintel_bars:
    title: {uk: Стержні заходять у стіну щонайменше на 250 мм, en: The bars run at least 250 mm into the wall}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(lintel_anchorage)
    check: lintel_anchorage >= 250[mm]

  lintel_age:
    title: {uk: Вік перемички під час розпалублення, en: Age of the lintel when it is struck}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: day
    input: {min: 0, max: 365}

  lintel_striking:
    title: {uk: Опалубка стоїть щонайменше п'ять діб, en: The formwork stays at least five days}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(lintel_age)
    check: lintel_age >= 5[day]

  spread_setback:
    title: {uk: Відступ розстеленого розчину від грані стіни, en: Spread mortar to the face of the wall}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {min: 0, max: 300}

  setback:
    title: {uk: Відступ 20–30 мм, en: The setback is 20 to 30 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(spread_setback)
    check: 20[mm] <= spread_setback <= 30[mm]

  spread_depth:
    title: {uk: Товщина розстеленого розчину, en: Depth of the spread mortar}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 200}

  spread_layer:
    title: {uk: Розчин стелять шаром 20–30 мм, en: Mortar is spread 20 to 30 mm deep}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(spread_depth)
    check: 20[mm] <= spread_depth <= 30[mm]
    evidence: restored
    note:
      uk: Надруковано «2..3» без одиниці; шов 12 мм можливий лише за сантиметрів.
      en: Printed as 2..3 with no unit; only centimetres can give a 12 mm joint.

  stretcher_spread:
    title: {uk: Ширина розчину під ложковий ряд, en: Width of mortar for a stretcher course}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 1000}

  stretcher_bed:
    title: {uk: Під ложковий ряд стелять 70–80 мм, en: A stretcher course takes 70 to 80 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(stretcher_spread)
    check: 70[mm] <= stretcher_spread <= 80[mm]

  header_spread:
    title: {uk: Ширина розчину під тичковий ряд, en: Width of mortar for a header course}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    unit: mm
    input: {above: 0, max: 1000}

  header_bed:
    title: {uk: Під тичковий ряд стелять 200–210 мм, en: A header course takes 200 to 210 mm}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    applies: given(header_spread)
    check: 200[mm] <= header_spread <= 210[mm]

  mortar_grade:
    title: {uk: Марка розчину зимової кладки, en: Mortar grade of winter brickwork}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.2"
    input: {choices: [10, 25]}

  t_mortar:
    title: {uk: Температура розчину взимку, en: Mortar temperature in winter}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.2"
    unit: degC
    input: {min: -60, max: 100}

  t_mortar_min:
    title: {uk: Рекомендована температура розчину, en: Recommended mortar temperature}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.2"
    covers: {clauses: ["ДП 7.3.2"]}
    unit: degC
    accepts: {min: 5, max: 40}
    cases:
      - when: mortar_grade == 10
        expr: 10[degC]
      - expr: 15[degC]

  mortar_warm:
    title: {uk: Розчин досить теплий, en: The mortar is warm enough}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.2"
    applies: given(t_mortar)
    check: t_mortar >= t_mortar_min

  bond:
    title: {uk: Перев'язка кладки, en: Bond of the brickwork}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    covers: {figures: ["ДП 6.2.1", "ДП 6.2.2", "ДП 6.2.3", "ДП 6.2.4"]}
    provision:
      uk: Перший і останній ряди тичкові. Багаторядна перев'язка швидша за однорядну, але трохи слабша.
      en: The first and last courses are headers. A bond with several stretcher courses is quicker to lay than alternate courses, and a little weaker.

  freezing_method:
    title: {uk: Кладка заморожуванням, en: Laying by the freezing method}
    norm: Проєкт готельного комплексу в Броварах
    clause: "7.3.2"
    provision:
      uk: Спосіб придатний для каменів правильної форми та блоків; у стінах житла хімічних добавок здебільшого не застосовують.
      en: It suits regular stones and blocks; chemical admixtures are mostly kept out of the walls of dwellings.

  has_data:
    title: {uk: Є що перевіряти, en: There is something to check}
    norm: Проєкт готельного комплексу в Броварах
    clause: "6.2"
    cases:
      - when: >-
          given(bed_joint) or given(head_joint) or given(wall_thickness) or given(unbonded_courses) or
          given(lintel_grade) or given(lintel_bed) or given(lintel_anchorage) or given(lintel_age) or
          given(spread_setback) or given(spread_depth) or given(stretcher_spread) or given(header_spread) or
          given(t_mortar)
        expr: "True"
      - refuse:
          uk: Задайте хоча б одну величину для перевірки, наприклад bed_joint
          en: Give at least one quantity to check, such as bed_joint
        code: missing_input
