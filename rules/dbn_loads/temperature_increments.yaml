title: {uk: Прирости температури від добових коливань і сонця, en: Temperature increments from the daily swing and the sun}
internal: true
outputs: [theta_1, theta_2, theta_3, theta_4, theta_5]

nodes:
  material:
    title: {uk: Матеріал, en: Material}
    clause: "11.4"
    input:
      choices:
        metal: {uk: метал, en: metal}
        concrete: {uk: бетон, en: concrete}
        reinforced_concrete: {uk: залізобетон, en: reinforced concrete}
        masonry: {uk: "кладка, зокрема армована", en: "masonry, plain or reinforced"}

  thickness:
    title: {uk: Товщина бетону чи кладки, en: Thickness of the concrete or masonry}
    symbol: t
    clause: "11.4"
    unit: cm
    input: {min: 1, max: 500}
    warn:
      - code: thick_member
        when: thickness >= 100[cm]
        message:
          uk: Елемент завтовшки метр або більше. Число без одиниці означає сантиметри; міліметри пишіть так, «200 мм».
          en: The member is a metre thick or more. A bare number means centimetres; write millimetres as “200 mm”.

  surface:
    title: {uk: Освітлена поверхня, en: The sunlit surface}
    clause: "11.6"
    input:
      choices:
        horizontal: {uk: горизонтальна, en: horizontal}
        south: {uk: "вертикальна, на південь", en: "vertical, facing south"}
        west: {uk: "вертикальна, на захід", en: "vertical, facing west"}
        east: {uk: "вертикальна, на схід", en: "vertical, facing east"}

  rho:
    title: {uk: Коефіцієнт поглинання сонячної радіації (за СНиП II-3-79*), en: Solar absorptance of the surface (by СНиП II-3-79*)}
    clause: "11.6"
    input: {above: 0, max: 1}

  section:
    title: {uk: Рядок таблиць 11.2 і 11.5, en: Row of tables 11.2 and 11.5}
    clause: "11.4"
    cases:
      - when: material == "metal"
        expr: '"metal"'
      - when: thickness <= 15[cm]
        expr: '"thin"'
        warn:
          - code: two_readings
            when: thickness == 15[cm]
            message:
              uk: >-
                Товщина 15 см підходить до двох рядків таблиць 11.2 і 11.5. Узято тонший, що дає більшу зміну середньої
                температури; більший перепад по перерізу дає section=medium.
              en: >-
                A thickness of 15 cm fits two rows of tables 11.2 and 11.5. The thinner is taken, which gives the greater
                change of mean temperature; section=medium gives the greater difference across the section.
      - when: thickness <= 39[cm]
        expr: '"medium"'
      - when: thickness > 40[cm]
        expr: '"thick"'
      - refuse:
          uk: Таблиці 11.2 і 11.5 пропускають товщини понад 39 до 40 см. Перевірте обидва сусідні рядки, section=medium і section=thick
          en: Tables 11.2 and 11.5 skip thicknesses above 39 up to 40 cm. Check both neighbouring rows, section=medium and section=thick

  theta_1:
    title: {uk: Добовий приріст середньої температури просто неба, en: Daily increment of the mean temperature in the open}
    clause: "11.4"
    table: "11.2"
    unit: K
    accepts: {min: 0, max: 30}
    expr: table_11_2(section).theta_1

  theta_2:
    title: {uk: Добовий приріст середньої температури огородження, en: Daily increment of the mean temperature of an envelope}
    clause: "11.4"
    table: "11.2"
    unit: K
    accepts: {min: 0, max: 30}
    expr: table_11_2(section).theta_2

  theta_3:
    title: {uk: Добовий приріст перепаду, en: Daily increment of the difference across the section}
    clause: "11.4"
    table: "11.2"
    unit: K
    accepts: {min: 0, max: 30}
    expr: table_11_2(section).theta_3

  S_max:
    title: {uk: Найбільша сумарна сонячна радіація, en: Greatest total solar radiation}
    clause: "11.6"
    table: "11.3"
    unit: W/m^2
    accepts: {min: 0, max: 1400}
    expr: table_11_3(surface)

  k:
    title: {uk: Коефіцієнт орієнтації, en: Orientation factor}
    clause: "11.6"
    table: "11.4"
    accepts: {above: 0, max: 1}
    expr: table_11_4(surface)

  k_1:
    title: {uk: Коефіцієнт матеріалу й товщини, en: Factor for material and thickness}
    clause: "11.6"
    table: "11.5"
    accepts: {min: 0, max: 1}
    expr: table_11_5(section)

  theta_4:
    title: {uk: Приріст середньої температури від сонця, en: Solar increment of the mean temperature}
    clause: "11.6"
    formula: "11.3"
    unit: K
    accepts: {min: 0, max: 70}
    expr: 0.05[m^2*K/W] * rho * S_max * k * k_1
    evidence: restored
    note:
      uk: Множник ρ прочитано як зайвий нуль («0,050S»); він уцілів у (11.4).
      en: The factor ρ came out as an extra zero (“0,050S”); it survives in (11.4).

  theta_5:
    title: {uk: Приріст перепаду від сонця, en: Solar increment of the difference across the section}
    clause: "11.6"
    formula: "11.4"
    unit: K
    accepts: {min: 0, max: 70}
    expr: 0.05[m^2*K/W] * rho * S_max * k * (1 - k_1)
