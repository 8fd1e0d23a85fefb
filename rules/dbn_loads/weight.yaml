title: {uk: Вага конструкцій і ґрунтів, en: Weight of structures and soils}
description:
  uk: >-
    Коефіцієнти таблиці 5.1 і розрахункові значення ваги. Вагу g_k задають у будь-яких одиницях (кН, кН/м, кПа),
    і результати мають ті самі; без неї виводяться лише коефіцієнти.
  en: >-
    The factors of table 5.1 and the design values of a weight. Give g_k in any unit (kN, kN/m, kPa) and the results
    carry it; without it only the factors are returned.
outputs: [gamma_fm, gamma_fm_favourable, g_m, g_m_favourable, g_e, g_p]

nodes:
  material:
    title: {uk: Вид конструкції або ґрунту, en: Kind of structure or soil}
    clause: "5.2"
    table: "5.1"
    input:
      choices:
        metal: {uk: метал; власна вага дає менше 50 % зусилля, en: metal; own weight gives under 50 % of the force}
        metal_heavy: {uk: метал; власна вага дає 50 % зусилля або більше, en: metal; own weight gives 50 % of the force or more}
        concrete: {uk: бетон густиною понад 1600 кг/м³, en: concrete denser than 1600 kg/m³}
        reinforced_concrete: {uk: залізобетон, en: reinforced concrete}
        masonry: {uk: "кладка, зокрема армована", en: "masonry, plain or reinforced"}
        timber: {uk: деревина, en: timber}
        light_factory: {uk: "легкий бетон, ізоляція, стяжка чи опорядження, виконані на заводі", en: "light concrete, insulation, screed or finish made in a factory"}
        light_site: {uk: "легкий бетон, ізоляція, стяжка чи опорядження, виконані на майданчику", en: "light concrete, insulation, screed or finish made on site"}
        soil_natural: {uk: природний ґрунт, en: natural soil}
        soil_fill: {uk: насипний ґрунт, en: fill}

  g_k:
    title: {uk: Характеристичне значення ваги, en: Characteristic weight}
    description:
      uk: Для заводських виробів за стандартом, кресленням чи паспортом; для решти за розмірами й питомою вагою з урахуванням вологості.
      en: From the standard, drawing or data sheet of a factory product; otherwise from the sizes and the moist unit weight.
    clause: "5.1"
    unit: any
    input: {min: 0}

  gamma_fm:
    title: {uk: Коефіцієнт надійності для граничного значення, en: Load factor for the limit value}
    clause: "5.2"
    table: "5.1"
    accepts: {min: 1, max: 2}
    expr: table_5_1(material).gamma_fm

  gamma_fm_favourable:
    title: {uk: "Коефіцієнт надійності, коли менша вага небезпечніша", en: Load factor where less weight is worse}
    symbol: gamma_fm_fav
    clause: "5.2"
    table: "5.1"
    accepts: {above: 0, max: 1}
    expr: table_5_1(material).gamma_fm_favourable

  g_m:
    title: {uk: Граничне розрахункове значення ваги, en: Limit design weight}
    clause: "5.2"
    unit: any
    applies: given(g_k)
    expr: gamma_fm * g_k

  g_m_favourable:
    title: {uk: Граничне розрахункове значення сприятливої ваги, en: Limit design weight where it helps}
    symbol: g_m_fav
    clause: "5.2"
    unit: any
    applies: given(g_k)
    expr: gamma_fm_favourable * g_k

  g_e:
    title: {uk: Експлуатаційне розрахункове значення ваги, en: Service design weight}
    clause: "5.2"
    unit: any
    applies: given(g_k)
    expr: g_k

  g_p:
    title: {uk: Квазіпостійне розрахункове значення ваги, en: Quasi-permanent design weight}
    clause: "5.2"
    unit: any
    applies: given(g_k)
    expr: g_k

  surcharge_on_soil:
    title: {uk: Навантаження на поверхні ґрунту, en: Loads on the ground surface}
    clause: "5.4"
    provision:
      uk: До навантаження від ґрунту додають те, що передають на нього матеріали, обладнання і транспорт.
      en: The load from soil includes what stored goods, plant and vehicles put on it.
