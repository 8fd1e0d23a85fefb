title: {uk: Тривала міцність і накопичення пошкоджень, en: Long-term strength and accumulated damage}
description:
  uk: >-
    Рівень η — це навантаження, поділене на короткочасне руйнівне, або напруження у фібрі, поділене на
    міцність. Елемент руйнується, коли сума пошкоджень сягає одиниці.
  en: >-
    The level η is the load over the short-term failure load, or a fibre stress over the strength. The
    member fails when the damage adds up to one.
outputs: [F_tr, t_remaining, survives]

nodes:
  t:
    title: {uk: Момент спостереження, en: Time of observation}
    clause: "4.2.1"
    unit: day
    input: {min: 0, max: 200000}

  steps:
    title: {uk: Ступені навантаження, en: Load steps}
    clause: "4.2.1"
    input: {type: list, min_items: 1}
    show: [start, eta, held, life, damage]
    each:
      start:
        title: {uk: Початок ступеня, en: Start of the step}
        symbol: tau
        clause: "4.2.1"
        unit: day
        input: {min: 0, max: 200000}
      eta:
        title: {uk: Рівень навантаження, en: Load level}
        clause: "4.2.1"
        input: {min: 0, max: 1}
      in_order:
        title: {uk: Ступені йдуть за зростанням часу, en: Steps come in rising order of time}
        clause: "4.2.1"
        require: index == 1 or start > prev(start, 0)
        code: bad_value
      held:
        title: {uk: Тривалість ступеня до моменту t, en: Time for which the step has acted by t}
        clause: "4.2.1"
        unit: day
        expr: max(0, min(t, next(start, t)) - start)
      life:
        title: {uk: Час до руйнування за цього рівня, en: Time to failure at this level}
        clause: "4.2.1"
        formula: "4.29"
        evidence: unverified
        note:
          uk: Показник степеня пошкоджено; прочитано (0,92 − η)/0,04, час у добах. Іншого джерела не знайдено.
          en: The exponent is damaged; it is read as (0.92 − η)/0.04, with time in days. No second source was found.
        unit: day
        expr: 10**((0.92 - eta) / 0.04) * 1[day]
      damage:
        title: {uk: Пошкодження за ступінь, en: Damage done by the step}
        clause: "4.2.1"
        formula: "4.30"
        expr: held / life

  has_begun:
    title: {uk: Момент t не раніший за перший ступінь, en: Time t is not before the first step}
    clause: "4.2.1"
    require: t >= steps[1].start

  F_tr:
    title: {uk: Накопичене пошкодження, en: Accumulated damage}
    clause: "4.2.1"
    formula: "4.30"
    accepts: {min: 0}
    expr: sum(k.damage for k in steps)

  t_remaining:
    title: {uk: "Залишковий ресурс, якщо поточний рівень не зміниться", en: Life left if the present level stays}
    clause: "4.2.1"
    formula: "4.29"
    unit: day
    expr: max(0, 1 - F_tr) * last(k.life for k in steps if k.start <= t)
    warn:
      - code: beyond_any_service_life
        when: t_remaining > 200[year]
        message:
          uk: "Понад 200 років: тривала міцність не обмежує строку служби, а саме число є лише екстраполяцією."
          en: "Over 200 years: long-term strength does not limit the life, and the figure itself is only an extrapolation."

  survives:
    title: {uk: Пошкодження менше за одиницю, en: The damage is below one}
    clause: "4.2.1"
    formula: "4.30"
    check: F_tr < 1
