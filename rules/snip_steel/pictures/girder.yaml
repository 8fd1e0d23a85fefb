pictures:
  diagrams:
    title: {uk: "Розрахункова схема балки, епюри M і Q", en: "The girder, with its moment and shear diagrams"}
    shapes:
      - diagram: {from: [0, 0], to: [L, 0], values: [q], height: 0.05 * L, arrows: true}
        show: [q]
      - line: [[0, 0], [L, 0]]
      - polygon: [[0, 0], [-0.015 * L, -0.03 * L], [0.015 * L, -0.03 * L]]
        style: solid
      - circle: {centre: [L, -0.015 * L], radius: 0.015 * L}
        style: solid
      - dimension: [[0, -0.07 * L], [L, -0.07 * L]]
        show: [L]
      - diagram: {from: [L, -0.12 * L], to: [0, -0.12 * L], values: [0, M_max, 0], height: 0.12 * L}
        show: [M_max]
      - diagram: {from: [0, -0.37 * L], to: [L, -0.37 * L], values: [Q_max, -Q_max], height: 0.08 * L}
        label: Q
      - at: [0, -0.12 * L]
        label: M
        side: left

      - when: b_end < b_f
        line: [[c, -0.1 * L], [c, -0.4 * L]]
        style: dashed
        show: [c, M_1, Q_1]
        side: below
        optional: true
      - when: b_end < b_f
        line: [[L - c, -0.1 * L], [L - c, -0.45 * L]]
        style: dashed
        optional: true

  section:
    title: {uk: Переріз балки в прольоті, en: The section at midspan}
    shapes:
      - rectangle: [[-t_w / 2, t_f], [t_w / 2, h - t_f]]
        style: solid
        show: [t_w]
        side: right
      - rectangle: [[-b_f / 2, 0], [b_f / 2, t_f]]
        style: solid
      - rectangle: [[-b_f / 2, h - t_f], [b_f / 2, h]]
        style: solid
        show: [t_f]
        side: right
      - dimension: [[-b_f / 2, 1.06 * h], [b_f / 2, 1.06 * h]]
        show: [b_f]
      - dimension: [[-b_f / 2 - 0.08 * h, 0], [-b_f / 2 - 0.08 * h, h]]
        show: [h]
