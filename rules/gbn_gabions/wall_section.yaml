title: {uk: Переріз стіни з насипом для пошуку кола, en: "A wall and its embankment, as a profile for the circle search"}
description:
  uk: >-
    Початок координат у носку стіни. Вище підошви лежить засипка, нижче ґрунт основи; усі ваги взято з більшим
    коефіцієнтом.
  en: >-
    The origin is at the toe. Backfill lies above the level of the base and foundation soil below it; every weight takes
    its greater factor.
internal: true
outputs: [circle.K_st, upper.K_st]

use:
  circle:
    module: gbn_gabions.profile
    with:
      ground: {list: outline, fields: {x: x, y: y}}
      layers: {list: strata, fields: {bottom: level, gamma_d: gamma, phi_d: phi, c_d: c}}
      surcharges: {list: loads, fields: {left: x_left, right: x_right, q_d: q}}
      blocks: {list: parts, fields: {left: x, bottom: y, width: b, height: h, gamma_d: gamma}}
      held_in_front: "False"
  upper:
    module: gbn_gabions.profile
    with:
      ground: {list: upper_outline, fields: {x: x, y: y}}
      layers: {list: upper_soil, fields: {bottom: 0, gamma_d: gamma_behind, phi_d: phi_behind, c_d: c_behind}}
      blocks: {list: upper_parts, fields: {left: x, bottom: y, width: b, height: h, gamma_d: gamma}}
      held_in_front: "True"
      surcharges: {list: loads, fields: {left: x_left, right: x_right, q_d: q}}

nodes:
  parts:
    title: {uk: Ряди стіни знизу вгору, en: "Courses of the wall, from the bottom up"}
    clause: "6.7.2.2"
    input: {type: list, min_items: 1}
    each:
      x:
        title: {uk: Передній край, en: Front edge}
        unit: m
        input: {}

      y:
        title: {uk: Відмітка низу, en: Level of the underside}
        unit: m
        input: {}

      b:
        title: {uk: Ширина, en: Width}
        unit: m
        input: {above: 0}

      h:
        title: {uk: Висота, en: Height}
        unit: m
        input: {above: 0}

      gamma:
        title: {uk: Розрахункова питома вага, en: Design unit weight}
        unit: kN/m^3
        input: {above: 0}

  soils:
    title: {uk: Засипка і ґрунт основи, en: The backfill and the foundation soil}
    clause: "6.7.2.2"
    list:
      items:
        - {gamma: gamma_behind, phi: phi_behind, c: c_behind}
        - {gamma: gamma_under, phi: phi_under, c: c_under}
    each:
      gamma:
        title: {uk: Питома вага, en: Unit weight}
        unit: kN/m^3
        input: {}

      phi:
        title: {uk: Кут тертя, en: Friction angle}
        unit: deg
        input: {}

      c:
        title: {uk: Зчеплення, en: Cohesion}
        unit: kPa
        input: {}

  gamma_behind:
    title: {uk: Питома вага засипки, en: Unit weight of the backfill}
    unit: kN/m^3
    input: {above: 0}

  phi_behind:
    title: {uk: Кут тертя засипки, en: Friction angle of the backfill}
    unit: deg
    input: {min: 0}

  c_behind:
    title: {uk: Зчеплення засипки, en: Cohesion of the backfill}
    unit: kPa
    input: {min: 0}

  gamma_under:
    title: {uk: Питома вага основи, en: Unit weight of the foundation soil}
    unit: kN/m^3
    input: {above: 0}

  phi_under:
    title: {uk: Кут тертя основи, en: Friction angle of the foundation soil}
    unit: deg
    input: {min: 0}

  c_under:
    title: {uk: Зчеплення основи, en: Cohesion of the foundation soil}
    unit: kPa
    input: {min: 0}

  y_front:
    title: {uk: Відмітка поверхні перед стіною, en: Level of the ground in front}
    symbol: z
    unit: m
    input: {min: 0}

  x_edge:
    title:
      uk: Тильний край верху стіни, звідки починається засипка
      en: Back edge of the wall's top, where the backfill begins
    unit: m
    input: {}

  ground_slope:
    title: {uk: Нахил поверхні засипки, en: Slope of the backfill surface}
    symbol: epsilon
    unit: deg
    input: {}

  q_permanent:
    title: {uk: Постійне привантаження, en: Permanent surcharge}
    symbol: q_dp
    unit: kPa
    input: {min: 0}

  lanes:
    title: {uk: Смуги транспорту, en: Traffic strips}
    clause: "6.7.1.1"
    input: {type: list}
    each:
      a:
        title: {uk: Відстань до смуги, en: Distance to the strip}
        unit: m
        input: {min: 0}

      b:
        title: {uk: Ширина смуги, en: Width of the strip}
        unit: m
        input: {above: 0}

      q:
        title: {uk: Розрахункова інтенсивність, en: Design intensity}
        unit: kPa
        input: {min: 0}

  backfill_rise:
    title: {uk: Висота укосу засипки над верхом стіни, en: Height to which the backfill rises above the wall}
    clause: "6.6.1.3"
    unit: m
    input: {above: 0, max: 100}

  deep_layers:
    title: {uk: Глибші шари основи згори вниз, en: "Deeper layers of the ground, from the top down"}
    clause: "6.7.2.2"
    input: {type: list, default: []}
    each:
      depth:
        title: {uk: Глибина покрівлі шару під підошвою стіни, en: Depth of the layer's top under the wall's base}
        unit: m
        input: {above: 0, max: 200}

      gamma_d:
        title: {uk: Розрахункова питома вага, en: Design unit weight}
        unit: kN/m^3
        input: {min: 3, max: 35}

      phi_d:
        title: {uk: Розрахунковий кут тертя, en: Design friction angle}
        unit: deg
        input: {min: 0, max: 55}

      c_d:
        title: {uk: Розрахункове зчеплення, en: Design cohesion}
        unit: kPa
        input: {min: 0, max: 500}

      in_order:
        title: {uk: Шар лежить вище за наступний, en: The layer lies above the next}
        clause: "6.7.2.2"
        expr: depth < next(depth, firm_depth)

  y_wall:
    title: {uk: Відмітка верху стіни, en: Level of the wall's top}
    clause: "В"
    unit: m
    expr: parts[-1].y + parts[-1].h

  rise:
    title:
      uk: Підйом поверхні за стіною; спадну вважають горизонтальною
      en: Rise of the ground behind; falling ground is taken as level
    clause: "В"
    unit: m
    cases:
      - when: ground_slope > 0
        expr: backfill_rise
      - expr: 0

  x_crest:
    title: {uk: Брівка укосу засипки, en: Crest of the backfill}
    clause: "В"
    unit: m
    cases:
      - when: ground_slope > 0
        expr: x_edge + rise / tan(ground_slope)
      - expr: x_edge

  extent:
    title: {uk: Довжина профілю перед стіною і за брівкою, en: Length of the profile before the wall and behind the crest}
    clause: "В"
    unit: m
    accepts: {min: 1, max: 3000}
    expr: 5 * (y_wall + rise) + 2 * max(g.x + g.b for g in parts)

  firm_depth:
    title: {uk: Глибина міцного шару під підошвою, en: Depth of a firm stratum under the base}
    clause: "В"
    unit: m
    accepts: {above: 0, max: 3000}
    expr: extent + max((g.depth for g in deep_layers), default=0)

  outline:
    title: {uk: Лінія поверхні, en: The ground line}
    clause: "В"
    list: {count: 2 * count(parts) + 4}
    each:
      j:
        title: {uk: Номер ряду, en: Number of the course}
        clause: "В"
        expr: floor(index / 2)

      x:
        title: {uk: Абсциса, en: x}
        clause: "В"
        unit: m
        cases:
          - when: index == 1
            expr: -extent
          - when: j <= count(parts)
            expr: parts[j].x
          - when: index == 2 * count(parts) + 2
            expr: x_edge
          - when: index == 2 * count(parts) + 3
            expr: x_crest
          - expr: x_crest + extent

      y:
        title: {uk: Відмітка, en: Level}
        clause: "В"
        unit: m
        cases:
          - when: index == 1
            expr: y_front
          - when: j <= count(parts)
            expr: max(parts[j].y + mod(index, 2) * parts[j].h, y_front)
          - when: index == 2 * count(parts) + 2
            expr: y_wall
          - expr: y_wall + rise

  upper_outline:
    title: {uk: Лінія поверхні над стіною, en: The ground line above the wall}
    clause: "6.6.1.3"
    list: {over: outline, where: j > count(parts)}

  upper_parts:
    title: {uk: "Частини стіни в укосі над нею: жодної", en: "Parts of the wall in the slope above it: none"}
    clause: "6.6.1.3"
    list: {over: parts, where: y >= y_wall}

  upper_soil:
    title: {uk: Засипка над стіною і за нею, en: The backfill above and behind the wall}
    clause: "6.6.1.3"
    list: {count: 1}

  strata:
    title: {uk: Шари ґрунту, en: Layers of soil}
    clause: "В"
    list: {count: count(deep_layers) + 2}
    each:
      level:
        title: {uk: Відмітка підошви шару, en: Level of the layer's bottom}
        clause: "В"
        unit: m
        cases:
          - when: not all(g.in_order for g in deep_layers)
            code: bad_value
            refuse:
              uk: Шари deep_layers мають іти згори вниз, вище за firm_depth
              en: The deep_layers must run from the top down, above firm_depth
          - when: index == 1
            expr: 0
          - when: index <= count(deep_layers) + 1
            expr: -deep_layers[index - 1].depth
          - expr: -firm_depth

      gamma:
        title: {uk: Питома вага, en: Unit weight}
        clause: "В"
        unit: kN/m^3
        cases:
          - when: index <= 2
            expr: soils[index].gamma
          - expr: deep_layers[index - 2].gamma_d

      phi:
        title: {uk: Кут тертя, en: Friction angle}
        clause: "В"
        unit: deg
        cases:
          - when: index <= 2
            expr: soils[index].phi
          - expr: deep_layers[index - 2].phi_d

      c:
        title: {uk: Зчеплення, en: Cohesion}
        clause: "В"
        unit: kPa
        cases:
          - when: index <= 2
            expr: soils[index].c
          - expr: deep_layers[index - 2].c_d

  loads:
    title: {uk: Транспорт і постійне привантаження, en: Traffic and the permanent surcharge}
    clause: "В"
    list: {count: count(lanes) + 1}
    each:
      x_left:
        title: {uk: Лівий край, en: Left edge}
        clause: "В"
        unit: m
        cases:
          - when: index <= count(lanes)
            expr: x_edge + lanes[index].a
          - expr: x_edge

      x_right:
        title: {uk: Правий край, en: Right edge}
        clause: "В"
        unit: m
        cases:
          - when: index <= count(lanes)
            expr: x_left + lanes[index].b
          - expr: x_crest + extent

      q:
        title: {uk: Інтенсивність, en: Intensity}
        clause: "В"
        unit: kPa
        cases:
          - when: index <= count(lanes)
            expr: lanes[index].q
          - expr: q_permanent
