format: 1
cases:
  - name: The project's loads
    calc: domes.loads
    given: {D: 100, material: aluminium, g_roof_n: 45 Pa, p_0: 500 Pa, c_1: 0.4, q_0: 450 Pa, k_height: 1}
    expect: {g_n: 445 Pa, g: 490 Pa, gamma_p: 1.455, p: 291 Pa, q_w: 540 Pa}
    tolerance: 0.2%
    origin: As the project prints them

  - name: A light steel dome
    calc: domes.loads
    given: {D: 30, material: steel, g_roof_n: 0.1, p_0: 1.5}
    expect: {g_n: 0.28, gamma_p: 1.6}
    origin: 6 * 30 Pa + 100 Pa; the low end of the series

  - name: A heavy dome
    calc: domes.loads
    given: {g_n: 2, p_0: 1}
    expect: {gamma_p: 1.4}
    origin: The high end of the series

  - name: Aluminium's coefficient for steel
    calc: domes.loads
    given: {D: 30, material: steel, k_weight: 2, g_roof_n: 0.1}
    want: [g]
    refused: out_of_range
