# Settlement of the group in pile-group.yaml, under service loads.
calc: snip_foundations.settlement
given:
  N_n: 1580 kN
  G_n: 250 kN         # the cap and piles
  a_group: 2.65 m     # over the piles' outer faces
  b_group: 1.55 m
  head_depth: 1.8 m
  tip_depth: 9.5 m
  water_depth: 3 m
  s_u: 8 cm
  layers:
    - {bottom: 8.2 m, gamma: 18.15, gamma_sb: 9.16, phi_II: 16.5 deg, E: 9 MPa}
    - {bottom: 17.1 m, gamma: 17.17, gamma_sb: 10.1, phi_II: 37 deg, E: 34 MPa}
