title: {uk: Сніг на односхилому або двосхилому покритті, en: Snow on a mono-pitch or gable roof}
description:
  uk: Навантаження на горизонтальну проєкцію, без γn. Дата обирає редакцію 2011 або 2016 року. Зниження через здування снігу враховується лише з wind_drift.
  en: The load on plan, without γn. The date picks the 2011 or the 2016 edition. The reduction for snow blown off is taken only with wind_drift.
outputs: [S_g, mu, c_e, c_t, S_0, S, S_heavy, S_light, S_walkway_heavy, S_walkway_light]

nodes:
  snow_region:
    title: {uk: Сніговий район за картою тієї самої редакції, en: "Snow region, by the map of the same edition"}
    clause: "10.2"
    figure: "карта 1"
    input: {key: table_10_1.region}

  altitude:
    title: {uk: Висота над рівнем моря, en: Altitude above sea level}
    clause: "10.2"
    unit: m
    input: {min: -100, max: 5700}

  mountain:
    title: {uk: Чи позначено район на карті як гірський, en: Whether the map marks the area as mountainous}
    clause: "10.2"
    figure: "карта 1"
    input: {type: boolean}

  k_h:
    title:
      uk: Висотний коефіцієнт із таблиці Ж.1 (Е.1 у редакції 2016 року) або від метеослужби
      en: Altitude coefficient from table Ж.1 (Е.1 in the 2016 edition) or the weather service
    clause: "10.2"
    table: "Ж.1"
    unit: kPa/m
    input: {above: 0, max: 0.05}

  S_g:
    title: {uk: Вага снігового покриву на майданчику, en: Ground snow weight at the site}
    clause: "10.2"
    table: "10.1"
    unit: kPa
    accepts: {above: 0, max: 50}
    cases:
      - when: altitude > 500[m] and mountain
        expr: table_10_1(snow_region) + k_h * (altitude - 500[m])
      - expr: table_10_1(snow_region)

  roof:
    title: {uk: Схема покриття, en: Roof scheme}
    clause: "10.4"
    input:
      choices:
        mono_pitch: {uk: односхиле (Г.1), en: mono-pitch (Г.1)}
        gable: {uk: двосхиле (Г.1), en: gable (Г.1)}
        vault: {uk: склепінчасте (Г.2), en: vault (Г.2)}
        lantern: {uk: з поздовжнім ліхтарем (Г.3), en: with a longitudinal lantern (Г.3)}
        sawtooth: {uk: шедове (Г.4), en: sawtooth (Г.4)}
        multi_gable: {uk: багатопролітне двосхиле (Г.5), en: multi-span gable (Г.5)}
        multi_vault: {uk: багатопролітне склепінчасте (Г.6), en: multi-span vault (Г.6)}
        multi_lantern: {uk: багатопролітне з ліхтарем (Г.7), en: multi-span with a lantern (Г.7)}
        step: {uk: з перепадом висоти (Г.8), en: with a height step (Г.8)}
        two_steps: {uk: з двома перепадами (Г.9), en: with two height steps (Г.9)}
        parapet: {uk: з парапетами (Г.10), en: with parapets (Г.10)}
        superstructure: {uk: біля шахти чи надбудови (Г.11), en: beside a shaft or superstructure (Г.11)}
        hanging: {uk: висяче циліндричне (Г.12), en: hanging cylindrical (Г.12)}
        dome: {uk: купольне (Г.13), en: dome (Г.13)}
        cone: {uk: конічне (Г.14), en: cone (Г.14)}

  schemes_not_held:
    title: {uk: "Схеми, яких пакет не містить", en: Schemes that the pack does not hold}
    clause: "10.4"
    covers:
      schemes: ["Г.2", "Г.3", "Г.4", "Г.5", "Г.6", "Г.7", "Г.8", "Г.9", "Г.10", "Г.11", "Г.12", "Г.13", "Г.14"]
    provision:
      uk: Схеми Г.2–Г.14 лекція лише називає, тож їх не внесено і запит за ними відхиляється. Коефіцієнт μ для них беруть із норми.
      en: The lecture only names schemes Г.2–Г.14, so they are not held and a question about them is refused. Their μ is to be taken from the norm.

  alpha:
    title: {uk: Кут нахилу покрівлі, en: Roof pitch}
    clause: "10.4"
    unit: deg
    input: {min: 0, below: 90}

  ridge_walkway:
    title: {uk: Чи є на гребені ходовий місток або аераційний пристрій, en: Whether the ridge has a walkway or a ventilator}
    clause: "10.4"
    input: {type: boolean, default: false}

  mu:
    title: {uk: Коефіцієнт переходу до снігу на покритті, en: Snow shape factor}
    clause: "10.4"
    scheme: "Г.1"
    accepts: {min: 0, max: 6}
    evidence: secondary
    note:
      uk: Лекція не друкує схеми; значення взято з відкритих калькуляторів за СП 20.13330.
      en: The lecture does not print the scheme; the values are from public calculators for СП 20.13330.
    cases:
      - when: roof not in ["mono_pitch", "gable"]
        refuse:
          uk: Схем Г.2–Г.14 (додаток Б редакції 2016 року) пакет не містить; візьміть коефіцієнт із норми й задайте mu
          en: Schemes Г.2–Г.14 (annex Б of the 2016 edition) are not held; take the factor from the norm and give mu
      - when: alpha <= 30[deg]
        expr: 1
      - when: alpha >= 60[deg]
        expr: 0
      - expr: (60[deg] - alpha) / 30[deg]

  wind_drift:
    title: {uk: Чи враховувати здування снігу вітром, en: Whether to allow for snow blown off by wind}
    clause: "10.5"
    input: {type: boolean, default: false}

  V:
    title: {uk: Середня швидкість вітру за три найхолодніші місяці, en: Mean wind speed over the three coldest months}
    clause: "10.5"
    figure: "карта 2"
    unit: m/s
    input: {min: 0, max: 8}

  terrain:
    title:
      uk: "Тип місцевості: A відкрита, B місто чи ліс, C щільна висока забудова"
      en: "Terrain: A open, B town or forest, C dense and tall"
    clause: "11.1.6"
    input: {key: table_11_2.terrain}

  h:
    title: {uk: Висота покриття над землею, en: Height of the roof above ground}
    clause: "10.5"
    unit: m
    input: {above: 0, max: 500}

  b:
    title: {uk: Ширина покриття, en: Width of the roof}
    clause: "10.5"
    unit: m
    input: {above: 0, max: 2000}

  length:
    title: {uk: Довжина покриття, en: Length of the roof}
    clause: "10.5"
    unit: m
    input: {above: 0, max: 2000}

  k:
    title: {uk: Коефіцієнт висоти для вітру, en: Height factor of the wind}
    clause: "11.1.6"
    table: "11.2"
    accepts: {min: 0.4, max: 2.75}
    expr: table_11_2(h, terrain)

  l_c:
    title: {uk: Розмір покриття для здування снігу, en: Roof size for snow blown off}
    clause: "10.5"
    unit: m
    accepts: {above: 0, max: 100}
    expr: min(b, length, 100[m])

  t_january:
    title: {uk: Середня температура січня, en: Mean January temperature}
    clause: "10.9"
    figure: "карта 5"
    unit: degC
    input: {min: -60, max: 20}

  sheltered:
    title:
      uk: Чи є вища будівля ближче за десять різниць висот
      en: Whether a taller building stands within ten times the difference in height
    clause: "10.9"
    input: {type: boolean}

  drift_allowed:
    title: {uk: Чи дозволено зниження через здування, en: Whether the reduction for snow blown off is allowed}
    clause: "10.9"
    evidence: unverified
    note:
      uk: Лекція називає умови, але не межу −5 °C; її наведено із загальних знань.
      en: The lecture names the conditions but not the limit of −5 °C, which is from general knowledge.
    expr: roof in ["mono_pitch", "gable"] and t_january <= -5[degC] and not sheltered

  c_e:
    title: {uk: Коефіцієнт здування снігу, en: Factor for snow blown off}
    clause: "10.5"
    accepts: {min: 0.5, max: 1}
    cases:
      - when: not wind_drift or not drift_allowed
        expr: 1
      - when: tan(alpha) <= 0.12 and V >= 2[m/s]
        expr: min(1, (1.2 - 0.1 * V / 1[m/s] * sqrt(k)) * (0.8 + 0.002 * l_c / 1[m]))
        formula: "10.2"
        evidence: unverified
        note:
          uk: Формулу редакції 2011 року та межі її дії наведено із загальних знань; як зниження, її обмежено одиницею.
          en: The 2011 formula and its scope are from general knowledge; being a reduction, it is capped at 1.
      - when: 0.12 < tan(alpha) <= 0.2 and V >= 4[m/s]
        expr: 0.85
        clause: "10.6"
        formula: "10.3"
        evidence: unverified
        note: {uk: Значення та межі його дії наведено із загальних знань., en: The value and its scope are from general knowledge.}
      - expr: 1

  credible_drift:
    title:
      uk: Коефіцієнт здування, менший за 0,5, не підтверджено жодним джерелом; вимкніть wind_drift або задайте c_e від 0,5
      en: No source confirms a drift factor below 0.5; turn wind_drift off or give c_e of 0.5 or more
    clause: "10.5"
    evidence: unverified
    note:
      uk: Межу взято з редакції 2016 року й у запас поширено на неперевірену формулу 2011 року.
      en: The bound is the 2016 edition's, applied on the safe side to the unverified 2011 formula too.
    triggers: [V]
    require: c_e >= 0.5

  hot_roof:
    title:
      uk: Чи це неутеплене покриття гарячого цеху з відведенням талої води
      en: Whether this is an uninsulated, drained roof over a hot shop
    clause: "10.10"
    input: {type: boolean, default: false}

  c_t:
    title: {uk: Термічний коефіцієнт, en: Thermal factor}
    clause: "10.10"
    accepts: {above: 0, max: 1}
    cases:
      - when: hot_roof and tan(alpha) > 0.03
        expr: 0.8
        evidence: secondary
        note:
          uk: Умову друкує лекція; значення 0,8 взято з відкритих калькуляторів.
          en: The lecture prints the condition; the value 0.8 is from public calculators.
      - expr: 1

  S_0:
    title: {uk: Нормативне снігове навантаження, en: Characteristic snow load}
    clause: "10.1"
    formula: "10.1"
    unit: kPa
    accepts: {min: 0, max: 100}
    evidence: unverified
    note:
      uk: Лекція не друкує формули; вигляд редакції 2011 року наведено із загальних знань.
      en: The lecture does not print the formula; the 2011 form is from general knowledge.
    expr: 0.7 * c_e * c_t * mu * S_g

  gamma_f:
    title: {uk: Коефіцієнт надійності для снігу, en: Load factor for snow}
    clause: "10.12"
    accepts: {min: 1, max: 2}
    evidence: secondary
    note: {uk: За відкритими калькуляторами., en: From public calculators.}
    expr: 1.4

  S:
    title: {uk: Розрахункове рівномірне снігове навантаження, en: Design uniform snow load}
    clause: "10.12"
    unit: kPa
    accepts: {min: 0, max: 100}
    expr: gamma_f * S_0

  uneven:
    title: {uk: Чи потрібен нерівномірний варіант 2, en: Whether the uneven variant 2 is needed}
    clause: "10.4"
    scheme: "Г.1"
    evidence: unverified
    note: {uk: Межі кута наведено із загальних знань., en: The range of pitch is from general knowledge.}
    expr: roof == "gable" and 20[deg] <= alpha <= 30[deg]

  walkway_variant:
    title: {uk: Чи потрібен варіант 3, en: Whether variant 3 is needed}
    clause: "10.4"
    scheme: "Г.1"
    expr: ridge_walkway and roof == "gable" and 10[deg] <= alpha <= 30[deg]
    evidence: unverified
    note: {uk: Межі кута наведено із загальних знань., en: The range of pitch is from general knowledge.}

  S_heavy:
    title: {uk: "Варіант 2: важчий схил", en: "Variant 2: the heavier slope"}
    clause: "10.4"
    scheme: "Г.1"
    unit: kPa
    applies: uneven
    evidence: unverified
    note: {uk: Множник наведено із загальних знань., en: The multiplier is from general knowledge.}
    expr: 1.25 * S

  S_light:
    title: {uk: "Варіант 2: легший схил", en: "Variant 2: the lighter slope"}
    clause: "10.4"
    scheme: "Г.1"
    unit: kPa
    applies: uneven
    evidence: unverified
    note: {uk: Множник наведено із загальних знань., en: The multiplier is from general knowledge.}
    expr: 0.75 * S

  S_walkway_heavy:
    title: {uk: "Варіант 3: важчі ділянки", en: "Variant 3: the heavier parts"}
    clause: "10.4"
    scheme: "Г.1"
    unit: kPa
    applies: walkway_variant
    evidence: unverified
    note:
      uk: Множник наведено із загальних знань; розташування ділянок дивіться на схемі в нормі.
      en: The multiplier is from general knowledge; see the norm's sketch for where the parts lie.
    expr: 1.4 * S

  S_walkway_light:
    title: {uk: "Варіант 3: легші ділянки", en: "Variant 3: the lighter parts"}
    clause: "10.4"
    scheme: "Г.1"
    unit: kPa
    applies: walkway_variant
    evidence: unverified
    note:
      uk: Множник наведено із загальних знань; розташування ділянок дивіться на схемі в нормі.
      en: The multiplier is from general knowledge; see the norm's sketch for where the parts lie.
    expr: 0.6 * S
