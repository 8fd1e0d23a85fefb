# An 8 m square pile, driven through a soft loam into sand. Depths run from natural ground.
calc: snip_foundations.pile
given:
  side: 0.35 m
  head_depth: 1.8 m   # the underside of the cap
  tip_depth: 9.5 m
  N: 470 kN           # the design load on the most loaded pile
  layers:
    - {soil: topsoil, bottom: 0.5 m}
    - {soil: clayey, I_L: 0.6, bottom: 8.2 m}
    - {soil: medium_sand, bottom: 17.1 m}
