format: 1
cases:
  - name: Central drive
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m, drive: central, T: 20 year}
    expect: {H_k: 46.5455 kN, gamma_fm: 1.0775, H_m: 50.1527 kN, H_e: 46.5455 kN, H_other_max: 22 kN, H_other_min: 6 kN}
    warns: [dynamic_factor]
    origin: "H_k = (22 + 0.03*160*22.5/4.4); gamma_fm = 1.07 + 0.03*10/40; H_m = 1.0775*46.54545"

  - name: Separate drive
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m, drive: separate, T: 20 year}
    expect: {H_k: 30.1818 kN, gamma_fm: 1.0775}
    origin: "H_k = 22 + 0.01*160*22.5/4.4"

  - name: Duty 8К raises the horizontal forces
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m, drive: central, T: 50, duty: 8К, braking_wheels: 1, F_empty: 88}
    expect: {H_m_dynamic: 56.32 kN, P_m_dynamic: 26.62 kN, H_p: 18.6182 kN}
    warns_not: [dynamic_factor]
    origin: "H_m_dynamic = 1.1*1.1*46.54545; P_m_dynamic = 1.1*1.1*22; H_p = 88/220*46.54545"

  - name: A second crane does not reduce the side force
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m, drive: central, T: 50, duty: 5K, cranes: 2}
    expect: {H_m_dynamic: 51.2 kN, F_m: 205.7 kN}
    origin: "H_m_dynamic = 1.1*46.54545; F_m = 1.1*0.85*220"

  - name: The sides are swapped
    calc: dbn_loads.crane
    given: {F_max: 60, F_min: 220, L: 22.5, B: 4.4, drive: central}
    want: [H_k]
    refused: bad_value
    mentions: F_min

  - name: More braked wheels than wheels
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m, braking_wheels: 4}
    want: [P_k]
    refused: bad_value

  - name: The drive has no default
    calc: dbn_loads.crane
    given: {F_max: 220 kN, F_min: 60 kN, L: 22.5 m, B: 4.4 m}
    want: [H_k]
    refused: missing_input
    mentions: drive

  - name: Flexible suspension takes the trolley at midspan
    calc: dbn_loads.crane_multiwheel
    given: {F_max: 450, F_min: 150, suspension: flexible, T: 50, duty: 7К, cranes: 2, F_empty: 180, braking_wheels: 2}
    expect: {H_k: 30 kN, H_k_opposite: 15 kN, H_m: 33 kN, H_m_dynamic: 33 kN, H_e: 30 kN, H_p: 12 kN, P_m_dynamic: 99 kN}
    origin: "H_k = 0.1*(450 + 150)/2; H_m = 1.1*30; H_p = 180/450*30; P_m_dynamic = 1.1*0.1*2*450"

  - name: Rigid suspension takes the greatest wheel load
    calc: dbn_loads.crane_multiwheel
    given: {F_max: 450, suspension: rigid, T: 10, duty: 8К}
    expect: {H_k: 45 kN, H_m_dynamic: 52.965 kN}
    origin: "H_m_dynamic = 1.1*1.07*45"

  - name: Without a duty the dynamic factor is flagged
    calc: dbn_loads.crane_multiwheel
    given: {F_max: 450, suspension: rigid, T: 1}
    expect: {H_m: 45.9 kN}
    warns: [dynamic_factor]
    origin: "H_m = 1.02*45"

  - name: The sides of a many-wheeled crane are swapped
    calc: dbn_loads.crane_multiwheel
    given: {F_max: 150, F_min: 450, suspension: flexible}
    want: [H_k]
    refused: bad_value

  - name: The printed 0.5
    calc: dbn_loads.crane_suspended
    given: {capacity: 5 t, trolley_mass: 0.8 t, T: 50, cranes: 2, duty: 3К, wheels: 4}
    expect: {R_k: 28.449 kN, R_m: 26.5998 kN, R_e: 28.449 kN, R_m_wheel: 6.64995 kN}
    warns: [two_readings]
    origin: "R_k = 0.5*5.8*9.81; R_m = 1.1*0.85*28.449; R_m_wheel = 26.5998/4"

  - name: The other reading
    calc: dbn_loads.crane_suspended
    given: {capacity: 5 t, trolley_mass: 800 kg, braking_share: 0.05}
    expect: {R_k: 2.8449 kN}
    warns_not: [two_readings]
    origin: "R_k = 0.05*5.8*9.81"

  - name: Four cranes do not brake together
    calc: dbn_loads.crane_suspended
    given: {capacity: 5, trolley_mass: 0.8, T: 50, cranes: 4, duty: 3К}
    want: [R_m]
    refused: out_of_range

  - name: All four design values
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, T: 50, capacity: 20, crane_mass: 25, F_empty: 80, braking_wheels: 1}
    expect: {F_m: 242 kN, F_e: 220 kN, F_c_max: 122.76 kN, F_c_min: 32.56 kN, F_p: 80 kN, P_k: 22 kN, P_m: 24.2 kN, P_e: 22 kN}
    origin: "F_m = 1.1*220; F_c_max = (0.75 - 0.24*0.8)*220; F_c_min = (0.34 - 0.24*0.8)*220; P_m = 1.1*22"

  - name: The short end of table 7.1
    calc: dbn_loads.crane_wheel
    given: {F_max: 100, T: 0.1}
    expect: {F_m: 97 kN}
    origin: table 7.1

  - name: 2 cranes of duty 1К
    calc: dbn_loads.crane_wheel
    given: {cranes: 2, duty: 1К}
    expect: {psi: 0.85}
    origin: "7.22"

  - name: 2 cranes of duty 6К
    calc: dbn_loads.crane_wheel
    given: {cranes: 2, duty: 6К}
    expect: {psi: 0.85}
    origin: "7.22"

  - name: 2 cranes of duty 7К
    calc: dbn_loads.crane_wheel
    given: {cranes: 2, duty: 7К}
    expect: {psi: 0.95}
    origin: "7.22"

  - name: 2 cranes of duty 8К
    calc: dbn_loads.crane_wheel
    given: {cranes: 2, duty: 8К}
    expect: {psi: 0.95}
    origin: "7.22"

  - name: 4 cranes of duty 3К
    calc: dbn_loads.crane_wheel
    given: {cranes: 4, duty: 3К}
    expect: {psi: 0.7}
    origin: "7.22"

  - name: 4 cranes of duty 6К
    calc: dbn_loads.crane_wheel
    given: {cranes: 4, duty: 6К}
    expect: {psi: 0.7}
    origin: "7.22"

  - name: 4 cranes of duty 7К
    calc: dbn_loads.crane_wheel
    given: {cranes: 4, duty: 7К}
    expect: {psi: 0.8}
    origin: "7.22"

  - name: 4 cranes of duty 8К
    calc: dbn_loads.crane_wheel
    given: {cranes: 4, duty: 8К}
    expect: {psi: 0.8}
    origin: "7.22"

  - name: Three cranes take the factor of two
    calc: dbn_loads.crane_wheel
    given: {cranes: 3, duty: 5}
    expect: {psi: 0.85}
    warns: [two_readings]
    origin: "7.22"

  - name: Table 7.1 ends at 50 years
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, T: 60}
    want: [F_m]
    refused: out_of_range
    mentions: gamma_fm

  - name: Table 7.1 starts at 0.1 year
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, T: 0.05}
    want: [F_m]
    refused: out_of_range

  - name: Two cranes need a duty
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, T: 50, cranes: 2}
    want: [F_m]
    refused: missing_input
    mentions: duty

  - name: Braking needs the number of braked wheels
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, T: 50}
    want: [P_m]
    refused: missing_input
    mentions: braking_wheels

  - name: There is no duty 9К
    calc: dbn_loads.crane_wheel
    given: {cranes: 2, duty: 9К}
    want: [psi]
    refused: bad_value

  - name: A light crane with a heavy load would lift its wheel
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, capacity: 10, crane_mass: 5}
    want: [F_c_min]
    refused: out_of_range

  - name: An empty crane is not the heavier
    calc: dbn_loads.crane_wheel
    given: {F_max: 220, F_empty: 300}
    want: [F_p]
    refused: bad_value

  - name: Two heavy cranes on a 12 m beam
    calc: dbn_loads.crane_beam
    given: {F_max: 300, T: 50, cranes: 2, duty: 8К, crane_type: bridge, suspension: rigid, column_spacing: 12, capacity: 20, crane_mass: 40, wheels_per_side: 4}
    expect: {F_beam: 376.2 kN, F_local: 528 kN, F_web_buckling: 363 kN, F_local_c_max: 302.4 kN, F_local_c_min: 105.6 kN, n_c: 820, n_c_web: 3280}
    origin: "F_beam = 1.2*1.1*0.95*300; F_local = 1.6*1.1*300; F_web_buckling = 1.1*1.1*300; F_local_c_max = 1.6*0.63*300; F_local_c_min = 1.6*0.22*300; n_c_web = 820*4"

  - name: A bridge crane of duty 8К, columns at 18 m
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 8К, column_spacing: 18, suspension: flexible}
    expect: {k_dynamic: 1.1, gamma_f1: 1.4, n_c: 820}
    origin: 7.11, 7.14, 7.15

  - name: A bridge crane of duty 7К, columns at 12 m
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 7К, column_spacing: 12, suspension: flexible}
    expect: {k_dynamic: 1.1, gamma_f1: 1.3, n_c: 420}
    origin: 7.11, 7.14, 7.15

  - name: A bridge crane of duty 7К, columns at 18 m
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 7К, column_spacing: 18, suspension: flexible}
    expect: {k_dynamic: 1, gamma_f1: 1.3, n_c: 420}
    origin: 7.11, 7.14, 7.15

  - name: A bridge crane of duty 6К, columns at 6 m
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 6К, column_spacing: 6, suspension: flexible}
    expect: {k_dynamic: 1.1, gamma_f1: 1.1, n_c: 270}
    origin: 7.11, 7.14, 7.15

  - name: A bridge crane of duty 5К, columns at 6 m
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 5К, column_spacing: 6, suspension: flexible}
    expect: {k_dynamic: 1, gamma_f1: 1.1, n_c: 270}
    origin: 7.11, 7.14, 7.15

  - name: A suspended crane of duty 2К, columns at 6 m
    calc: dbn_loads.crane_beam
    given: {crane_type: suspended, duty: 2К, column_spacing: 6, suspension: flexible}
    expect: {k_dynamic: 1.1, gamma_f1: 1.1}
    origin: 7.11, 7.14, 7.15

  - name: A suspended crane of duty 8К, columns at 6 m
    calc: dbn_loads.crane_beam
    given: {crane_type: suspended, duty: 8К, column_spacing: 6, suspension: flexible}
    expect: {k_dynamic: 1.1, gamma_f1: 1.4}
    origin: 7.11, 7.14, 7.15

  - name: A suspended crane of duty 8К, columns at 18 m
    calc: dbn_loads.crane_beam
    given: {crane_type: suspended, duty: 8К, column_spacing: 18, suspension: flexible}
    expect: {k_dynamic: 1, gamma_f1: 1.4}
    origin: 7.11, 7.14, 7.15

  - name: No cycles are printed for light duty
    calc: dbn_loads.crane_beam
    given: {crane_type: bridge, duty: 3К}
    want: [n_c]
    refused: out_of_range

  - name: A beam carries two cranes at most
    calc: dbn_loads.crane_beam
    given: {F_max: 300, T: 50, cranes: 4, duty: 5К, crane_type: bridge, column_spacing: 6}
    want: [F_beam]
    refused: out_of_range

  - name: Bridge cranes, runway beam, runways 1
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: runway_beam, runways: 1}
    expect: {n_vertical: 2, n_horizontal: 2}
    origin: 7.16 and 7.19

  - name: Bridge cranes, runway beam, runways 1, one crane on each
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: runway_beam, runways: 1, single_crane: true}
    expect: {n_vertical: 1, n_horizontal: 1}
    origin: 7.21 and 7.19

  - name: Bridge cranes, edge row, runways 1
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: edge_row, runways: 1}
    expect: {n_vertical: 2, n_horizontal: 2}
    origin: 7.17 and 7.19

  - name: Bridge cranes, frame, runways 3
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: frame, runways: 3}
    expect: {n_vertical: 4, n_horizontal: 2}
    origin: 7.17 and 7.19

  - name: Bridge cranes, middle row, runways 2, one crane on each
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: middle_row, runways: 2, single_crane: true}
    expect: {n_vertical: 2, n_horizontal: 2}
    origin: 7.21 and 7.19

  - name: Suspended cranes, edge row, runways 2
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: edge_row, runways: 2}
    expect: {n_vertical: 2, n_horizontal: 2}
    origin: 7.18 and 7.19

  - name: Suspended cranes, edge row, runways 3
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: edge_row, runways: 3}
    expect: {n_vertical: 4, n_horizontal: 2}
    origin: 7.18 and 7.19

  - name: Suspended cranes, middle row, runways 4
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: middle_row, runways: 4}
    expect: {n_vertical: 4, n_horizontal: 2}
    origin: 7.18 and 7.19

  - name: Suspended cranes, rafter, runways 2
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: rafter, runways: 2}
    expect: {n_vertical: 4, n_horizontal: 2}
    origin: 7.18 and 7.19

  - name: Suspended cranes, rafter, runways 1
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: rafter, runways: 1}
    expect: {n_vertical: 2, n_horizontal: 2}
    origin: 7.18 and 7.19

  - name: The factor for that many cranes
    calc: dbn_loads.crane_count
    given: {crane_type: bridge, member: middle_row, runways: 2, duty: 7К}
    expect: {psi: 0.8}
    warns: [fewer_cranes]
    origin: "7.22"

  - name: Cranes on two levels go by the brief
    calc: dbn_loads.crane_count
    given: {crane_type: mixed, member: frame, runways: 2}
    want: [n_vertical]
    refused: out_of_range
    mentions: "7.20"

  - name: Four runways in one span
    calc: dbn_loads.crane_count
    given: {crane_type: suspended, member: rafter, runways: 4}
    want: [n_vertical]
    refused: out_of_range

  - name: Duty of manual
    calc: dbn_loads.crane_duty
    given: {service: manual}
    expect: {lightest: 1К, heaviest: 3К}
    origin: annex Г

  - name: Duty of grab_mixed
    calc: dbn_loads.crane_duty
    given: {service: grab_mixed}
    expect: {lightest: 4К, heaviest: 6К}
    origin: annex Г

  - name: Duty of hot_shop
    calc: dbn_loads.crane_duty
    given: {service: hot_shop}
    expect: {lightest: 7К, heaviest: 7К}
    origin: annex Г

  - name: Duty of grab_continuous
    calc: dbn_loads.crane_duty
    given: {service: grab_continuous}
    expect: {lightest: 8К, heaviest: 8К}
    origin: annex Г

  - name: The trolley stops 4 m from the rail
    calc: dbn_loads.crane_approach
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, capacity: 20, y_0: 1.1, y_min: 4}
    expect: {K_y: 0.899654}
    origin: "the ratio of the reactions; K_y = (9 + 27*18.5/22.5)/(9 + 27*21.4/22.5)"

  - name: No restriction
    calc: dbn_loads.crane_approach
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, capacity: 20, y_0: 1.1, p: 0}
    expect: {K_y: 1}
    origin: equal reactions

  - name: Closer than the data sheet allows
    calc: dbn_loads.crane_approach
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, capacity: 20, y_0: 1.1, y_min: 0.5}
    want: [K_y]
    refused: out_of_range

  - name: Beyond the bridge
    calc: dbn_loads.crane_approach
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, capacity: 20, y_0: 1.1, y_min: 30}
    want: [K_y]
    refused: out_of_range

  - name: An approach beyond midspan
    calc: dbn_loads.crane_approach
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, capacity: 20, y_0: 12, y_min: 13}
    want: [K_y]
    refused: bad_value

  - name: Below the cap
    calc: dbn_loads.crane_buffer
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, y_0: 1.1, T: 50, crane_type: bridge, capacity: 50, duty: 5К, suspension: flexible, speed: 1.2}
    expect: {F_k: 56.368 kN, F_m: 62.0048 kN, F_limit: 150 kN}
    origin: "F_k = (9 + 7*21.4/22.5)*0.6^2/0.1; F_m = 1.1*56.368"

  - name: Above 50 t the buffer is longer; the cap governs
    calc: dbn_loads.crane_buffer
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, y_0: 1.1, T: 50, crane_type: bridge, capacity: 80, duty: 3К, suspension: flexible, speed: 120 m/min}
    expect: {f: 0.2 m, F_k: 78.2889 kN, F_m: 50 kN}
    origin: "F_k = (9 + 7*21.4/22.5)*1^2/0.2"

  - name: A rigidly held load takes part
    calc: dbn_loads.crane_buffer
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, y_0: 1.1, T: 50, crane_type: bridge, capacity: 20, duty: 8К, suspension: rigid, speed: 2}
    expect: {F_m: 190.74 kN, F_limit: 500 kN}
    origin: "F_m = 1.1*(9 + 27*21.4/22.5)/0.2"

  - name: Duty 8К on ropes
    calc: dbn_loads.crane_buffer
    given: {crane_type: bridge, capacity: 20, duty: 8К, suspension: flexible}
    expect: {f: 0.2 m, F_limit: 250 kN}
    origin: annex Д

  - name: The cap for casting
    calc: dbn_loads.crane_buffer
    given: {crane_type: casting}
    expect: {F_limit: 150 kN}
    origin: annex Д

  - name: The cap for suspended
    calc: dbn_loads.crane_buffer
    given: {crane_type: suspended}
    expect: {F_limit: 10 kN}
    origin: annex Д

  - name: The cap for manual_bridge
    calc: dbn_loads.crane_buffer
    given: {crane_type: manual_bridge}
    expect: {F_limit: 10 kN}
    origin: annex Д

  - name: A speed in m/min without its unit
    calc: dbn_loads.crane_buffer
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, y_0: 1.1, T: 50, crane_type: bridge, capacity: 20, duty: 5К, suspension: flexible, speed: 80}
    want: [F_m]
    refused: out_of_range

  - name: The trolley is beyond midspan
    calc: dbn_loads.crane_buffer
    given: {L: 22.5, bridge_mass: 18, trolley_mass: 7, y_0: 20, T: 50, crane_type: bridge, capacity: 20, duty: 5К, suspension: flexible, speed: 1}
    want: [F_m]
    refused: bad_value

  - name: Braking of an 8К crane takes the dynamic factor
    calc: dbn_loads.crane_wheel
    given: {F_max: 300, T: 10, braking_wheels: 2, duty: 8К}
    expect: {P_m: 64.2 kN, P_m_dynamic: 70.62 kN}
    warns_not: [dynamic_factor]
    origin: "P_m = 1.07*0.1*2*300; P_m_dynamic = 1.1*64.2"

  - name: Braking with no duty group warns
    calc: dbn_loads.crane_wheel
    given: {F_max: 300, T: 10, braking_wheels: 2}
    expect: {P_m: 64.2 kN}
    warns: [dynamic_factor]
    origin: "P_m = 1.07*0.1*2*300"

  - name: One crane may be worse for a beam than two
    calc: dbn_loads.crane_beam
    given: {F_max: 200, T: 50, duty: 5К, cranes: 2, crane_type: bridge, column_spacing: 6}
    expect: {F_beam: 187 kN}
    warns: [fewer_cranes]
    origin: "F_beam = 1.1*0.85*200"

  - name: One crane is not reduced
    calc: dbn_loads.crane_beam
    given: {F_max: 200, T: 50, duty: 5К, crane_type: bridge, column_spacing: 6}
    expect: {F_beam: 220 kN}
    warns_not: [fewer_cranes]
    origin: "F_beam = 1.1*200"

  - name: The impact of an 8К crane under its cap
    calc: dbn_loads.crane_buffer
    given: {crane_type: bridge, duty: 8К, suspension: rigid, speed: 60 m/min, L: 20, bridge_mass: 40, trolley_mass: 10, capacity: 10, y_0: 2, T: 50}
    expect: {F_m: 52.25 kN}
    warns: [dynamic_factor]
    origin: "F_m = 1.1*(20 + 20*0.9)*0.5^2/0.2"

  - name: The impact of an 8К crane at its cap
    calc: dbn_loads.crane_buffer
    given: {crane_type: bridge, duty: 8К, suspension: rigid, F_k: 600, T: 50}
    expect: {F_m: 500 kN}
    warns_not: [dynamic_factor]
    origin: the table of annex Д
