title: {uk: Тиск ґрунту на стіну, en: Earth pressure on a wall}
description:
  uk: >-
    Активний тиск засипки, постійного привантаження і транспорту та зсувний тиск, на 1 м стіни. Кут alpha від'ємний,
    коли стіна нахилена на ґрунт; epsilon додатний, коли поверхня підіймається від стіни.
  en: >-
    Active thrust of the backfill, a permanent surcharge and traffic, and landslide thrust, per metre of wall. alpha is
    negative when the wall leans on the soil; epsilon is positive when the ground rises away from it.
outputs: [K_a, p_v, p_h, E_a, E_q, E_ah, E, F_q, T, M_overturning]

use:
  backfill:
    module: gbn_gabions.soil
    with: {soil_kind: backfill_kind, deposit: '"fill"', limit_state: '"ultimate"', gamma_n: gamma_n, phi_n: phi_n, c_n: c_n}
  strips:
    module: gbn_gabions.strip_pressure
    with:
      plane_height: H
      plane_setback: setback
      t: pavement
      incline: epsilon
      K: K_a
      bands: {list: traffic, fields: {q: intensity_d, near: distance, far: distance + width}}

nodes:
  H:
    title: {uk: Висота стіни, en: Height of the wall}
    clause: "6.7.1.2"
    unit: m
    input: {above: 0, max: 100}

  alpha:
    title: {uk: Відхилення задньої грані від вертикалі, en: Lean of the back face from the vertical}
    clause: "6.7.1.6"
    unit: deg
    input: {min: -45, max: 45, default: 0}

  epsilon:
    title: {uk: Нахил поверхні засипки, en: Slope of the backfill surface}
    clause: "6.7.1.6"
    unit: deg
    input: {min: -45, max: 55, default: 0}

  phi_0:
    title: {uk: Кут тертя ґрунту по задній грані, en: Wall friction angle}
    clause: "6.7.2.1"
    unit: deg
    input: {min: 0, max: 55, default: 0}

  backfill_kind:
    title: {uk: Вид ґрунту засипки, en: Kind of backfill}
    clause: "6.5.3"
    input:
      choices:
        sand: {uk: пісок, en: sand}
        clay: {uk: глинистий ґрунт, en: clayey soil}

  gamma_n:
    title: {uk: Нормативна питома вага засипки, en: Characteristic unit weight of the backfill}
    clause: "6.5.5"
    unit: kN/m^3
    input: {min: 5, max: 30}

  phi_n:
    title: {uk: Нормативний кут тертя засипки, en: Characteristic friction angle of the backfill}
    clause: "6.5.3"
    unit: deg
    input: {min: 0, max: 55}

  c_n:
    title:
      uk: Нормативне зчеплення засипки (лише для загальної стійкості)
      en: Characteristic cohesion of the backfill (overall stability only)
    clause: "6.7.2.1"
    unit: kPa
    input: {min: 0, max: 500, default: 0}

  q_n:
    title: {uk: Нормативне постійне привантаження, en: Characteristic permanent surcharge}
    clause: "6.7.1.1"
    unit: kPa
    input: {min: 0, max: 1000, default: 0}

  gamma_f_surcharge:
    title: {uk: Коефіцієнт надійності для привантаження, en: Load factor on the surcharge}
    symbol: gamma_fq
    clause: "6.5.5"
    description:
      uk: За таблицею 5.1 ДБН В.1.2-2, від 1,1 до 1,3 залежно від матеріалу.
      en: "From table 5.1 of ДБН В.1.2-2: 1.1 to 1.3, by the material."
    input: {min: 1, max: 2}

  pavement:
    title: {uk: Товщина дорожнього одягу, en: Pavement thickness}
    symbol: t
    clause: "6.7.1.3"
    unit: m
    description:
      uk: В одязі тиск розходиться під 45° і досягає стіни вище.
      en: In the pavement the pressure spreads at 45°, and meets the wall higher up.
    input: {min: 0, max: 3, default: 0}

  setback:
    title:
      uk: Відстань від тильного краю верху стіни до розрахункової грані
      en: Distance from the back edge of the wall's top to the loaded plane
    symbol: s
    clause: "6.7.1.4"
    unit: m
    input: {min: -50, max: 50, default: 0}

  E_h:
    title: {uk: Зсувний тиск, en: Landslide thrust}
    clause: "Г"
    unit: kN/m
    input: {min: 0, max: 100000, default: 0}

  traffic:
    title: {uk: Смугові та колісні навантаження, en: Strip and wheel loads}
    clause: "6.7.1.1"
    description:
      uk: >-
        Для смуги задають intensity_n; для колеса wheel_n і footprint, і його тиск по сліду вважається смугою вздовж
        стіни. Для ряду коліс footprint є їхнім кроком.
      en: >-
        Give intensity_n for a strip, or wheel_n and footprint for a wheel, whose contact pressure is taken as a strip
        along the wall. For a row of wheels, footprint is their spacing.
    input: {type: list, default: []}
    each:
      kind:
        title: {uk: Вид навантаження, en: Kind of load}
        clause: "6.5.5"
        input:
          choices:
            column: {uk: колона автомобілів, en: a column of lorries}
            vehicle: {uk: окрема транспортна одиниця, en: a single vehicle}

      distance:
        title:
          uk: Відстань від тильного краю верху стіни до смуги
          en: Distance from the back edge of the wall's top to the strip
        symbol: a
        clause: "6.7.1.3"
        unit: m
        input: {min: 0, max: 200}

      width:
        title: {uk: Ширина смуги або сліду поперек стіни, en: "Width of the strip or footprint, across the wall"}
        symbol: b
        clause: "6.7.1.4"
        unit: m
        input: {above: 0, max: 200}

      intensity_n:
        title: {uk: Нормативна інтенсивність смуги, en: Characteristic intensity of the strip}
        symbol: q_n
        clause: "6.7.1.1"
        unit: kPa
        input: {min: 0, max: 3000, default: 0}

      wheel_n:
        title: {uk: Нормативний тиск колеса, en: Characteristic wheel load}
        symbol: P_n
        clause: "6.7.1.1"
        unit: kN
        input: {min: 0, max: 2000, default: 0}

      footprint:
        title: {uk: Довжина сліду вздовж стіни, en: Length of the footprint along the wall}
        symbol: c
        clause: "6.7.1.4"
        unit: m
        input: {min: 0.05, max: 20}

      one_load:
        title: {uk: "Задайте одне з двох: intensity_n або wheel_n", en: Give one of intensity_n and wheel_n}
        clause: "6.7.1.3"
        code: bad_value
        require: (intensity_n > 0 and wheel_n == 0) or (intensity_n == 0 and wheel_n > 0)

      gamma_f_traffic:
        title: {uk: Коефіцієнт надійності для транспорту, en: Load factor on traffic}
        symbol: gamma_f
        clause: "6.5.5"
        cases:
          - when: kind == "column"
            expr: 1.4
          - expr: 1.1

      intensity_d:
        title: {uk: Розрахункова інтенсивність, en: Design intensity}
        symbol: q_d
        clause: "6.5.5"
        formula: "6.3"
        unit: kPa
        accepts: {min: 0, max: 5000}
        cases:
          - when: wheel_n > 0
            expr: gamma_f_traffic * wheel_n / (width * footprint)
          - expr: gamma_f_traffic * intensity_n

  gamma_d:
    title: {uk: Розрахункова питома вага засипки, en: Design unit weight of the backfill}
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    accepts: {min: 5, max: 35}
    expr: backfill.gamma_d

  gamma_d_favourable:
    title: {uk: "Питома вага засипки, коли вона утримує", en: Unit weight of the backfill where it helps}
    symbol: gamma_d_fav
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    accepts: {min: 4, max: 35}
    expr: gamma_d / backfill.gamma_f * backfill.gamma_f_favourable

  phi_d:
    title: {uk: Розрахунковий кут тертя засипки, en: Design friction angle of the backfill}
    clause: "6.5.3"
    formula: "6.1"
    unit: deg
    accepts: {min: 0, max: 55}
    expr: backfill.phi_d

  c_d:
    title: {uk: Розрахункове зчеплення засипки, en: Design cohesion of the backfill}
    clause: "6.5.3"
    formula: "6.1"
    unit: kPa
    accepts: {min: 0, max: 500}
    expr: backfill.c_d

  q_d:
    title: {uk: Розрахункове постійне привантаження, en: Design permanent surcharge}
    symbol: q_dp
    clause: "6.5.5"
    formula: "6.3"
    unit: kPa
    accepts: {min: 0, max: 2000}
    cases:
      - when: q_n > 0
        expr: gamma_f_surcharge * q_n
      - expr: 0

  ground_stands:
    title:
      uk: Поверхня засипки epsilon не може бути крутішою за кут тертя phi_d
      en: The ground slope epsilon cannot be steeper than the friction angle phi_d
    clause: "6.7.1.6"
    triggers: [K_a]
    require: abs(epsilon) <= phi_d

  wall_friction:
    title: {uk: Тертя по грані phi_0 не може перевищувати phi_d, en: The wall friction phi_0 cannot exceed phi_d}
    clause: "6.7.1.6"
    triggers: [K_a]
    require: phi_0 <= phi_d

  wedge_exists:
    title:
      uk: За такого нахилу грані alpha призма обвалення не утворюється
      en: With this lean alpha of the face no sliding wedge forms
    clause: "6.7.1.6"
    triggers: [K_a]
    require: phi_d - alpha < 90[deg] and alpha + phi_0 < 90[deg] and abs(alpha - epsilon) < 90[deg]

  K_a:
    title: {uk: Коефіцієнт активного тиску, en: Active pressure coefficient}
    clause: "6.7.1.6"
    formula: "6.7"
    accepts: {above: 0, max: 3}
    cases:
      - when: alpha == 0 and phi_0 == 0 and epsilon == 0
        formula: "6.8"
        expr: tan(45[deg] - phi_d / 2)**2
      - evidence: restored
        note:
          uk: Формулу пошкоджено. Уцілілі частини збігаються з формулою Кулона, яка за нульових кутів дає (6.8).
          en: The formula is garbled. What survives matches Coulomb's, which gives (6.8) at zero angles.
        expr: >-
          cos(phi_d - alpha)**2 / ((1 + sqrt(sin(phi_d + phi_0) * sin(max(phi_d - epsilon, 0))
          / (cos(alpha + phi_0) * cos(alpha - epsilon))))**2 * cos(alpha)**2 * cos(alpha + phi_0))

  p_v:
    title: {uk: Вертикальний тиск на рівні підошви, en: Vertical pressure at the base}
    clause: "6.7.1.2"
    formula: "6.4"
    unit: kPa
    expr: gamma_d * H + q_d

  p_h:
    title: {uk: Активний тиск на рівні підошви, en: Active pressure at the base}
    clause: "6.7.1.5"
    formula: "6.6"
    unit: kPa
    expr: K_a * p_v

  E_a:
    title: {uk: Сила активного тиску від ваги засипки, en: Active thrust of the backfill's weight}
    clause: "Г"
    formula: "Г.6"
    unit: kN/m
    accepts: {min: 0}
    expr: gamma_d * H**2 / 2 * K_a

  E_q:
    title: {uk: Сила активного тиску від привантаження, en: Active thrust of the surcharge}
    clause: "6.7.1.5"
    formula: "6.6"
    unit: kN/m
    expr: K_a * q_d * H

  E_ah:
    title: {uk: Горизонтальна складова активного тиску, en: Horizontal part of the active thrust}
    clause: "Г"
    formula: "Г.5"
    unit: kN/m
    expr: (E_a + E_q) * cos(alpha + phi_0)

  E:
    title: {uk: Більший з активного і зсувного тисків, en: The greater of the active and landslide thrusts}
    clause: "Г"
    formula: "Г.5"
    unit: kN/m
    expr: max(E_ah, E_h)

  F_q:
    title: {uk: Сила зсуву від транспорту, en: Traffic thrust}
    clause: "Г"
    formula: "Г.3"
    unit: kN/m
    accepts: {min: 0}
    expr: strips.F

  M_q:
    title: {uk: Момент від транспорту, en: Moment of the traffic thrust}
    clause: "Д"
    formula: "Д.6"
    unit: kN*m/m
    cases:
      - when: F_q == 0
        expr: 0
      - when: strips.F > 0
        expr: F_q / strips.F * strips.M
      - ask: {uk: Разом із силою F_q задайте її момент M_q, en: "With the thrust F_q, give its moment M_q"}

  T:
    title: {uk: Сума зсувних сил, en: Total sliding force}
    clause: "Г"
    formula: "Г.2"
    unit: kN/m
    expr: E + F_q

  M_a:
    title:
      uk: "Момент активного тиску: ґрунт на H/3, привантаження на H/2"
      en: "Moment of the active thrust: soil at H/3, surcharge at H/2"
    clause: "Д"
    formula: "Д.6"
    unit: kN*m/m
    covers: {figures: ["Г.2"]}
    expr: (E_a * H / 3 + E_q * H / 2) * cos(alpha + phi_0)

  M_h:
    title: {uk: "Момент зсувного тиску, прикладеного на H/2", en: "Moment of the landslide thrust, at H/2"}
    clause: "Д"
    formula: "Д.6"
    unit: kN*m/m
    expr: E_h * H / 2

  M_overturning:
    title: {uk: Перекидний момент, en: Overturning moment}
    clause: "Д"
    formula: "Д.6"
    unit: kN*m/m
    description:
      uk: Менший зсувний тиск має більше плече, тому порівнюються моменти.
      en: A smaller landslide thrust has the longer arm, so the moments are compared.
    expr: max(M_a, M_h) + M_q
