title: {uk: Поперечне гальмування підвісного крана, en: Transverse braking of a suspended crane}
description:
  uk: >-
    Сила від гальмування візка одного крана. Вона діє на одну балку колії в будь-який бік. Тиск колеса і поздовжню
    силу дає модуль crane_wheel.
  en: >-
    The braking force of one crane's trolley. It acts on one runway beam, either way. The crane_wheel module gives the
    wheel load and the longitudinal force.
outputs: [R_k, R_m, R_e, R_m_wheel]

use:
  factors:
    module: dbn_loads.crane_factors

nodes:
  capacity:
    title: {uk: Вантажопідйомність, en: Lifting capacity}
    symbol: m_q
    clause: "7.7"
    unit: t
    input: {above: 0, max: 200}

  trolley_mass:
    title: {uk: Маса візка, en: Mass of the trolley}
    symbol: m_c
    clause: "7.7"
    unit: t
    input: {above: 0, max: 100}

  wheels:
    title: {uk: Кількість коліс крана на одній балці, en: Number of the crane's wheels on one beam}
    symbol: n
    clause: "7.7"
    input: {type: integer, min: 1, max: 32}

  two_cranes_at_most:
    title: {uk: Горизонтальні сили враховують щонайбільше від двох кранів, en: Horizontal forces are taken from two cranes at most}
    clause: "7.19"
    require: factors.cranes <= 2

  braking_share:
    title: {uk: Частка ваги вантажу й візка, en: Share of the weight of load and trolley}
    symbol: f
    clause: "7.7"
    accepts: {min: 0.05, max: 1}
    expr: 0.5
    warn:
      - code: two_readings
        when: not given(braking_share)
        message:
          uk: >-
            У 7.7 надруковано 0,5, а в СНиП 2.01.07-85, який ці норми замінили, 0,05. Прийнято надруковане, вдесятеро
            більше; інше прочитання дає braking_share=0.05.
          en: >-
            Clause 7.7 prints 0.5, where СНиП 2.01.07-85, which this norm replaced, has 0.05. The printed value, ten
            times greater, is taken; braking_share=0.05 gives the other reading.

  R_k:
    title: {uk: Характеристична поперечна сила, en: Characteristic transverse force}
    clause: "7.7"
    unit: kN
    accepts: {min: 0}
    expr: braking_share * (capacity + trolley_mass) * 9.81[m/s^2]

  R_m:
    title: {uk: Гранична поперечна сила від кожного крана, en: Limit transverse force of each crane}
    clause: "7.2"
    formula: "7.5"
    unit: kN
    expr: factors.gamma_fm * factors.psi * R_k
    evidence: restored
    note:
      uk: Формулу спотворено; множник ψ відновлено за 7.22.
      en: The formula is garbled; the factor ψ is restored from 7.22.

  R_e:
    title: {uk: Експлуатаційна поперечна сила (один кран), en: Service transverse force (one crane)}
    clause: "7.2"
    formula: "7.6"
    unit: kN
    expr: R_k

  R_m_wheel:
    title: {uk: Гранична поперечна сила на колесо, en: Limit transverse force on a wheel}
    symbol: R_m1
    clause: "7.7"
    unit: kN
    applies: given(wheels)
    expr: R_m / wheels
