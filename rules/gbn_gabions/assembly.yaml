title: {uk: Складання і заповнення габіонів, en: Assembling and filling gabions}
description:
  uk: Кількість прийомів заповнення і перевірки робіт; кожна перевірка виконується, коли задано її величину.
  en: The number of filling stages, and checks of the work; each check is made when its quantity is given.
outputs: [stages_required, enough_stages, overfilled, laced]

nodes:
  gabion_height:
    title: {uk: Висота габіона, en: Height of the gabion}
    clause: "7.2.3.3"
    unit: m
    input: {above: 0, max: 1}

  stages:
    title: {uk: Кількість прийомів заповнення, en: Number of filling stages}
    clause: "7.2.3.3"
    input: {type: integer, min: 1, max: 20}

  overfill:
    title: {uk: Запас каменю над кромкою, en: Stone heaped above the rim}
    clause: "7.2.3.6"
    unit: cm
    input: {min: 0, max: 50}

  lacing_pitch:
    title: {uk: Крок витків в'язання, en: Pitch of the lacing}
    clause: "7.2.1.3"
    unit: mm
    input: {above: 0, max: 1000}

  stages_required:
    title: {uk: Потрібна кількість прийомів, en: Filling stages required}
    clause: "7.2.3.3"
    covers: {clauses: ["7.2.3.4", "7.2.3.5"]}
    cases:
      - when: gabion_height <= 0.33[m]
        clause: "7.2.3.5"
        expr: 1
      - when: gabion_height <= 0.5[m]
        clause: "7.2.3.4"
        expr: 2
      - expr: 3

  enough_stages:
    title: {uk: Заповнення в кілька прийомів, en: Filling in stages}
    clause: "7.2.3.3"
    applies: given(stages)
    governs: false
    check: stages >= stages_required

  overfilled:
    title: {uk: Запас на осідання каменю, en: Allowance for the stone's settling}
    clause: "7.2.3.6"
    applies: given(overfill)
    governs: false
    check: 2.5[cm] <= overfill <= 5[cm]

  laced:
    title: {uk: Крок в'язання, en: Pitch of the lacing}
    clause: "7.2.1.3"
    evidence: restored
    note: {uk: У тексті «100 м»; прочитано 100 мм., en: "The text has \"100 m\"; read as 100 mm."}
    applies: given(lacing_pitch)
    governs: false
    check: lacing_pitch <= 100[mm]

  groundwork:
    title: {uk: Підготовка основи, en: Preparing the ground}
    clause: "7.1.1"
    provision:
      uk: До монтажу знімають родючий шар, а основу планують і ущільнюють за ДБН В.2.3-4.
      en: Before erection the topsoil is stripped, and the bed is levelled and compacted to ДБН В.2.3-4.

  related_work:
    title: {uk: Суміжні норми на роботи, en: Other norms for the work}
    clause: "7.1.2"
    covers: {clauses: ["7.1.3", "7.1.4"]}
    provision:
      uk: >-
        Для армованих стін діють також ГБН В.2.3-218-548, для геосинтетики ГБН В.2.3-37641918-544, а у виїмках ДБН
        В.2.3-4, В.1.1-24, В.1.1-25 і СНиП 2.06.14.
      en: >-
        Reinforced walls also follow ГБН В.2.3-218-548, geosynthetics ГБН В.2.3-37641918-544, and work in cuttings ДБН
        В.2.3-4, В.1.1-24, В.1.1-25 and СНиП 2.06.14.

  cages:
    title: {uk: Складання каркасів, en: Making up the cages}
    clause: "7.2.1.1"
    covers: {clauses: ["7.2.1.2", "7.2.2.1", "А.8"]}
    provision:
      uk: >-
        Каркас оглядають, розправляють і складають окремо, стягуючи кути дротом кромки так, щоб верх був рівний. В'яжуть
        уручну або скобами.
      en: >-
        Each cage is inspected, flattened and made up on its own, its corners drawn together with selvedge wire to a
        level top. Lacing is by hand or by stapler.

  placing:
    title: {uk: Установлення, en: Placing}
    clause: "7.2.2.2"
    provision:
      uk: Сусідні габіони зв'язують по гранях і орієнтують однаково; порожні розтягують стрижнями, забитими в кути.
      en: >-
        Neighbours are laced along their faces and set the same way round; empty cages are stretched on rods driven at
        the corners.

  closing:
    title: {uk: Заповнення і закриття, en: Filling and closing}
    clause: "7.2.3.1"
    covers: {clauses: ["7.2.4"]}
    provision:
      uk: Камінь кладуть руками або машиною. Кришку спершу прихоплюють у кутах, тоді натягують і пришивають по кромках.
      en: >-
        Stone is placed by hand or machine. The lid is first tacked at the corners, then pulled tight and laced along
        its edges.

  damage:
    title: {uk: Пошкоджені елементи, en: Damaged parts}
    clause: "7.4"
    provision:
      uk: Габіон, сітку чи з'єднання, пошкоджені під час монтажу, замінюють.
      en: A gabion, mesh or joint damaged during erection is replaced.
