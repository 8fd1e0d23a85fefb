title: {uk: Переріз круглої труби, en: Section of a round tube}
internal: true
outputs: [A, i]

nodes:
  d:
    title: {uk: Зовнішній діаметр труби, en: Outer diameter of the tube}
    clause: "3.4"
    unit: mm
    input: {min: 10, max: 1500}

  t:
    title: {uk: Товщина стінки, en: Wall thickness}
    clause: "3.4"
    unit: mm
    input: {min: 0.5, max: 100}

  wall_fits:
    title: {uk: Стінка не може бути товщою за радіус труби, en: The wall cannot be thicker than the tube's radius}
    clause: "3.4"
    code: bad_value
    require: 2 * t <= d

  A:
    title: {uk: Площа перерізу, en: Area of the section}
    clause: "3.4"
    unit: cm^2
    accepts: {above: 0, max: 5000}
    expr: pi * (d - t) * t

  i:
    title: {uk: Радіус інерції перерізу, en: Radius of gyration of the section}
    clause: "3.4"
    unit: cm
    accepts: {above: 0, max: 100}
    expr: sqrt(d**2 + (d - 2 * t)**2) / 4
