title: {uk: Безмоментні зусилля у сферичному куполі, en: Membrane forces in a spherical dome}
description:
  uk: Погонні зусилля в одній точці від ваги, снігу та вітру; стиск від'ємний. Кут φ відлічують від вершини; θ = 90° — завітряний бік (відсмоктування), θ = −90° — навітряний.
  en: Forces per unit length at one point from weight, snow and wind; compression is negative. φ runs from the crown; θ = 90° is the leeward (suction) side and θ = −90° the windward.
outputs: [N_1, N_2, N_12, N_1_min, N_1_max, N_2_min, N_2_max]

nodes:
  R:
    title: {uk: Радіус сфери, en: Radius of the sphere}
    clause: "3.4"
    unit: m
    input: {above: 0, max: 500}

  phi:
    title: {uk: Кут від вершини до точки, en: Angle from the crown to the point}
    clause: "3.4"
    unit: deg
    input: {min: 0, max: 90}

  theta:
    title: {uk: "Кут у плані від площини, перпендикулярної до вітру", en: Plan angle from the plane square to the wind}
    clause: "3.4"
    unit: deg
    input: {min: -360, max: 360}

  g:
    title: {uk: Розрахункова вага на одиницю поверхні, en: Design weight per unit of surface}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 50}

  p:
    title: {uk: Розрахунковий сніг на одиницю горизонтальної проєкції, en: Design snow per unit of plan area}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 20, default: 0}

  q_w:
    title: {uk: Розрахунковий тиск вітру без аеродинамічного коефіцієнта, en: Design wind pressure without a shape factor}
    clause: "3.4"
    unit: kPa
    input: {min: 0, max: 10, default: 0}

  N_1g:
    title: {uk: Меридіональне зусилля від ваги, en: Meridional force from weight}
    clause: "3.4"
    unit: kN/m
    expr: -g * R / (1 + cos(phi))

  N_2g:
    title: {uk: Кільцеве зусилля від ваги, en: Hoop force from weight}
    clause: "3.4"
    unit: kN/m
    expr: -g * R * cos(phi) - N_1g

  N_1p:
    title: {uk: Меридіональне зусилля від снігу, en: Meridional force from snow}
    clause: "3.4"
    unit: kN/m
    expr: -p * R / 2

  N_2p:
    title: {uk: Кільцеве зусилля від снігу, en: Hoop force from snow}
    clause: "3.4"
    unit: kN/m
    expr: -p * R * cos(2 * phi) / 2

  k_w:
    title: {uk: Функція кута для зусиль від вітру, en: Angle function of the wind forces}
    clause: "3.4"
    description:
      uk: Тотожна (2/3 − cos φ + cos³φ / 3) / sin³φ, але не має невизначеності у вершині.
      en: Identical to (2/3 − cos φ + cos³φ / 3) / sin³φ, but with no 0/0 at the crown.
    expr: (2 + cos(phi)) * sin(phi) / (3 * (1 + cos(phi))**2)

  N_1w_peak:
    title: {uk: Амплітуда меридіонального зусилля від вітру, en: Amplitude of the meridional force from wind}
    clause: "3.4"
    unit: kN/m
    evidence: restored
    note:
      uk: Степені у формулі пошкоджені; множник cos φ / sin³φ відновлено за формулою для N2 та рівновагою моментів.
      en: The powers in the formula are damaged; the factor cos φ / sin³φ is restored from the formula for N2 and from moment equilibrium.
    expr: q_w * R * cos(phi) * k_w

  N_2w_peak:
    title: {uk: Амплітуда кільцевого зусилля від вітру, en: Amplitude of the hoop force from wind}
    clause: "3.4"
    unit: kN/m
    expr: q_w * R * sin(phi) - N_1w_peak

  N_12_peak:
    title: {uk: Амплітуда зсувного зусилля від вітру, en: Amplitude of the shear force from wind}
    clause: "3.4"
    unit: kN/m
    evidence: restored
    note:
      uk: Джерело пропускає зсув. Його виведено з горизонтальної рівноваги сегмента під тим самим тиском.
      en: The source omits shear. It is derived from the horizontal equilibrium of the cap under the same pressure.
    expr: q_w * R * k_w

  N_1w:
    title: {uk: Меридіональне зусилля від вітру, en: Meridional force from wind}
    clause: "3.4"
    unit: kN/m
    cases:
      - when: q_w == 0
        expr: 0
      - expr: N_1w_peak * sin(theta)

  N_2w:
    title: {uk: Кільцеве зусилля від вітру, en: Hoop force from wind}
    clause: "3.4"
    unit: kN/m
    cases:
      - when: q_w == 0
        expr: 0
      - expr: N_2w_peak * sin(theta)

  N_12:
    title: {uk: Зсувне зусилля за модулем, en: Magnitude of the shear force}
    clause: "3.4"
    unit: kN/m
    cases:
      - when: q_w == 0
        expr: 0
      - expr: N_12_peak * abs(cos(theta))

  N_1:
    title: {uk: Меридіональне зусилля, en: Meridional force}
    clause: "3.4"
    unit: kN/m
    expr: N_1g + N_1p + N_1w

  N_2:
    title: {uk: Кільцеве зусилля, en: Hoop force}
    clause: "3.4"
    unit: kN/m
    expr: N_2g + N_2p + N_2w

  N_1_min:
    title: {uk: Найменше меридіональне зусилля на кільці, en: Least meridional force round the ring}
    clause: "3.4"
    unit: kN/m
    expr: N_1g + N_1p - N_1w_peak

  N_1_max:
    title: {uk: Найбільше меридіональне зусилля на кільці (без снігу), en: Greatest meridional force round the ring (no snow)}
    clause: "3.4"
    unit: kN/m
    expr: N_1g + N_1w_peak

  N_2_min:
    title: {uk: Найменше кільцеве зусилля зі снігом або без нього, en: Least hoop force with or without snow}
    clause: "3.4"
    unit: kN/m
    expr: N_2g + min(N_2p, 0) - N_2w_peak

  N_2_max:
    title: {uk: Найбільше кільцеве зусилля зі снігом або без нього, en: Greatest hoop force with or without snow}
    clause: "3.4"
    unit: kN/m
    expr: N_2g + max(N_2p, 0) + N_2w_peak
