pictures:
  circle:
    title: {uk: Найнебезпечніша поверхня ковзання, en: The critical circle}
    shapes:
      - polygon:
          - [&left "min(x_exit, 0) - 0.4 * H", 0]
          - [0, 0]
          - [run, H]
          - [&right "max(x_entry, run) + 0.4 * H", H]
          - [*right, &under "min(0, min(y_centre - radius * cos(s.mid) for s in slices)) - 0.3 * H"]
          - [*left, *under]
        style: soil
      - each: s in slices
        line:
          - [&x x_centre + radius * sin(s.start), y_centre - radius * cos(s.start)]
          - [*x, "clamp((x_centre + radius * sin(s.start)) * gradient, 0, H)"]
        style: thin
      - line: [[*left, 0], [0, 0], [run, H], [*right, H]]
      - circle:
          centre: [x_centre, y_centre]
          radius: radius
          from: omega - theta - 90[deg]
          to: omega + theta - 90[deg]
        style: accent
      - when: radius < 2.5 * (x_entry - x_exit + H)    # a flat arc's centre lies far off the page
        line: [[x_exit, 0], [x_centre, y_centre], [x_entry, H]]
        style: dashed
      - dimension: [["max(x_entry, run) + 0.5 * H", H], ["max(x_entry, run) + 0.5 * H", 0]]
        show: [H]
      - at: [(x_exit + x_entry) / 2, *under]
        show: [K_st, radius, x_centre, y_centre]
        side: below
