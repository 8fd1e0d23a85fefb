pictures:
  in_soil:
    title: {uk: Паля в ґрунті та опір на її бічній поверхні, en: "The pile in its soil, and the resistance on its shaft"}
    window: [[-tip_depth, -1.25 * tip_depth], [tip_depth, tip_depth]]
    shapes:
      - each: g in layers
        rectangle: [[-0.3 * tip_depth, -g.top], [0.6 * tip_depth, -g.bottom]]
        style: soil
        show: [g.soil]
        side: left
      - each: g in layers
        at: [0.6 * tip_depth, -g.bottom]
        show: [-g.bottom]
        side: right
      - each: s in shaft
        diagram: {from: [side, -s.start], to: [side, -s.end], values: [s.f], height: 0.3 * tip_depth}
      - polygon:
          - [-side / 2, -head_depth]
          - [side / 2, -head_depth]
          - [side / 2, side - tip_depth]
          - [0, -tip_depth]
          - [-side / 2, side - tip_depth]
        style: solid
      - dimension: [[-0.08 * tip_depth, -tip_depth], [-0.08 * tip_depth, -head_depth]]
      - arrow: [[0, -1.12 * tip_depth], [0, -tip_depth]]
        show: [R]
      - arrow: [[0, 0.12 * tip_depth - head_depth], [0, -head_depth]]
        show: [N]
        optional: true
