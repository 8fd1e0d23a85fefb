format: 1
cases:
  - name: No overhaul
    calc: service_life.resource
    given:
      P_cr: 200 kN*m
      t_n: 50
      wear: [{age: 20, loss: 0.04}, {age: 40, loss: 0.12}, {age: 60, loss: 0.25}]
      T: 200 kN*m
      T_per: 250 kN*m
    expect: {loss_max: 0.185, P_pr: 245.399 kN*m, Delta_P: 45.399 kN*m, gamma_R: 1.22699, capacity: true}
    warns: [two_readings]
    origin: 200 / (1 - 0.185)

  - name: Overhauls; the last period is the longest
    calc: service_life.resource
    given:
      P_cr: 200 kN*m
      t_n: 50
      wear: [{age: 20, loss: 0.04}, {age: 40, loss: 0.12}, {age: 60, loss: 0.25}]
      repairs: [{time: 20}]
    expect: {t_longest: 30, gamma_R: 1.08696, capacity: null}
    origin: 1 / (1 - 0.08)

  - name: Overhauls; a middle period is the longest
    calc: service_life.resource
    given:
      P_cr: 200 kN*m
      t_n: 50
      wear: [{age: 20, loss: 0.04}, {age: 40, loss: 0.12}, {age: 60, loss: 0.25}]
      repairs: [{time: 10}, {time: 35}]
    expect: {t_longest: 25, gamma_R: 1.06383}
    origin: 1 / (1 - 0.06)

  - name: The factor raises the load effect
    calc: service_life.resource
    given: {P_cr: 100 kN, P_pr: 120 kN, T: 100 kN, T_per: 110 kN}
    expect: {gamma_R: 1.2, T_required: 120 kN, capacity: false}
    origin: 120 / 100

  - name: The curve ends too early
    calc: service_life.resource
    given: {P_cr: 200 kN*m, t_n: 80, wear: [{age: 20, loss: 0.04}, {age: 40, loss: 0.12}, {age: 60, loss: 0.25}]}
    want: [gamma_R]
    refused: out_of_range
    mentions: curve_is_long_enough

  - name: An overhaul after the end
    calc: service_life.resource
    given:
      P_cr: 200 kN*m
      t_n: 50
      wear: [{age: 20, loss: 0.04}, {age: 40, loss: 0.12}, {age: 60, loss: 0.25}]
      repairs: [{time: 55}]
    want: [gamma_R]
    refused: bad_value

  - name: A loss that falls
    calc: service_life.resource
    given: {P_cr: 200 kN*m, t_n: 50, wear: [{age: 20, loss: 0.2}, {age: 60, loss: 0.1}]}
    want: [gamma_R]
    refused: bad_value

  - name: A negative reserve
    calc: service_life.resource
    given: {P_cr: 100 kN, P_pr: 90 kN}
    want: [gamma_R]
    refused: out_of_range
