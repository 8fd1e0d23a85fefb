pictures:
  wall:
    title:
      uk: Стіна та тиск під підошвою у випадку з найбільшим напруженням
      en: The wall, and the pressure under its base in the case with the greatest stress
    shapes:
      - rectangle: [[-0.45 * H, 0], [B / 2, foundation.embedment]]
        style: soil
      - polygon:    # the backfill, drawn from the wall's face so that it fills any step behind
          - {each: c in courses, points: [[c.offset, c.level], [c.offset, c.level + c.height]]}
          - ["courses[-1].back", H]
          - [&far "courses[-1].heel + 0.7 * H", H + (steps_width + 0.7 * H) * tan(pressure.epsilon - alpha)]
          - [*far, 0]
        turn: alpha
        style: soil
      - each: c in courses
        rectangle: [[c.offset, c.level], [c.back, c.level + c.height]]
        turn: alpha
        style: solid
        show: [c.width]
      - dimension: [[-0.2 * H, 0], [-0.2 * H, H]]
        turn: alpha
        show: [H]
      - arrow: [["courses[-1].heel + 0.3 * H", &arm pressure.M_overturning / pressure.T], ["courses[-1].heel", *arm]]
        turn: alpha
        show: [pressure.T]
        optional: true

      # Within the middle third the whole base is pressed; beyond it, a triangle three times as long as the arm.
      - each: k in foundation.load_cases
        when: k.index == first(x.index for x in foundation.load_cases if x.sigma_v == sigma_max) and k.e >= 0
        diagram:
          from: ["min(B, 3 * k.d)", -0.04 * H]
          to: [0, -0.04 * H]
          values: [k.sigma_least, k.sigma_v]
          height: 0.25 * H
          arrows: true
        turn: alpha
        optional: true
      - each: k in foundation.load_cases
        when: k.index == first(x.index for x in foundation.load_cases if x.sigma_v == sigma_max) and k.e < 0
        diagram:
          from: [B, -0.04 * H]
          to: ["max(0, 3 * k.d - 2 * B)", -0.04 * H]
          values: [k.sigma_v, k.sigma_least]
          height: 0.25 * H
          arrows: true
        turn: alpha
        optional: true

  overall:
    from: section.circle
    title: {uk: "Загальна стійкість: найнебезпечніша поверхня ковзання", en: "Overall stability: the critical circle"}
  upper:
    from: section.upper
    title: {uk: "Укіс над стіною: найнебезпечніша поверхня ковзання", en: "The slope above the wall: the critical circle"}
