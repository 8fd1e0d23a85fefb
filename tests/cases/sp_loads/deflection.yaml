format: 1
cases:
  - name: A runway beam, floor
    calc: sp_loads.deflection
    given: {member: crane_beam, l: 12, crane_control: floor}
    expect: {f_u: 48, stiffness: null}
    origin: l/250

  - name: A runway beam, cab_1K_6K
    calc: sp_loads.deflection
    given: {member: crane_beam, l: 12, crane_control: cab_1K_6K}
    expect: {f_u: 30, stiffness: null}
    origin: l/400

  - name: A runway beam, cab_7K
    calc: sp_loads.deflection
    given: {member: crane_beam, l: 12, crane_control: cab_7K}
    expect: {f_u: 24, stiffness: null}
    origin: l/500

  - name: A runway beam, cab_8K
    calc: sp_loads.deflection
    given: {member: crane_beam, l: 12, crane_control: cab_8K}
    expect: {f_u: 20, stiffness: null}
    origin: l/600

  - name: Exposed, 0.6 m
    calc: sp_loads.deflection
    given: {member: exposed, l: 0.6}
    expect: {f_u: 5}
    warns_not: [two_readings]
    origin: l/120

  - name: Exposed, 1 m
    calc: sp_loads.deflection
    given: {member: exposed, l: 1}
    expect: {f_u: 8.33333}
    warns_not: [two_readings]
    origin: l/120

  - name: Exposed, 3 m
    calc: sp_loads.deflection
    given: {member: exposed, l: 3}
    expect: {f_u: 20}
    warns_not: [two_readings]
    origin: l/150

  - name: Exposed, 6 m
    calc: sp_loads.deflection
    given: {member: exposed, l: 6}
    expect: {f_u: 30}
    warns_not: [two_readings]
    origin: l/200

  - name: Exposed, 24 m over a room 8 m high
    calc: sp_loads.deflection
    given: {member: exposed, l: 24, room_height: 8}
    expect: {f_u: 96}
    origin: l/250

  - name: Exposed, 36 m over a room 8 m high
    calc: sp_loads.deflection
    given: {member: exposed, l: 36, room_height: 8}
    expect: {f_u: 120}
    origin: l/300

  - name: Exposed, 48 m over a room 8 m high
    calc: sp_loads.deflection
    given: {member: exposed, l: 48, room_height: 8}
    expect: {f_u: 160}
    origin: l/300

  - name: Exposed, 12 m over a room 6 m high
    calc: sp_loads.deflection
    given: {member: exposed, l: 12, room_height: 6}
    expect: {f_u: 48}
    origin: l/250

  - name: Exposed, 24 m over a room 6 m high
    calc: sp_loads.deflection
    given: {member: exposed, l: 24, room_height: 6}
    expect: {f_u: 80}
    origin: l/300

  - name: Between spans, too flexible
    calc: sp_loads.deflection
    given: {member: exposed, l: 12, room_height: 8, f: 53}
    expect: {f_u: 52, stiffness: false}
    warns: [two_readings]
    origin: 30 + (96 - 30) * 6 / 18

  - name: Over a partition
    calc: sp_loads.deflection
    given: {member: over_partition, gap: 40, f: 35}
    expect: {f_u: 40, stiffness: true}
    origin: The gap

  - name: A long span needs the height of the room
    calc: sp_loads.deflection
    given: {member: exposed, l: 12}
    want: [f_u]
    refused: missing_input
    mentions: room_height
