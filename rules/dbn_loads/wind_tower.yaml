title: {uk: Вітер на ґратчасту вежу чи просторову ферму, en: Wind on a lattice tower or a space truss}
description:
  uk: >-
    Сила на одну секцію. members і A_k описують її навітряну грань, b — відстань між гранями, depth — найменший розмір
    контуру грані.
  en: >-
    The force on one panel. members and A_k describe its windward face, b is the distance between the faces and depth
    the least dimension of the face’s outline.
outputs: [k_1, C_t, C_t_e, F_m, F_e]

use:
  faces:
    module: dbn_loads.wind_lattice_row

nodes:
  plan:
    title:
      uk: Форма перерізу і напрямок вітру за ескізами схеми 18
      en: Plan shape and wind direction by the sketches of scheme 18
    clause: "9.8"
    scheme: "І.18"
    figure: "І.18"
    input:
      choices:
        rectangle: {uk: "прямокутник, вітер на грань (перший ескіз)", en: "rectangle, wind on a face (first sketch)"}
        triangle: {uk: трикутник (другий ескіз), en: triangle (second sketch)}
        square_diagonal:
          uk: квадрат, вітер по діагоналі (третій ескіз)
          en: square, wind along the diagonal (third sketch)

  construction:
    title: {uk: Конструкція вежі, en: Construction of the tower}
    clause: "9.8"
    scheme: "І.18"
    input:
      choices:
        steel_single: {uk: сталева з одиночних елементів, en: "steel, of single members"}
        timber_built_up: {uk: дерев’яна зі складених елементів, en: "timber, of built-up members"}
        other: {uk: інша, en: any other}

  diagonal_factor:
    title: {uk: Поправка для вітру по діагоналі, en: Adjustment for wind along the diagonal}
    clause: "9.8"
    scheme: "І.18"
    cases:
      - when: construction == "steel_single"
        expr: 0.9
      - when: construction == "timber_built_up"
        expr: 1.1
      - expr: 1

  k_1:
    title: {uk: Коефіцієнт форми перерізу, en: Plan shape factor}
    clause: "9.8"
    scheme: "І.18"
    accepts: {min: 0.5, max: 2}
    cases:
      - when: plan == "rectangle"
        expr: 1
        evidence: unverified
        note:
          uk: >-
            Ескізи таблиці втрачено, а числа читаються; форму до числа підібрано з пам’яті про таку саму схему СНиП
            2.01.07-85.
          en: >-
            The table’s sketches are lost and its numbers legible; the shape is matched to the number from memory of
            the same scheme in СНиП 2.01.07-85.
      - when: plan == "triangle"
        expr: 0.9
        evidence: unverified
        note:
          uk: >-
            Ескізи таблиці втрачено, а числа читаються; форму до числа підібрано з пам’яті про таку саму схему СНиП
            2.01.07-85.
          en: >-
            The table’s sketches are lost and its numbers legible; the shape is matched to the number from memory of
            the same scheme in СНиП 2.01.07-85.
      - expr: 1.2 * diagonal_factor
        evidence: unverified
        note:
          uk: >-
            Ескізи таблиці втрачено, а числа читаються; форму до числа підібрано з пам’яті про таку саму схему СНиП
            2.01.07-85.
          en: >-
            The table’s sketches are lost and its numbers legible; the shape is matched to the number from memory of
            the same scheme in СНиП 2.01.07-85.

  C_t:
    title: {uk: Коефіцієнт лобового опору вежі за граничного вітру, en: Drag coefficient of the tower in the limit wind}
    clause: "9.8"
    scheme: "І.18"
    accepts: {above: 0, max: 5}
    expr: faces.lattice.C_x * (1 + faces.shielding_m) * k_1
    warn:
      - code: dynamic_analysis
        message:
          uk: Для сталевих ґратчастих щогл і башт 9.1 вимагає ще й спеціального динамічного розрахунку на пульсації.
          en: For steel lattice masts and towers, 9.1 also calls for a special dynamic analysis for gusts.

  C_t_e:
    title:
      uk: Коефіцієнт лобового опору вежі за експлуатаційного вітру
      en: Drag coefficient of the tower in the service wind
    clause: "9.8"
    scheme: "І.18"
    accepts: {above: 0, max: 5}
    expr: faces.lattice.C_x * (1 + faces.shielding_e) * k_1

  F_m:
    title: {uk: Гранична сила, en: Limit force}
    clause: "9.4"
    unit: kN
    expr: C_t * faces.lattice.wind.q_m * faces.lattice.A_k

  F_e:
    title: {uk: Експлуатаційна сила, en: Service force}
    clause: "9.5"
    unit: kN
    expr: C_t_e * faces.lattice.wind.q_e * faces.lattice.A_k
