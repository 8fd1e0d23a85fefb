# Snow on the gable roof of a house near Lviv. A pitch of 20° to 30° adds the uneven variant 2 to the uniform load.
calc: dbn_loads.snow
given:
  city: Львів              # or snow_region: 4, or S_0: 1310 Pa
  facility: residential    # sets the return period to 100 years; or give T
  altitude: 290 m
  roof: gable
  alpha: 28 deg
  L: 9 m                   # the span, for the lengths of the zones
