# A 12 m main girder under fifteen floor beams, its flanges narrowed for 2 m at each end.
calc: snip_steel.girder
given:
  L: 12 m
  grade: С235

  beam_spacing: 0.8 m       # the floor beams; or give q and q_n on the girder itself
  beam_span: 6 m
  q_beam_n: 16.504 kN/m
  q_beam: 19.8 kN/m
  g_n: 3.63 kN/m            # the girder's own weight, assumed

  h: 1200 mm
  t_w: 10 mm
  b_f: 380 mm
  t_f: 25 mm
  b_f1: 200 mm              # leave out for a constant section
  flange_joint: inspected

  b_h: 100 mm               # intermediate stiffeners; leave out to have them sized
  t_h: 8 mm

  n_welds: 1                # flange to web
  k_f: 8 mm
  consumable: Св-08А
  process: semi_automatic
  position: flat
