format: 1
cases:
  - name: Concrete panels from column to column
    calc: sp_loads.walls
    given:
      panel: lightweight_concrete
      thickness: 300
      length: 6
      height: 2.4
      B: 6
      first_tier: 12
      upper_tier: 6
      glazing_height: 20
    expect:
      posts_needed: false
      usual_thickness: true
      usual_length: true
      usual_height: true
      first_tier_fits: true
      upper_tier_fits: true
      glazing_fits: true
    warns_not: [depends_on_panel]
    origin: The lecture's limits

  - name: Sandwich panels on posts
    calc: sp_loads.walls
    given: {panel: sandwich, thickness: 100, length: 4, height: 1.2, B: 12}
    expect:
      posts_needed: true
      usual_thickness: true
      usual_length: true
      usual_height: true
      first_tier_fits: null
      upper_tier_fits: null
      glazing_fits: null
    origin: The lecture's limits

  - name: Past every limit
    calc: sp_loads.walls
    given: {panel: sandwich, thickness: 300, length: 2, height: 2.4, first_tier: 25, upper_tier: 7, glazing_height: 21}
    expect:
      usual_thickness: false
      usual_length: false
      usual_height: false
      first_tier_fits: false
      upper_tier_fits: false
      glazing_fits: false
    warns: [depends_on_panel]
    origin: The lecture's limits

  - name: An unusual concrete panel
    calc: sp_loads.walls
    given: {panel: lightweight_concrete, thickness: 100, length: 4, height: 1.5}
    expect: {usual_thickness: false, usual_length: false, usual_height: false}
    origin: The lecture's limits
