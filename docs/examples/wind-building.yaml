# Wind on a five-storey block, storey by storey, with the total force and the overturning moment.
calc: dbn_loads.wind_profile
given:
  city: Одеса
  T: 100 year
  altitude: 40 m
  terrain: III        # a suburb
  period: 0.2 s       # above 0.25 s, C_d must be read from figures 9.5-9.10 and given too
  C_aer: 1.3          # +0.8 on the windward wall and -0.5 on the leeward one, from dbn_loads.wind_gable
  h: 16.5 m
  step: 3.3 m         # the storey height
  width: 30 m         # the facade across the wind
