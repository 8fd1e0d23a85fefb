title: {uk: Початковий ресурс і коефіцієнт ресурсу, en: Initial reserve and the resource factor}
description:
  uk: >-
    Запас, з яким показник придатності (наприклад, несуча здатність) не впаде нижче критичного до кінця
    строку служби. Кожен капітальний ремонт відновлює показник повністю.
  en: >-
    The reserve with which a fitness measure, such as a capacity, stays above its critical value for the
    whole service life. Each overhaul restores the measure in full.
outputs: [P_pr, Delta_P, gamma_R, capacity]

nodes:
  P_cr:
    title: {uk: Критичне значення показника, en: Critical value of the measure}
    clause: "4.1"
    unit: any
    input: {above: 0}

  t_n:
    title: {uk: Призначений строк експлуатації, en: Assigned service life}
    clause: "4.1"
    unit: year
    input: {above: 0, max: 500}

  repairs:
    title: {uk: Капітальні ремонти, en: Overhauls}
    clause: "4.1"
    input: {type: list, default: []}
    each:
      time:
        title: {uk: Час ремонту від початку експлуатації, en: Time of the overhaul since entry into service}
        clause: "4.1"
        unit: year
        input: {above: 0, max: 500}
      interval:
        title: {uk: Міжремонтний період, en: Time since the previous overhaul}
        clause: "4.1"
        unit: year
        expr: time - prev(time, 0)
      in_order:
        title: {uk: Ремонти йдуть за часом і до кінця строку, en: Overhauls come in order and before the life ends}
        clause: "4.1"
        require: interval > 0 and time < t_n
        code: bad_value

  wear:
    title: {uk: Крива експлуатації подібних конструкцій, en: Service curve of similar structures}
    clause: "4.1"
    figure: "4.1"
    input: {type: list, min_items: 1}
    each:
      age:
        title: {uk: Час без ремонту, en: Time without an overhaul}
        clause: "4.1"
        unit: year
        input: {above: 0, max: 500}
      loss:
        title: {uk: Втрачена частка початкового значення, en: Share of the initial value lost}
        clause: "4.1"
        input: {min: 0, below: 1}
      age_before:
        title: {uk: Час попередньої точки, en: Time of the previous point}
        clause: "4.1"
        unit: year
        expr: prev(age, 0)
      rise:
        title: {uk: Приріст втрати, en: Growth of the loss}
        clause: "4.1"
        expr: loss - prev(loss, 0)
      in_order:
        title: {uk: "Час зростає, а втрата не спадає", en: Time rises and the loss does not fall}
        clause: "4.1"
        require: age > age_before and rise >= 0
        code: bad_value

  t_longest:
    title: {uk: Найдовший період без ремонту, en: Longest period without an overhaul}
    clause: "4.1"
    unit: year
    accepts: {above: 0, max: 500}
    expr: max(max((r.interval for r in repairs), default=0), t_n - max((r.time for r in repairs), default=0))

  curve_is_long_enough:
    title:
      uk: Крива експлуатації охоплює найдовший період без ремонту
      en: The service curve covers the longest period without an overhaul
    clause: "4.1"
    require: t_longest <= wear[-1].age
    triggers: [wear]

  loss_max:
    title: {uk: Найбільша втрачена частка, en: Greatest share lost}
    clause: "4.1"
    figure: "4.1"
    evidence: restored
    note:
      uk: Рисунок втрачено. Криву задає користувач; між точками вона пряма.
      en: The figure is lost. The user gives the curve, which is straight between its points.
    accepts: {min: 0, below: 1}
    expr: sum(p.rise * clamp((t_longest - p.age_before) / (p.age - p.age_before), 0, 1) for p in wear)

  P_pr:
    title: {uk: Потрібне початкове значення показника, en: Initial value that the measure needs}
    clause: "4.1"
    unit: any
    accepts: {above: 0}
    expr: P_cr / (1 - loss_max)

  has_reserve:
    title: {uk: Початкове значення не менше за критичне, en: The initial value is not below the critical one}
    clause: "4.1"
    require: P_pr >= P_cr
    triggers: [P_pr]

  Delta_P:
    title: {uk: Запас показника, en: Reserve of the measure}
    clause: "4.1"
    formula: "4.1"
    unit: any
    expr: P_pr - P_cr

  gamma_R:
    title: {uk: Коефіцієнт ресурсу, en: Resource factor}
    clause: "4.1"
    formula: "4.2"
    evidence: restored
    note:
      uk: Дріб втрачено; його відновлено за словесним означенням.
      en: The fraction is lost; it is restored from its definition in words.
    accepts: {min: 1}
    expr: P_pr / P_cr

  T:
    title: {uk: Розрахункове зусилля, en: Design load effect}
    clause: "4.1"
    unit: any
    input: {min: 0}

  T_per:
    title: {uk: Розрахункова несуча здатність нової конструкції, en: Design capacity of the new structure}
    clause: "4.1"
    unit: any
    input: {above: 0}

  T_required:
    title: {uk: Потрібна початкова несуча здатність, en: Initial capacity needed}
    clause: "4.1"
    formula: "4.3"
    evidence: restored
    note:
      uk: Надруковано T ≤ γR·Tper. Оскільки γR ≥ 1, це зменшило б запас, тому на γR помножено зусилля.
      en: The print has T ≤ γR·Tper. As γR ≥ 1, that would cut the reserve, so γR multiplies the load effect.
    unit: any
    expr: gamma_R * T
    warn:
      - code: two_readings
        message:
          uk: "Формулу (4.3) прочитано в запас: коефіцієнт ресурсу збільшує зусилля, а не несучу здатність."
          en: "Formula (4.3) is read on the safe side: the resource factor raises the load effect, not the capacity."

  capacity:
    title: {uk: Несуча здатність з урахуванням ресурсу, en: Capacity over the service life}
    clause: "4.1"
    formula: "4.3"
    applies: given(T) or given(T_per)
    check: T_required <= T_per

  regulation:
    title: {uk: Регулювання технічного стану, en: Managing the condition of a structure}
    clause: "4.4"
    provision:
      uk: >-
        Стан поліпшують ремонтом або уточненням фактичної роботи конструкції. Швидкість зношування беруть зі
        спостережень за подібними конструкціями в подібних умовах.
      en: >-
        Condition is improved by repair or by learning how the structure really works. The rate of wear comes
        from records of similar structures in similar conditions.
