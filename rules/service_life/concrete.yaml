title: {uk: Діаграма деформування бетону, en: Stress–strain diagram of concrete}
description:
  uk: >-
    Стиск додатний. Пряма й парабола за вершиною переходять у горизонталь; з кубічною діаграмою розтяг
    описує парабола. Міцності задають того виду, якого потрібен результат: середні, нормативні чи
    розрахункові.
  en: >-
    Compression is positive. The line and the parabola stay level past their peak; with the cubic diagram,
    tension follows the parabola. Give strengths of the kind that the answer should be: mean, characteristic
    or design.
outputs: [eps_bR, eps_btu, sigma]

nodes:
  law:
    title: {uk: Вид діаграми, en: Kind of diagram}
    clause: "4.2.1"
    input:
      choices:
        linear: {uk: пряма, en: straight line}
        parabola: {uk: парабола (4.24), en: parabola (4.24)}
        cubic: {uk: кубічна (4.26), en: cubic (4.26)}

  E_b:
    title: {uk: Початковий модуль пружності бетону, en: Initial modulus of the concrete}
    symbol: E_0
    clause: "4.2.1"
    unit: MPa
    input: {min: 3000, max: 60000}

  R_b:
    title: {uk: Міцність бетону на стиск, en: Compressive strength of the concrete}
    clause: "4.2.1"
    unit: MPa
    input: {min: 2, max: 120}

  R_bt:
    title: {uk: Міцність бетону на розтяг, en: Tensile strength of the concrete}
    clause: "4.2.1"
    unit: MPa
    input: {min: 0.01, max: 8}

  A_0:
    title: {uk: "Деформація у вершині: вільний член", en: "Strain at the peak: constant term"}
    clause: "4.2.1"
    formula: "4.25"
    input: {}

  A_1:
    title: {uk: "Деформація у вершині: множник при R", en: "Strain at the peak: factor of R"}
    clause: "4.2.1"
    formula: "4.25"
    unit: 1/MPa
    input: {}

  A_2:
    title: {uk: "Деформація у вершині: множник при R²", en: "Strain at the peak: factor of R²"}
    clause: "4.2.1"
    formula: "4.25"
    unit: 1/MPa^2
    input: {}

  B_0:
    title: {uk: "Гранична деформація: вільний член", en: "Ultimate strain: constant term"}
    clause: "4.2.1"
    formula: "4.25"
    input: {}

  B_1:
    title: {uk: "Гранична деформація: множник при R", en: "Ultimate strain: factor of R"}
    clause: "4.2.1"
    formula: "4.25"
    unit: 1/MPa
    input: {}

  C_1:
    title: {uk: "Кубічна діаграма до вершини: множник при ε", en: "Cubic diagram up to the peak: factor of ε"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {above: 0}

  C_2:
    title: {uk: "Кубічна діаграма до вершини: множник при ε²", en: "Cubic diagram up to the peak: factor of ε²"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {}

  C_3:
    title: {uk: "Кубічна діаграма до вершини: множник при ε³", en: "Cubic diagram up to the peak: factor of ε³"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {}

  D_0:
    title: {uk: "Кубічна діаграма за вершиною: вільний член", en: "Cubic diagram past the peak: constant term"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {}

  D_1:
    title: {uk: "Кубічна діаграма за вершиною: множник при ε", en: "Cubic diagram past the peak: factor of ε"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {}

  D_2:
    title: {uk: "Кубічна діаграма за вершиною: множник при ε³", en: "Cubic diagram past the peak: factor of ε³"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    input: {}

  E_1:
    title: {uk: Модуль непружності при стиску, en: Inelastic modulus in compression}
    clause: "4.2.1"
    formula: "4.24"
    evidence: restored
    note:
      uk: Значення модуля не надруковано; його взято таким, щоб вершина параболи дорівнювала міцності.
      en: The modulus is not printed; it is taken so that the vertex of the parabola equals the strength.
    unit: MPa
    accepts: {above: 0}
    expr: E_b**2 / (4 * R_b)

  E_1t:
    title: {uk: Модуль непружності при розтягу, en: Inelastic modulus in tension}
    clause: "4.2.1"
    formula: "4.24"
    evidence: restored
    note:
      uk: Значення модуля не надруковано; його взято таким, щоб вершина параболи дорівнювала міцності.
      en: The modulus is not printed; it is taken so that the vertex of the parabola equals the strength.
    unit: MPa
    accepts: {above: 0}
    expr: E_b**2 / (4 * R_bt)

  eps_bR:
    title: {uk: Деформація у вершині діаграми, en: Strain at the peak}
    symbol: epsilon_bR
    clause: "4.2.1"
    accepts: {above: 0, max: 0.01}
    cases:
      - when: law == "linear"
        expr: R_b / E_b
      - when: law == "parabola"
        expr: E_b / (2 * E_1)
        formula: "4.24"
      - expr: A_0 + A_1 * R_b + A_2 * R_b**2
        formula: "4.25"

  eps_bu:
    title: {uk: Гранична деформація стиску, en: Ultimate compressive strain}
    symbol: epsilon_bu
    clause: "4.2.1"
    accepts: {above: 0, max: 0.01}
    cases:
      - when: law == "cubic"
        expr: B_0 + B_1 * R_b
        formula: "4.25"
      - ask:
          uk: Для цієї діаграми методика не дає граничної деформації; задайте eps_bu (зазвичай 0,0035)
          en: The method gives no ultimate strain for this diagram; give eps_bu (commonly 0.0035)

  strains_in_order:
    title:
      uk: Вершина діаграми лежить між нулем і граничною деформацією, не більшою за 0,01
      en: The peak lies between zero and an ultimate strain of at most 0.01
    clause: "4.2.1"
    require: 0 < eps_bR <= eps_bu <= 0.01
    triggers: [eps_bu]

  eps_btu:
    title: {uk: "Деформація розтягу, за якої фібра розривається", en: Tensile strain at which a fibre breaks}
    symbol: epsilon_btu
    clause: "4.2.1"
    cases:
      - when: law == "linear"
        expr: R_bt / E_b
      - expr: E_b / (2 * E_1t)
        formula: "4.24"

  c_1:
    title: {uk: "Висхідна гілка: множник при ε", en: "Rising branch: factor of ε"}
    clause: "4.2.1"
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: C_1
      - expr: E_b

  c_2:
    title: {uk: "Висхідна гілка: множник при ε²", en: "Rising branch: factor of ε²"}
    clause: "4.2.1"
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: C_2
      - when: law == "parabola"
        expr: -E_1
      - expr: 0

  c_3:
    title: {uk: "Висхідна гілка: множник при ε³", en: "Rising branch: factor of ε³"}
    clause: "4.2.1"
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: C_3
      - expr: 0

  sigma_peak:
    title: {uk: Напруження у вершині, en: Stress at the peak}
    clause: "4.2.1"
    unit: MPa
    expr: c_1 * eps_bR + c_2 * eps_bR**2 + c_3 * eps_bR**3

  d_0:
    title: {uk: "За вершиною: вільний член", en: "Past the peak: constant term"}
    clause: "4.2.1"
    evidence: restored
    note:
      uk: Для прямої й параболи текст не описує ділянки за вершиною; прийнято горизонталь.
      en: The text does not describe the line or the parabola past the peak; the stress is held level.
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: D_0
      - expr: sigma_peak

  d_1:
    title: {uk: "За вершиною: множник при ε", en: "Past the peak: factor of ε"}
    clause: "4.2.1"
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: D_1
      - expr: 0

  d_3:
    title: {uk: "За вершиною: множник при ε³", en: "Past the peak: factor of ε³"}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    cases:
      - when: law == "cubic"
        expr: D_2
      - expr: 0

  t_2:
    title: {uk: "Розтяг: множник при ε²", en: "Tension: factor of ε²"}
    clause: "4.2.1"
    unit: MPa
    cases:
      - when: law == "linear"
        expr: 0
      - expr: E_1t

  branches_meet:
    title:
      uk: Гілки діаграми сходяться у вершині з точністю 1 %, а за нею напруження додатне й не зростає
      en: The branches meet at the peak within 1%, and past it the stress is positive and does not rise
    clause: "4.2.1"
    formula: "4.26"
    require: >-
      abs(D_0 + D_1 * eps_bR + D_2 * eps_bR**3 - sigma_peak) <= 0.01 * sigma_peak and 0 < D_0 + D_1 * eps_bu +
      D_2 * eps_bu**3 <= 1.01 * sigma_peak
    triggers: [D_0]
    code: bad_value

  peak_is_the_strength:
    title:
      uk: Вершина діаграми відрізняється від міцності не більш як на 5 %
      en: The peak of the diagram is within 5% of the strength
    clause: "4.2.1"
    require: abs(sigma_peak - R_b) <= 0.05 * R_b
    triggers: [c_2]
    code: bad_value

  eps:
    title: {uk: Деформація, en: Strain}
    symbol: epsilon
    clause: "4.2.1"
    input: {min: -0.1, max: 0.01}

  not_crushed:
    title: {uk: Деформація не перевищує граничної, en: The strain does not exceed the ultimate one}
    clause: "4.2.1"
    require: eps <= eps_bR or eps <= eps_bu
    triggers: [eps]

  sigma:
    title: {uk: Напруження, en: Stress}
    clause: "4.2.1"
    formula: "4.26"
    covers: {formulas: ["4.24"]}
    unit: MPa
    applies: given(eps)
    cases:
      - when: eps > eps_bR
        expr: d_0 + d_1 * eps + d_3 * eps**3
      - when: eps >= 0
        expr: c_1 * eps + c_2 * eps**2 + c_3 * eps**3
      - when: eps >= -eps_btu
        expr: E_b * eps + t_2 * eps**2
      - expr: 0

  illegible_diagrams:
    title: {uk: Дробові діаграми не закодовано, en: The fractional diagrams are not encoded}
    clause: "4.2.1"
    formula: "4.27"
    covers: {formulas: ["4.28"]}
    provision:
      uk: >-
        Ці дві формули в тексті нечитабельні, іншого джерела не знайдено. За даними автора, вибір між варіантами
        діаграм змінює міцність не більш як на 4,2 %.
      en: >-
        These two formulas are illegible in the text, and no other source was found. The author reports that the
        choice between the diagrams changes the strength by at most 4.2%.
