title: {uk: Елементи армоґрунтової стіни, en: Reinforced-soil wall units}
table: "А.2"
clause: "А.2"
axes:
  - {name: length, unit: m, kind: key}
  - {name: height, unit: m, kind: key}
columns:
  - {name: width, unit: m}
  - {name: volume, unit: m^3}
rows:
  - [3.0, 0.5, 2.0, 3.0]
  - [3.0, 1.0, 2.0, 6.0]
  - [4.0, 0.5, 2.0, 4.0]
  - [4.0, 1.0, 2.0, 8.0]
  - [5.0, 0.5, 2.0, 5.0]
  - [5.0, 1.0, 2.0, 10.0]
  - [6.0, 0.5, 2.0, 6.0]
  - [6.0, 1.0, 2.0, 12.0]
invariants:
  - {approx: [volume, length * width * height], tolerance: 0.1%}
