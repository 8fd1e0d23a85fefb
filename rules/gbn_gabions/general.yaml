title: {uk: Загальні положення, en: General provisions}
description:
  uk: Положення без обчислень і поділ стін на низькі та високі.
  en: The provisions with nothing to compute, and the division of walls into low and high.
outputs: [height_class]

nodes:
  visible_height:
    title: {uk: Видима висота стіни, en: Visible height of the wall}
    symbol: H
    clause: "6.6.1.1"
    unit: m
    input: {above: 0, max: 100}

  effective_width:
    title: {uk: Ефективна ширина стіни, en: Effective width of the wall}
    symbol: b_ef
    clause: "6.6.1.1"
    unit: m
    input: {above: 0, max: 50}

  height_class:
    title: {uk: Стіна низька (low) чи висока (high), en: Whether the wall is low or high}
    clause: "6.6.1.1"
    cases:
      - when: visible_height / effective_width <= 1.5
        expr: '"low"'
      - expr: '"high"'

  scope:
    title: {uk: Сфера застосування, en: Scope}
    clause: "1"
    covers: {clauses: ["5.1"]}
    provision:
      uk: >-
        Норми стосуються габіонних підпірних стін і захисту укосів та конусів на дорогах загального користування.
        Гірські дороги й береги водойм мають окремі документи.
      en: >-
        The norm is for gabion retaining walls and the protection of slopes and abutment cones on public roads. Mountain
        roads and river banks have documents of their own.

  vocabulary:
    title: {uk: "Посилання, терміни й позначення", en: "References, terms and symbols"}
    clause: "3"
    covers: {clauses: ["2", "4"]}
    provision:
      uk: >-
        Габіон є сітчастим каркасом із каменем. В армоґрунтовій стіні сітки від габіонів заходять у засипку; зелена
        стіна є армованим укосом без габіонів. Сили подано на 1 м стіни.
      en: >-
        A gabion is a mesh cage of stone. In a reinforced-soil wall the mesh runs from the gabions into the fill; a
        green wall is a reinforced slope without gabions. Forces are per metre of wall.

  own_design:
    title: {uk: Індивідуальне проєктування, en: A design for each site}
    clause: "5.2"
    covers: {clauses: ["5.6", "5.9", "6.6.1.2"]}
    provision:
      uk: >-
        Кожну споруду проєктують окремо за даними вишукувань, зважаючи на суміжні споруди, ґрунти, місцевий камінь,
        клімат і воду. Якщо даних бракує, вишукування доповнюють.
      en: >-
        Each structure is designed on its own from survey data, with regard to its neighbours, soils, local stone,
        climate and water. Gaps in the data call for more survey.

  hard_sites:
    title: {uk: Складні умови, en: Difficult sites}
    clause: "5.3"
    covers: {clauses: ["5.4", "5.5"]}
    provision:
      uk: >-
        На зсувах, у зонах селів, осипів, лавин і розмиву діють також норми інженерного захисту; на зрошуваних землях,
        косогорах, болотах, слабких і засолених ґрунтах і рухомих пісках діє ДБН В.2.3-4.
      en: >-
        Landslides, mudflows, rockfall, avalanches and scour bring in the norms on protective works; irrigated land,
        hillsides, bogs, weak or saline soils and shifting sands bring in ДБН В.2.3-4.

  alternatives:
    title: {uk: Порівняння варіантів, en: Comparing options}
    clause: "5.7"
    covers: {clauses: ["5.8"]}
    provision:
      uk: Габіонне рішення порівнюють із традиційними, зокрема за впливом на довкілля.
      en: A gabion design is compared with conventional ones, its effect on the environment included.

  systems:
    title: {uk: Види споруд, en: Kinds of structure}
    clause: "6.1"
    covers: {figures: ["А.1", "А.2", "А.3"]}
    provision:
      uk: >-
        Застосовують гравітаційні, армоґрунтові й зелені стіни та їх поєднання з коробчастих, матрацних і циліндричних
        габіонів.
      en: Gravity, reinforced-soil and green walls are used, alone or combined, with box, mattress and sack gabions.

  deformation:
    title: {uk: Деформації, en: Deformation}
    clause: "6.2.4"
    provision:
      uk: Деформації перевіряють за нормативними значеннями. Методу й меж ці норми не дають.
      en: Deformation is checked with characteristic values. This norm gives neither a method nor limits.

  earthquakes:
    title: {uk: Сейсмічні райони, en: Seismic regions}
    clause: "6.2.5"
    provision:
      uk: У сейсмічних районах потрібен ще розрахунок за ДБН В.1.1-12.
      en: In seismic regions a further calculation to ДБН В.1.1-12 is needed.

  layouts:
    title: {uk: Типові схеми, en: Typical layouts}
    clause: "Б"
    covers:
      clauses: ["6.6.1.4", "6.6.1.5", "6.6.1.6", "6.6.1.7"]
      figures: ["Б.1", "Б.2", "Б.3", "Б.4", "Б.5", "Б.6"]
    provision:
      uk: >-
        Довідкові рисунки показують типи стін, стіни на косогорі й замість укосу, дренажні шпори та укріплення сухих
        укосів.
      en: >-
        Informative drawings show the wall types, walls on a hillside and in place of a slope, drainage spurs, and the
        facing of dry slopes.

  drainage:
    title: {uk: Водовідведення, en: Drainage}
    clause: "6.6.3"
    provision:
      uk: Засипку захищають від намокання поверхневим водовідведенням і, за потреби, дренажем.
      en: Surface drainage, and drains where needed, keep the backfill from getting wet.
