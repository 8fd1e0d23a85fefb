title: {uk: Коефіцієнт ψs і відстань між тріщинами, en: Factor ψs and the crack spacing}
description:
  uk: >-
    Між двома тріщинами напруження в арматурі змінюється за параболою; ψs — її середнє значення, поділене на
    напруження в тріщині.
  en: Between two cracks the steel stress follows a parabola; ψs is its mean over the stress at a crack.
outputs: [l_crc, psi_s]

nodes:
  sigma_crc:
    title: {uk: Напруження в арматурі в тріщині, en: Steel stress at a crack}
    clause: "4.2.1"
    unit: MPa
    input: {above: 0, max: 2000}

  sigma_min:
    title: {uk: Напруження в арматурі посередині між тріщинами, en: Steel stress midway between cracks}
    clause: "4.2.1"
    unit: MPa
    input: {min: 0, max: 2000}

  greatest_at_crack:
    title: {uk: Напруження найбільше в тріщині, en: The stress is greatest at the crack}
    clause: "4.2.1"
    figure: "4.22"
    require: sigma_min <= sigma_crc
    code: bad_value

  d:
    title: {uk: Діаметр стрижнів, en: Bar diameter}
    clause: "4.2.1"
    unit: mm
    input: {min: 3, max: 40}

  mu:
    title: {uk: Коефіцієнт армування, en: Reinforcement ratio}
    clause: "4.2.1"
    input: {above: 0, max: 0.1}

  delta:
    title: {uk: Коефіцієнт виду зусилля (1 для згину), en: Factor for the kind of action (1 in bending)}
    clause: "4.2.1"
    formula: "4.38"
    input: {min: 1, max: 1.2}

  eta:
    title:
      uk: Коефіцієнт поверхні арматури (1 для ребристих стрижнів)
      en: Factor for the bar surface (1 for ribbed bars)
    clause: "4.2.1"
    formula: "4.38"
    input: {min: 1, max: 1.4}

  mu_used:
    title: {uk: Коефіцієнт армування у формулі, en: Reinforcement ratio in the formula}
    symbol: mu
    clause: "4.2.1"
    formula: "4.38"
    evidence: unverified
    note:
      uk: Межі 0,02 у тексті немає; її має формула ширини тріщин СНиП 2.03.01-84, з якої взято цей вираз.
      en: >-
        The text has no cap of 0.02; the crack-width formula of СНиП 2.03.01-84, from which this expression
        comes, has it.
    expr: min(mu, 0.02)

  l_crc:
    title: {uk: Відстань між тріщинами, en: Crack spacing}
    clause: "4.2.1"
    formula: "4.38"
    evidence: restored
    note:
      uk: Знак кореня пошкоджено; показник 3 над ним зберігся.
      en: The root sign is damaged; the index 3 above it survives.
    unit: mm
    accepts: {above: 0, max: 2000}
    expr: delta * eta * 20 * (3.5 - 100 * mu_used) * (d / 1[mm])**(1 / 3) * 1[mm]

  A:
    title: {uk: "Парабола: множник при l²", en: "Parabola: factor of l²"}
    clause: "4.2.1"
    formula: "4.41"
    figure: "4.23"
    covers: {formulas: ["4.40", "4.42"]}
    unit: MPa/mm^2
    expr: 4 * (sigma_crc - sigma_min) / l_crc**2

  C:
    title: {uk: "Парабола: вільний член", en: "Parabola: constant term"}
    clause: "4.2.1"
    formula: "4.41"
    unit: MPa
    expr: sigma_min

  S_sigma:
    title: {uk: Площа епюри напружень (B = 0 через симетрію), en: Area of the stress diagram (B = 0 by symmetry)}
    clause: "4.2.1"
    formula: "4.44"
    covers: {formulas: ["4.39", "4.43"]}
    evidence: restored
    note:
      uk: Знаменники втрачено; їх відновлено інтегруванням і за (4.45).
      en: The denominators are lost; integration and (4.45) restore them.
    unit: MPa*mm
    expr: A * l_crc**3 / 12 + C * l_crc

  psi_s:
    title: {uk: Коефіцієнт нерівномірності деформацій арматури, en: Factor for the uneven strain of the steel}
    clause: "4.2.1"
    formula: "4.37"
    covers: {formulas: ["4.45"]}
    expr: S_sigma / (l_crc * sigma_crc)
