title: {uk: Швелери за ДСТУ 3436-96, en: Channels to ДСТУ 3436-96}
table: "МВ 6"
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
  - {name: z_0, unit: cm}
  - {name: I_t, unit: cm^4}
rows:
  - [5,   4.84, 50,  32,  4.4, 7,    6,    6.16, 22.8,  9.1,  1.92, 5.59, 5.61, 2.75, 0.95, 1.16, 1]
  - [6.5, 5.9,  65,  36,  4.4, 7.2,  6,    7.51, 48.6,  15,   2.54, 9,    8.7,  3.68, {value: 1.08, evidence: restored, note: {uk: "Надруковано 4; виправлено за рештою рядка та сортаментом.", en: "Printed 4; corrected from the rest of the row and the section standard."}}, 1.24, 1.2]
  - [8,   7.05, 80,  40,  4.5, 7.4,  6.5,  8.98, {value: 89.4, evidence: restored, note: {uk: "Надруковано 69.4; виправлено за рештою рядка та сортаментом.", en: "Printed 69.4; corrected from the rest of the row and the section standard."}}, 22.4, 3.16, 13.3, 12.8, 4.75, {value: 1.19, evidence: restored, note: {uk: "Надруковано 1.08; виправлено за рештою рядка та сортаментом.", en: "Printed 1.08; corrected from the rest of the row and the section standard."}}, 1.31, 1.52]
  - [10,  8.59, 100, 46,  4.5, 7.6,  7,    10.9, 174,   34.8, 3.99, 20.4, 20.4, 6.46, {value: 1.37, evidence: restored, note: {uk: "Надруковано 1.19; виправлено за рештою рядка та сортаментом.", en: "Printed 1.19; corrected from the rest of the row and the section standard."}}, 1.44, 1.96]
  - [12,  10.4, 120, 52,  4.8, 7.8,  7.5,  13.3, 304,   50.6, 4.78, 29.6, 31.2, 8.52, {value: 1.53, evidence: restored, note: {uk: "Надруковано 1.37; виправлено за рештою рядка та сортаментом.", en: "Printed 1.37; corrected from the rest of the row and the section standard."}}, 1.54, 2.56]
  - [14,  12.3, 140, 58,  4.9, 8.1,  8,    15.6, 491,   70.2, 5.6,  40.8, 45.4, 11,   {value: 1.7, evidence: restored, note: {uk: "Надруковано 1.53; виправлено за рештою рядка та сортаментом.", en: "Printed 1.53; corrected from the rest of the row and the section standard."}}, 1.67, 3.19]
  - [16,  14.2, 160, 64,  5,   8.4,  8.5,  18.1, 747,   93.4, 6.42, 54.1, 63.3, 13.8, {value: 1.87, evidence: restored, note: {uk: "Надруковано 1.7; виправлено за рештою рядка та сортаментом.", en: "Printed 1.7; corrected from the rest of the row and the section standard."}}, 1.8,  3.97]
  - [18,  16.3, 180, 70,  5.1, 8.7,  9,    20.7, 1090,  121,  7.24, 69.8, 86,   17,   {value: 2.04, evidence: restored, note: {uk: "Надруковано 1.87; виправлено за рештою рядка та сортаментом.", en: "Printed 1.87; corrected from the rest of the row and the section standard."}}, 1.94, 4.87]
  - [20,  18.4, 200, 76,  5.2, 9,    9.5,  23.4, 1520,  152,  8.07, 87.8, 113,  20.5, {value: 2.2, evidence: restored, note: {uk: "Надруковано 2.04; виправлено за рештою рядка та сортаментом.", en: "Printed 2.04; corrected from the rest of the row and the section standard."}}, 2.07, 5.9]
  - [22,  21,   220, 82,  5.4, 9.5,  10,   26.7, 2110,  192,  8.89, 110,  151,  {value: 25.1, evidence: restored, note: {uk: "Надруковано 1251; виправлено за рештою рядка та сортаментом.", en: "Printed 1251; corrected from the rest of the row and the section standard."}}, 2.37, 2.21, 7.48]
  - [24,  24,   240, 90,  5.6, 10,   10.5, 30.6, 2900,  242,  9.73, 139,  208,  31.6, 2.6,  2.42, 9.6]
  - [27,  27.7, 270, 95,  6,   10.5, 11,   35.2, 4160,  308,  10.9, 178,  262,  37.3, 2.73, 2.47, 11.98]
  - [30,  31.8, 300, 100, 6.5, 11,   12,   40.5, 5810,  387,  12,   224,  327,  43.6, 2.84, 2.52, 14.98]
  - [33,  36.5, 330, 105, 7,   11.7, 13,   46.5, 7980,  484,  13.1, 281,  410,  51.8, 2.97, 2.59, 19.21]
  - [36,  41.9, 360, 110, 7.5, 12.6, 14,   53.4, 10820, 601,  14.2, 350,  513,  61.7, 3.1,  2.68, 25.1]
  - [40,  48.3, 400, 115, 8,   13.5, 15,   61.5, 15220, 761,  15.7, 444,  642,  73.4, 3.23, 2.75, 32.41]
invariants:
  - {approx: [h, "profile * 10[mm]"], tolerance: 0.1%}
  - {approx: [W_x, 2 * I_x / h], tolerance: 0.4%}
  - {approx: [i_x, sqrt(I_x / A)], tolerance: 0.5%}
  - {approx: [i_y, sqrt(I_y / A)], tolerance: 1%}
  - {approx: [mass, "A * 7850[kg/m^3]"], tolerance: 0.5%}
  - {holds: "W_x / 2 < S_x < 0.62 * W_x"}
  - {approx: [W_y, I_y / (b - z_0)], tolerance: 1%}
  - {holds: "t_w < t_f"}
