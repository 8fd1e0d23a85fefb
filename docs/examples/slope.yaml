# The critical circle of a 6 m road embankment on two layers. For one soil and no load, gbn_gabions.slope is shorter.
calc: gbn_gabions.profile
given:
  road: state
  ground:                    # metres, from left to right and uphill
    - {x: -25, y: 0}
    - {x: 0, y: 0}
    - {x: 12, y: 6}
    - {x: 40, y: 6}
  layers:                    # design values, from the top down; no circle goes below the last
    - {bottom: 0 m, gamma_d: 20.7 kN/m^3, phi_d: 30 deg, c_d: 3 kPa}
    - {bottom: -3 m, gamma_d: 20 kN/m^3, phi_d: 18 deg, c_d: 14 kPa}
    - {bottom: -10 m, gamma_d: 21 kN/m^3, phi_d: 30 deg, c_d: 2 kPa}
  surcharges:
    - {left: 14 m, right: 22 m, q_d: 14 kPa}
