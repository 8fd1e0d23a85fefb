title: {uk: Умови ожеледі на заданій висоті, en: Icing conditions at a height}
description:
  uk: Товщина стінки, коефіцієнти надійності й тиск вітру, спільні для модулів ice та ice_surface.
  en: The wall thickness, load factors and wind pressure that the ice and ice_surface modules share.
internal: true
outputs: [b_h, gamma_fm, W_m]

use:
  site:
    module: dbn_loads.site
  life:
    module: dbn_loads.service_life
  wind:
    module: dbn_loads.wind
    with: {z: height}

nodes:
  height:
    title: {uk: Висота над поверхнею землі, en: Height above the ground}
    description:
      uk: Для підвішеного проводу чи троса можна взяти висоту його центра ваги.
      en: For a hanging wire or rope, the height of its centre of gravity may be used.
    symbol: h
    clause: "10.5"
    unit: m
    input: {min: 0}

  mountainous:
    title:
      uk: Карпати, гірський Крим або сильно пересічена місцевість
      en: The Carpathians, mountain Crimea or very broken ground
    clause: "10.7"
    input: {type: boolean, default: false}

  horizontal:
    title:
      uk: Горизонтальний круглий елемент діаметром до 70 мм (має значення від висоти 200 м)
      en: A horizontal round member up to 70 mm across (matters from a height of 200 m)
    clause: "10.5"
    input: {type: boolean, default: false}

  T:
    title: {uk: Середній період повторюваності, en: Mean return period}
    description:
      uk: Замість нього можна задати строк експлуатації T_ef або вид споруди facility, за потреби з імовірністю P.
      en: Instead you may give the service life T_ef or the kind of structure, facility, with a probability P if one is set.
    clause: "10.12"
    unit: year
    input: {min: 5, max: 500}

  P:
    title:
      uk: Імовірність неперевищення граничного значення за термін експлуатації
      en: Probability that the limit value is not exceeded in the service life
    clause: "10.12"
    input: {min: 0.37, max: 0.99}

  K_p:
    title: {uk: Множник до терміну експлуатації, en: Multiplier of the service life}
    clause: "10.12"
    table: "10.6"
    accepts: {min: 1, max: 100}
    expr: table_10_6(P)

  T_design:
    title: {uk: Прийнятий період повторюваності, en: Return period taken}
    symbol: T
    clause: "10.12"
    unit: year
    cases:
      - when: not (given(life.T_ef) or given(life.facility) or given(P) or given(K_p))
        expr: T
      - when: given(T)
        code: ambiguous
        refuse:
          uk: Задайте або період T, або строк експлуатації (T_ef чи facility, з імовірністю P), але не обидва
          en: Give either the period T or the service life (T_ef or facility, with the probability P), not both
      - when: given(P) or given(K_p)
        expr: life.T_ef * K_p
        formula: "10.6"
      - expr: life.T_ef

  gamma_fm:
    title: {uk: Коефіцієнт надійності за граничним значенням ваги ожеледі, en: Load factor for the limit weight of ice}
    clause: "10.10"
    table: "10.4"
    accepts: {above: 0, max: 3}
    expr: table_10_4(T_design)

  gamma_fw:
    title: {uk: Коефіцієнт надійності за граничним значенням вітру, en: Load factor for the limit wind}
    clause: "10.11"
    table: "10.5"
    accepts: {above: 0, max: 3}
    expr: table_10_5(T_design)

  ice_observed_in_mountains:
    title:
      uk: У горах і на сильно пересіченій місцевості задайте b за спеціальними спостереженнями
      en: In mountains and on very broken ground, give b from special observations
    clause: "10.7"
    require: not mountainous or given(site.b)
    triggers: [site.b]

  wind_observed_in_mountains:
    title:
      uk: У горах задайте W_B за спеціальними спостереженнями
      en: In mountains, give W_B from special observations
    clause: "10.9"
    require: not mountainous or given(site.W_B)
    triggers: [site.W_B]

  k:
    title: {uk: Коефіцієнт висоти для товщини стінки, en: Height factor for the wall thickness}
    clause: "10.5"
    table: "10.2"
    accepts: {min: 0.5, max: 10}
    cases:
      - when: height < 5[m]
        refuse:
          uk: Таблиця 10.2 починається з 5 м. Для нижчого елемента задайте height = 5 м, це в запас
          en: Table 10.2 starts at 5 m. For a lower member give height = 5 m, which is on the safe side
      - when: height <= 100[m]
        expr: table_10_2(height)
      - refuse:
          uk: Таблиця 10.2 закінчується на 100 м, а таблиця 10.1 починається з 200 м. Між ними задайте k або b_h
          en: Table 10.2 ends at 100 m and table 10.1 starts at 200 m. Between them, give k or b_h

  b_h:
    title: {uk: Товщина стінки ожеледі на висоті елемента, en: Ice wall thickness at the member's height}
    clause: "10.7"
    unit: mm
    accepts: {min: 1, max: 500}
    cases:
      - when: height < 200[m]
        expr: site.b * k
        clause: "10.5"
      # A town has a thickness and no region; 19 mm is that of region 3.
      - when: mountainous or site.b > 19[mm]
        table: "10.1"
        refuse:
          uk: На висоті від 200 м у районах 4–6 (b понад 19 мм) і в горах задайте b_h за спеціальними обстеженнями
          en: From 200 m up, in regions 4 to 6 (b above 19 mm) and in mountains, give b_h from a special survey
      - when: horizontal
        title: {uk: "Товщина стінки, зменшена за приміткою 4", en: "Wall thickness, reduced by note 4"}
        expr: 0.9 * table_10_1(height)
        table: "10.1"
      - expr: table_10_1(height)
        table: "10.1"
    warn:
      # 0.5 km is where 8.10 and 9.10 begin to treat a site as a mountain one.
      - code: mountain_site
        when: given(wind.altitude) and wind.altitude > 500[m] and not (given(mountainous) or given(site.b) or given(b_h))
        message:
          uk: Майданчик вище 500 м узято як негірський. У горах потрібні b і W_B зі спостережень (10.7, 10.9); задайте mountainous.
          en: A site above 500 m is taken as not mountainous. Mountains need b and W_B from observations (10.7, 10.9); give mountainous.

  rho:
    title: {uk: Густина льоду, en: Density of ice}
    clause: "10.5"
    unit: kg/m^3
    accepts: {min: 100, max: 1000}
    expr: 900[kg/m^3]

  C_h:
    title: {uk: Коефіцієнт висоти для вітру, en: Height factor for wind}
    description:
      uk: Вище 200 м розділ 9 його не дає; тоді задайте його за спеціальним розрахунком.
      en: Section 9 gives none above 200 m; there, give it from a special analysis.
    clause: "10.9"
    accepts: {above: 0, max: 6}
    expr: wind.C_h

  C:
    title: {uk: Зведений коефіцієнт при C_rel = C_dir = C_d = 1, en: Overall factor with C_rel = C_dir = C_d = 1}
    clause: "10.9"
    accepts: {min: -100, max: 100}
    expr: wind.C_aer * C_h * wind.C_alt
    evidence: restored
    note:
      uk: Індекси трьох коефіцієнтів, рівних одиниці, спотворено; за обрисами це C_rel, C_dir і C_d.
      en: The subscripts of the three factors set to one are garbled; their shapes read as C_rel, C_dir and C_d.

  W_m:
    title: {uk: Граничний тиск вітру на обледенілий елемент, en: Limit wind pressure on the iced member}
    clause: "10.8"
    formula: "10.5"
    covers: {clauses: ["10.9"]}
    unit: Pa
    applies: given(wind.C_aer) or given(wind.terrain) or given(C) or given(W_m)
    expr: gamma_fw * site.W_B * C
    evidence: restored
    note:
      uk: Формулу спотворено; відновлено за 10.9 як формулу (9.1) з W_B і коефіцієнтом таблиці 10.5.
      en: The formula is garbled; it is restored from 10.9 as formula (9.1) with W_B and the factor of table 10.5.

  structures:
    title: {uk: Для яких споруд, en: Which structures}
    clause: "10.1"
    provision:
      uk: Ожеледь із вітром враховують для повітряних ліній зв'язку, контактних мереж, антен, щогл і схожих споруд.
      en: Ice with wind is taken for overhead communication lines, contact wires, antennas, masts and the like.

  design_values:
    title: {uk: Види розрахункових значень, en: Kinds of design value}
    clause: "10.3"
    provision:
      uk: Вага ожеледі й вітер на неї мають лише граничні значення. Цей пункт зве навантаження епізодичним, а 4.13 короткочасним.
      en: The ice and the wind on it have limit values only. This clause calls the load episodic, and 4.13 short-term.
