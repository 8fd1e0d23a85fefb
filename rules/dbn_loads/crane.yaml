title: {uk: Чотириколісний мостовий кран, en: Four-wheel bridge crane}
description:
  uk: >-
    Бічні сили, тиск колеса і гальмування електричного крана. Бічні сили беруть лише від одного крана. Для восьми коліс
    і більше є модуль crane_multiwheel, для підвісних кранів crane_suspended.
  en: >-
    Side forces, wheel load and braking of an electric crane. Side forces are taken from one crane only. For eight
    wheels or more use crane_multiwheel, and for suspended cranes crane_suspended.
outputs: [H_k, H_other_max, H_other_min, H_m, H_m_dynamic, H_e, H_p, wheel]

use:
  wheel:
    module: dbn_loads.crane_wheel

nodes:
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

  L:
    title: {uk: Проліт крана, en: Span of the crane}
    clause: "7.5"
    unit: m
    input: {min: 1, max: 100}

  B:
    title: {uk: База крана, en: Wheelbase of the crane}
    clause: "7.5"
    unit: m
    input: {min: 0.5, max: 30}

  drive:
    title: {uk: Привод руху моста, en: Bridge drive}
    clause: "7.5"
    input:
      choices:
        central: {uk: центральний, en: central}
        separate: {uk: роздільний, en: separate}

  two_wheels_a_side:
    title:
      uk: Чотириколісний кран має з одного боку не більше двох гальмівних коліс
      en: A four-wheel crane has at most two braked wheels a side
    clause: "7.4"
    require: wheel.braking_wheels <= 2
    code: bad_value

  alpha:
    title: {uk: Коефіцієнт привода, en: Drive factor}
    clause: "7.5"
    accepts: {min: 0.01, max: 0.03}
    cases:
      - when: drive == "central"
        expr: 0.03
      - expr: 0.01

  H_k:
    title: {uk: Характеристична бічна сила на колесо, en: Characteristic side force on a wheel}
    description:
      uk: Діє на два колеса одного боку або однієї діагоналі, у протилежні сторони.
      en: It acts on two wheels, of one side or of one diagonal, in opposite directions.
    clause: "7.5"
    formula: "7.9"
    covers: {figures: ["7.1"]}
    unit: kN
    accepts: {min: 0}
    expr: 0.1 * wheel.F_max + alpha * (wheel.F_max - F_min) * L / B
    evidence: restored
    note:
      uk: Множник L/B втрачено, хоча L і B є в переліку позначень. Другого джерела не бачено.
      en: The factor L/B is lost, though L and B are in the list of symbols. No second source was seen.

  H_other_max:
    title: {uk: "Характеристична сила на інші колеса, більший варіант", en: "Characteristic force on the other wheels, the greater option"}
    description:
      uk: Діє всередину прольоту або назовні; з H_other_max і H_other_min беруть невигідніше.
      en: It acts into the span or out of it; take the worse of H_other_max and H_other_min.
    clause: "7.5"
    unit: kN
    expr: 0.1 * wheel.F_max

  H_other_min:
    title: {uk: "Характеристична сила на інші колеса, менший варіант", en: "Characteristic force on the other wheels, the lesser option"}
    clause: "7.5"
    unit: kN
    expr: 0.1 * F_min

  H_m:
    title: {uk: Гранична бічна сила на колесо, en: Limit side force on a wheel}
    clause: "7.2"
    formula: "7.3"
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
