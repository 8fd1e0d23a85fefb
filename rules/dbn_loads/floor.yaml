title: {uk: Тимчасові навантаження на перекриття, en: Imposed floor loads}
description:
  uk: >-
    Рівномірне навантаження за таблицею 6.2. q_m зменшене за вантажною площею й годиться для плит, балок і моментів у колонах;
    q_m_axial зменшене ще й за кількістю перекриттів і годиться лише для поздовжніх сил у колонах, стінах і фундаментах.
  en: >-
    The uniform load of table 6.2. q_m is reduced for the loaded area and suits slabs, beams and moments in columns;
    q_m_axial is reduced for the number of floors too, and suits only axial forces in columns, walls and foundations.
outputs: [q_k, q_p, gamma_fm, psi_A, psi_n, q_m, q_m_axial, q_e, strip_width, partial_loading]

nodes:
  position:
    title: {uk: Позиція таблиці 6.2, en: Position in table 6.2}
    clause: "6.5"
    table: "6.2"
    input:
      choices:
        "1": {uk: "житло, спальні, номери, палати, тераси", en: "dwellings, dormitories, hotel rooms, wards, terraces"}
        "2": {uk: "офіси, класи, побутові приміщення", en: "offices, classrooms, staff amenities"}
        "3": {uk: "медичні кабінети, лабораторії, серверні, громадські кухні, технічні поверхи, підвали", en: "surgeries, laboratories, computer rooms, public kitchens, plant floors, basements"}
        "4а": {uk: читальні зали, en: reading rooms}
        "4б": {uk: обідні зали, en: dining halls}
        "4в": {uk: "зали зібрань, чекання, глядацькі та спортивні", en: "meeting, waiting, concert and sports halls"}
        "4г": {uk: торгові й виставкові зали, en: sales and exhibition halls}
        "5": {uk: книгосховища й архіви, en: book stores and archives}
        "6": {uk: сцени, en: stages}
        "7а": {uk: трибуни із закріпленими сидіннями, en: stands with fixed seats}
        "7б": {uk: трибуни зі стоячими місцями, en: stands for standing spectators}
        "8": {uk: горища, en: attics}
        "9а": {uk: "покриття, де можливий натовп", en: roofs where a crowd may gather}
        "9б": {uk: покриття для відпочинку, en: roofs used for leisure}
        "9в": {uk: інші покриття, en: other roofs}
        "10а": {uk: "балкони й лоджії, смуга вздовж огорожі", en: "balconies and loggias, a strip along the railing"}
        "10б": {uk: "балкони й лоджії, вся площа", en: "balconies and loggias, the whole area"}
        "11": {uk: зони обслуговування й ремонту устаткування, en: equipment maintenance areas}
        "12а": {uk: "вестибюлі, коридори, сходи біля позицій 1, 2, 3", en: "lobbies, corridors and stairs serving positions 1, 2, 3"}
        "12б": {uk: "вестибюлі, коридори, сходи біля позицій 4, 5, 6, 11", en: "lobbies, corridors and stairs serving positions 4, 5, 6, 11"}
        "12в": {uk: "вестибюлі, коридори, сходи біля позиції 7", en: "lobbies, corridors and stairs serving position 7"}
        "13": {uk: перони, en: station platforms}
        "14а": {uk: приміщення для дрібної худоби, en: housing for small livestock}
        "14б": {uk: приміщення для великої худоби, en: housing for large livestock}

  area:
    title: {uk: Вантажна площа елемента на одному перекритті, en: Loaded area of the member on one floor}
    description:
      uk: Для стіни беруть площу плити чи балки, що на неї спирається.
      en: For a wall, take the area of the slab or beam that rests on it.
    symbol: A
    clause: "6.8"
    unit: m^2
    input: {above: 0, max: 100000}

  floors:
    title: {uk: Кількість перекриттів над перерізом, en: Number of floors carried}
    description:
      uk: Рахують лише перекриття з приміщеннями позицій 1, 2, 4, 11, 12а і 12б.
      en: Count only floors with rooms of positions 1, 2, 4, 11, 12а and 12б.
    symbol: n
    clause: "6.9"
    input: {type: integer, min: 1, max: 200, default: 1}

  Q_partial:
    title: {uk: Сума характеристичних навантажень за часткового завантаження, en: Total characteristic load of a partial loading pattern}
    clause: "6.1"
    unit: kN
    input: {min: 0}

  at_least:
    title: {uk: Таблиця дає лише найменші значення, en: The table gives only minima}
    clause: "6.5"
    table: "6.2"
    expr: table_6_2(position).at_least

  q_k:
    title: {uk: Характеристичне значення, en: Characteristic value}
    clause: "6.5"
    table: "6.2"
    unit: kPa
    accepts: {above: 0, max: 200}
    expr: table_6_2(position).q_k
    warn:
      - code: minimum_value
        when: at_least and not given(q_k)
        message:
          uk: Для цієї позиції таблиця дає лише мінімум. Задайте q_k за будівельним завданням (примітка 4).
          en: For this position the table gives only a minimum. Give q_k from the design brief (note 4).
      - code: table_note
        when: position == "8"
        message:
          uk: Навантаження діє на площі горища, вільній від устаткування й матеріалів (примітка 1).
          en: The load acts on the part of the attic that is free of equipment and goods (note 1).
      - code: table_note
        when: position in ["9а", "9б", "9в"]
        message:
          uk: Це навантаження не поєднують зі снігом (примітка 2); у сполученні дайте їм одну групу.
          en: This load does not act with snow (note 2); give the two one group in a combination.
      - code: table_note
        when: position in ["10а", "10б"]
        message:
          uk: Балкон і його закріплення перевіряють на гірше з 10а і 10б. Для стін нижче й фундаментів беруть позицію прилеглого приміщення (примітка 3).
          en: Check a balcony and its fixing for the worse of 10а and 10б. For the walls below and the foundations, use the position of the adjoining room (note 3).

  q_k_not_below_table:
    title: {uk: Задане q_k не може бути меншим за значення таблиці 6.2, en: A given q_k cannot be below the value of table 6.2}
    clause: "6.5"
    require: not given(q_k) or q_k >= table_6_2(position).q_k
    triggers: [q_k]

  q_p:
    title: {uk: Квазіпостійне значення, en: Quasi-permanent value}
    clause: "6.5"
    table: "6.2"
    unit: kPa
    accepts: {min: 0, max: 200}
    applies: given(q_p) or position not in ["8", "9в", "11"]
    expr: table_6_2(position).q_p
    warn:
      - code: minimum_value
        when: at_least and not given(q_p)
        message:
          uk: Для цієї позиції таблиця дає лише мінімум. Задайте q_p за будівельним завданням (примітка 4).
          en: For this position the table gives only a minimum. Give q_p from the design brief (note 4).

  q_p_not_below_table:
    title: {uk: Задане q_p має бути між значенням таблиці 6.2 і q_k, en: A given q_p must lie between the value of table 6.2 and q_k}
    clause: "6.5"
    require: not given(q_p) or (q_p <= q_k and (position in ["8", "9в", "11"] or q_p >= table_6_2(position).q_p))
    triggers: [q_p]

  strip_width:
    title: {uk: Ширина завантаженої смуги вздовж огорожі, en: Width of the loaded strip along the railing}
    symbol: b
    clause: "6.5"
    table: "6.2"
    unit: m
    applies: position == "10а"
    expr: 0.8[m]

  gamma_fm:
    title: {uk: Коефіцієнт надійності для граничного значення, en: Load factor for the limit value}
    clause: "6.7"
    accepts: {min: 1, max: 2}
    cases:
      - when: q_k < 2[kPa]
        expr: 1.3
      - expr: 1.2

  reduction:
    title: {uk: Правило зменшення навантаження, en: Rule by which the load is reduced}
    clause: "6.8"
    cases:
      - when: position in ["1", "2", "12а"]
        expr: '"rooms"'
      - when: position in ["4а", "4б", "4в", "4г", "11", "12б"]
        expr: '"halls"'
      - expr: '"none"'

  psi_A:
    title: {uk: Коефіцієнт зменшення за вантажною площею, en: Reduction for the loaded area}
    clause: "6.8"
    accepts: {min: 0.4, max: 1}
    cases:
      - when: reduction == "rooms" and area > 9[m^2]
        formula: "6.1"
        expr: 0.4 + 0.6 / sqrt(area / 9[m^2])
        evidence: restored
        note: {uk: "Знак кореня втрачено; він уцілів у формулах (6.3) і (6.4).", en: "The root sign is lost; it survives in formulas (6.3) and (6.4)."}
      - when: reduction == "halls" and area > 36[m^2]
        formula: "6.2"
        expr: 0.5 + 0.5 / sqrt(area / 36[m^2])
        evidence: restored
        note: {uk: "Корінь і чисельник втрачено; 0,5 дає одиницю за A = 36 м².", en: "The root and the numerator are lost; 0.5 gives one at A = 36 m²."}
      - expr: 1

  psi_n:
    title: {uk: Коефіцієнт зменшення за площею і кількістю перекриттів, en: Reduction for area and number of floors}
    clause: "6.9"
    accepts: {min: 0.4, max: 1}
    cases:
      - when: reduction == "rooms"
        formula: "6.3"
        expr: 0.4 + (psi_A - 0.4) / sqrt(floors)
        evidence: restored
        note: {uk: "Дріб спотворено; відновлений дає ψA за n = 1.", en: "The fraction is garbled; as restored it gives ψA at n = 1."}
      - when: reduction == "halls"
        formula: "6.4"
        expr: 0.5 + (psi_A - 0.5) / sqrt(floors)
        evidence: restored
        note: {uk: "Дріб спотворено; відновлений дає ψA за n = 1.", en: "The fraction is garbled; as restored it gives ψA at n = 1."}
      - expr: 1

  q_m:
    title: {uk: Граничне значення для елемента одного перекриття, en: Limit value for a member of one floor}
    clause: "6.8"
    unit: kPa
    expr: gamma_fm * psi_A * q_k

  q_m_axial:
    title: {uk: Граничне значення на кожне перекриття для поздовжньої сили, en: Limit value on each floor for an axial force}
    symbol: q_mn
    clause: "6.9"
    unit: kPa
    expr: gamma_fm * psi_n * q_k

  q_e:
    title: {uk: Експлуатаційне значення для елемента одного перекриття, en: Service value for a member of one floor}
    clause: "6.8"
    unit: kPa
    expr: psi_A * q_k
    evidence: unverified
    note:
      uk: Для рівномірних навантажень розділ 6 не називає експлуатаційного коефіцієнта. Прийнято 1,0, як у 5.2 і 6.11.
      en: Section 6 names no service factor for uniform loads. It is taken as 1.0, as in 5.2 and 6.11.

  partial_loading:
    title: {uk: Часткове завантаження в сумі не перевищує суцільного, en: A partial pattern totals no more than the full load}
    clause: "6.1"
    applies: given(Q_partial)
    check: Q_partial <= psi_n * q_k * area * floors

  patterns:
    title: {uk: Варіанти завантаження, en: Loading patterns}
    clause: "6.1"
    provision:
      uk: Коли умови роботи невідомі, кожне перекриття розглядають завантаженим повністю, завантаженим невигідно частково й порожнім.
      en: Where the use is not known in detail, each floor is considered fully loaded, partly loaded in the worst way, and empty.
