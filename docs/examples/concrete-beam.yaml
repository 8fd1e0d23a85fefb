# A T-beam of a cast-in-place floor at midspan: is its bending strength enough?
calc: snip_concrete.flexure
given:
  concrete_class: B25
  gamma_b2: 0.9       # long-lasting loads
  steel_class: A-III
  d: 25 mm
  A_s: 14.73 cm^2     # three bars
  b: 25 cm            # the web
  h_0: 56 cm
  b_f: 100 cm         # the effective width of the slab
  h_f: 8 cm
  M: 260 kN*m
