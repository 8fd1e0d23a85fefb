format: 1
cases:
  - name: The smallest box
    calc: gbn_gabions.catalogue
    given: {product: box, length: 1.5, height: 0.5}
    expect: {volume: 0.75}
    origin: table А.1

  - name: The largest box
    calc: gbn_gabions.catalogue
    given: {product: box, length: 4, height: 1}
    expect: {volume: 4}
    origin: table А.1

  - name: The largest reinforced unit
    calc: gbn_gabions.catalogue
    given: {product: reinforced, length: 6, height: 1}
    expect: {volume: 12, mass: 35.7}
    origin: tables А.2 and А.12

  - name: The smallest mattress
    calc: gbn_gabions.catalogue
    given: {product: mattress, length: 3, height: 0.17, coating: zinc}
    expect: {area: 6, volume: 1.02, mass: 23, mass_per_area: 3.83}
    origin: tables А.3 and А.11

  - name: A polymer-coated mattress
    calc: gbn_gabions.catalogue
    given: {product: mattress, length: 6, height: 0.3, coating: polymer}
    expect: {area: 12, mass: 57.2, mass_per_area: 4.77}
    origin: tables А.3 and А.11

  - name: The smallest sack
    calc: gbn_gabions.catalogue
    given: {product: sack, length: 2, diameter: 0.65, coating: zinc}
    expect: {volume: 0.65, mass: 10.3}
    origin: tables А.4 and А.9

  - name: The largest sack
    calc: gbn_gabions.catalogue
    given: {product: sack, length: 3, diameter: 0.95, coating: polymer}
    expect: {volume: 2.1, mass: 19.6}
    origin: tables А.4 and А.9

  - name: The smallest green wall unit
    calc: gbn_gabions.catalogue
    given: {product: green, length: 3, height: 0.45}
    expect: {mass: 13.5}
    origin: table А.13

  - name: The thickest mattress has no listed mass
    calc: gbn_gabions.catalogue
    given: {product: mattress, length: 6, height: 0.5}
    expect: {area: 12, volume: 6, mass: null, mass_per_area: null}
    origin: table А.3 has it and table А.11 does not

  - name: The shortest reinforced unit has no listed mass
    calc: gbn_gabions.catalogue
    given: {product: reinforced, length: 3, height: 0.5}
    expect: {volume: 3, mass: null}
    origin: table А.2 has it and table А.12 does not

  - name: The largest green wall unit
    calc: gbn_gabions.catalogue
    given: {product: green, length: 5, height: 0.6}
    expect: {mass: 21, volume: null}
    origin: table А.13

  - name: A box that is not made
    calc: gbn_gabions.catalogue
    given: {product: box, length: 2.5, height: 1}
    want: [volume]
    refused: bad_value
    mentions: length
