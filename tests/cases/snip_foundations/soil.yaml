# Soil indices and design values.
format: 1
cases:
  - name: The project's second layer, a loam
    calc: snip_foundations.soil
    given: {kind: clayey, rho: 1.85 g/cm^3, rho_s: 2.71 g/cm^3, W: 0.25, W_P: 0.19, W_L: 0.29, phi_n: 16.5, c_n: 16.8}
    expect: {gamma: 18.15 kN/m^3, gamma_s: 26.58 kN/m^3, I_P: 0.1, I_L: 0.6, e: 0.83, gamma_sb: 9.16 kN/m^3,
      clay_type: loam, phi_I: 14.35 deg, c_I: 11.2 kPa, phi_II: 16.5 deg, c_II: 16.8 kPa}
    tolerance: 0.2%
    warns: [superseded]
    origin: As the project prints them, but for c_II, which takes its factor of 1

  - name: The project's third layer, a sand
    calc: snip_foundations.soil
    given: {kind: sand, rho: 1.75, rho_s: 2.66, W: 0.06, phi_n: 37, c_n: 1.55}
    expect: {gamma: 17.17 kN/m^3, gamma_s: 26.1 kN/m^3, e: 0.61, I_L: null, clay_type: null, phi_I: 33.64 deg,
      c_I: 1.03 kPa, phi_II: 37 deg, c_II: 1.55 kPa}
    tolerance: 0.4%
    origin: As the project prints them

  - name: A hard sandy loam, at the limit of its class
    calc: snip_foundations.soil
    given: {kind: clayey, W: 0.12, W_P: 0.19, W_L: 0.26}
    expect: {clay_type: sandy_loam, I_L: -1, phi_I: null}
    origin: (0.12 - 0.19) / 0.07

  - name: A clay
    calc: snip_foundations.soil
    given: {kind: clayey, W: 0.3, W_P: 0.25, W_L: 0.45}
    expect: {clay_type: clay, I_L: 0.25}
    origin: 0.05 / 0.2

  - name: Limits swapped
    calc: snip_foundations.soil
    given: {kind: clayey, rho: 1.85 g/cm^3, rho_s: 2.71 g/cm^3, W: 0.25, W_P: 0.29, W_L: 0.19, phi_n: 16.5, c_n: 16.8}
    want: [I_L]
    refused: out_of_range
    mentions: W_L

  - name: Denser than its particles
    calc: snip_foundations.soil
    given: {rho: 2.5, rho_s: 2.2, W: 0.05}
    want: [e]
    refused: out_of_range
    mentions: pores

  - name: A water content in per cent without the sign
    calc: snip_foundations.soil
    given: {kind: clayey, rho: 1.85 g/cm^3, rho_s: 2.71 g/cm^3, W: 25, W_P: 0.19, W_L: 0.29, phi_n: 16.5, c_n: 16.8}
    want: [e]
    refused: out_of_range
    mentions: W
