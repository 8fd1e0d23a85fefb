format: 1
cases:
  - name: An attic takes no reduction
    calc: dbn_loads.floor
    given: {position: "8", area: 80 m^2, floors: 2}
    expect: {q_k: 0.7 kPa, gamma_fm: 1.3, psi_A: 1, psi_n: 1}
    warns: [table_note]
    origin: table 6.2

  - name: Flats, nine floors
    calc: dbn_loads.floor
    given: {position: "1", area: 36 m^2, floors: 9}
    expect: {psi_A: 0.7, psi_n: 0.5, q_m: 1.365 kPa, q_m_axial: 0.975 kPa, q_e: 1.05 kPa, q_p: 0.35 kPa}
    origin: "psi_A = 0.4 + 0.6/2; psi_n = 0.4 + 0.3/3; q_m = 1.3*0.7*1.5; q_m_axial = 1.3*0.5*1.5; q_e = 0.7*1.5"

  - name: A dining hall below the area threshold
    calc: dbn_loads.floor
    given: {position: 4б, area: 30 m^2, floors: 2}
    expect: {q_k: 3 kPa, gamma_fm: 1.2, psi_A: 1, psi_n: 0.853553}
    origin: "psi_n = 0.5 + 0.5/sqrt(2)"

  - name: A large hall
    calc: dbn_loads.floor
    given: {position: 4в, area: 144}
    expect: {psi_A: 0.75, psi_n: 0.75}
    origin: "psi_A = 0.5 + 0.5/2"

  - name: An office at both thresholds
    calc: dbn_loads.floor
    given: {position: 2, area: 9}
    expect: {psi_A: 1, gamma_fm: 1.2}
    origin: 6.7, 6.8

  - name: A balcony strip
    calc: dbn_loads.floor
    given: {position: 10а}
    expect: {strip_width: 0.8 m, q_m: 4.8 kPa}
    warns: [table_note]
    origin: "q_m = 1.2*4"

  - name: Position 2
    calc: dbn_loads.floor
    given: {position: "2"}
    expect: {q_k: 2 kPa, q_p: 0.85 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 3
    calc: dbn_loads.floor
    given: {position: "3"}
    expect: {q_k: 2 kPa, q_p: 1.2 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 4а
    calc: dbn_loads.floor
    given: {position: "4а"}
    expect: {q_k: 2 kPa, q_p: 0.85 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 4б
    calc: dbn_loads.floor
    given: {position: "4б"}
    expect: {q_k: 3 kPa, q_p: 1.2 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 4в
    calc: dbn_loads.floor
    given: {position: "4в"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 4г
    calc: dbn_loads.floor
    given: {position: "4г"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 5
    calc: dbn_loads.floor
    given: {position: "5"}
    expect: {q_k: 5 kPa, q_p: 5 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 6
    calc: dbn_loads.floor
    given: {position: "6"}
    expect: {q_k: 5 kPa, q_p: 2.1 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 7а
    calc: dbn_loads.floor
    given: {position: "7а"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 7б
    calc: dbn_loads.floor
    given: {position: "7б"}
    expect: {q_k: 5 kPa, q_p: 1.8 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 9а
    calc: dbn_loads.floor
    given: {position: "9а"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 9б
    calc: dbn_loads.floor
    given: {position: "9б"}
    expect: {q_k: 1.5 kPa, q_p: 0.6 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 9в
    calc: dbn_loads.floor
    given: {position: "9в"}
    expect: {q_k: 0.5 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 10а
    calc: dbn_loads.floor
    given: {position: "10а"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 10б
    calc: dbn_loads.floor
    given: {position: "10б"}
    expect: {q_k: 2 kPa, q_p: 0.85 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 11
    calc: dbn_loads.floor
    given: {position: "11"}
    expect: {q_k: 1.5 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 12а
    calc: dbn_loads.floor
    given: {position: "12а"}
    expect: {q_k: 3 kPa, q_p: 1 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 12б
    calc: dbn_loads.floor
    given: {position: "12б"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 12в
    calc: dbn_loads.floor
    given: {position: "12в"}
    expect: {q_k: 5 kPa, q_p: 2.1 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 13
    calc: dbn_loads.floor
    given: {position: "13"}
    expect: {q_k: 4 kPa, q_p: 1.7 kPa}
    warns_not: [minimum_value]
    origin: table 6.2

  - name: Position 14а
    calc: dbn_loads.floor
    given: {position: "14а"}
    expect: {q_k: 2 kPa, q_p: 0.85 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: Position 14б
    calc: dbn_loads.floor
    given: {position: "14б"}
    expect: {q_k: 5 kPa, q_p: 2.1 kPa}
    warns: [minimum_value]
    origin: table 6.2

  - name: An archive by the brief
    calc: dbn_loads.floor
    given: {position: "5", q_k: 8, q_p: 8}
    expect: {q_m: 9.6 kPa, q_p: 8 kPa}
    warns_not: [minimum_value]
    origin: "q_m = 1.2*8"

  - name: A partial pattern within the full load
    calc: dbn_loads.floor
    given: {position: "1", area: 36, floors: 9, Q_partial: 240}
    expect: {partial_loading: true}
    origin: "0.5*1.5*36*9 = 243"

  - name: A partial pattern above the full load
    calc: dbn_loads.floor
    given: {position: "1", area: 36, floors: 9, Q_partial: 250}
    expect: {partial_loading: false}
    origin: "0.5*1.5*36*9 = 243"

  - name: Below the minimum
    calc: dbn_loads.floor
    given: {position: "5", q_k: 3}
    want: [q_m]
    refused: out_of_range

  - name: A quasi-permanent value above the characteristic one
    calc: dbn_loads.floor
    given: {position: "5", q_p: 6}
    want: [q_p]
    refused: out_of_range

  - name: A dash is not zero
    calc: dbn_loads.floor
    given: {position: "8"}
    want: [q_p]
    refused: out_of_range

  - name: Position 4 needs its letter
    calc: dbn_loads.floor
    given: {position: "4"}
    want: [q_k]
    refused: bad_value

  - name: A slab under 1 kPa of plant
    calc: dbn_loads.industrial_floor
    given: {member: slab, q_equivalent: 1}
    expect: {q_k: 3 kPa, q_m: 3.6 kPa}
    origin: "6.2; q_m = 1.2*3"

  - name: A column under 1 kPa of plant
    calc: dbn_loads.industrial_floor
    given: {member: column, q_equivalent: 1}
    expect: {q_k: 2 kPa, q_m: 2.4 kPa}
    origin: "6.2; q_m = 1.2*2"

  - name: A girder under 12 kPa of plant
    calc: dbn_loads.industrial_floor
    given: {member: girder, q_equivalent: 12}
    expect: {q_k: 12 kPa, q_m: 14.4 kPa}
    origin: "6.2; q_m = 1.2*12"

  - name: A given load below the minimum
    calc: dbn_loads.industrial_floor
    given: {member: slab, q_k: 2.5}
    want: [q_m]
    refused: out_of_range

  - name: A lift truck
    calc: dbn_loads.equipment
    given: {item: truck, G_k: 50 kN}
    expect: {G_m: 72 kN}
    origin: "G_m = 1.2*1.2*50"

  - name: Equipment, fixed
    calc: dbn_loads.equipment
    given: {item: fixed, G_k: 10 kN/m}
    expect: {G_m: 10.5 kN/m}
    origin: "G_m = 1.05*10"

  - name: Equipment, insulation
    calc: dbn_loads.equipment
    given: {item: insulation, G_k: 10 kN/m}
    expect: {G_m: 12 kN/m}
    origin: "G_m = 1.2*10"

  - name: Equipment, liquid
    calc: dbn_loads.equipment
    given: {item: liquid, G_k: 10 kN/m}
    expect: {G_m: 10 kN/m}
    origin: "G_m = 1*10"

  - name: Equipment, bulk
    calc: dbn_loads.equipment
    given: {item: bulk, G_k: 10 kN/m}
    expect: {G_m: 11 kN/m}
    origin: "G_m = 1.1*10"

  - name: Light partitions take the minimum
    calc: dbn_loads.partitions
    given: {q_layout: 0.3, material: light_site}
    expect: {q_k: 0.5 kPa, q_m: 0.65 kPa}
    origin: "q_m = 1.3*0.5"

  - name: Brick partitions
    calc: dbn_loads.partitions
    given: {q_layout: 2, material: masonry}
    expect: {q_m: 2.2 kPa}
    origin: "q_m = 1.1*2"

  - name: A point load on stairs
    calc: dbn_loads.point_load
    given: {surface: stairs}
    expect: {F_m: 1.8 kN, F_e: 1.5 kN, patch: 100 mm}
    origin: "F_m = 1.2*1.5"

  - name: A point load on balcony
    calc: dbn_loads.point_load
    given: {surface: balcony}
    expect: {F_m: 1.2 kN, F_e: 1 kN, patch: 100 mm}
    origin: "F_m = 1.2*1"

  - name: A point load on roof_with_walkways
    calc: dbn_loads.point_load
    given: {surface: roof_with_walkways}
    expect: {F_m: 0.6 kN, F_e: 0.5 kN, patch: 100 mm}
    origin: "F_m = 1.2*0.5"

  - name: The brief cannot lower the force
    calc: dbn_loads.point_load
    given: {surface: floor, F_k: 1}
    want: [F_m]
    refused: out_of_range

  - name: A handrail, residential
    calc: dbn_loads.railing
    given: {occupancy: residential}
    expect: {q_m: 0.36 kN/m, q_e: 0.3 kN/m}
    origin: "q_m = 1.2*0.3"

  - name: A handrail, stands
    calc: dbn_loads.railing
    given: {occupancy: stands}
    expect: {q_m: 1.8 kN/m, q_e: 1.5 kN/m}
    origin: "q_m = 1.2*1.5"

  - name: A handrail, other
    calc: dbn_loads.railing
    given: {occupancy: other}
    expect: {q_m: 0.96 kN/m, q_e: 0.8 kN/m}
    origin: "q_m = 1.2*0.8"

  - name: A service platform
    calc: dbn_loads.railing
    given: {occupancy: service}
    expect: {F_m: 0.36 kN, F_e: 0.3 kN}
    origin: "F_m = 1.2*0.3"

  - name: A platform has no line load
    calc: dbn_loads.railing
    given: {occupancy: service}
    want: [q_m]
    refused: out_of_range

  - name: A given line load below the minimum
    calc: dbn_loads.railing
    given: {occupancy: stands, q_k: 0.8}
    want: [q_m]
    refused: out_of_range
