title: {uk: Осідання умовного фундаменту, en: Settlement of the equivalent block}
description:
  uk: Пошарове підсумовування під центром куща висячих паль; глибини від природної поверхні, навантаження для другої групи граничних станів. Не для глинистих ґрунтів з I_L понад 0,6 під кінцями паль.
  en: Layer summation under the centre of a group of friction piles; depths run from natural ground, loads are service loads. Not for clayey soil with I_L above 0.6 under the tips.
outputs: [b, l, p, p_0, compressed, H_c, s, settlement_limit, pressure]

nodes:
  N_n:
    title: {uk: Навантаження на ростверк для розрахунку за деформаціями, en: Service load on the cap}
    clause: "6.1"
    unit: kN
    input: {above: 0, max: 1000000}

  G_n:
    title:
      uk: Вага ростверку й паль; можна відняти витіснений ними ґрунт
      en: Weight of the cap and piles; the soil they displace may be deducted
    clause: "6.1"
    unit: kN
    input: {min: 0, max: 500000}

  a_group:
    title: {uk: Довжина куща по зовнішніх гранях паль, en: Length of the group over the piles' outer faces}
    clause: "6.1"
    unit: m
    input: {min: 0.1, max: 100}

  b_group:
    title: {uk: Ширина куща по зовнішніх гранях паль, en: Width of the group over the piles' outer faces}
    clause: "6.1"
    unit: m
    input: {min: 0.1, max: 100}

  head_depth:
    title: {uk: Глибина підошви ростверку, en: Depth of the cap's underside}
    clause: "6.1"
    unit: m
    input: {min: 0, max: 40}

  tip_depth:
    title: {uk: Глибина нижніх кінців паль, en: Depth of the piles' tips}
    clause: "6.1"
    unit: m
    input: {above: 0, max: 100}

  water_depth:
    title:
      uk: Глибина ґрунтових вод; якщо їх немає — глибше за розріз
      en: Depth of the water table; below the log if there is none
    norm: СНиП 2.02.01-83
    clause: "2.6"
    unit: m
    input: {min: 0, max: 1000}

  s_u:
    title: {uk: Граничне осідання споруди, en: Settlement limit of the structure}
    clause: "3.12"
    unit: cm
    input: {above: 0, max: 50}

  R:
    title: {uk: Розрахунковий опір ґрунту під умовним фундаментом, en: Design soil resistance under the block}
    norm: СНиП 2.02.01-83
    clause: "2.41"
    unit: kPa
    input: {above: 0, max: 20000}

  layers:
    title: {uk: Шари ґрунту від поверхні вниз, en: "Soil layers, from the surface down"}
    clause: "6.1"
    input: {type: list, min_items: 1}
    show: [top, bottom, gamma]
    each:
      bottom:
        title: {uk: Глибина підошви шару, en: Depth of the layer's bottom}
        clause: "6.1"
        unit: m
        input: {above: 0, max: 300}

      gamma:
        title: {uk: Питома вага, en: Unit weight}
        norm: СНиП 2.02.01-83
        clause: "2.6"
        unit: kN/m^3
        input: {min: 8, max: 26}

      gamma_sb:
        title:
          uk: Питома вага нижче рівня води; для водотриву повна
          en: Unit weight below the water table; in full for an aquiclude
        norm: СНиП 2.02.01-83
        clause: "2.6"
        unit: kN/m^3
        input: {min: 1, max: 26}

      phi_II:
        title: {uk: Кут тертя для розрахунку за деформаціями, en: Friction angle for deformation}
        clause: "6.1"
        unit: deg
        input: {min: 0, max: 50}

      E:
        title: {uk: Модуль деформації, en: Deformation modulus}
        norm: СНиП 2.02.01-83
        clause: "2.40"
        unit: MPa
        input: {min: 0.3, max: 500}

      top:
        title: {uk: Глибина покрівлі шару, en: Depth of the layer's top}
        clause: "6.1"
        unit: m
        accepts: {min: 0, max: 300}
        expr: prev(bottom, 0)

      in_order:
        title:
          uk: "Шари розрізу layers мають іти згори вниз: bottom глибше за top"
          en: "The layers must run downwards: bottom deeper than top"
        clause: "6.1"
        require: bottom > top

      no_gap:
        title:
          uk: "Розріз layers має пропуск або накладання: top шару не збігається з bottom попереднього"
          en: "The soil log (layers) has a gap or an overlap: a layer's top is not the bottom of the one above"
        clause: "6.1"
        require: top == prev(bottom, 0)

      gamma_wet:
        title: {uk: Питома вага частини шару під водою, en: Unit weight of the layer's part under water}
        norm: СНиП 2.02.01-83
        clause: "2.6"
        unit: kN/m^3
        cases:
          - when: bottom > water_depth
            expr: gamma_sb
          - expr: gamma

  tip_below_head:
    title:
      uk: Кінці паль tip_depth мають бути глибше за підошву ростверку head_depth
      en: The tip_depth must be below the head_depth
    clause: "6.1"
    require: tip_depth > head_depth
    triggers: [head_depth]

  log_below_tip:
    title: {uk: Розріз layers має сягати нижче кінців паль, en: The soil log (layers) must reach below the piles' tips}
    clause: "6.1"
    require: layers[-1].bottom > tip_depth
    triggers: [tip_depth]

  crossed:
    title: {uk: "Шари, які проходять палі", en: Layers that the piles cross}
    clause: "6.1"
    list: {over: layers, where: bottom > head_depth and top < tip_depth}
    show: [phi_II, length]
    each:
      length:
        title: {uk: Довжина палі в шарі, en: Pile length in the layer}
        clause: "6.1"
        unit: m
        expr: min(bottom, tip_depth) - max(top, head_depth)

  phi_mt:
    title: {uk: Середній кут тертя вздовж паль, en: Mean friction angle along the piles}
    clause: "6.1"
    covers: {formulas: ["ДП 4.6.1"]}
    formula: "29"
    unit: deg
    accepts: {min: 0, max: 50}
    expr: sum(x.phi_II * x.length for x in crossed) / (tip_depth - head_depth)

  spread:
    title: {uk: Розширення умовного фундаменту з кожного боку, en: Spread of the block on each side}
    clause: "6.1"
    unit: m
    accepts: {min: 0, max: 20}
    expr: (tip_depth - head_depth) * tan(phi_mt / 4)
    evidence: unverified
    note:
      uk: Проєкт дає лише готову ширину; кут φ/4 відтворено із загального знання норми.
      en: The project gives only the resulting width; the angle φ/4 is from general knowledge of the norm.

  b:
    title: {uk: Ширина умовного фундаменту, en: Width of the block}
    clause: "6.1"
    unit: m
    accepts: {min: 0.2, max: 150}
    expr: min(a_group, b_group) + 2 * spread

  l:
    title: {uk: Довжина умовного фундаменту, en: Length of the block}
    clause: "6.1"
    unit: m
    accepts: {min: 0.2, max: 300}
    expr: max(a_group, b_group) + 2 * spread

  sides_in_order:
    title: {uk: Ширина b не може перевищувати довжину l, en: The width b cannot exceed the length l}
    clause: "6.1"
    require: b <= l

  narrow:
    title:
      uk: Пошарове підсумовування застосовано для ширини b до 10 м
      en: Layer summation is applied to a width b under 10 m
    norm: СНиП 2.02.01-83
    clause: "2.40"
    require: b < 10[m]
    triggers: [H_c]

  sigma_zg0:
    title: {uk: Напруження від ваги ґрунту на рівні кінців паль, en: Overburden at the tips}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    unit: kPa
    accepts: {min: 0, max: 3000}
    expr: sum(x.gamma * max(min(x.bottom, tip_depth, water_depth) - x.top, 0) + x.gamma_wet * max(min(x.bottom, tip_depth) - max(x.top, water_depth), 0) for x in layers)

  p:
    title: {uk: Середній тиск під умовним фундаментом, en: Mean pressure under the block}
    clause: "6.1"
    unit: kPa
    accepts: {above: 0, max: 20000}
    expr: (N_n + G_n) / (b * l) + sigma_zg0
    evidence: restored
    note:
      uk: Підстановка проєкту не узгоджена; вагу масиву взято як вагу ґрунту, паль і ростверку в його об'ємі.
      en: The project's substitution is inconsistent; the block weighs what its soil, piles and cap weigh.

  p_0:
    title: {uk: Додатковий тиск, en: Net pressure}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    covers: {formulas: ["ДП 4.6.3"]}
    formula: "4.6.3"
    unit: kPa
    accepts: {above: 0, max: 20000}
    expr: p - sigma_zg0

  loaded:
    title: {uk: Тиск p має перевищувати напруження від ваги ґрунту, en: The pressure p must exceed the overburden}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    require: p_0 > 0

  h_step:
    title: {uk: Товщина підшару, en: Thickness of a sublayer}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    unit: m
    accepts: {min: 0.05, max: 4}
    expr: 0.25 * b

  thin_enough:
    title: {uk: "Підшар h_step має бути не товщим за 0,4·b", en: The sublayer h_step must be no thicker than 0.4·b}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    require: h_step <= 0.4 * b
    triggers: [h_step]

  sublayers:
    title: {uk: Підшари до кінця розрізу або таблиці α, en: "Sublayers, to the end of the log or of the α table"}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    list:
      over: layers
      from: max(top, tip_depth)
      to: min(bottom, tip_depth + 6 * b)
      step: h_step
    show: [z, alpha, sigma_zp, sigma_zg, counted]
    each:
      z:
        title: {uk: Глибина низу підшару під кінцями паль, en: Depth of the sublayer's bottom below the tips}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        unit: m
        expr: end - tip_depth

      alpha:
        title: {uk: Коефіцієнт згасання напружень, en: Stress decay factor}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        expr: stress_factor(2 * z / b, l / b)

      sigma_zp:
        title: {uk: Додаткове напруження внизу підшару, en: Added stress at the sublayer's bottom}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        unit: kPa
        expr: alpha * p_0

      sigma_zp_top:
        title: {uk: Додаткове напруження вгорі підшару, en: Added stress at the sublayer's top}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        unit: kPa
        expr: prev(sigma_zp, p_0)

      weight:
        title: {uk: Вага підшару, en: Weight of the sublayer}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        unit: kPa
        expr: gamma * clamp(water_depth - start, 0, size) + gamma_wet * clamp(end - water_depth, 0, size)

      sigma_zg:
        title: {uk: Напруження від ваги ґрунту внизу підшару, en: Overburden at the sublayer's bottom}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        unit: kPa
        expr: sigma_zg0 + running_sum(weight)

      cutoff:
        title:
          uk: Частка напруження від ваги ґрунту на межі стисливої товщі
          en: Share of the overburden at the compressible depth
        norm: СНиП 2.02.01-83
        clause: "2.40"
        evidence: unverified
        note:
          uk: Проєкт не називає критерію; частки 0,2 і 0,1 відтворено із загального знання додатка 2 до норми.
          en: The project names no criterion; the shares 0.2 and 0.1 are from general knowledge of the norm's annex 2.
        cases:
          - when: E < 5[MPa]
            expr: 0.1
          - expr: 0.2

      counted:
        title: {uk: Підшар входить у стисливу товщу, en: The sublayer is within the compressible depth}
        norm: СНиП 2.02.01-83
        clause: "2.40"
        expr: index == 1 or (prev(counted, True) and sigma_zp_top > cutoff * (sigma_zg - weight))

  compressed:
    title: {uk: Підшари стисливої товщі, en: Sublayers within the compressible depth}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    list: {over: sublayers, where: counted}
    show: [z, alpha, sigma_zg, sigma_zp, E, s_i]
    each:
      s_i:
        title: {uk: Осідання підшару, en: Settlement of the sublayer}
        norm: Проєкт готельного комплексу в Броварах
        clause: "4.6"
        formula: "4.6.2"
        unit: cm
        expr: 0.8 * (sigma_zp_top + sigma_zp) / 2 * size / E

  H_c:
    title: {uk: "Глибина стисливої товщі, до низу підшару", en: "Compressible depth, to a sublayer's bottom"}
    norm: СНиП 2.02.01-83
    clause: "2.40"
    unit: m
    cases:
      - when: compressed[-1].sigma_zp <= compressed[-1].cutoff * compressed[-1].sigma_zg or count(compressed) < count(sublayers)
        expr: compressed[-1].z
      - when: layers[-1].bottom < tip_depth + 6 * b
        refuse:
          uk: "Розріз layers закінчується в межах стисливої товщі: доповніть його вглиб"
          en: "The soil log (layers) ends within the compressible depth: extend it downwards"
      - refuse:
          uk: Стислива товща глибша за 6·b, де закінчується таблиця α
          en: The compressible depth exceeds 6·b, where the α table ends

  s:
    title: {uk: Осідання, en: Settlement}
    norm: Проєкт готельного комплексу в Броварах
    clause: "4.6"
    covers: {clauses: ["ДП 4.6"], formulas: ["ДП 4.6.2"], tables: ["ДП 4.6.1"]}
    formula: "4.6.2"
    unit: cm
    expr: sum(x.s_i for x in compressed if x.z <= H_c)
    warn:
      - code: soft_layer_below
        when: any(x.sigma_zp_top > 0.1 * (x.sigma_zg - x.weight) and x.E < 5[MPa] for x in sublayers if not x.counted)
        message:
          uk: Трохи нижче стисливої товщі лежить ґрунт з E < 5 МПа. Його осідання не враховано, і воно може бути значним.
          en: A soil with E under 5 MPa lies a little below the compressible depth. Its settlement is left out, and may be large.

  settlement_limit:
    title: {uk: Осідання не перевищує граничного, en: The settlement is within its limit}
    clause: "3.12"
    formula: "4"
    applies: given(s_u)
    check: s <= s_u

  pressure:
    title: {uk: Тиск не виходить за межу лінійної роботи ґрунту, en: The pressure is within the soil's linear range}
    norm: СНиП 2.02.01-83
    clause: "2.41"
    applies: given(R)
    check: p <= R
