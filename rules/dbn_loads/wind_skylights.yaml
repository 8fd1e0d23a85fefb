title: {uk: Вітер на будівлю із зенітними ліхтарями, en: Wind on a building with skylights}
description:
  uk: >-
    Стіни й навітряний ліхтар — за схемою 2, де alpha — ухил його схилів; решта покриття — як ділянка BC схеми 5.
    Додатний тиск спрямований до поверхні.
  en: >-
    The walls and the windward skylight follow scheme 2, with alpha the pitch of its slopes; the rest of the roof is
    as zone BC of scheme 5. A positive pressure acts towards the surface.
outputs: [gable.C_e1, gable.C_e2, gable.C_e3, gable.W_m_windward_wall, gable.W_m_leeward_wall,
          gable.W_m_windward_slope, gable.W_m_leeward_slope, gable.W_e_windward_wall, gable.W_e_leeward_wall,
          gable.W_e_windward_slope, gable.W_e_leeward_slope, sheltered]

use:
  gable:
    module: dbn_loads.wind_gable
    with:
      z: z
      h_1: h_1
  sheltered:
    module: dbn_loads.wind_sheltered_lanterns
    with:
      height: h_lantern
      pressure_m: gable.wind.q_m
      pressure_e: gable.wind.q_e

nodes:
  h_lantern:
    title: {uk: Висота ліхтаря, en: Height of the lantern}
    clause: "9.8"
    scheme: "І.8"
    unit: m
    input: {above: 0, max: 30}

  h_1:
    title: {uk: Висота стіни до карниза, en: Height of the wall to the eaves}
    clause: "9.1"
    unit: m
    input: {above: 0, max: 200}

  h:
    title: {uk: Висота верху ліхтарів, en: Height of the top of the skylights}
    clause: "9.8"
    scheme: "І.8"
    unit: m
    accepts: {above: 0, max: 200}
    expr: h_1 + h_lantern
    warn:
      - code: sketch_lost
        message:
          uk: "Ескізу цієї схеми в наявному тексті немає: звірте межі ділянок і розміри з друкованою нормою."
          en: "The text held lacks this scheme’s sketch: check the zones and dimensions against the printed norm."

  z:
    title: {uk: "Висота, для якої визначають тиск", en: Height at which the pressure is taken}
    description:
      uk: Якщо не задано — верх споруди, де тиск найбільший.
      en: Unless given, the top of the structure, where the pressure is greatest.
    clause: "9.9"
    unit: m
    accepts: {min: 0}
    expr: h
