format: 1
cases:
  - name: Ribbed bars
    calc: service_life.tension_stiffening
    given: {sigma_crc: 300, sigma_min: 120, d: 27, mu: 0.01, delta: 1, eta: 1}
    expect: {l_crc: 150, S_sigma: 27000, psi_s: 0.6}
    origin: 20 * 2.5 * 3; (300 + 2 * 120) / 900

  - name: Heavy plain bars
    calc: service_life.tension_stiffening
    given: {sigma_crc: 300, sigma_min: 300, d: 8, mu: 0.04, delta: 1, eta: 1.3}
    expect: {l_crc: 78, psi_s: 1}
    origin: 1.3 * 20 * 1.5 * 2

  - name: More stress between the cracks
    calc: service_life.tension_stiffening
    given: {sigma_crc: 300, sigma_min: 310, d: 27, mu: 0.01, delta: 1, eta: 1}
    want: [psi_s]
    refused: bad_value
