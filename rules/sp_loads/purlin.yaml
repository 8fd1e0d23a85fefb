title: {uk: Навантаження на прогін, en: Load on a purlin}
description:
  uk: Вертикальне погонне навантаження разом із власною вагою прогону. Кроки вимірюють у плані; навантаження задають розрахунковими.
  en: The vertical line load with the purlin's own weight. Bays are measured on plan; the loads given are design values.
outputs: [tributary.width, q]

use:
  tributary:
    module: sp_loads.tributary

nodes:
  p:
    title: {uk: Розрахункове навантаження на покриття, en: Design load on the roof}
    clause: "лекція: вантажні площі"
    unit: kPa
    input: {min: 0, max: 50}

  g_purlin:
    title: {uk: Розрахункова власна вага прогону, en: Design self-weight of the purlin}
    clause: "лекція: вантажні площі"
    unit: kN/m
    input: {min: 0, max: 20}

  q:
    title: {uk: Розрахункове погонне навантаження, en: Design line load}
    clause: "лекція: вантажні площі"
    unit: kN/m
    expr: p * tributary.width + g_purlin
