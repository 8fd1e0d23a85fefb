# The base of a column in a crane bay: the extreme moments, with the axial force and shear that go with each.
# Effects are signed and come from limit design loads.
calc: dbn_loads.combination
given:
  loads:
    - {name: dead, kind: permanent, effect: 40 kN*m, effect_2: 600 kN, effect_3: 8 kN, favourable_ratio: 0.82}
    - {name: snow, kind: short, effect: 55 kN*m, effect_2: 220 kN, effect_3: 10 kN}
    # Loads of one group exclude each other.
    - {name: wind from the left, kind: short, group: wind, effect: 120 kN*m, effect_2: -10 kN, effect_3: 25 kN}
    - {name: wind from the right, kind: short, group: wind, effect: -110 kN*m, effect_2: 10 kN, effect_3: -22 kN}
    # Records of one source act together and count as one load. The side force may point either way.
    - {name: wheels, kind: short, group: crane, source: crane out, effect: 30 kN*m, effect_2: 480 kN, effect_3: -12 kN}
    - {name: side force, kind: short, group: crane, source: crane out, effect: 70 kN*m, effect_2: 0 kN, effect_3: 14 kN}
    - {name: wheels, kind: short, group: crane, source: crane in, effect: 30 kN*m, effect_2: 480 kN, effect_3: -12 kN}
    - {name: side force, kind: short, group: crane, source: crane in, effect: -70 kN*m, effect_2: 0 kN, effect_3: -14 kN}
