title: {uk: Найнебезпечніше коло однорідного укосу, en: Critical circle of a uniform slope}
description:
  uk: >-
    Пошук кола з найменшим коефіцієнтом за Шахунянцем. Початок координат у підошві укосу, вісь x спрямована в укіс, y
    угору; поверхня перед укосом і за брівкою горизонтальна, ґрунт сухий.
  en: >-
    Searches for the circle with the least Shakhunyants factor. The origin is at the toe, x runs into the slope and y
    up; the ground is level in front and behind the crest, and dry.
outputs: [K_st, x_centre, y_centre, radius, stability]

use:
  safety: {module: gbn_gabions.safety}
  soil:
    module: gbn_gabions.soil
    with: {limit_state: '"ultimate"'}

nodes:
  H:
    title: {uk: Висота укосу, en: Height of the slope}
    clause: "6.7.2.2"
    unit: m
    input: {min: 0.1, max: 300}

  run:
    title: {uk: Закладення укосу, en: Horizontal run of the slope}
    clause: "6.7.2.2"
    unit: m
    input: {min: 0, max: 3000}

  not_level:
    title: {uk: Закладення run не може перевищувати 20 висот, en: The run cannot exceed 20 heights}
    clause: "6.7.2.2"
    require: run <= 20 * H

  gamma_d:
    title: {uk: Розрахункова питома вага, en: Design unit weight}
    clause: "6.5.5"
    formula: "6.3"
    unit: kN/m^3
    accepts: {min: 5, max: 35}
    expr: soil.gamma_d

  phi_d:
    title: {uk: Розрахунковий кут тертя, en: Design friction angle}
    clause: "6.5.3"
    formula: "6.1"
    unit: deg
    accepts: {min: 0, max: 55}
    expr: soil.phi_d

  c_d:
    title: {uk: Розрахункове зчеплення, en: Design cohesion}
    clause: "6.5.3"
    formula: "6.1"
    unit: kPa
    accepts: {min: 0, max: 500}
    expr: soil.c_d

  reach:
    title: {uk: Межа пошуку перед підошвою і за брівкою, en: How far the search goes before the toe and behind the crest}
    clause: "В"
    unit: m
    accepts: {min: 0.1, max: 3000}
    expr: 2 * H + run / 2

  n_slices:
    title: {uk: Кількість відсіків, en: Number of slices}
    symbol: n
    clause: "В"
    accepts: {min: 10, max: 500}
    expr: 24

  gradient:
    title: {uk: Крутість укосу; прямовисний має закладення 1 мм, en: Gradient of the face; a vertical one has a run of 1 mm}
    symbol: i
    clause: "В"
    expr: H / max(run, 1[mm])

  x_exit:
    title: {uk: Нижній кінець дуги, en: Lower end of the arc}
    clause: "6.7.2.2"
    unit: m
    accepts: {max: 0}
    search: {minimum: K_circle, from: -reach, to: 0, points: 5}

  x_entry:
    title: {uk: Верхній кінець дуги, en: Upper end of the arc}
    clause: "6.7.2.2"
    unit: m
    accepts: {above: 0}
    search: {minimum: K_circle, from: "max(run, H / 50)", to: run + reach, points: 7}

  theta:
    title: {uk: Половина центрального кута дуги, en: Half the angle that the arc spans}
    clause: "6.7.2.2"
    unit: deg
    accepts: {above: 0, max: 90}
    search: {minimum: K_circle, from: theta_min, to: "max(theta_min, theta_max)", points: 6, where: theta_min <= theta_max}

  omega:
    title: {uk: Нахил хорди, en: Slope of the chord}
    clause: "В"
    unit: deg
    expr: atan2(H, x_entry - x_exit)

  theta_min:
    title: {uk: "Найпологіша дуга, що проходить під підошвою", en: The flattest arc that passes under the toe}
    clause: "В"
    unit: deg
    expr: max(atan2(H, x_entry) * sign(-x_exit), 0.2[deg])

  theta_max:
    title: {uk: "Найкрутіша дуга: без нависання і заклинювання", en: The deepest arc that neither overhangs nor locks}
    clause: "В"
    unit: deg
    expr: min(90[deg] - omega, 89[deg] + omega - phi_d)

  radius:
    title: {uk: Радіус кола, en: Radius of the circle}
    symbol: R
    clause: "В"
    unit: m
    expr: H / (2 * sin(omega) * sin(theta))

  x_centre:
    title: {uk: Абсциса центра, en: x of the centre}
    symbol: x_c
    clause: "В"
    unit: m
    expr: x_exit - radius * sin(omega - theta)

  y_centre:
    title: {uk: Ордината центра, en: y of the centre}
    symbol: y_c
    clause: "В"
    unit: m
    expr: radius * cos(omega - theta)

  beta_toe:
    title: {uk: Нахил дуги під підошвою, en: Slope of the arc under the toe}
    clause: "В"
    unit: deg
    expr: asin(clamp(-x_centre / radius, -1, 1))

  beta_crest:
    title: {uk: Нахил дуги під брівкою, en: Slope of the arc under the crest}
    clause: "В"
    unit: deg
    expr: asin(clamp((run - x_centre) / radius, -1, 1))

  zones:
    title: {uk: "Ділянки перед укосом, під ним і за брівкою", en: "Stretches before, under and behind the face"}
    clause: "В"
    list:
      items:
        - {low: omega - theta, high: beta_toe}
        - {low: beta_toe, high: beta_crest}
        - {low: beta_crest, high: omega + theta}
    each:
      low:
        title: {uk: Нахил дуги на початку, en: Slope of the arc at the start}
        unit: deg
        input: {}

      high:
        title: {uk: Нахил дуги в кінці, en: Slope of the arc at the end}
        unit: deg
        input: {}

  slices:
    title: {uk: Відсіки; mid є нахилом β посередині відсіку, en: Slices; mid is the slope β at the middle of each}
    clause: "В"
    list: {over: zones, from: low, to: high, step: 2 * theta / n_slices}
    each:
      l:
        title: {uk: Довжина дуги, en: Length of the arc}
        clause: "В"
        unit: m
        expr: radius * size / 1[rad]

      h:
        title: {uk: Висота відсіку, en: Height of the slice}
        clause: "В"
        unit: m
        expr: clamp((x_centre + radius * sin(mid)) * gradient, 0, H) - y_centre + radius * cos(mid)

      Q:
        title: {uk: Вага відсіку, en: Weight of the slice}
        clause: "В"
        unit: kN/m
        expr: gamma_d * h * l * cos(mid)

      holding:
        title: {uk: Утримувальна сила відсіку, en: Holding force of the slice}
        symbol: R_i
        clause: "В"
        formula: "В.1"
        unit: kN/m
        expr: (c_d * l + tan(phi_d) * Q * cos(mid) + max(-Q * sin(mid), 0)) * cos(phi_d) / cos(mid - phi_d)

      driving:
        title: {uk: Зсувна сила відсіку, en: Driving force of the slice}
        symbol: T_i
        clause: "В"
        formula: "В.1"
        unit: kN/m
        expr: max(Q * sin(mid), 0) * cos(phi_d) / cos(mid - phi_d)

  K_circle:
    title: {uk: Коефіцієнт стійкості цього кола, en: Factor of safety of this circle}
    clause: "В"
    formula: "В.1"
    evidence: restored
    note:
      uk: >-
        Формулу пошкоджено. Це формула Шахунянца: доданки відсіку множаться на cos φ / cos(β − φ), а відсік із β < 0
        утримує.
      en: >-
        The formula is garbled. It is Shakhunyants': each slice's terms are multiplied by cos φ / cos(β − φ), and a
        slice with β < 0 holds.
    expr: sum(x.holding for x in slices) / sum(x.driving for x in slices)

  circle_fits:
    title:
      uk: Дуга має виходити за брівкою і проходити під підошвою, не нависаючи
      en: The arc must end behind the crest and pass under the toe without overhanging
    clause: "В"
    triggers: [K_st]
    require: x_entry >= run and theta_min <= theta <= theta_max

  K_st:
    title: {uk: Найменший коефіцієнт стійкості, en: Least factor of safety}
    clause: "6.7.2.2"
    formula: "6.10"
    warn:
      - code: search_at_edge
        when: x_exit < -0.98 * reach or x_entry > run + 0.98 * reach
        message:
          uk: >-
            Коло сягає межі пошуку, і глибше може бути небезпечнішим. Збільште reach або задайте міцний шар у
            gbn_gabions.profile.
          en: >-
            The circle reaches the edge of the search, and a deeper one may be worse. Raise reach, or give a firm
            stratum in gbn_gabions.profile.
    expr: K_circle

  stability:
    title: {uk: Загальна стійкість, en: Overall stability}
    clause: "6.7.2.2"
    formula: "6.10"
    check: K_st >= safety.K_required
