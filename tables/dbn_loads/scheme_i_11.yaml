title: {uk: Навіси, en: Canopies}
clause: "9.8"
scheme: "І.11"
evidence: restored
note:
  uk: >-
    Таблицю пошкоджено: частину знаків і ком утрачено. Додатні числа в ній мають «+», тому числа без знака в типах I і
    II прочитано як від’ємні; «1.4» типу III і «103» типу IV (+0,3) додатні, як і їхні сусіди.
  en: >-
    The table is damaged: some signs and commas are lost. Its positive numbers carry a “+”, so the unsigned ones of
    types I and II are read as negative; “1.4” of type III and “103” of type IV (+0.3) are positive, like their
    neighbours.
axes:
  - {name: canopy, kind: key}
  - {name: alpha, unit: deg, kind: linear}
columns:
  - {name: C_e1}
  - {name: C_e2}
  - {name: C_e3}
  - {name: C_e4}
rows:
  - [  I, 10, 0.5, {value: -1.3, evidence: restored, note: {uk: надруковано «1.3», en: printed “1.3”}}, {value: -1.1, evidence: restored, note: {uk: надруковано «11», en: printed “11”}},   0]
  - [  I, 20, 1.1,   0,   0, {value: -0.4, evidence: restored, note: {uk: надруковано «04», en: printed “04”}}]
  - [  I, 30, 2.1, 0.9, 0.6,   0]
  - [ II, 10,   0, {value: -1.1, evidence: unverified, note: {uk: "надруковано «-1,»; останню цифру взято з пам’яті про таку саму схему СНиП 2.01.07-85", en: "printed “-1,”; the last digit is from memory of the same scheme in СНиП 2.01.07-85"}}, {value: -1.5, evidence: restored, note: {uk: надруковано «15», en: printed “15”}},   0]
  - [ II, 20, 1.5, 0.5,   0,   0]
  - [ II, 30, 2.0, 0.8, 0.4, 0.4]
  - [III, 10, 1.4, 0.4, "-", "-"]
  - [III, 20, 1.8, 0.5, "-", "-"]
  - [III, 30, 2.2, 0.6, "-", "-"]
  - [ IV, 10, 1.3, 0.2, "-", "-"]
  - [ IV, 20, 1.4, 0.3, "-", "-"]
  - [ IV, 30, 1.6, 0.4, "-", "-"]
invariants:
  - {increasing: C_e1, along: alpha}
  - {increasing: C_e2, along: alpha}
