title: {uk: Ширина вантажної площі, en: Tributary width}
description:
  uk: Колона, рама або прогін збирає навантаження з половини кожного сусіднього кроку. Для крайнього елемента один із кроків дорівнює нулю.
  en: A column, frame or purlin takes the load from half of each neighbouring bay. For an end member one bay is zero.
outputs: [width]

nodes:
  left:
    title: {uk: Крок ліворуч, en: Bay to the left}
    clause: "лекція: вантажні площі"
    unit: m
    input: {min: 0, max: 36}

  right:
    title: {uk: Крок праворуч, en: Bay to the right}
    clause: "лекція: вантажні площі"
    unit: m
    input: {min: 0, max: 36}

  has_a_bay:
    title: {uk: Принаймні один крок має бути більшим за нуль, en: At least one bay must be greater than zero}
    clause: "лекція: вантажні площі"
    code: bad_value
    require: left + right > 0

  width:
    title: {uk: Ширина вантажної площі, en: Tributary width}
    clause: "лекція: вантажні площі"
    unit: m
    accepts: {above: 0, max: 36}
    note:
      uk: Для кроків 4 м і 2 м лекція друкує 4 м; її ж правило дає 3 м.
      en: For bays of 4 m and 2 m the lecture prints 4 m; its own rule gives 3 m.
    expr: left / 2 + right / 2
