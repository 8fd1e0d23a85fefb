title: {uk: "Частка снігу, яку вітер переносить до перепаду", en: Share of snow that the wind carries to a step}
description:
  uk: Коефіцієнт m схеми 8 за профілем покриття; m_lower враховує ще й вузьке нижнє покриття.
  en: The factor m of scheme 8 from a roof's profile; m_lower also allows for a narrow lower roof.
internal: true
outputs: [m, m_lower]

nodes:
  profile:
    title: {uk: Профіль покриття, en: Profile of the roof}
    clause: "8.7"
    scheme: "Ж.8"
    input:
      choices:
        plane: {uk: плоскі схили, en: plane slopes}
        vault: {uk: склепіння, en: a vault}
        cross_lanterns: {uk: з поперечними ліхтарями, en: with transverse lanterns}

  alpha:
    title: {uk: Кут нахилу покриття, en: Pitch of the roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: 0, max: 90}

  rise_ratio:
    title: {uk: Відношення стріли до прольоту f/L, en: "Rise over span, f/L"}
    clause: "8.7"
    scheme: "Ж.8"
    input: {above: 0, max: 1}

  a:
    title: {uk: Ширина нижнього покриття вздовж перепаду, en: Width of the lower roof along the step}
    clause: "8.7"
    scheme: "Ж.8"
    unit: m
    input: {above: 0, max: 1000}

  beta:
    title:
      uk: Ухил вузького нижнього покриття від перепаду; зворотний — від'ємний
      en: Slope of a narrow lower roof away from the step; negative if reversed
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: -90, max: 90}

  phi:
    title: {uk: Поперечний ухил вузького нижнього покриття, en: Cross slope of a narrow lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    unit: deg
    input: {min: 0, max: 90}

  m:
    title: {uk: Частка перенесеного снігу за профілем, en: Share of carried snow by the profile}
    clause: "8.7"
    scheme: "Ж.8"
    cases:
      - when: profile == "plane" and alpha <= 20[deg]
        expr: 0.4
      - when: profile == "vault" and rise_ratio <= 1 / 8
        expr: 0.4
      - expr: 0.3

  k_1:
    title: {uk: Поправка на ширину, en: Correction for width}
    clause: "8.7"
    scheme: "Ж.8"
    expr: sqrt(a / 21[m])
    evidence: restored
    note:
      uk: "Формулу пошкоджено: стоїть «1/%»; відновлено як √(a/21) за вцілілими числами й поясненням."
      en: The formula is damaged to '1/%'; restored as √(a/21) from the surviving numbers and the legend.

  k_2:
    title: {uk: Поправка на поздовжній ухил, en: Correction for the slope away from the step}
    clause: "8.7"
    scheme: "Ж.8"
    cases:
      - when: beta < 0
        expr: 1
      - expr: 1 - beta / 35[deg]
    evidence: restored
    note:
      uk: "Формулу пошкоджено: стоїть «l—ﬁ 35»; відновлено як 1 − β/35 за вцілілими числами й поясненням."
      en: The formula is damaged to 'l—ﬁ 35'; restored as 1 − β/35 from the surviving numbers and the legend.

  k_3:
    title: {uk: Поправка на поперечний ухил, en: Correction for the cross slope}
    clause: "8.7"
    scheme: "Ж.8"
    expr: max(1 - phi / 30[deg], 0.3)
    evidence: restored
    note:
      uk: "Формулу пошкоджено: стоїть «1—3£0»; відновлено як 1 − φ/30 за вцілілими числами й поясненням."
      en: The formula is damaged to '1—3£0'; restored as 1 − φ/30 from the surviving numbers and the legend.

  m_lower:
    title: {uk: "Частка снігу, перенесеного нижнім покриттям", en: Share of snow carried along the lower roof}
    clause: "8.7"
    scheme: "Ж.8"
    cases:
      - when: a < 21[m]
        expr: max(0.5 * k_1 * k_2 * k_3, 0.1)
      - expr: m
