pictures:
  pressure:
    title: {uk: Граничний вітровий тиск по висоті, en: Limit wind pressure over the height}
    shapes:
      - rectangle: [[-0.8 * h, -0.03 * h], [0.6 * h, 0]]
        style: soil
      - each: b in levels
        rectangle: [[0, b.bottom], [0.3 * h, b.z]]
        style: solid
      - each: b in levels
        diagram: {from: [-0.02 * h, b.bottom], to: [-0.02 * h, b.z], values: [b.W_m], height: 0.45 * h, arrows: true}
      - each: b in levels
        line: [[0.3 * h, b.z], [0.36 * h, b.z]]
        style: thin
        show: [b.z]
        side: right
      - at: [-0.1 * h, -0.03 * h]
        label: {uk: "Разом:", en: "In all:"}
        show: [F_m, M_m]
        side: below
        optional: true
