title: {uk: Сполучення навантажень, en: Load combinations}
description:
  uk: >-
    Найбільше й найменше значення ефекту (зусилля, переміщення) з усіх допустимих сполучень. Ефекти задають зі знаком,
    уже від розрахункових значень навантажень; змінне навантаження, що розвантажує, до сполучення не входить.
  en: >-
    The greatest and the least value of an effect (a force, a displacement) over all admissible combinations. Effects
    are signed and come from design values of the loads; a variable load that relieves stays out.
outputs: [E_max, E_2_at_max, E_3_at_max, E_min, E_2_at_min, E_3_at_min, permanent, variable_at_max, variable_at_min]

nodes:
  loads:
    title: {uk: Навантаження, en: Loads}
    clause: "4.15"
    input: {type: list, min_items: 1}
    show: [name, kind, effect]
    each:
      name:
        title: {uk: Назва, en: Name}
        input: {type: text}
      kind:
        title: {uk: Клас навантаження, en: Load class}
        clause: "4.5"
        input:
          choices:
            permanent: {uk: постійне, en: permanent}
            long: {uk: змінне тривале, en: long-term variable}
            short: {uk: змінне короткочасне, en: short-term variable}
            episodic: {uk: епізодичне (аварійне), en: episodic (accidental)}
      effect:
        title: {uk: Головний ефект, en: Leading effect}
        symbol: E
        unit: any
        input: {}
      effect_2:
        title: {uk: Другий (супутній) ефект, en: Second (companion) effect}
        symbol: E_2
        unit: any2
        input: {}
      effect_3:
        title: {uk: Третій (супутній) ефект, en: Third (companion) effect}
        symbol: E_3
        unit: any3
        input: {}
      group:
        title: {uk: Група взаємовиключних навантажень, en: Group of loads that exclude each other}
        clause: "4.16"
        input: {type: text, default: ""}
      source:
        title: {uk: Спільне джерело, en: Common source}
        description:
          uk: Сусідні записи з одним джерелом (тиск і бічна сила крана) діють разом і є одним змінним навантаженням.
          en: Adjacent records of one source (a crane's wheel load and side force) act together, as one variable load.
        clause: "4.19"
        input: {type: text, default: ""}
      reversible:
        title: {uk: Може діяти у протилежному напрямку, en: May act in the opposite direction}
        clause: "4.16"
        input: {type: boolean, default: false}
      climatic:
        title: {uk: "Сніг, вітер, ожеледь або кліматична температура", en: "Snow, wind, ice or climatic temperature"}
        clause: "4.20"
        input: {type: boolean, default: false}
      favourable_ratio:
        title: {uk: "Частка постійного навантаження, коли воно розвантажує", en: Share of a permanent load where it relieves}
        description:
          uk: Коефіцієнт у дужках таблиці 5.1, поділений на основний; для залізобетону 0,9 / 1,1 = 0,818.
          en: The bracketed factor of table 5.1 over the main one; 0.9 / 1.1 = 0.818 for reinforced concrete.
        symbol: r
        clause: "5.2"
        input: {min: 0, max: 1, default: 1}

      has_effect_2:
        title: {uk: Другий ефект задано, en: The second effect is given}
        clause: "4.15"
        expr: given(effect_2)
      has_effect_3:
        title: {uk: Третій ефект задано, en: The third effect is given}
        clause: "4.15"
        expr: given(effect_3)
      has_ratio:
        title: {uk: Сприятливу частку задано, en: The favourable share is given}
        clause: "5.2"
        expr: given(favourable_ratio)
      k_erection:
        title: {uk: Зменшення на час зведення, en: Reduction during erection}
        clause: "4.20"
        cases:
          - when: erection and climatic
            expr: 0.8
          - expr: 1
      continues:
        title: {uk: Продовжує джерело попереднього запису, en: Has the source of the record before}
        clause: "4.19"
        expr: source != "" and prev(source, "") == source
      total:
        title: {uk: Сума ефектів джерела, en: The source's effect so far}
        clause: "4.19"
        unit: any
        cases:
          - when: continues
            expr: prev(total, 0) + k_erection * effect
          - expr: k_erection * effect
      total_2:
        title: {uk: Сума супутніх ефектів джерела, en: The source's companion effect so far}
        clause: "4.19"
        unit: any2
        cases:
          - when: continues
            expr: prev(total_2, 0) + k_erection * effect_2
          - expr: k_erection * effect_2
      total_3:
        title: {uk: Сума супутніх ефектів джерела, en: The source's companion effect so far}
        clause: "4.19"
        unit: any3
        cases:
          - when: continues
            expr: prev(total_3, 0) + k_erection * effect_3
          - expr: k_erection * effect_3
      alternatives:
        title: {uk: Кількість варіантів дії, en: Number of ways it may act}
        clause: "4.16"
        cases:
          # A source is represented by its last record, which holds the sum.
          - when: kind == "permanent" or (source != "" and next(source, "") == source)
            expr: 0
          - when: kind == "short" and blast_or_impact
            clause: "4.17"
            expr: 0
          - when: reversible
            expr: 2
          - expr: 1

      permanent_always_acts:
        title:
          uk: Постійне навантаження діє завжди, тому не може мати group, source, reversible чи climatic
          en: A permanent load always acts, so it takes no group, source, reversible or climatic
        clause: "4.17"
        require: kind != "permanent" or (group == "" and source == "" and not reversible and not climatic)
        triggers: [kind]
        code: bad_value
      ratio_is_for_permanent:
        title:
          uk: favourable_ratio задають лише постійним навантаженням; змінне, що розвантажує, просто не враховують
          en: favourable_ratio is for permanent loads only; a variable load that relieves is simply left out
        clause: "5.2"
        require: kind == "permanent" or favourable_ratio == 1
        triggers: [kind]
        code: bad_value
      source_is_adjacent:
        title: {uk: Записи одного джерела мають іти підряд, en: The records of one source must follow each other}
        clause: "4.19"
        require: source == "" or continues or rank(-index, source) == 1
        triggers: [kind]
        code: bad_value
      source_is_uniform:
        title:
          uk: Записи одного джерела мусять мати однакові kind, group і reversible
          en: The records of one source must agree in kind, group and reversible
        clause: "4.19"
        require: >-
          not continues
          or (prev(kind, kind) == kind and prev(group, group) == group and prev(reversible, reversible) == reversible)
        triggers: [kind]
        code: bad_value

  situation:
    title: {uk: Які сполучення розглядати, en: Which combinations to consider}
    clause: "4.17"
    input:
      default: all
      choices:
        all: {uk: "основні, а за наявності епізодичних навантажень і аварійні", en: "basic, and accidental if there is an episodic load"}
        basic: {uk: лише основні, en: basic only}
        accidental: {uk: лише аварійні, en: accidental only}

  blast_or_impact:
    title:
      uk: Усі епізодичні навантаження є вибухами чи ударами транспорту; короткочасних не враховувати
      en: Every episodic load is a blast or a vehicle impact; leave short-term loads out
    clause: "4.17"
    input: {type: boolean, default: false}

  short_loads_stay_in_basic:
    title:
      uk: Короткочасні навантаження можна відкинути лише в аварійному сполученні; задайте situation=accidental
      en: Short-term loads may be left out of an accidental combination only; give situation=accidental
    clause: "4.17"
    require: not blast_or_impact or situation == "accidental"
    triggers: [blast_or_impact]
    code: bad_value

  ranked:
    title: {uk: "Застосувати коефіцієнти 1,0, 0,8, 0,6 з примітки до 4.18", en: "Use the 1.0, 0.8, 0.6 of the note to 4.18"}
    clause: "4.18"
    input: {type: boolean, default: false}

  erection:
    title: {uk: Розрахунок на стадії зведення, en: The structure is being erected}
    clause: "4.20"
    input: {type: boolean, default: false}

  gamma_n:
    title: {uk: Коефіцієнт надійності за відповідальністю, en: Importance factor}
    description:
      uk: Його встановлюють інші норми. Одиниця означає, що він уже є в ефектах або буде врахований пізніше.
      en: Another norm sets it. One means that the effects already hold it, or that it is applied later.
    clause: "4.7"
    input: {min: 0.5, max: 1.5, default: 1}

  has_episodic:
    title: {uk: Є епізодичне навантаження, en: There is an episodic load}
    clause: "4.17"
    expr: any(x.kind == "episodic" for x in loads)

  accident_needs_a_load:
    title:
      uk: Для аварійного сполучення потрібне навантаження класу episodic
      en: An accidental combination needs a load of kind episodic
    clause: "4.17"
    require: situation != "accidental" or has_episodic
    triggers: [situation]
    code: bad_value

  basic:
    title: {uk: Розглядаються основні сполучення, en: Basic combinations are considered}
    clause: "4.17"
    expr: situation != "accidental"

  accidental:
    title: {uk: Розглядаються аварійні сполучення, en: Accidental combinations are considered}
    clause: "4.17"
    expr: situation != "basic" and has_episodic

  psi_1:
    title: {uk: Коефіцієнт сполучень тривалих навантажень, en: Combination factor for long-term loads}
    clause: "4.18"
    accepts: {above: 0, max: 1}
    expr: 0.95

  psi_2:
    title: {uk: Коефіцієнт сполучень короткочасних навантажень, en: Combination factor for short-term loads}
    clause: "4.18"
    accepts: {above: 0, max: 1}
    expr: 0.9

  psi_2_accidental:
    title: {uk: Коефіцієнт для короткочасних навантажень в аварійному сполученні, en: Factor for short-term loads in an accidental combination}
    symbol: psi_2a
    clause: "4.18"
    accepts: {above: 0, max: 1}
    expr: 0.8

  episodic_is_variable:
    title: {uk: Епізодичне навантаження рахується серед двох змінних, en: The episodic load counts as one of the two variable loads}
    clause: "4.18"
    expr: "False"
    warn:
      - code: two_readings
        message:
          uk: >-
            Пункт 4.5 відносить епізодичні навантаження до змінних, а 4.17 їх розрізняє. Прийнято безпечне: єдине змінне
            навантаження поряд з епізодичним не зменшують. Інше прочитання дає episodic_is_variable=true.
          en: >-
            Clause 4.5 classes episodic loads as variable, and 4.17 sets them apart. The safe reading is taken: a lone
            variable load beside the episodic one is not reduced. episodic_is_variable=true gives the other.

  permanent:
    title: {uk: Постійні навантаження в обох сполученнях, en: Permanent loads in both combinations}
    clause: "4.17"
    list: {over: loads, where: 'kind == "permanent"'}
    show: [name, effect, factor_at_max, factor_at_min]
    each:
      factor_at_max:
        title: {uk: Множник у найбільшому сполученні, en: Factor in the greatest combination}
        clause: "5.2"
        cases:
          - when: effect < 0
            expr: favourable_ratio
          - expr: 1
      factor_at_min:
        title: {uk: Множник у найменшому сполученні, en: Factor in the least combination}
        clause: "5.2"
        cases:
          - when: effect > 0
            expr: favourable_ratio
          - expr: 1

  options:
    title: {uk: Варіанти дії змінних та епізодичних навантажень, en: Ways in which variable and episodic loads may act}
    clause: "4.16"
    list: {over: loads, count: alternatives}
    show: [label, kind, sense, value]
    each:
      label:
        title: {uk: Навантаження або джерело, en: Load or source}
        clause: "4.19"
        cases:
          - when: source != ""
            expr: source
          - expr: name
      sense:
        title: {uk: Напрямок дії, en: Direction}
        symbol: s
        clause: "4.16"
        cases:
          - when: prev(loads.index, 0) == loads.index
            expr: -1
          - expr: 1
      value:
        title: {uk: Ефект у цьому напрямку, en: Effect in this direction}
        symbol: E
        clause: "4.16"
        unit: any
        expr: sense * total

  variable_at_max:
    title: {uk: Змінні навантаження в найбільшому сполученні, en: Variable loads in the greatest combination}
    clause: "4.18"
    covers: {clauses: ["4.15", "4.16", "4.17"]}
    show: [label, kind, sense, value, factor, part]
    search:
      subset: options
      where: value > 0 or (kind == "episodic" and situation == "accidental")
      maximum: value
      exclusive: [group, loads.index]
      class: kind
      patterns:
        - title: {uk: "Основне, не більше одного змінного навантаження", en: "Basic, at most one variable load"}
          when: basic
          factors: {long: [1], short: [1]}
          count: {max: 1}
        - title: {uk: "Основне, два змінні навантаження або більше", en: "Basic, two or more variable loads"}
          when: basic and not ranked
          factors: {long: [psi_1], short: [psi_2]}
          count: {min: 2}
        - title: {uk: "Основне, не більше двох короткочасних", en: "Basic, at most two short-term loads"}
          when: basic and ranked
          factors: {long: [psi_1], short: [psi_2]}
          count: {min: 2}
          counts: {short: {max: 2}}
        - title: {uk: "Основне, три короткочасні або більше (примітка)", en: "Basic, three or more short-term loads (the note)"}
          when: basic and ranked
          factors: {long: [psi_1], short: [1, 0.8, 0.6]}
          counts: {short: {min: 3}}
        - title: {uk: "Аварійне, не більше одного змінного навантаження", en: "Accidental, at most one variable load"}
          when: accidental and not episodic_is_variable
          factors: {episodic: [1], long: [1], short: [1]}
          count: {max: 2}
          counts: {episodic: {min: 1, max: 1}}
        - title: {uk: "Аварійне, зі зменшеними змінними навантаженнями", en: "Accidental, with reduced variable loads"}
          when: accidental
          factors: {episodic: [1], long: [psi_1], short: [psi_2_accidental]}
          counts: {episodic: {min: 1, max: 1}}
    each:
      part:
        title: {uk: Внесок у сполучення, en: Contribution}
        clause: "4.18"
        unit: any
        expr: factor * value

  variable_at_min:
    title: {uk: Змінні навантаження в найменшому сполученні, en: Variable loads in the least combination}
    clause: "4.18"
    covers: {clauses: ["4.15", "4.16", "4.17"]}
    show: [label, kind, sense, value, factor, part]
    search:
      subset: options
      where: value < 0 or (kind == "episodic" and situation == "accidental")
      minimum: value
      exclusive: [group, loads.index]
      class: kind
      patterns:
        - title: {uk: "Основне, не більше одного змінного навантаження", en: "Basic, at most one variable load"}
          when: basic
          factors: {long: [1], short: [1]}
          count: {max: 1}
        - title: {uk: "Основне, два змінні навантаження або більше", en: "Basic, two or more variable loads"}
          when: basic and not ranked
          factors: {long: [psi_1], short: [psi_2]}
          count: {min: 2}
        - title: {uk: "Основне, не більше двох короткочасних", en: "Basic, at most two short-term loads"}
          when: basic and ranked
          factors: {long: [psi_1], short: [psi_2]}
          count: {min: 2}
          counts: {short: {max: 2}}
        - title: {uk: "Основне, три короткочасні або більше (примітка)", en: "Basic, three or more short-term loads (the note)"}
          when: basic and ranked
          factors: {long: [psi_1], short: [1, 0.8, 0.6]}
          counts: {short: {min: 3}}
        - title: {uk: "Аварійне, не більше одного змінного навантаження", en: "Accidental, at most one variable load"}
          when: accidental and not episodic_is_variable
          factors: {episodic: [1], long: [1], short: [1]}
          count: {max: 2}
          counts: {episodic: {min: 1, max: 1}}
        - title: {uk: "Аварійне, зі зменшеними змінними навантаженнями", en: "Accidental, with reduced variable loads"}
          when: accidental
          factors: {episodic: [1], long: [psi_1], short: [psi_2_accidental]}
          counts: {episodic: {min: 1, max: 1}}
    each:
      part:
        title: {uk: Внесок у сполучення, en: Contribution}
        clause: "4.18"
        unit: any
        expr: factor * value

  E_max:
    title: {uk: Найбільший розрахунковий ефект, en: Greatest design effect}
    clause: "4.18"
    unit: any
    expr: gamma_n * (sum(x.factor_at_max * x.effect for x in permanent) + sum(x.part for x in variable_at_max))
    warn:
      - code: favourable_permanent
        when: any(x.effect < 0 and not x.has_ratio for x in permanent)
        message:
          uk: >-
            Постійне навантаження, що розвантажує E_max, узято повністю. Якщо E_max перевіряють за першою групою,
            задайте йому favourable_ratio (5.2).
          en: >-
            A permanent load that relieves E_max is taken in full. If E_max is used for an ultimate limit state,
            give that load its favourable_ratio (5.2).

  E_min:
    title: {uk: Найменший розрахунковий ефект, en: Least design effect}
    clause: "4.18"
    unit: any
    expr: gamma_n * (sum(x.factor_at_min * x.effect for x in permanent) + sum(x.part for x in variable_at_min))
    warn:
      - code: favourable_permanent
        when: any(x.effect > 0 and not x.has_ratio for x in permanent)
        message:
          uk: >-
            Постійне навантаження, що розвантажує E_min, узято повністю. Якщо E_min перевіряють за першою групою,
            задайте йому favourable_ratio (5.2).
          en: >-
            A permanent load that relieves E_min is taken in full. If E_min is used for an ultimate limit state,
            give that load its favourable_ratio (5.2).

  E_2_at_max:
    title: {uk: Другий ефект за найбільшого головного, en: Second effect that goes with the greatest}
    clause: "4.15"
    unit: any2
    applies: any(x.has_effect_2 for x in loads)
    expr: >-
      gamma_n * (sum(x.factor_at_max * x.effect_2 for x in permanent)
      + sum(x.factor * x.sense * x.total_2 for x in variable_at_max))

  E_3_at_max:
    title: {uk: Третій ефект за найбільшого головного, en: Third effect that goes with the greatest}
    clause: "4.15"
    unit: any3
    applies: any(x.has_effect_3 for x in loads)
    expr: >-
      gamma_n * (sum(x.factor_at_max * x.effect_3 for x in permanent)
      + sum(x.factor * x.sense * x.total_3 for x in variable_at_max))

  E_2_at_min:
    title: {uk: Другий ефект за найменшого головного, en: Second effect that goes with the least}
    clause: "4.15"
    unit: any2
    applies: any(x.has_effect_2 for x in loads)
    expr: >-
      gamma_n * (sum(x.factor_at_min * x.effect_2 for x in permanent)
      + sum(x.factor * x.sense * x.total_2 for x in variable_at_min))

  E_3_at_min:
    title: {uk: Третій ефект за найменшого головного, en: Third effect that goes with the least}
    clause: "4.15"
    unit: any3
    applies: any(x.has_effect_3 for x in loads)
    expr: >-
      gamma_n * (sum(x.factor_at_min * x.effect_3 for x in permanent)
      + sum(x.factor * x.sense * x.total_3 for x in variable_at_min))
