# A single-layer aluminium dome with a triangular mesh of 2 m bars.
calc: domes.dome
given:
  D: 30 m
  f: 10 m
  g: 0.3 kPa          # design loads, from the norm in force
  p: 1.2 kPa
  q_w: 0.5 kPa
  lattice: paired     # two diagonals in place of a meridional bar
  a: 2 m
  b: 1.732 m
  alpha: 60 deg
  layers: 1
  d: 89 mm            # one tube for all bars
  t: 4 mm
  l: 2 m
  R_y: 175 MPa
  E: 71000 MPa
  phi_b: 0.5          # assumed here; read it from the aluminium norm for the slenderness reported
