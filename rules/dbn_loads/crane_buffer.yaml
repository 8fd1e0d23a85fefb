title: {uk: Удар крана в тупиковий упор, en: Impact of a crane on an end stop}
description:
  uk: Поздовжня сила лише для розрахунку упорів та їхніх кріплень до балки.
  en: A longitudinal force for the design of end stops and their fixings only.
outputs: [F_k, F_limit, F_m]

use:
  factors:
    module: dbn_loads.crane_factors

nodes:
  crane_type:
    title: {uk: Тип крана, en: Type of crane}
    clause: "Д"
    input:
      choices:
        bridge: {uk: "електричний мостовий (у групах 1К–3К загального призначення)", en: "electric bridge crane (general-purpose in groups 1К to 3К)"}
        casting: {uk: ливарний, en: casting crane}
        manual_bridge: {uk: ручний мостовий, en: hand-operated bridge crane}
        suspended: {uk: підвісний, en: suspended crane}

  suspension:
    title: {uk: Підвіс вантажу, en: How the load hangs}
    clause: "Д"
    input:
      choices:
        flexible: {uk: гнучкий, en: flexible}
        rigid: {uk: жорсткий, en: rigid}

  speed:
    title: {uk: Номінальна швидкість руху крана, en: Rated travel speed of the crane}
    symbol: v_n
    clause: "Д"
    unit: m/s
    input: {above: 0, max: 6}

  L:
    title: {uk: Проліт крана, en: Span of the crane}
    clause: "Д"
    unit: m
    input: {min: 1, max: 100}

  bridge_mass:
    title: {uk: Маса моста, en: Mass of the bridge}
    symbol: m_b
    clause: "Д"
    unit: t
    input: {above: 0, max: 5000}

  trolley_mass:
    title: {uk: Маса візка, en: Mass of the trolley}
    symbol: m_c
    clause: "Д"
    unit: t
    input: {above: 0, max: 1000}

  capacity:
    title: {uk: Вантажопідйомність, en: Lifting capacity}
    symbol: m_q
    clause: "Д"
    unit: t
    input: {above: 0, max: 2000}

  y_0:
    title: {uk: Найменша відстань від візка до рейки за паспортом, en: Closest approach of the trolley to the rail by the data sheet}
    clause: "Д"
    unit: m
    input: {min: 0}

  approach_on_near_half:
    title: {uk: Наближення візка y_0 не перевищує половини прольоту, en: The trolley's approach y_0 is at most half the span}
    clause: "Д"
    require: y_0 <= L / 2
    triggers: [y_0]
    code: bad_value

  v:
    title: {uk: Швидкість під час удару, en: Speed at impact}
    clause: "Д"
    unit: m/s
    accepts: {above: 0, max: 6}
    expr: speed / 2

  f:
    title: {uk: Найбільше стиснення буфера, en: Greatest buffer stroke}
    clause: "Д"
    unit: m
    accepts: {above: 0, max: 2}
    cases:
      - when: suspension == "flexible" and capacity <= 50[t] and factors.duty != "8К"
        expr: 0.1[m]
      - expr: 0.2[m]

  k:
    title: {uk: "Частка вантажу, що бере участь в ударі", en: Share of the load that takes part in the impact}
    clause: "Д"
    accepts: {min: 0, max: 1}
    cases:
      - when: suspension == "rigid"
        expr: 1
      - expr: 0

  m:
    title: {uk: Зведена маса крана, en: Effective mass of the crane}
    clause: "Д"
    unit: t
    accepts: {above: 0}
    expr: bridge_mass / 2 + (trolley_mass + k * capacity) * (L - y_0) / L
    evidence: restored
    note:
      uk: Дроби спотворено; відновлено як частку мас, що припадає на ближчу рейку.
      en: The fractions are garbled; they are restored as the share of the masses that the nearer rail carries.

  F_k:
    title: {uk: Характеристична сила удару, en: Characteristic impact force}
    clause: "7.13"
    covers: {clauses: ["Д"]}
    unit: kN
    accepts: {above: 0}
    expr: m * v**2 / f
    evidence: restored
    note:
      uk: Частини формули стоять на різних рядках; m·v²/f — єдине їх поєднання з розмірністю сили.
      en: The formula's parts are scattered over several lines; m·v²/f is their one arrangement that is a force.

  crane_class:
    title: {uk: Рядок таблиці додатка Д, en: Row of the table of annex Д}
    clause: "Д"
    cases:
      - when: crane_type in ["suspended", "manual_bridge"]
        expr: '"suspended_or_manual"'
      - when: crane_type == "casting" or factors.duty in ["4К", "5К", "6К", "7К"]
        expr: '"medium_or_casting"'
      - when: factors.duty != "8К"
        expr: '"light"'
      - when: suspension == "flexible"
        expr: '"heavy_flexible"'
      - expr: '"heavy_rigid"'

  F_limit:
    title: {uk: Найбільше розрахункове значення, en: Cap on the design value}
    clause: "Д"
    table: "Д"
    unit: kN
    accepts: {above: 0}
    expr: crane_buffer_limits(crane_class)

  F_m:
    title: {uk: Гранична розрахункова сила удару, en: Limit design impact force}
    clause: "Д"
    unit: kN
    expr: min(factors.gamma_fm * F_k, F_limit)
    evidence: restored
    note:
      uk: Додаток відсилає по коефіцієнт надійності до 4.8, де його немає; для кранів його дає 7.9.
      en: The annex points to 4.8 for the load factor, and none is there; for cranes it is in 7.9.
    warn:
      - code: dynamic_factor
        when: given(factors.duty) and factors.duty == "8К" and F_m < F_limit
        message:
          uk: >-
            Додаток Д множить силу удару лише на коефіцієнт надійності, тож 1,1 для горизонтальних сил режиму 8К (7.15)
            не застосовано. Щоб урахувати і його, задайте gamma_fm, більший у 1,1 раза.
          en: >-
            Annex Д puts only the load factor on the impact, so the 1.1 for horizontal forces of duty 8К (7.15) is not
            applied. To take it too, give a gamma_fm that is 1.1 times greater.
