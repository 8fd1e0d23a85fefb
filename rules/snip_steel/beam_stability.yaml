title: {uk: Загальна стійкість балки, en: Overall stability of a beam}
description:
  uk: Умова, за якої стійкість двотаврової балки забезпечено без розрахунку φb. Невиконана умова означає, що стійкість не доведено.
  en: The condition under which an I-beam is stable with no calculation of φb. A failed condition means that stability is not shown.
outputs: [l_ef_max, stable]

nodes:
  L:
    title: {uk: Проліт, en: Span}
    clause: "МВ 2.1"
    unit: m
    input: {min: 1, max: 60}

  rigid_deck:
    title:
      uk: До стиснутого пояса по всій довжині прикріплено жорсткий настил
      en: A rigid deck is fixed all along the compression flange
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    input: {type: boolean, default: false}

  l_ef:
    title: {uk: Відстань між закріпленнями стиснутого пояса, en: Distance between braces of the compression flange}
    clause: "5.15"
    unit: m
    input: {above: 0, max: 60}

  h:
    title: {uk: Висота балки, en: Depth of the beam}
    clause: "5.16*"
    unit: mm
    input: {above: 0, max: 6000}

  b:
    title: {uk: Ширина стиснутого пояса, en: Width of the compression flange}
    clause: "5.16*"
    unit: mm
    input: {above: 0, max: 2000}

  t:
    title: {uk: Товщина стиснутого пояса, en: Thickness of the compression flange}
    clause: "5.16*"
    unit: mm
    input: {above: 0, max: 200}

  R_y:
    title: {uk: Розрахунковий опір за межею текучості, en: Design yield resistance}
    clause: "3.1*"
    unit: MPa
    input: {min: 150, max: 700}

  E:
    title: {uk: Модуль пружності сталі, en: Elastic modulus of steel}
    clause: "МВ 3.3"
    table: "63"
    unit: MPa
    accepts: {min: 150000, max: 250000}
    expr: table_63("steel")

  b_t:
    title: {uk: "Відношення ширини пояса до товщини, не менше 15", en: "Flange width over thickness, at least 15"}
    clause: "5.16*"
    table: "8*"
    expr: max(b / t, 15)
    evidence: secondary
    note:
      uk: У тексті немає; за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.
      en: Not in the text; from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples.

  K:
    title: {uk: Коефіцієнт граничної вільної довжини, en: Factor of the limiting unbraced length}
    clause: "5.16*"
    table: "8*"
    covers: {clauses: ["МВ 2.3.5"]}
    cases:
      - when: l_ef < L
        expr: 0.41 + 0.0032 * b_t + (0.73 - 0.016 * b_t) * b / h
      - expr: 0.35 + 0.0032 * b_t + (0.76 - 0.02 * b_t) * b / h
    evidence: secondary
    note:
      uk: Формули за відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro. Як і в прикладі (712,56 см), h є повною висотою, що трохи безпечніше.
      en: The formulas are from the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples. As in the worked 712.56 cm, h is the full depth, which is slightly safer.

  l_ef_max:
    title: {uk: Найбільша вільна довжина, en: Greatest unbraced length}
    clause: "5.16*"
    table: "8*"
    covers: {clauses: ["МВ 2.3.5"]}
    unit: m
    applies: not rigid_deck and in_table
    expr: K * b * sqrt(E / R_y)

  in_table:
    title: {uk: Пропорції перерізу в межах таблиці 8*, en: The proportions are within table 8*}
    clause: "5.16*"
    table: "8*"
    expr: b_t <= 35 and b <= h - t and h - t < 6 * b
    evidence: unverified
    note:
      uk: Межі b/t — за відкритими програмами; межі h/b — із загального знання норми.
      en: The limits of b/t are from public programs; those of h/b are from general knowledge of the norm.

  ratio:
    title: {uk: Ступінь використання; поза таблицею 8* — вихід за її межу, en: "Utilisation; outside table 8*, how far past its limit"}
    clause: "5.16*"
    cases:
      - when: in_table
        expr: l_ef / l_ef_max
      - expr: max(b_t / 35, b / (h - t), (h - t) / (6 * b))

  has_web:
    title: {uk: Два пояси разом мають бути нижчі за балку, en: The two flanges must be less than the depth}
    clause: "5.16*"
    require: 2 * t < h
    triggers: [K, in_table]
    code: bad_value

  stable:
    title:
      uk: Загальну стійкість забезпечено, і пропорції перерізу в межах таблиці 8*
      en: Overall stability is assured, with proportions within table 8*
    clause: "5.16*"
    covers: {clauses: ["МВ 2.3.5"]}
    applies: not rigid_deck
    check: in_table and l_ef <= l_ef_max
    utilisation: ratio
    warn:
      - code: stability_not_shown
        when: not in_table
        message:
          uk: Таблиця 8* діє за 1 ≤ h/b < 6 і b/t ≤ 35; змініть пояс або обчисліть φb окремо.
          en: Table 8* holds for 1 ≤ h/b < 6 and b/t ≤ 35; change the flange or work out φb separately.
