pictures:
  circle:
    title: {uk: Найнебезпечніша поверхня ковзання, en: The critical circle}
    window:
      - - &left max(x_exit - 0.3 * chord, ground[1].x)
        - &under max(min(y_exit, min(s.y_base for s in slices)) - 0.25 * chord, y_firm)
      - - &right min(x_entry + 0.3 * chord, ground[-1].x)
        - y_entry + 3 * chord
    shapes:
      - each: g in layers
        when: g.bottom < min(y_highest, y_entry + 0.3 * chord)
        rectangle: [[*left, "min(g.top, y_highest, y_entry + 0.3 * chord)"], [*right, g.bottom]]
        style: soil
        show: [g.phi_d, g.c_d]
        side: right
      - polygon:    # covers the layers where they stand above the ground
          - {each: p in ground, points: [[p.x, p.y]]}
          - ["ground[-1].x", y_highest + chord]
          - ["ground[1].x", y_highest + chord]
        style: blank
      - each: b in blocks
        rectangle: [[b.left, b.bottom], [b.left + b.width, b.bottom + b.height]]
        style: solid
      - each: s in slices
        line:
          - [&x x_centre + radius * sin(s.start), y_centre - radius * cos(s.start)]
          - [*x, s.y_0 + s.gradient * radius * sin(s.start)]
        style: thin
      - line: [{each: p in ground, points: [[p.x, p.y]]}]
      - when: radius < 2.5 * chord    # a flat arc's centre lies far off the page
        line: [[x_exit, y_exit], [x_centre, y_centre], [x_entry, y_entry]]
        style: dashed
      - each: u in surcharges
        when: u.q_d > 0 and u.left < x_entry + 0.3 * chord and u.right > x_exit - 0.3 * chord
        diagram:
          from:
            - max(u.left, x_exit - 0.3 * chord)
            # On the ground at its right end, and above the earlier loads that it overlaps.
            - &level >-
              last(p.y + p.dy * min((min(u.right, x_entry + 0.3 * chord) - p.x) / p.dx, 1)
              for p in ground if p.dx > 0 and p.x < min(u.right, x_entry + 0.3 * chord))
              + 0.14 * chord * count(v for v in surcharges
              if v.index < u.index and v.q_d > 0 and v.left < u.right and u.left < v.right)
          to: ["min(u.right, x_entry + 0.3 * chord)", *level]
          values: [u.q_d]
          height: 0.06 * chord
          arrows: true
        optional: true
      - circle:
          centre: [x_centre, y_centre]
          radius: radius
          from: omega - theta - 90[deg]
          to: omega + theta - 90[deg]
        style: accent
      - at: [(x_exit + x_entry) / 2, *under]
        show: [K_st, radius, x_centre, y_centre]
        side: below
