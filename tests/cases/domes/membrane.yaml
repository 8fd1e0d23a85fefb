format: 1
cases:
  - name: Weight and snow; compression is negative
    calc: domes.membrane
    given: {R: 49.5 m, phi: 60 deg, g: 0.49 kPa, p: 0.291 kPa}
    expect: {N_1: -23.37225 kN/m, N_2: 7.643625 kN/m, N_12: 0}
    warns: [method]
    origin: -gR / 1.5 - pR / 2; gR / 6 + pR / 4

  - name: The crown is finite under wind
    calc: domes.membrane
    given: {R: 20, phi: 0, theta: 90, g: 1, p: 0.5, q_w: 0.6}
    expect: {N_1: -15, N_2: -15, N_1w_peak: 0, N_12_peak: 0}
    origin: -(g + p) R / 2

  - name: The equator under weight
    calc: domes.membrane
    given: {R: 20, phi: 90, g: 1}
    expect: {N_1: -20, N_2: 20}
    origin: -gR and gR

  - name: Wind at the equator
    calc: domes.membrane
    given: {R: 30, phi: 90, theta: 30, g: 0, q_w: 0.5}
    expect: {N_2: 7.5, N_12: 8.66025}
    origin: qR sin θ and 2/3 qR cos θ

  - name: All loads at 30 degrees
    calc: domes.membrane
    given: {R: 49.5, phi: 30, theta: 90, g: 0.49, p: 0.291, q_w: 0.54}
    expect:
      N_1: -17.0249
      N_2: -1.41894
      N_12_peak: 3.66685
      N_1_min: -23.376
      N_1_max: -9.82263
      N_2_min: -21.7978
      N_2_max: 2.18219
    origin: Equilibrium of the cap, integrated numerically in a separate script

  - name: All loads at 60 degrees
    calc: domes.membrane
    given: {R: 49.5, phi: 60, theta: -40, g: 0.49, p: 0.291, q_w: 0.54}
    expect:
      N_1: -26.1278
      N_2: -4.48066
      N_12_peak: 8.57365
      N_1_min: -27.6591
      N_1_max: -11.8832
      N_2_min: -14.8195
      N_2_max: 26.5057
    origin: Equilibrium of the cap, integrated numerically in a separate script

  - name: Below the equator
    calc: domes.membrane
    given: {R: 20, phi: 100, g: 1}
    want: [N_1]
    refused: out_of_range
    mentions: phi

  - name: Wind needs a direction
    calc: domes.membrane
    given: {R: 20, phi: 45, g: 1, q_w: 0.5}
    want: [N_1]
    refused: missing_input
    mentions: theta
