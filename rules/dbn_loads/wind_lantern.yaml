title: {uk: Вітер на будівлю з поздовжнім ліхтарем, en: Wind on a building with a longitudinal lantern}
description:
  uk: >-
    Стіни та схили — за схемою 2; на ліхтар дано горизонтальне навантаження на метр його довжини. Додатний тиск
    спрямований до поверхні.
  en: >-
    Walls and slopes follow scheme 2; the lantern takes a horizontal load per metre of its length. A positive pressure
    acts towards the surface.
outputs: [gable.C_e1, gable.C_e2, gable.C_e3, C_x_lantern, gable.W_m_windward_wall, gable.W_m_leeward_wall,
          gable.W_m_windward_slope, gable.W_m_leeward_slope, gable.W_e_windward_wall, gable.W_e_leeward_wall,
          gable.W_e_windward_slope, gable.W_e_leeward_slope, p_m_lantern, p_e_lantern]

use:
  gable:
    module: dbn_loads.wind_gable
    with:
      z: z

nodes:
  h:
    title: {uk: Повна висота споруди, en: Overall height of the structure}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  h_lantern:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "9.8"
    scheme: "І.4"
    unit: m
    input: {above: 0, max: 30}

  baffles:
    title:
      uk: Ліхтар має вітровідбійні щити, і розраховують поперечну раму
      en: The lantern has wind baffles, and a cross frame is being designed
    clause: "9.8"
    scheme: "І.4"
    input: {type: boolean}

  C_e_lantern_windward:
    title:
      uk: Коефіцієнт на навітряній стінці ліхтаря, з ескізу схеми 4
      en: Coefficient on the lantern’s windward face, from the sketch of scheme 4
    clause: "9.8"
    scheme: "І.4"
    figure: "І.4"
    input: {min: -3, max: 3}

  C_e_lantern_leeward:
    title:
      uk: Коефіцієнт на завітряній стінці ліхтаря, з ескізу схеми 4
      en: Coefficient on the lantern’s leeward face, from the sketch of scheme 4
    clause: "9.8"
    scheme: "І.4"
    figure: "І.4"
    input: {min: -3, max: 3}

  top_above_eaves:
    title: {uk: Повна висота h не може бути меншою за висоту стіни, en: The overall height h cannot be less than the wall’s}
    clause: "9.8"
    scheme: "І.4"
    require: h >= gable.h_1
    triggers: [h]
    code: bad_value

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h
    warn:
      - code: sketch_lost
        message:
          uk: "Ескізу цієї схеми в наявному тексті немає: звірте межі ділянок і розміри з друкованою нормою."
          en: "The text held lacks this scheme’s sketch: check the zones and dimensions against the printed norm."

  C_x_lantern:
    title: {uk: "Коефіцієнт: лобовий опір ліхтаря", en: "Coefficient: drag of the lantern"}
    clause: "9.8"
    scheme: "І.4"
    accepts: {min: -3, max: 3}
    cases:
      - when: baffles
        expr: 1.4
      - expr: C_e_lantern_windward - C_e_lantern_leeward

  p_m_lantern:
    title: {uk: Граничне погонне навантаження на ліхтар, en: Limit line load on the lantern}
    clause: "9.4"
    unit: kN/m
    expr: C_x_lantern * gable.wind.q_m * h_lantern

  p_e_lantern:
    title: {uk: Експлуатаційне погонне навантаження на ліхтар, en: Service line load on the lantern}
    clause: "9.5"
    unit: kN/m
    expr: C_x_lantern * gable.wind.q_e * h_lantern
