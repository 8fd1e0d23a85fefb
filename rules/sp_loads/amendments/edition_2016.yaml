title: {uk: СП 20.13330.2016, en: СП 20.13330.2016}
in_force_from: 2017-06-04
evidence: secondary
note:
  uk: За github.com/Konstantin8105/load та іншими відкритими калькуляторами; дату введення наведено із загальних знань.
  en: From github.com/Konstantin8105/load and other public calculators; the date of entry into force is from general knowledge.

replace:
  table_10_1:
    title: {uk: Нормативна вага снігового покриву за районами, en: Characteristic ground snow weight by region}
    clause: "10.2"
    table: "10.1"
    axes:
      - name: region
        kind: key
        aliases: {I: ["1"], II: ["2"], III: ["3"], IV: ["4"], V: ["5"], VI: ["6"], VII: ["7"], VIII: ["8"]}
    columns:
      - {name: S_g, unit: kPa}
    rows:
      - [I,    0.5]
      - [II,   1.0]
      - [III,  1.5]
      - [IV,   2.0]
      - [V,    2.5]
      - [VI,   3.0]
      - [VII,  3.5]
      - [VIII, 4.0]
    invariants:
      - {increasing: S_g, along: region, strict: true}

  snow.S_0:
    title: {uk: Нормативне снігове навантаження, en: Characteristic snow load}
    clause: "10.1"
    formula: "10.1"
    unit: kPa
    accepts: {min: 0, max: 100}
    expr: c_e * c_t * mu * S_g

  snow.l_c:
    title: {uk: Характерний розмір покриття, en: Characteristic size of the roof}
    clause: "10.7"
    unit: m
    accepts: {above: 0, max: 2000}
    expr: 2 * min(b, length) - min(b, length)**2 / max(b, length)

  snow.c_e:
    title: {uk: Коефіцієнт здування снігу, en: Factor for snow blown off}
    clause: "10.5"
    covers: {clauses: ["10.6"]}
    accepts: {min: 0.5, max: 1}
    cases:
      - when: not wind_drift or not drift_allowed
        expr: 1
      - when: tan(alpha) <= 0.12 and terrain != "C" and l_c > 100[m]
        expr: 1
        clause: "10.7"
        warn:
          - code: two_readings
            message:
              uk: Покриття більше за 100 м, тож зниження не враховано. Якщо читати 100 м як стелю розміру, а не межу дії формули, задайте l_c = 100 м.
              en: The roof is over 100 m in size, so no reduction is taken. To read 100 m as a cap on the size and not as the formula's scope, give l_c = 100 m.
      - when: tan(alpha) <= 0.12 and terrain != "C"
        expr: clamp((1.2 - 0.4 * sqrt(k)) * (0.8 + 0.002 * l_c / 1[m]), 0.5, 1)
        clause: "10.7"
        formula: "10.2"
        evidence: unverified
        note:
          uk: Формулу взято з відкритих калькуляторів; межі її дії (ухил до 12 %, місцевість A чи B) — із загальних знань.
          en: The formula is from public calculators; its scope (slopes to 12%, terrain A or B) is from general knowledge.
      - when: tan(alpha) <= 0.2 and terrain != "C"
        expr: 0.85
        clause: "10.7"
        formula: "10.3"
        evidence: unverified
        note: {uk: Значення та межі його дії наведено із загальних знань., en: The value and its scope are from general knowledge.}
      - expr: 1

  snow.uneven:
    title: {uk: Чи потрібен нерівномірний варіант 2, en: Whether the uneven variant 2 is needed}
    clause: "10.4"
    scheme: "Б.1"
    evidence: unverified
    note: {uk: Межі кута наведено із загальних знань., en: The range of pitch is from general knowledge.}
    expr: roof == "gable" and 15[deg] <= alpha <= 40[deg]

contents: {schemes: ["Б.1"]}
