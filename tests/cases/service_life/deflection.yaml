format: 1
cases:
  - name: "Constant curvature, a slender beam"
    calc: service_life.deflection
    given:
      span: 6
      h: 600
      sections:
        - {kappa: 0.004}
        - {kappa: 0.004}
        - {kappa: 0.004}
        - {kappa: 0.004}
        - {kappa: 0.004}
        - {kappa: 0.004}
        - {kappa: 0.004}
    expect: {f_m: 18, f_tot: 18}
    origin: kappa l^2 / 8

  - name: "A central force, a deep cracked beam"
    calc: service_life.deflection
    given:
      span: 3
      h: 600
      cracked: true
      sections: [{kappa: 0}, {kappa: 0.002}, {kappa: 0.004}, {kappa: 0.002}, {kappa: 0}]
    expect: {f_m: 3, f_tot: 3.18}
    origin: "kappa l^2 / 12, times 1 + 1.5 / 25"

  - name: "A moment at one end, a deep uncracked beam"
    calc: service_life.deflection
    given:
      span: 4
      h: 800
      cracked: false
      sections: [{kappa: 0.004}, {kappa: 0.003}, {kappa: 0.002}, {kappa: 0.001}, {kappa: 0}]
    expect: {f_m: 4, f_tot: 4.08}
    origin: "kappa l^2 / 16, times 1 + 0.5 / 25"

  - name: An odd number of parts
    calc: service_life.deflection
    given: {span: 6, h: 500, sections: [{kappa: 0}, {kappa: 0.001}, {kappa: 0.001}, {kappa: 0}]}
    want: [f_m]
    refused: bad_value
