title: {uk: "Шаруватий переріз: рівновага", en: "Layered section: equilibrium"}
description:
  uk: >-
    Плоский розподіл деформацій, що врівноважує момент. Стиск бетону й розтяг арматури додатні. Якщо задати
    кривизну й верхню деформацію, модуль лише підсумовує зусилля.
  en: >-
    The plane of strains that balances a moment. Compression of concrete and tension of steel are positive.
    With the curvature and the top strain bound, it only adds up the forces.
internal: true
outputs: [kappa, eps_top, M_inner, sigma_top, sigma_bottom, h_crc, n_crc, eps_top_secant]

nodes:
  width:
    title: {uk: Ширина перерізу, en: Width of the section}
    symbol: b
    clause: "4.2.1"
    unit: mm
    input: {above: 0}

  depth:
    title: {uk: Висота перерізу, en: Depth of the section}
    symbol: h
    clause: "4.2.1"
    unit: mm
    input: {above: 0}

  slices:
    title: {uk: Кількість шарів, en: Number of layers}
    symbol: n
    clause: "4.2.1"
    input: {type: integer, min: 1}

  rise_1:
    title: {uk: "Висхідна гілка: множник при ε", en: "Rising branch: factor of ε"}
    symbol: c_1
    clause: "4.2.1"
    unit: MPa
    input: {}

  rise_2:
    title: {uk: "Висхідна гілка: множник при ε²", en: "Rising branch: factor of ε²"}
    symbol: c_2
    clause: "4.2.1"
    unit: MPa
    input: {}

  rise_3:
    title: {uk: "Висхідна гілка: множник при ε³", en: "Rising branch: factor of ε³"}
    symbol: c_3
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_0:
    title: {uk: "За вершиною: вільний член", en: "Past the peak: constant term"}
    symbol: d_0
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_1:
    title: {uk: "За вершиною: множник при ε", en: "Past the peak: factor of ε"}
    symbol: d_1
    clause: "4.2.1"
    unit: MPa
    input: {}

  fall_3:
    title: {uk: "За вершиною: множник при ε³", en: "Past the peak: factor of ε³"}
    symbol: d_3
    clause: "4.2.1"
    unit: MPa
    input: {}

  pull_1:
    title: {uk: "Розтяг: множник при ε", en: "Tension: factor of ε"}
    symbol: E_0
    clause: "4.2.1"
    unit: MPa
    input: {}

  pull_2:
    title: {uk: "Розтяг: множник при ε²", en: "Tension: factor of ε²"}
    symbol: t_2
    clause: "4.2.1"
    unit: MPa
    input: {}

  eps_peak:
    title: {uk: Деформація у вершині діаграми, en: Strain at the peak}
    symbol: epsilon_bR
    clause: "4.2.1"
    input: {above: 0}

  eps_crush:
    title: {uk: Гранична деформація стиску, en: Ultimate compressive strain}
    symbol: epsilon_bu
    clause: "4.2.1"
    input: {above: 0}

  eps_break:
    title: {uk: Деформація розриву, en: Breaking strain}
    symbol: epsilon_btu
    clause: "4.2.1"
    input: {above: 0}

  tension:
    title: {uk: Робота бетону на розтяг, en: How the concrete takes tension}
    clause: "4.2.1"
    input:
      choices:
        breaks: {uk: до розриву, en: until it breaks}
        holds: {uk: без розриву, en: without breaking}
        none: {uk: тріщина вже є, en: already cracked}

  moment:
    title: {uk: Згинальний момент, en: Bending moment}
    symbol: M
    clause: "4.2.1"
    unit: kN*m
    input: {min: 0}

  kappa_from:
    title: {uk: Нижня межа пошуку кривизни, en: Lower end of the search for the curvature}
    clause: "4.2.1"
    unit: 1/m
    input: {}

  kappa_to:
    title: {uk: Верхня межа пошуку кривизни, en: Upper end of the search for the curvature}
    clause: "4.2.1"
    unit: 1/m
    input: {}

  kappa:
    title: {uk: "Кривизна, за якої моменти врівноважені", en: Curvature at which the moments balance}
    clause: "4.2.1"
    formula: "4.17"
    figure: "4.21"
    evidence: restored
    note:
      uk: Замість ітерацій за січними модулями ті самі рівняння розв’язано пошуком кореня.
      en: The same equations are solved by a root search in place of the iteration on secant moduli.
    unit: 1/m
    search:
      root: M_inner - moment
      from: kappa_from
      to: kappa_to

  eps_top:
    title:
      uk: Деформація верхньої грані, за якої сили врівноважені
      en: Strain of the top face at which the forces balance
    symbol: epsilon_b
    clause: "4.2.1"
    formula: "4.20"
    search:
      root: N_inner
      from: min(0, kappa * depth) - eps_break
      to: min(0, kappa * depth) + eps_crush

  eps_bottom:
    title: {uk: Деформація нижньої грані, en: Strain of the bottom face}
    symbol: epsilon_bt
    clause: "4.2.1"
    expr: eps_top - kappa * depth

  h_crc:
    title: {uk: "Висота, до якої бетон не сприймає розтягу", en: Height up to which the concrete takes no tension}
    clause: "4.2.1"
    formula: "4.23"
    evidence: restored
    note:
      uk: Шар, у якому закінчується тріщина, розірваний частково, тому зусилля змінюються без стрибків.
      en: The layer in which the crack ends is broken in part, so the forces change without jumps.
    unit: mm
    cases:
      - when: tension == "holds" or kappa <= 0
        expr: 0
      - when: tension == "none"
        expr: clamp(-eps_bottom / kappa, 0, depth)
      - expr: clamp((-eps_bottom - eps_break) / kappa, 0, depth)

  n_crc:
    title: {uk: Кількість розірваних шарів, en: Number of broken layers}
    clause: "4.2.1"
    formula: "4.23"
    expr: h_crc / depth * slices

  layers:
    title: {uk: "Шари бетону, знизу вгору", en: "Layers of concrete, from the bottom up"}
    clause: "4.2.1"
    figure: "4.19"
    covers: {figures: ["4.20", "4.25"]}
    list: {from: "0[mm]", to: depth, count: slices}
    show: [strain, stress, force]
    each:
      strain:
        title: {uk: Деформація, en: Strain}
        symbol: epsilon_i
        clause: "4.2.1"
        formula: "4.5"
        expr: eps_bottom + kappa * mid
      stress:
        title: {uk: Середнє напруження в шарі, en: Mean stress in the layer}
        symbol: sigma_i
        clause: "4.2.1"
        formula: "4.26"
        unit: MPa
        cases:
          - when: strain > eps_peak
            expr: fall_0 + fall_1 * strain + fall_3 * strain**3
          - when: strain >= 0
            expr: rise_1 * strain + rise_2 * strain**2 + rise_3 * strain**3
          - when: end <= h_crc or (tension == "none" and kappa > 0)
            expr: 0
          - expr: (pull_1 * max(strain, -eps_break) + pull_2 * max(strain, -eps_break)**2) * min(1, (end - h_crc) / size)
      force:
        title: {uk: Зусилля, en: Force}
        clause: "4.2.1"
        unit: kN
        expr: stress * width * size
      E_i:
        title: {uk: Січний модуль, en: Secant modulus}
        clause: "4.2.1"
        unit: MPa
        cases:
          - when: strain == 0
            expr: rise_1
          - expr: stress / strain

  steel:
    title: {uk: Ряди арматури, en: Rows of bars}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    each:
      y:
        title: {uk: Висота центра над нижньою гранню, en: Height of the centre above the bottom face}
        clause: "4.2.1"
        unit: mm
        input: {above: 0, max: 5000}
      A_s:
        title: {uk: Площа, en: Area}
        clause: "4.2.1"
        unit: mm^2
        input: {above: 0, max: 200000}
      E_s:
        title: {uk: Модуль пружності арматури, en: Modulus of the steel}
        clause: "4.2.1"
        unit: MPa
        input: {min: 150000, max: 220000}
      R_s:
        title: {uk: Границя текучості, en: Yield strength}
        clause: "4.2.1"
        unit: MPa
        input: {min: 100, max: 2000}
      sigma_p:
        title:
          uk: Попереднє напруження після втрат, за нульової деформації бетону
          en: Prestress after losses, at zero strain of the concrete
        clause: "4.2.1"
        unit: MPa
        input: {min: 0, max: 2000, default: 0}
      stretch:
        title: {uk: Видовження на рівні ряду, en: Extension at the level of the row}
        symbol: epsilon_s
        clause: "4.2.1"
        formula: "4.5"
        expr: -(eps_bottom + kappa * y)
      sigma_s:
        title: {uk: Напруження в арматурі, en: Stress in the steel}
        clause: "4.2.1"
        formula: "4.19"
        covers: {formulas: ["4.21"]}
        evidence: restored
        note:
          uk: >-
            Текст знаходить напруження двох рядів з рівнянь рівноваги. Тут їх дають плоскі перерізи, а ті самі
            рівняння задовольняє пошук, тому рядів може бути скільки завгодно.
          en: >-
            The text takes the stresses of two rows from the equations of equilibrium. Here plane sections give them
            and the search meets the same equations, so there may be any number of rows.
        unit: MPa
        expr: clamp(sigma_p + E_s * stretch, -R_s, R_s)
      E_n:
        title: {uk: Січний модуль, en: Secant modulus}
        clause: "4.2.1"
        unit: MPa
        cases:
          - when: abs(sigma_s) < R_s
            expr: E_s
          - expr: (sigma_s - sigma_p) / stretch

  N_b:
    title: {uk: Зусилля в бетоні, en: Force in the concrete}
    clause: "4.2.1"
    formula: "4.22"
    evidence: restored
    note:
      uk: Формулу втрачено; це сума зусиль у шарах.
      en: The formula is lost; it is the sum of the forces in the layers.
    unit: kN
    expr: sum(i.force for i in layers)

  M_b:
    title: {uk: Момент бетону відносно нижньої грані, en: Moment of the concrete about the bottom face}
    clause: "4.2.1"
    formula: "4.18"
    unit: kN*m
    expr: sum(i.force * i.mid for i in layers)

  N_inner:
    title: {uk: Сума внутрішніх сил, en: Sum of the inner forces}
    clause: "4.2.1"
    formula: "4.20"
    unit: kN
    expr: N_b - sum(s.sigma_s * s.A_s for s in steel)

  M_inner:
    title: {uk: Момент внутрішніх сил, en: Moment of the inner forces}
    clause: "4.2.1"
    formula: "4.17"
    unit: kN*m
    expr: M_b - sum(s.sigma_s * s.A_s * s.y for s in steel)

  sigma_top:
    title: {uk: Напруження верхньої грані, en: Stress at the top face}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    cases:
      - when: eps_top > eps_peak
        expr: fall_0 + fall_1 * eps_top + fall_3 * eps_top**3
      - when: eps_top >= 0
        expr: rise_1 * eps_top + rise_2 * eps_top**2 + rise_3 * eps_top**3
      - expr: pull_1 * max(eps_top, -eps_break) + pull_2 * max(eps_top, -eps_break)**2

  sigma_bottom:
    title: {uk: Напруження нижньої грані, en: Stress at the bottom face}
    clause: "4.2.1"
    formula: "4.26"
    unit: MPa
    cases:
      - when: eps_bottom > eps_peak
        expr: fall_0 + fall_1 * eps_bottom + fall_3 * eps_bottom**3
      - when: eps_bottom >= 0
        expr: rise_1 * eps_bottom + rise_2 * eps_bottom**2 + rise_3 * eps_bottom**3
      - when: h_crc > 0
        expr: 0
      - expr: pull_1 * max(eps_bottom, -eps_break) + pull_2 * max(eps_bottom, -eps_break)**2

  A_red:
    title: {uk: Осьова жорсткість за січними модулями, en: Axial stiffness by secant moduli}
    clause: "4.2.1"
    formula: "4.12"
    unit: kN
    expr: sum(width * i.size * i.E_i for i in layers) + sum(s.A_s * s.E_n for s in steel)

  S_red:
    title:
      uk: Статичний момент жорсткостей відносно нижньої грані
      en: First moment of the stiffnesses about the bottom face
    clause: "4.2.1"
    formula: "4.11"
    unit: kN*m
    expr: sum(width * i.size * i.E_i * i.mid for i in layers) + sum(s.A_s * s.E_n * s.y for s in steel)

  y_0:
    title: {uk: Висота центра жорсткості, en: Height of the centre of stiffness}
    clause: "4.2.1"
    formula: "4.14"
    unit: mm
    expr: S_red / A_red

  I_red:
    title: {uk: Згинальна жорсткість за січними модулями, en: Bending stiffness by secant moduli}
    clause: "4.2.1"
    formula: "4.13"
    evidence: restored
    note:
      uk: Квадрати відстаней втрачено; їх вимагає розмірність.
      en: The squares of the distances are lost; the dimension needs them.
    unit: kN*m^2
    expr: >-
      sum(width * i.size * i.E_i * (y_0 - i.mid)**2 for i in layers) + sum(s.A_s * s.E_n * (y_0 - s.y)**2 for
      s in steel)

  P_0:
    title: {uk: Зусилля обтиску, en: Prestressing force}
    clause: "4.2.1"
    unit: kN
    expr: sum(s.sigma_p * s.A_s for s in steel)

  M_p:
    title: {uk: Момент обтиску відносно центра жорсткості, en: Moment of the prestress about the centre of stiffness}
    clause: "4.2.1"
    formula: "4.16"
    unit: kN*m
    expr: sum(s.sigma_p * s.A_s * (y_0 - s.y) for s in steel)

  eps_top_secant:
    title: {uk: Деформація верхньої грані за зведеним перерізом, en: Strain of the top face by the transformed section}
    symbol: epsilon_b
    clause: "4.2.1"
    formula: "4.16"
    covers: {formulas: ["4.15"]}
    evidence: restored
    note:
      uk: Формули пошкоджено; це позацентровий стиск зведеного перерізу.
      en: The formulas are damaged; they are eccentric compression of the transformed section.
    expr: P_0 / A_red + (M_inner - M_p) * (depth - y_0) / I_red
