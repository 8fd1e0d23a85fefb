# Six piles under one column. Coordinates run from the centre of the group.
calc: snip_foundations.pile_group
given:
  N: 1894 kN          # design forces on top of the cap
  M_y: 517 kN*m       # loads the piles with x > 0
  a_cap: 2.8 m
  b_cap: 1.7 m
  h_cap: 1.1 m
  head_depth: 1.8 m
  gamma_m: 20 kN/m^3  # the cap and the soil on it
  side: 0.35 m
  N_allowed: 533 kN   # from driven-pile.yaml
  piles:
    - {x: -1.15, y: -0.6}
    - {x: 0, y: -0.6}
    - {x: 1.15, y: -0.6}
    - {x: -1.15, y: 0.6}
    - {x: 0, y: 0.6}
    - {x: 1.15, y: 0.6}
