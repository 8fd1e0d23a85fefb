pictures:
  log:
    title: {uk: Тиск від ваги ґрунту, en: Pressure of the soil's weight}
    when: count(layers) > 0                  # optional
    window: [[0, 0], [9, -2 * depth]]        # optional: lines and polygons are cut to it
    shapes:
      - each: x in layers                    # one shape per item
        rectangle: [[0, -x.top], [3, -x.bottom]]
        style: soil
        show: [x.gamma]
      - line: [[3, 0], {each: x in layers, points: [[3, -x.bottom]]}]
      - dimension: [[-0.5, -depth], [-0.5, 0]]
      - diagram: {from: [4, 0], to: [4, -depth], values: [0, weight], height: 2}
        optional: true
