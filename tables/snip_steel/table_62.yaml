title: {uk: Площа болта нетто, en: Net area of a bolt}
table: "62*"
clause: "11.7*"
axes:
  - {name: d, unit: mm, kind: key}
columns:
  - {name: A_bn, unit: cm^2}
rows:
  - [16, {value: 1.57, evidence: secondary, note: {uk: "За відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.", en: "From the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples."}}]
  - [18, {value: 1.92, evidence: unverified, note: {uk: "Із загального знання норми.", en: "From general knowledge of the norm."}}]
  - [20, {value: 2.45, evidence: secondary, note: {uk: "За відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.", en: "From the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples."}}]
  - [22, {value: 3.03, evidence: unverified, note: {uk: "Із загального знання норми.", en: "From general knowledge of the norm."}}]
  - [24, {value: 3.52, evidence: secondary, note: {uk: "За відкритими програмами github.com/pyltsin/Construct, github.com/dmitrievii/fire-resistance-calculator і прикладами STAAD.Pro.", en: "From the public programs github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator, and STAAD.Pro examples."}}]
  - [27, {value: 4.59, evidence: unverified, note: {uk: "Із загального знання норми.", en: "From general knowledge of the norm."}}]
  - [30, {value: 5.6, evidence: unverified, note: {uk: "Із загального знання норми.", en: "From general knowledge of the norm."}}]
invariants:
  - {approx: [A_bn, 0.785 * pi * d**2 / 4], tolerance: 5%}
