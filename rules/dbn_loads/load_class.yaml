title: {uk: Клас навантаження і вид розрахункового значення, en: Load class and kind of design value}
description:
  uk: Клас, з яким навантаження входить у сполучення, і чи придатне вибране розрахункове значення для задуманого розрахунку.
  en: The class with which a load enters a combination, and whether the chosen design value suits the calculation in hand.
outputs: [kind, cause, serves, value_suits]

nodes:
  load:
    title: {uk: Навантаження, en: Load}
    clause: "4.5"
    input:
      choices:
        self_weight: {uk: вага частин споруди, en: weight of the structure}
        soil: {uk: "вага й тиск ґрунту, гірський тиск", en: weight and pressure of soil or rock}
        prestress: {uk: попереднє напруження, en: prestress}
        partitions: {uk: "тимчасові перегородки, підливки під устаткування", en: "movable partitions, grout under equipment"}
        fixed_equipment: {uk: стаціонарне устаткування з його вмістом, en: fixed equipment and its contents}
        contents_pressure: {uk: "тиск газів, рідин і сипких тіл", en: "pressure of gases, liquids and bulk solids"}
        stored_goods: {uk: складовані матеріали й стелажі, en: stored goods and racks}
        process_heat: {uk: тепло від стаціонарного устаткування, en: heat from fixed equipment}
        roof_water: {uk: вода на водонаповненому покритті, en: water on a ponded roof}
        dust: {uk: промисловий пил, en: industrial dust}
        settlement: {uk: деформація основи без зміни структури ґрунту, en: ground movement that leaves the soil's structure intact}
        shrinkage: {uk: "вологість, агресивне середовище, усадка, повзучість", en: "moisture, aggressive media, shrinkage, creep"}
        floor: {uk: "люди, худоба й устаткування на перекриттях", en: "people, livestock and equipment on floors"}
        crane: {uk: мостові й підвісні крани, en: bridge and suspended cranes}
        snow: {uk: сніг, en: snow}
        temperature: {uk: кліматична температура, en: climatic temperature}
        wind: {uk: вітер, en: wind}
        ice: {uk: ожеледь, en: ice}
        equipment_transient: {uk: "пуск, зупинка, випробування чи заміна устаткування", en: "starting, stopping, testing or replacing equipment"}
        maintenance: {uk: люди й матеріали в зонах ремонту, en: people and materials in maintenance areas}
        vehicles: {uk: "навантажувачі, електрокари, тельфери", en: "lift trucks, carts, hoists"}
        erection: {uk: "виготовлення, зберігання, перевезення, зведення", en: "making, storage, transport, erection"}
        seismic: {uk: землетрус, en: earthquake}
        blast: {uk: вибух, en: blast}
        process_failure: {uk: технологічна аварія чи поломка устаткування, en: a process upset or equipment failure}
        subsidence: {uk: "просідання, підробка, карст", en: "collapsing soil, mining subsidence, karst"}

  value:
    title: {uk: Вид розрахункового значення, en: Kind of design value}
    clause: "4.8"
    input:
      choices:
        limit: {uk: граничне, en: limit}
        service: {uk: експлуатаційне, en: service}
        cyclic: {uk: циклічне, en: cyclic}
        quasi_permanent: {uk: квазіпостійне, en: quasi-permanent}

  calculation:
    title: {uk: Вид розрахунку, en: Kind of calculation}
    clause: "4.3"
    input:
      choices:
        strength: {uk: а) міцність і стійкість, en: а) strength and stability}
        stiffness: {uk: "б) жорсткість і тріщини; порушення допустиме частку η строку служби", en: "б) stiffness and cracking; may be exceeded for a share η of the life"}
        stiffness_by_period: {uk: "б) жорсткість і тріщини; порушення допустиме раз на Tn років", en: "б) stiffness and cracking; may be exceeded once in Tn years"}
        fatigue: {uk: в) витривалість, en: в) fatigue}
        creep: {uk: г) повзучість, en: г) creep}

  value_exists:
    title:
      uk: Такого розрахункового значення це навантаження не має (7.2, 8.1, 9.2, 10.3, 11.1)
      en: The load has no such design value (7.2, 8.1, 9.2, 10.3, 11.1)
    clause: "4.8"
    require: >-
      not (load in ["snow", "temperature", "wind", "ice"] and value == "cyclic")
      and not (load in ["wind", "ice"] and value == "quasi_permanent")
    triggers: [value]

  kind:
    title: {uk: Клас навантаження, en: Load class}
    clause: "4.5"
    covers: {clauses: ["4.11", "4.12", "4.13", "4.14"]}
    cases:
      - when: load in ["self_weight", "soil", "prestress"]
        clause: "4.11"
        expr: '"permanent"'
      - when: >-
          load in ["partitions", "fixed_equipment", "contents_pressure", "stored_goods", "process_heat", "roof_water",
          "dust", "settlement", "shrinkage"]
        clause: "4.12"
        expr: '"long"'
      - when: load in ["floor", "crane", "snow", "temperature"] and value == "quasi_permanent"
        clause: "4.12"
        expr: '"long"'
      - when: load in ["seismic", "blast", "process_failure", "subsidence"]
        clause: "4.14"
        expr: '"episodic"'
      - when: load == "erection"
        expr: '"short"'
      - when: load == "ice"
        clause: "4.13"
        expr: '"short"'
        warn:
          - code: two_readings
            message:
              uk: Ожеледь за 4.13 короткочасна, а за 10.3 епізодична. Прийнято короткочасну, щоб вона входила й до основних сполучень.
              en: Ice is short-term by 4.13 and episodic by 10.3. It is taken as short-term, so that it enters basic combinations too.
      - clause: "4.13"
        expr: '"short"'

  cause:
    title: {uk: Основне чи епізодичне, en: Ordinary or episodic}
    clause: "4.4"
    cases:
      - when: kind == "episodic"
        expr: '"episodic"'
      - expr: '"ordinary"'

  serves:
    title: {uk: "Розрахунки за 4.3, для яких служить значення", en: The calculations of 4.3 that the value serves}
    clause: "4.8"
    table: "4.1"
    expr: table_4_1(value, kind)

  value_suits:
    title: {uk: Значення придатне для цього розрахунку, en: The value suits this calculation}
    description:
      uk: Для постійних навантажень у розрахунку на витривалість таблиця нічого не дає; за 4.17 вони граничні або експлуатаційні.
      en: The table says nothing of permanent loads in a fatigue check; by 4.17 they take the limit or the service value.
    clause: "4.8"
    covers: {clauses: ["4.3", "4.9", "4.10"]}
    applies: given(calculation)
    check: >-
      (calculation == "strength" and serves == "а")
      or (calculation == "stiffness" and serves in ["б", "б, г"])
      or (calculation == "stiffness_by_period" and kind in ["long", "short"] and value == "limit")
      or (calculation == "stiffness_by_period" and kind == "permanent" and value == "service")
      or (calculation == "fatigue" and (serves == "в" or (kind == "permanent" and serves != "none")))
      or (calculation == "creep" and serves in ["г", "б, г"])
