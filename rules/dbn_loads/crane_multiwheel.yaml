title: {uk: Багатоколісний мостовий кран, en: Bridge crane with eight wheels or more}
description:
  uk: >-
    Бічні сили, тиск колеса і гальмування. Бічні сили двох кранів не зменшують коефіцієнтом сполучень; на обох рейках
    вони спрямовані всередину прольоту або назовні, на одній повні, на другій половинні.
  en: >-
    Side forces, wheel load and braking. The side forces of two cranes take no combination factor; on both rails they
    point into the span or out of it, in full on one rail and by half on the other.
outputs: [H_k, H_k_opposite, H_m, H_m_dynamic, H_e, H_p, wheel]

use:
  wheel:
    module: dbn_loads.crane_wheel

nodes:
  suspension:
    title: {uk: Підвіс вантажу, en: How the load hangs}
    clause: "7.6"
    input:
      choices:
        flexible: {uk: гнучкий, en: flexible}
        rigid: {uk: жорсткий, en: rigid}

  F_min:
    title: {uk: Характеристичний тиск колеса на менш завантаженому боці, en: Characteristic wheel load on the lighter side}
    description:
      uk: За того самого вантажу й положення візка, що й F_max.
      en: With the same load and trolley position as F_max.
    clause: "7.3"
    unit: kN
    input: {min: 0, max: 5000}

  sides_in_order:
    title: {uk: F_min не може перевищувати F_max, en: F_min cannot exceed F_max}
    clause: "7.3"
    require: F_min <= wheel.F_max
    triggers: [F_min]
    code: bad_value

  F_mid:
    title: {uk: "Тиск колеса, коли візок із повним вантажем посередині моста", en: Wheel load with the fully loaded trolley at midspan}
    description:
      uk: Сума тисків на обидва боки не залежить від положення візка.
      en: The two sides' loads add up to the same wherever the trolley stands.
    clause: "7.6"
    unit: kN
    accepts: {above: 0, max: 5000}
    expr: (wheel.F_max + F_min) / 2

  H_k:
    title: {uk: Характеристична бічна сила на кожне колесо одного боку, en: Characteristic side force on each wheel of one side}
    clause: "7.6"
    covers: {figures: ["7.2"]}
    unit: kN
    accepts: {min: 0}
    cases:
      - when: suspension == "flexible"
        expr: 0.1 * F_mid
      - expr: 0.1 * wheel.F_max

  H_k_opposite:
    title: {uk: Характеристична бічна сила на кожне колесо другого боку, en: Characteristic side force on each wheel of the other side}
    symbol: H_k2
    clause: "7.6"
    unit: kN
    expr: 0.5 * H_k

  H_m:
    title: {uk: Гранична бічна сила на колесо, en: Limit side force on a wheel}
    clause: "7.2"
    formula: "7.4"
    unit: kN
    expr: wheel.factors.gamma_fm * H_k
    warn:
      - code: dynamic_factor
        when: not given(wheel.factors.duty)
        message:
          uk: Для режиму 8К граничні горизонтальні сили множать ще на 1,1 (7.15). Задайте duty, щоб отримати H_m_dynamic.
          en: For duty 8К, limit horizontal forces take a further 1.1 (7.15). Give duty to get H_m_dynamic.

  H_m_dynamic:
    title: {uk: Гранична бічна сила з коефіцієнтом динамічності, en: Limit side force with the dynamic factor}
    symbol: H_md
    clause: "7.15"
    unit: kN
    applies: given(wheel.factors.duty)
    expr: wheel.factors.k_horizontal * H_m

  H_e:
    title: {uk: Експлуатаційна бічна сила на колесо (один кран), en: Service side force on a wheel (one crane)}
    clause: "7.2"
    formula: "7.6"
    unit: kN
    expr: H_k

  H_p:
    title: {uk: Квазіпостійна бічна сила на колесо, en: Quasi-permanent side force on a wheel}
    clause: "7.2"
    formula: "7.8"
    unit: kN
    applies: given(wheel.F_empty) or given(wheel.gamma_fp)
    expr: wheel.gamma_fp * H_k
