title: {uk: Сніг на багатопролітному двосхилому покритті, en: Snow on a multi-span gable roof}
description:
  uk: Схема 5 для двох і більше прольотів. У варіанті 2 сніг із зовнішніх схилів зібрано між гребенями.
  en: Scheme 5, for two or more spans. In variant 2 snow from the outer slopes has gathered between the ridges.
outputs: [S_m, S_e, S_p, mu, mu_uniform, S_m_uniform, mu_valley, S_m_valley, L_valley, mu_outer, S_m_outer, L_outer]

use:
  # The load at mu = 1; each zone scales it by its own shape factor.
  flat:
    module: dbn_loads.snow
    with:
      mu: 1
      alpha: alpha

nodes:
  alpha:
    title: {uk: Кут нахилу схилів, en: Pitch of the slopes}
    clause: "8.7"
    scheme: "Ж.5"
    unit: deg
    input: {min: 0, max: 90}

  L:
    title: {uk: Проліт (лише для довжин зон), en: Span (for zone lengths only)}
    clause: "8.7"
    scheme: "Ж.5"
    unit: m
    input: {above: 0, max: 500}

  variant_2:
    title: {uk: Потрібен варіант 2, en: Variant 2 is required}
    clause: "8.7"
    scheme: "Ж.5"
    expr: alpha >= 15[deg]
    evidence: restored
    note:
      uk: Стоїть «>15°», але копія не розрізняє > і ≥; схема 7 вважає пологими схили до 15°, тож межу включено в запас.
      en: The text has '>15°', but the copy does not tell > from ≥; scheme 7 calls pitches below 15° flat, so the limit is included, on the safe side.

  mu_uniform:
    title: {uk: Коефіцієнт форми за рівномірним варіантом 1, en: Shape factor in the uniform variant 1}
    clause: "8.7"
    scheme: "Ж.5"
    accepts: {min: 0, max: 20}
    expr: 1
    evidence: restored
    note:
      uk: Підпис на ескізі втрачено; рівномірний варіант має μ = 1, як у схемах 4 і 6.
      en: The sketch's label is lost; the uniform variant has μ = 1, as in schemes 4 and 6.

  S_m_uniform:
    title: {uk: Граничне навантаження за рівномірним варіантом 1, en: Limit load in the uniform variant 1}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.5"
    unit: Pa
    expr: mu_uniform * flat.S_m

  mu_valley:
    title: {uk: Коефіцієнт форми між гребенями (варіант 2), en: Shape factor between the ridges (variant 2)}
    clause: "8.7"
    scheme: "Ж.5"
    accepts: {min: 0, max: 20}
    applies: variant_2
    expr: 1.4
    evidence: unverified
    note:
      uk: Підписи ординат на ескізі втрачено; 1,4 і 0,6 взято із загальних відомостей про цю схему, вони ті самі, що в схемі 4. Звірте з друкованим ескізом.
      en: The sketch's ordinate labels are lost; 1.4 and 0.6 are from general knowledge of this scheme and equal those of scheme 4. Check them against the printed sketch.

  S_m_valley:
    title: {uk: Граничне навантаження між гребенями (варіант 2), en: Limit load between the ridges (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.5"
    unit: Pa
    applies: variant_2
    expr: mu_valley * flat.S_m

  mu_outer:
    title: {uk: Коефіцієнт форми на зовнішніх схилах (варіант 2), en: Shape factor on the outer slopes (variant 2)}
    clause: "8.7"
    scheme: "Ж.5"
    accepts: {min: 0, max: 20}
    applies: variant_2
    expr: 0.6
    evidence: unverified
    note:
      uk: Підписи ординат на ескізі втрачено; 1,4 і 0,6 взято із загальних відомостей про цю схему, вони ті самі, що в схемі 4. Звірте з друкованим ескізом.
      en: The sketch's ordinate labels are lost; 1.4 and 0.6 are from general knowledge of this scheme and equal those of scheme 4. Check them against the printed sketch.

  S_m_outer:
    title: {uk: Граничне навантаження на зовнішніх схилах (варіант 2), en: Limit load on the outer slopes (variant 2)}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.5"
    unit: Pa
    applies: variant_2
    expr: mu_outer * flat.S_m

  L_valley:
    title: {uk: Довжина зони між гребенями, en: Length of the zone between the ridges}
    clause: "8.7"
    scheme: "Ж.5"
    unit: m
    applies: variant_2 and given(L)
    expr: L

  L_outer:
    title: {uk: Довжина зони на зовнішньому схилі, en: Length of the zone on an outer slope}
    clause: "8.7"
    scheme: "Ж.5"
    unit: m
    applies: variant_2 and given(L)
    expr: 0.5 * L

  mu:
    title: {uk: Найбільший коефіцієнт форми, en: Greatest shape factor}
    clause: "8.7"
    scheme: "Ж.5"
    accepts: {min: 0, max: 20}
    cases:
      - when: variant_2
        expr: max(mu_uniform, mu_valley)
      - expr: mu_uniform

  S_m:
    title: {uk: Граничне розрахункове навантаження в найнавантаженішій зоні, en: Limit design load in the heaviest zone}
    clause: "8.2"
    formula: "8.1"
    scheme: "Ж.5"
    unit: Pa
    expr: mu * flat.S_m

  S_e:
    title: {uk: Експлуатаційне розрахункове навантаження в найнавантаженішій зоні, en: Service design load in the heaviest zone}
    clause: "8.3"
    formula: "8.2"
    scheme: "Ж.5"
    unit: Pa
    expr: mu * flat.S_e

  S_p:
    title: {uk: Квазіпостійне розрахункове навантаження в найнавантаженішій зоні, en: Quasi-permanent design load in the heaviest zone}
    clause: "8.4"
    formula: "8.3"
    scheme: "Ж.5"
    unit: Pa
    applies: flat.S_0 >= 400[Pa]
    expr: mu * flat.S_p
