title: {uk: Планки та діафрагми колони, en: Battens and diaphragms of a column}
description:
  uk: Розбиття довжини колони на рівні проміжки між планками; міцності самих планок не перевіряє.
  en: Divides a column into equal gaps between battens; the strength of the battens is not checked.
outputs: [n, l_b, n_diaphragms, diaphragm_thickness]

nodes:
  l_c:
    title: {uk: Геометрична довжина колони, en: Length of the column}
    clause: "МВ 3.4"
    unit: m
    input: {above: 0, max: 60}

  t_base:
    title: {uk: Товщина опорної плити, en: Thickness of the base plate}
    clause: "МВ 3.4"
    unit: mm
    input: {min: 0, max: 200}

  t_cap:
    title: {uk: Товщина плити оголовка, en: Thickness of the cap plate}
    clause: "МВ 3.4"
    unit: mm
    input: {min: 0, max: 200}

  h_traverse:
    title: {uk: Висота траверси, en: Height of the base gusset}
    clause: "МВ 3.4"
    unit: mm
    input: {min: 0, max: 3000}

  l_b_max:
    title: {uk: Розрахункова довжина гілки між планками, en: Design length of a chord between battens}
    clause: "МВ 3.4"
    unit: mm
    input: {min: 100, max: 10000}

  d_s:
    title: {uk: Висота планки, en: Depth of a batten}
    clause: "МВ 3.4"
    unit: mm
    input: {above: 0, max: 2000}

  t_diaphragm:
    title: {uk: Товщина діафрагми, en: Thickness of a diaphragm}
    clause: "МВ 3.4"
    unit: mm
    input: {above: 0, max: 100}

  l_free:
    title: {uk: Довжина між траверсою та оголовком, en: Length between the gusset and the cap}
    clause: "МВ 3.4"
    unit: mm
    expr: l_c - (t_base + t_cap + h_traverse)

  n:
    title: {uk: Кількість проміжків, en: Number of gaps}
    clause: "МВ 3.4"
    expr: max(1, ceil(l_free / (l_b_max + d_s)))

  battens_fit:
    title:
      uk: Плити, траверса та планки не вміщаються в довжину колони
      en: The plates, the gusset and the battens do not fit in the column
    clause: "МВ 3.4"
    require: l_free > n * d_s

  l_b:
    title: {uk: Просвіт між планками, en: Clear gap between battens}
    clause: "МВ 3.4"
    unit: mm
    expr: (l_free - n * d_s) / n
    evidence: restored
    note:
      uk: Формулу в тексті пошкоджено; відновлено за статикою та її позначеннями.
      en: The formula is damaged in the text; rebuilt from statics and its legend.

  n_diaphragms:
    title: {uk: "Кількість діафрагм: через 4 м, не менше двох", en: "Diaphragms: every 4 m, and at least two"}
    clause: "МВ 3.4"
    expr: max(2, ceil(l_c / 4[m]))

  diaphragm_thickness:
    title: {uk: Діафрагма має товщину 8–12 мм, en: A diaphragm is 8 to 12 mm thick}
    clause: "МВ 3.4"
    applies: given(t_diaphragm)
    check: 8[mm] <= t_diaphragm <= 12[mm]
    governs: false
