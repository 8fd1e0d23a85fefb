# The drift on a low annex that stands against a taller workshop (snow scheme 8).
calc: dbn_loads.snow_step
given:
  city: Київ
  T: 60 year
  altitude: 180 m
  h: 3.5 m            # from the workshop's eaves down to the annex's roof
  L_1: 24 m           # the upper roof, measured away from the step
  profile_1: plane
  alpha_1: 6 deg
  L_2: 12 m           # the lower roof, measured away from the step
  profile_2: plane
  alpha_2: 3 deg
  a: 36 m             # its width along the step; below 21 m its slopes beta and phi are asked for
  canopy: false
  x: 3 m              # optional: the load on a purlin this far from the wall
