title: {uk: Розміри двопоясної сітки, en: Dimensions of a double-layer lattice}
description:
  uk: Попередні розміри сітки з гептаедрів, повернутих вершинами всередину.
  en: First dimensions of a lattice of heptahedra whose apexes point inwards.
outputs: [h, l_inner]

nodes:
  D:
    title: {uk: Діаметр основи, en: Base diameter}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 300}

  l_outer:
    title: {uk: Довжина стрижня зовнішнього пояса, en: Bar length in the outer layer}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 12}

  h:
    title: {uk: Відстань між поясами, en: Distance between the layers}
    clause: "3.4"
    unit: m
    expr: D / 100

  l_inner:
    title: {uk: Найбільша сторона комірки внутрішнього пояса, en: Longest cell side in the inner layer}
    clause: "3.4"
    unit: m
    expr: 2 * l_outer * cos(30[deg])
