title: {uk: Двотаври за ДСТУ 8768, en: I-beams to ДСТУ 8768}
table: "МВ 7"
axes:
  - {name: profile, kind: key, type: number}
columns:
  - {name: mass, unit: kg/m}
  - {name: h, unit: mm}
  - {name: b, unit: mm}
  - {name: t_w, unit: mm}
  - {name: t_f, unit: mm}
  - {name: r, unit: mm}
  - {name: A, unit: cm^2}
  - {name: I_x, unit: cm^4}
  - {name: W_x, unit: cm^3}
  - {name: i_x, unit: cm}
  - {name: S_x, unit: cm^3}
  - {name: I_y, unit: cm^4}
  - {name: W_y, unit: cm^3}
  - {name: i_y, unit: cm}
  - {name: I_t, unit: cm^4}
rows:
  - [10, 9.46, 100, 55,  4.5, 7.2,  7,    12,   198,   39.7, 4.06, 23,   17.9, 6.49, 1.22, 2.28]
  - [12, 11.5, 120, 64,  4.8, 7.3,  7.5,  14.7, 350,   58.4, 4.88, 33.7, 27.9, 8.72, 1.38, {unreadable: true, note: {uk: "Надруковано 2,28, як у рядку вище.", en: "Printed 2.28, a repeat of the row above."}}]
  - [14, 13.7, 140, 73,  4.9, 7.5,  8,    17.4, 572,   81.7, 5.73, 46.8, 41.9, 11.5, 1.55, 3.59]
  - [16, 15.9, 160, 81,  5,   7.8,  8.5,  20.2, 873,   109,  6.57, 62.3, 58.6, 14.5, 1.7,  4.46]
  - [18, 18.4, 180, 90,  5.1, 8.1,  9,    23.4, 1290,  143,  7.42, 81.4, 82.6, 18.4, 1.88, 5.6]
  - [20, 21,   200, 100, 5.2, 8.4,  9.5,  26.8, 1840,  184,  8.28, 104,  115,  23.1, 2.07, 6.92]
  - [22, 24,   220, 110, 5.4, 8.7,  10,   30.6, 2550,  232,  9.13, 131,  157,  28.6, {value: 2.27, evidence: restored, note: {uk: "Надруковано 2.20; виправлено за рештою рядка та сортаментом.", en: "Printed 2.20; corrected from the rest of the row and the section standard."}}, 8.6]
  - [24, 27.3, 240, 115, 5.6, 9.5,  10.5, 34.8, 3460,  289,  9.97, 163,  198,  34.5, 2.37, 11.1]
  - [27, 31.5, 270, 125, 6,   9.8,  11,   40.2, 5010,  371,  11.2, 210,  260,  41.5, 2.54, 13.6]
  - [30, 36.5, 300, 135, 6.5, 10.2, 12,   46.5, 7080,  472,  12.3, 268,  337,  49.9, 2.69, 17.4]
  - [{value: 33, evidence: restored, note: {uk: "Надруковано 34; виправлено за рештою рядка та сортаментом.", en: "Printed 34; corrected from the rest of the row and the section standard."}}, 42.2, {value: 330, evidence: restored, note: {uk: "Надруковано 340; виправлено за рештою рядка та сортаментом.", en: "Printed 340; corrected from the rest of the row and the section standard."}}, 140, 7,   11.2, 13,   53.8, 9840,  597,  13.5, 339,  419,  59.9, 2.79, 23.8]
  - [36, 48.6, 360, 145, 7.5, 12.3, 14,   61.9, 13380, 743,  14.7, 423,  516,  71.1, 2.89, 31.4]
  - [40, 57,   400, 155, {value: 8.3, evidence: restored, note: {uk: "Надруковано 8.5; виправлено за рештою рядка та сортаментом.", en: "Printed 8.5; corrected from the rest of the row and the section standard."}}, 13,   15,   72.6, 19062, 953,  16.2, 545,  667,  86.1, 3.03, 40.6]
  - [45, 66.5, 450, 160, 9,   14.2, 16,   84.7, 27696, 1231, 18.1, 708,  808,  101,  3.09, 54.7]
  - [50, 78.5, 500, 170, 10,  15.2, 17,   100,  39727, {value: 1589, evidence: restored, note: {uk: "Надруковано 1598; виправлено за рештою рядка та сортаментом.", en: "Printed 1598; corrected from the rest of the row and the section standard."}}, 19.9, 919,  1043, 123,  3.23, 75.4]
  - [{value: 55, evidence: secondary, note: {uk: "У вказівках немає; ГОСТ 8239 за github.com/rumata-ap/OpenCS.", en: "Not in the guide; ГОСТ 8239 from github.com/rumata-ap/OpenCS."}}, 92.6, 550, 180, 11,  16.5, 18,   118,  55960, 2035, 21.8, 1181, 1356, 151,  3.39, "-"]
  - [{value: 60, evidence: secondary, note: {uk: "У вказівках немає; ГОСТ 8239 за github.com/rumata-ap/OpenCS.", en: "Not in the guide; ГОСТ 8239 from github.com/rumata-ap/OpenCS."}}, 108,  600, 190, 12,  17.8, 20,   138,  76810, 2560, 23.6, 1491, 1725, 182,  3.54, "-"]
invariants:
  - {approx: [h, "profile * 10[mm]"], tolerance: 0.1%}
  - {approx: [W_x, 2 * I_x / h], tolerance: 0.4%}
  - {approx: [i_x, sqrt(I_x / A)], tolerance: 0.5%}
  - {approx: [i_y, sqrt(I_y / A)], tolerance: 1%}
  - {approx: [mass, "A * 7850[kg/m^3]"], tolerance: 0.5%}
  - {holds: "W_x / 2 < S_x < 0.62 * W_x"}
  - {approx: [W_y, 2 * I_y / b], tolerance: 1%}
  - {holds: "t_w < t_f"}
