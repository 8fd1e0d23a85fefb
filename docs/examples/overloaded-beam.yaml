# A concrete beam that carried twice its service load for five days, seen a year later.
calc: service_life.beam
given:
  span: 6 m
  b: 250 mm
  h: 500 mm
  bars:                       # y is measured from the bottom face
    - {y: 40 mm, A_s: 942 mm^2, E_s: 200000 MPa, R_s: 400 MPa}
  law: parabola
  E_b: 30000 MPa
  R_b: 22 MPa
  R_bt: 1.8 MPa
  eps_bu: 0.0035
  psi_b: 0.9
  scheme: uniform
  g: 3 kN/m                   # self-weight
  loads:                      # days; each load acts until the next one starts
    - {start: 28, F: 70 kN}
    - {start: 300, F: 140 kN}
    - {start: 305, F: 70 kN}
  t: 700 day
  # The method prints no creep constants. These only illustrate; take yours from tests.
  beta_0: 1
  beta: 0.02                  # 1/MPa
  creep_curve:                # days under load, and creep strain per MPa
    - {duration: 5, C: 0.00001}
    - {duration: 100, C: 0.00004}
    - {duration: 1000, C: 0.00007}
  f_u: 30 mm
