title: {uk: Засипка армованого масиву, en: Fill of a reinforced block}
description:
  uk: >-
    Зерновий склад, тертя, товщина шарів та ущільнення засипки армоґрунтової і зеленої стін. Кожна перевірка
    виконується, коли задано її величину.
  en: >-
    Grading, friction, lifts and compaction of the fill in reinforced-soil and green walls. Each check is made when its
    quantity is given.
outputs: [few_fines, few_cobbles, grain_size, friction, lift_thickness, grain_fits_lift, compacted, dense, cover_for_traffic, plant_clear, no_tracks]

nodes:
  fines:
    title: {uk: "Частка зерен, дрібніших за 0,1 мм", en: Share finer than 0.1 mm}
    clause: "6.6.2.3"
    unit: percent
    input: {min: 0, max: 100}

  passing_100:
    title: {uk: "Частка зерен, дрібніших за 100 мм", en: Share finer than 100 mm}
    clause: "6.6.2.3"
    unit: percent
    input: {min: 0, max: 100}

  grain_max:
    title: {uk: Найбільше зерно, en: Largest grain}
    clause: "6.6.2.3"
    unit: mm
    input: {above: 0, max: 2000}

  phi_fill_n:
    title: {uk: Нормативний кут тертя засипки, en: Characteristic friction angle of the fill}
    clause: "6.6.2.3"
    unit: deg
    input: {min: 0, max: 55}

  lift:
    title: {uk: Товщина шару відсипання, en: Thickness of a lift}
    clause: "7.3.3"
    unit: m
    input: {above: 0, max: 3}

  compaction:
    title: {uk: Коефіцієнт ущільнення, en: Degree of compaction}
    clause: "7.3.7"
    input: {min: 0.5, max: 1.2}

  density:
    title: {uk: Щільність ущільненої засипки, en: Density of the compacted fill}
    clause: "7.3.10"
    unit: t/m^3
    input: {min: 0.5, max: 3}

  cover:
    title: {uk: Шар засипки над сіткою під машинами, en: Fill over the mesh under vehicles}
    clause: "7.3.5"
    unit: m
    input: {min: 0, max: 10}

  plant_distance:
    title: {uk: Відстань від фасаду до техніки, en: Distance from the face to the plant}
    clause: "7.3.9"
    unit: m
    input: {min: 0, max: 100}

  plant_mass:
    title: {uk: Маса техніки, en: Mass of the plant}
    clause: "7.3.9"
    unit: kg
    input: {above: 0, max: 500000}

  tracked:
    title: {uk: Над армуванням працює гусенична техніка, en: Tracked plant works over the reinforcement}
    clause: "7.3.11"
    input: {type: boolean}

  fines_limit:
    title: {uk: Допустима частка дрібних зерен, en: Allowed share of fines}
    clause: "6.6.2.3"
    unit: percent
    cases:
      - when: given(phi_fill_n) and phi_fill_n >= 30[deg]
        expr: 20[percent]
      - expr: 10[percent]

  few_fines:
    title: {uk: Вміст дрібних зерен, en: Share of fines}
    clause: "6.6.2.3"
    applies: given(fines)
    governs: false
    check: fines <= fines_limit

  few_cobbles:
    title: {uk: Вміст зерен до 100 мм, en: Share under 100 mm}
    clause: "6.6.2.3"
    applies: given(passing_100)
    governs: false
    check: passing_100 >= 90[percent]

  grain_size:
    title: {uk: Найбільше зерно засипки, en: Largest grain of the fill}
    clause: "6.6.2.3"
    applies: given(grain_max)
    governs: false
    check: grain_max <= 150[mm]

  friction:
    title: {uk: Кут тертя засипки, en: Friction angle of the fill}
    clause: "6.6.2.3"
    applies: given(phi_fill_n)
    governs: false
    check: phi_fill_n >= 30[deg]

  lift_thickness:
    title: {uk: Товщина шару відсипання, en: Thickness of a lift}
    clause: "7.3.3"
    applies: given(lift)
    governs: false
    check: 0.25[m] <= lift <= 0.3[m]

  grain_fits_lift:
    title: {uk: Зерно не більше двох третин шару, en: No grain over two thirds of a lift}
    clause: "7.3.7"
    evidence: restored
    note: {uk: Від дробу лишився чисельник 2; прочитано 2/3., en: Only the numerator 2 of the fraction survives; read as 2/3.}
    applies: given(lift) and given(grain_max)
    governs: false
    check: grain_max <= 2 / 3 * lift

  compacted:
    title: {uk: Ущільнення засипки, en: Compaction of the fill}
    clause: "7.3.7"
    applies: given(compaction)
    governs: false
    check: compaction >= 0.95

  dense:
    title: {uk: Рекомендована щільність засипки, en: Recommended density of the fill}
    clause: "7.3.10"
    applies: given(density)
    governs: false
    check: density >= 1.8[t/m^3]

  cover_for_traffic:
    title: {uk: Захисний шар над сіткою, en: Cover over the mesh}
    clause: "7.3.5"
    applies: given(cover)
    governs: false
    check: cover >= 0.25[m]

  plant_clear:
    title: {uk: "Техніка, важча за тонну, не ближче 1,5 м до фасаду", en: Plant over a tonne keeps 1.5 m from the face}
    clause: "7.3.9"
    applies: given(plant_distance) or given(plant_mass)
    governs: false
    check: plant_distance >= 1.5[m] or plant_mass <= 1000[kg]

  no_tracks:
    title: {uk: Без гусеничної техніки над армуванням, en: No tracked plant over the reinforcement}
    clause: "7.3.11"
    applies: given(tracked)
    governs: false
    check: not tracked

  spreading:
    title: {uk: Укладання засипки, en: Placing the fill}
    clause: "7.3.1"
    covers: {clauses: ["7.3.2", "7.3.4", "7.3.6"]}
    provision:
      uk: >-
        Засипку кладуть рівними горизонтальними шарами вздовж фасаду слідом за монтажем, не зсуваючи й не пошкоджуючи
        сіток і облицювання. Природні укоси за нею мають стояти без обвалів.
      en: >-
        Fill goes down in even, level lifts along the face as erection proceeds, without shifting or harming mesh or
        facing. Natural slopes behind it must stand safely.

  moisture:
    title: {uk: Вологість засипки, en: Moisture of the fill}
    clause: "7.3.8"
    provision:
      uk: Вологість тримають біля оптимальної в межах, які дає ДБН В.2.3-4; за потреби ґрунт зволожують або сушать.
      en: Moisture stays near the optimum, within the limits of ДБН В.2.3-4; the soil is wetted or dried as needed.
