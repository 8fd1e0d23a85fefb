format: 1
cases:
  - name: A profiled deck
    calc: sp_loads.sheeting
    given: {sheet: profiled_deck, t: 0.9, spacing: 4, length: 12}
    expect: {mass: 15, usual_thickness: true, purlins_close_enough: true, deck_length: true, lap_enough: null}
    origin: The lecture's limits

  - name: A deck past every limit
    calc: sp_loads.sheeting
    given: {sheet: profiled_deck, t: 0.7, spacing: 4.5, length: 13}
    expect: {usual_thickness: false, purlins_close_enough: false, deck_length: false}
    origin: The lecture's limits

  - name: Corrugated steel
    calc: sp_loads.sheeting
    given: {sheet: corrugated_steel, t: 1.8, spacing: 1.5, lap: 150}
    expect: {mass: 20, usual_thickness: true, purlins_close_enough: true, deck_length: null, lap_enough: true}
    origin: The lecture's limits

  - name: Aluminium past every limit
    calc: sp_loads.sheeting
    given: {sheet: corrugated_aluminium, t: 1.5, spacing: 2, lap: 100}
    expect: {mass: 7, usual_thickness: false, purlins_close_enough: false, lap_enough: false}
    origin: The lecture's limits
