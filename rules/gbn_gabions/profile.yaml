title: {uk: Найнебезпечніше коло шаруватого профілю зі стіною, en: Critical circle of a layered profile with a wall}
description:
  uk: >-
    Пошук кола з найменшим коефіцієнтом за Шахунянцем; значення розрахункові, ґрунт сухий. Точки поверхні йдуть зліва
    направо вгору по схилу й обводять стіну; кола проходять під стіною і не нижче останнього шару.
  en: >-
    Searches for the circle with the least Shakhunyants factor, with design values and dry soil. Ground points run left
    to right, uphill, and trace the wall's outline; circles pass under the wall and no lower than the last layer.
outputs: [K_st, x_centre, y_centre, radius, stability]

use:
  safety: {module: gbn_gabions.safety}

nodes:
  ground:
    title: {uk: Точки поверхні, en: Points of the ground line}
    clause: "6.7.2.2"
    input: {type: list, min_items: 2}
    each:
      x:
        title: {uk: Абсциса, en: x}
        unit: m
        input: {}

      y:
        title: {uk: Відмітка, en: Level}
        unit: m
        input: {}

      dx:
        title: {uk: Приріст x до наступної точки, en: Step in x to the next point}
        clause: "В"
        unit: m
        expr: next(x, x) - x

      dy:
        title: {uk: Приріст y до наступної точки, en: Step in y to the next point}
        clause: "В"
        unit: m
        expr: next(y, y) - y

      ds:
        title: {uk: Відстань до наступної точки, en: Distance to the next point}
        clause: "В"
        unit: m
        expr: max(sqrt(dx**2 + dy**2), 1e-6[m])

      s:
        title: {uk: Відстань уздовж поверхні, en: Distance along the ground}
        clause: "В"
        unit: m
        expr: sum_before(ds)

      turn:
        title: {uk: Наскільки поверхня тут крутішає, en: How much steeper the ground turns here}
        clause: "В"
        unit: deg
        expr: atan2(dy, dx) - prev(atan2(dy, dx), 90[deg])

      is_toe:
        title: {uk: Підошва одного з чотирьох найвиразніших уступів, en: The toe of one of the four sharpest benches}
        clause: "В"
        expr: turn > 5[deg] and rank(turn) <= 4

      left_to_right:
        title: {uk: Точки ground мають іти зліва направо, en: The points of ground must run from left to right}
        clause: "6.7.2.2"
        code: bad_value
        require: dx >= 0

  layers:
    title: {uk: Горизонтальні шари згори вниз, en: "Horizontal layers, from the top down"}
    clause: "6.7.2.2"
    input: {type: list, min_items: 1}
    each:
      bottom:
        title: {uk: Відмітка підошви шару, en: Level of the layer's bottom}
        unit: m
        input: {}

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

      top:
        title: {uk: Відмітка покрівлі шару, en: Level of the layer's top}
        clause: "В"
        unit: m
        expr: prev(bottom, y_highest)

      downwards:
        title:
          uk: Підошва кожного шару layers має бути нижчою за його верх
          en: Each of the layers must have its bottom below its top
        clause: "6.7.2.2"
        code: bad_value
        require: bottom < top

  surcharges:
    title: {uk: Рівномірні навантаження на поверхні, en: Uniform loads on the ground}
    clause: "6.7.1.1"
    input: {type: list, default: []}
    each:
      left:
        title: {uk: Лівий край, en: Left edge}
        unit: m
        input: {}

      right:
        title: {uk: Правий край, en: Right edge}
        unit: m
        input: {}

      q_d:
        title: {uk: Розрахункова інтенсивність, en: Design intensity}
        unit: kPa
        input: {min: 0, max: 5000}

      has_width:
        title:
          uk: Правий край навантаження right має бути правіше за left
          en: The right edge of a surcharge must be right of its left edge
        clause: "6.7.1.1"
        code: bad_value
        require: right > left

  blocks:
    title: {uk: Прямокутні частини стіни, en: Rectangles that make up the wall}
    clause: "6.7.2.2"
    input: {type: list, default: []}
    each:
      left:
        title: {uk: Лівий край, en: Left edge}
        unit: m
        input: {}

      bottom:
        title: {uk: Відмітка низу, en: Level of the underside}
        unit: m
        input: {}

      width:
        title: {uk: Ширина, en: Width}
        unit: m
        input: {above: 0}

      height:
        title: {uk: Висота, en: Height}
        unit: m
        input: {above: 0}

      gamma_d:
        title: {uk: Розрахункова питома вага, en: Design unit weight}
        unit: kN/m^3
        input: {min: 3, max: 35}

      under_ground:
        title:
          uk: "Лінія ground має обводити стіну: частина blocks виступає над нею"
          en: "The line ground must trace the wall's outline: one of the blocks stands above it"
        clause: "6.7.2.2"
        code: bad_value
        triggers: [extra]
        require: >-
          ground[1].x <= left and left + width <= ground[-1].x
          and all(g.y + g.dy * clamp((left - g.x) / g.dx, 0, 1) >= bottom + height - 1[cm]
          and g.y + g.dy * clamp((left + width - g.x) / g.dx, 0, 1) >= bottom + height - 1[cm]
          for g in ground if g.dx > 0 and g.x < left + width - 1[mm] and g.x + g.dx > left + 1[mm])

      extra:
        title: {uk: Вага понад вагу витісненого ґрунту, en: Weight beyond that of the soil it replaces}
        symbol: p
        clause: "В"
        unit: kPa
        expr: gamma_d * height - sum(g.gamma_d * max(min(g.top, bottom + height) - max(g.bottom, bottom), 0) for g in layers)

  held_in_front:
    title:
      uk: "Лінія поверхні починається біля стіни, крізь яку кола не йдуть"
      en: The ground line starts at a wall that no circle can cut
    clause: "6.6.1.3"
    input: {type: boolean, default: false}

  y_highest:
    title: {uk: Найвища точка поверхні, en: Highest point of the ground}
    clause: "В"
    unit: m
    expr: max(g.y for g in ground)

  relief:
    title: {uk: Перепад висот, en: Relief}
    symbol: H
    clause: "В"
    unit: m
    expr: y_highest - min(g.y for g in ground)

  rises:
    title: {uk: Поверхня ground має підійматися зліва направо, en: The ground must rise from left to right}
    clause: "6.7.2.2"
    triggers: [ground]
    require: ground[-1].y > ground[1].y

  y_firm:
    title: {uk: "Відмітка, нижче якої кола не йдуть", en: Level below which no circle goes}
    clause: "В"
    unit: m
    expr: layers[-1].bottom

  deep_enough:
    title:
      uk: Останній шар layers має сягати найнижчої точки поверхні й заходити під стіну
      en: The last of the layers must reach the lowest ground, and lie under the wall
    clause: "6.7.2.2"
    triggers: [y_firm]
    require: all(g.y >= y_firm for g in ground) and all(b.bottom > y_firm for b in blocks)

  phi_greatest:
    title: {uk: Найбільший кут тертя, en: Greatest friction angle}
    clause: "В"
    unit: deg
    expr: max(g.phi_d for g in layers)

  s_toe:
    title: {uk: Підошва схилу, en: Foot of the slope}
    clause: "В"
    unit: m
    expr: first(g.s for g in ground if g.dy > 0)

  s_crest:
    title: {uk: Брівка схилу, en: Crest of the slope}
    clause: "В"
    unit: m
    expr: last(g.s + g.ds for g in ground if g.dy > 0)

  x_front:
    title: {uk: Передній край стіни, en: Front of the wall}
    clause: "В"
    unit: m
    expr: min((b.left for b in blocks), default=ground[-1].x)

  x_back:
    title: {uk: Тильний край стіни, en: Back of the wall}
    clause: "В"
    unit: m
    expr: max((b.left + b.width for b in blocks), default=ground[1].x)

  y_wall:
    title: {uk: Відмітка верху стіни, en: Level of the wall's top}
    clause: "В"
    unit: m
    expr: max((b.bottom + b.height for b in blocks), default=y_highest)

  s_front:
    title: {uk: Найдальше положення нижнього кінця дуги, en: Furthest place for the arc's lower end}
    clause: "В"
    unit: m
    expr: min(s_crest - shortest, sum(g.ds * clamp((x_front - g.x) / max(g.dx, 1e-6[m]), 0, 1) for g in ground))

  s_back:
    title: {uk: Найближче положення верхнього кінця дуги, en: Nearest place for the arc's upper end}
    clause: "В"
    unit: m
    expr: max(s_toe + shortest, sum(g.ds * clamp((x_back - g.x) / max(g.dx, 1e-6[m]), 0, 1) for g in ground))

  reach:
    title: {uk: Межа пошуку перед схилом і за ним, en: How far the search goes before and behind the slope}
    clause: "В"
    unit: m
    accepts: {min: 0.1, max: 3000}
    expr: 2 * max(relief, y_highest - y_roof) + (max(s_crest, s_back) - s_toe) / 2 + max(x_back - x_front, 0)

  shortest:
    title: {uk: Найменша довжина зсуву вздовж поверхні, en: "Shortest slide, along the ground"}
    clause: "В"
    unit: m
    accepts: {min: 0.01}
    expr: relief / 10

  floors:
    title: {uk: "Шари, у яких може лежати низ кола", en: Layers in which the lowest point of a circle may lie}
    clause: "В"
    list: {over: layers, where: "bottom == y_firm or (bottom < y_highest - relief / 20 and all(b.bottom > bottom for b in blocks))"}

  y_floor:
    title: {uk: "Підошва найглибшого шару, якого сягає коло", en: Bottom of the deepest layer that the circle reaches}
    clause: "В"
    unit: m
    description:
      uk: Кожен шар має власний пошук, тож тонкий слабкий шар не губиться між вузлами сітки.
      en: Each layer has a search of its own, so a thin weak one is not lost between the points of the grid.
    search: {among: floors.bottom, minimum: K_floor}

  y_roof:
    title: {uk: Покрівля цього шару, en: Top of that layer}
    clause: "В"
    unit: m
    expr: min((g.bottom for g in floors if g.bottom > y_floor), default=y_highest)

  s_outcrop:
    title: {uk: Місце виходу підошви шару на поверхню, en: Where the layer's bottom meets the ground}
    clause: "В"
    unit: m
    expr: first(g.s + g.ds * max(y_floor - g.y, 0) / max(g.dy, 1e-9[m]) for g in ground if max(g.y, g.y + g.dy) >= y_floor)

  stretches:
    title: {uk: Ділянки поверхні між підошвами уступів, en: Stretches of the ground between toes}
    clause: "В"
    list: {over: ground, where: "s == 0 or (is_toe and s < s_front - 1[mm])"}
    show: [x]

  s_stretch:
    title: {uk: "Початок ділянки, де лежить нижній кінець дуги", en: Start of the stretch where the arc's lower end lies}
    clause: "В"
    unit: m
    description:
      uk: На підошві уступу коефіцієнт стрибає, тому кожна ділянка має власний пошук.
      en: The factor jumps at a toe, so each stretch has a search of its own.
    search: {among: stretches.s, minimum: K_stretch}

  s_first:
    title: {uk: Початок області пошуку, en: Start of the search}
    clause: "В"
    unit: m
    expr: max(min(s_toe, s_front) - reach, s_outcrop)

  s_last:
    title: {uk: Кінець області пошуку, en: End of the search}
    clause: "В"
    unit: m
    expr: min(max(s_crest, s_back) + reach * min((y_highest - y_floor) / relief, 1), ground[-1].s)

  n_slices:
    title: {uk: "Кількість відсіків, не рахуючи поділу на зламах", en: "Number of slices, before splitting at breaks"}
    symbol: n
    clause: "В"
    accepts: {min: 10, max: 500}
    expr: 16

  breaks:
    title: {uk: Злами поверхні й краї навантажень, en: Breaks of the ground and edges of loads}
    clause: "В"
    list: {count: count(ground) + 2 * count(surcharges) + 2 * count(blocks)}
    each:
      j:
        title: {uk: Номер серед країв, en: Number among the edges}
        clause: "В"
        expr: index - count(ground)

      x:
        title: {uk: Абсциса, en: x}
        clause: "В"
        unit: m
        cases:
          - when: j <= 0
            expr: ground[index].x
          - when: j <= 2 * count(surcharges) and mod(j, 2) == 1
            expr: surcharges[ceil(j / 2)].left
          - when: j <= 2 * count(surcharges)
            expr: surcharges[ceil(j / 2)].right
          - expr: blocks[ceil(j / 2) - count(surcharges)].left + mod(j, 2) * blocks[ceil(j / 2) - count(surcharges)].width

  s_exit:
    title: {uk: "Нижній кінець дуги, уздовж поверхні", en: "Lower end of the arc, along the ground"}
    clause: "6.7.2.2"
    unit: m
    accepts: {min: 0}
    search:
      minimum: K_circle
      from: max(s_first, s_stretch)
      to: min((g.s for g in stretches if g.s > s_stretch), default=s_front)
      points: 5

  s_entry:
    title: {uk: "Верхній кінець дуги, уздовж поверхні", en: "Upper end of the arc, along the ground"}
    clause: "6.7.2.2"
    unit: m
    accepts: {above: 0}
    search: {minimum: K_circle, from: "max(s_back, s_exit + shortest)", to: s_last, points: 8}

  theta:
    title: {uk: Половина центрального кута дуги, en: Half the angle that the arc spans}
    clause: "6.7.2.2"
    unit: deg
    accepts: {above: 0, max: 90}
    search:
      minimum: K_circle
      from: theta_from
      to: max(theta_from, theta_to)
      points: 6
      where: y_entry >= y_exit >= y_floor and theta_from <= theta_to

  x_exit:
    title: {uk: Абсциса нижнього кінця, en: x of the lower end}
    clause: "В"
    unit: m
    expr: last(g.x + g.dx * (s_exit - g.s) / g.ds for g in ground if g.s <= s_exit)

  y_exit:
    title: {uk: Відмітка нижнього кінця, en: Level of the lower end}
    clause: "В"
    unit: m
    expr: last(g.y + g.dy * (s_exit - g.s) / g.ds for g in ground if g.s <= s_exit)

  x_entry:
    title: {uk: Абсциса верхнього кінця, en: x of the upper end}
    clause: "В"
    unit: m
    expr: last(g.x + g.dx * (s_entry - g.s) / g.ds for g in ground if g.s <= s_entry)

  y_entry:
    title: {uk: Відмітка верхнього кінця, en: Level of the upper end}
    clause: "В"
    unit: m
    expr: last(g.y + g.dy * (s_entry - g.s) / g.ds for g in ground if g.s <= s_entry)

  chord:
    title: {uk: Довжина хорди, en: Length of the chord}
    symbol: L
    clause: "В"
    unit: m
    expr: sqrt((x_entry - x_exit)**2 + (y_entry - y_exit)**2)

  omega:
    title: {uk: Нахил хорди, en: Slope of the chord}
    clause: "В"
    unit: deg
    expr: atan2(y_entry - y_exit, x_entry - x_exit)

  theta_ground:
    title: {uk: Найпологіша дуга під поверхнею, en: The flattest arc under the ground line}
    clause: "В"
    unit: deg
    description:
      uk: Дуга через точку має θ, рівний зовнішньому куту, під яким із неї видно хорду.
      en: For an arc through a point, θ is the outer angle at which the chord is seen from it.
    expr: >-
      max((atan2((g.x - x_exit) * (y_entry - g.y) - (g.y - y_exit) * (x_entry - g.x),
      (g.x - x_exit) * (x_entry - g.x) + (g.y - y_exit) * (y_entry - g.y))
      for g in ground if s_exit + 1[mm] < g.s < s_entry - 1[mm]), default=0)

  corners:
    title: {uk: Нижні кути частин стіни, en: Lower corners of the wall's rectangles}
    clause: "В"
    list: {over: blocks, count: 2}
    each:
      x:
        title: {uk: Абсциса, en: x}
        clause: "В"
        unit: m
        expr: left + mod(index, 2) * width

  theta_wall:
    title: {uk: Найпологіша дуга під стіною, en: The flattest arc under the wall}
    clause: "6.7.4.2.1"
    unit: deg
    expr: >-
      max((atan2((g.x - x_exit) * (y_entry - g.bottom) - (g.bottom - y_exit) * (x_entry - g.x),
      (g.x - x_exit) * (x_entry - g.x) + (g.bottom - y_exit) * (y_entry - g.bottom) + 1e-6[m^2])
      for g in corners), default=0)

  theta_min:
    title: {uk: Найпологіша допустима дуга, en: The flattest admissible arc}
    clause: "В"
    unit: deg
    expr: max(theta_ground, theta_wall, 0.2[deg])

  levels:
    title: {uk: "Покрівля й підошва шару та міцний шар", en: "The layer's top and bottom, and the firm stratum"}
    clause: "В"
    list: {items: [{y: y_roof}, {y: y_floor}, {y: y_firm}]}
    each:
      y:
        title: {uk: Відмітка, en: Level}
        clause: "В"
        unit: m
        input: {}

      D:
        title: {uk: "Глибина під серединою хорди, у півхордах", en: "Depth under the chord's middle, in half chords"}
        clause: "В"
        expr: (y_exit + y_entry - 2 * y) / chord

      touching:
        title: {uk: "Дуга, що торкається цього рівня", en: The arc that touches this level}
        symbol: theta
        clause: "В"
        unit: deg
        cases:
          - when: y_exit >= y
            expr: atan2(D, cos(omega)) + acos(min(1 / sqrt(D**2 + cos(omega)**2), 1))
          - expr: 0

  theta_max:
    title: {uk: "Найкрутіша дуга: без нависання й заклинювання", en: The deepest arc that neither overhangs nor locks}
    clause: "В"
    unit: deg
    expr: min(90[deg] - omega, 89[deg] + omega - phi_greatest)

  theta_from:
    title: {uk: "Найпологіша дуга, що сягає шару", en: The flattest arc that reaches the layer}
    clause: "В"
    unit: deg
    expr: max(theta_min, levels[1].touching)

  theta_to:
    title: {uk: "Найкрутіша дуга, що лишається в шарі", en: The deepest arc that stays in the layer}
    clause: "В"
    unit: deg
    expr: min(theta_max, levels[2].touching)

  radius:
    title: {uk: Радіус кола, en: Radius of the circle}
    symbol: R
    clause: "В"
    unit: m
    expr: chord / (2 * sin(theta))

  x_centre:
    title: {uk: Абсциса центра, en: x of the centre}
    symbol: x_c
    clause: "В"
    unit: m
    expr: x_exit - radius * sin(omega - theta)

  y_centre:
    title: {uk: Відмітка центра, en: Level of the centre}
    symbol: y_c
    clause: "В"
    unit: m
    expr: y_exit + radius * cos(omega - theta)

  verticals:
    title: {uk: "Вертикалі поділу, без повторів", en: "Dividing verticals, without repeats"}
    clause: "В"
    list: {over: breaks, where: "not any(b.x == x and b.j < j for b in breaks)"}
    each:
      x_cut:
        title: {uk: Абсциса, en: x}
        clause: "В"
        unit: m
        expr: x

  crossings:
    title: {uk: Перетини дуги з вертикалями й межами шарів, en: Where the arc meets the verticals and the layer boundaries}
    clause: "В"
    list: {count: count(verticals) + 2 * count(layers) - 2}
    each:
      k:
        title: {uk: Номер серед меж шарів, en: Number among the layer boundaries}
        clause: "В"
        expr: index - count(verticals)

      angle:
        title: {uk: Нахил дуги, en: Slope of the arc}
        symbol: beta
        clause: "В"
        unit: deg
        cases:
          - when: k <= 0
            expr: asin((clamp(verticals[index].x_cut, x_exit, x_entry) - x_centre) / radius * (1 - 1e-12))
          - expr: >-
              clamp((2 * mod(k, 2) - 1) * acos(clamp((y_centre - layers[ceil(k / 2)].bottom) / radius, 0, 1)),
              omega - theta, omega + theta)

  cuts:
    title: {uk: Перетини по порядку, en: The crossings in order}
    clause: "В"
    list: {over: crossings, order_by: angle}
    each:
      low:
        title: {uk: Нахил дуги на початку, en: Slope of the arc at the start}
        clause: "В"
        unit: deg
        expr: angle

      high:
        title: {uk: Нахил дуги в кінці, en: Slope of the arc at the end}
        clause: "В"
        unit: deg
        expr: next(angle, angle)

  zones:
    title:
      uk: Ділянки дуги з одним ґрунтом, схилом і навантаженням
      en: Stretches of the arc with one soil, ground slope and load
    clause: "В"
    list: {over: cuts, where: "high > low + 1e-6[deg]"}
    each:
      x_mid:
        title: {uk: Абсциса середини, en: x of the middle}
        clause: "В"
        unit: m
        expr: x_centre + radius * sin((low + high) / 2)

      y_mid:
        title:
          uk: Відмітка середини; дотик до межі шару не є перетином
          en: Level of the middle; touching a boundary is not crossing it
        clause: "В"
        unit: m
        expr: y_centre - radius * cos((low + high) / 2) + 1e-6[m]

      stratum:
        title: {uk: Номер шару, en: Number of the layer}
        clause: "В"
        expr: first((g.index for g in layers if g.bottom < y_mid), default=count(layers))

      segment:
        title: {uk: Номер відрізка поверхні, en: Number of the ground segment}
        clause: "В"
        expr: last(g.index for g in ground if g.x <= x_mid and g.dx > 0)

      phi_d:
        title: {uk: Кут тертя на дузі, en: Friction angle on the arc}
        clause: "В"
        unit: deg
        expr: layers[stratum].phi_d

      c_d:
        title: {uk: Зчеплення на дузі, en: Cohesion on the arc}
        clause: "В"
        unit: kPa
        expr: layers[stratum].c_d

      gradient:
        title: {uk: Крутість поверхні, en: Gradient of the ground}
        symbol: i
        clause: "В"
        expr: ground[segment].dy / ground[segment].dx

      y_0:
        title:
          uk: Відмітка продовженого відрізка поверхні над центром кола
          en: Level of the ground segment, extended to the circle's centre
        clause: "В"
        unit: m
        expr: ground[segment].y + gradient * (x_centre - ground[segment].x)

      p:
        title: {uk: Навантаження і додаткова вага стіни, en: Surcharge and the wall's extra weight}
        clause: "В"
        unit: kPa
        expr: >-
          sum(g.q_d for g in surcharges if g.left < x_mid < g.right)
          + sum(g.extra for g in blocks if g.left < x_mid < g.left + g.width)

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

      y_top:
        title: {uk: Відмітка верху відсіку, en: Level of the slice's top}
        clause: "В"
        unit: m
        expr: y_0 + gradient * radius * sin(mid)

      y_base:
        title: {uk: Відмітка низу відсіку, en: Level of the slice's base}
        clause: "В"
        unit: m
        expr: y_centre - radius * cos(mid)

      Q:
        title: {uk: Вага відсіку з навантаженням, en: "Weight of the slice, with its load"}
        clause: "В"
        unit: kN/m
        expr: (p + sum(g.gamma_d * max(min(g.top, y_top) - max(g.bottom, y_base), 0) for g in layers)) * l * cos(mid)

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
    expr: sum(g.holding for g in slices) / sum(g.driving for g in slices)

  K_stretch:
    title: {uk: Найменший коефіцієнт кіл із цієї ділянки, en: Least factor of the circles from that stretch}
    clause: "В"
    expr: K_circle

  K_floor:
    title: {uk: Найменший коефіцієнт кіл у цьому шарі, en: Least factor of the circles in that layer}
    clause: "В"
    expr: K_stretch

  circle_fits:
    title:
      uk: Дуга має проходити під поверхнею і стіною, над міцним шаром, не нависаючи
      en: The arc must pass under the ground and the wall, above the firm stratum, without overhanging
    clause: "В"
    triggers: [K_st]
    require: >-
      s_exit < s_entry <= ground[-1].s and x_exit <= x_front + 1[mm] and x_entry >= x_back - 1[mm]
      and theta_min <= theta <= min(theta_max, levels[3].touching)

  K_st:
    title: {uk: Найменший коефіцієнт стійкості, en: Least factor of safety}
    clause: "6.7.2.2"
    formula: "6.10"
    warn:
      - code: search_at_edge
        when: >-
          (not given(s_exit) and s_exit < s_first + shortest / 2 and y_floor < ground[1].y and not held_in_front)
          or (not given(s_entry) and s_entry > s_last - shortest / 4)
        message:
          uk: Коло сягає межі пошуку, і ширше може бути небезпечнішим. Продовжте лінію поверхні й збільште reach.
          en: >-
            The circle reaches the edge of the search, and a wider one may be worse. Extend the ground line and raise
            reach.
    expr: K_floor

  stability:
    title: {uk: Загальна стійкість, en: Overall stability}
    clause: "6.7.2.2"
    formula: "6.10"
    warn:
      - code: slope_beside_wall
        when: count(blocks) > 0 and any(g.dy > 0 and (g.x < x_front or g.x + g.dx > x_back or g.y + g.dy > y_wall + 1[cm]) for g in ground)
        message:
          uk: Перевірено лише кола під стіною. Укіс над нею чи перед нею розрахуйте окремо, без blocks.
          en: Only circles under the wall are checked. Run the slope above or below it on its own, without blocks.
    check: K_st >= safety.K_required
