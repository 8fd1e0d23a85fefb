title: {uk: Вага снігового покриву за районами, en: Ground snow weight by region}
clause: "10.2"
table: "10.1"
note:
  uk: Лекція посилається на редакцію 2016 року, але друкує значення редакції 2011 року.
  en: The lecture cites the 2016 edition but prints the values of the 2011 edition.
axes:
  - name: region
    kind: key
    aliases: {I: ["1"], II: ["2"], III: ["3"], IV: ["4"], V: ["5"], VI: ["6"], VII: ["7"], VIII: ["8"]}
columns:
  - {name: S_g, unit: kPa}
rows:
  - [I,    0.8]
  - [II,   1.2]
  - [III,  1.8]
  - [IV,   2.4]
  - [V,    3.2]
  - [VI,   4.0]
  - [VII,  4.8]
  - [VIII, 5.6]
invariants:
  - {increasing: S_g, along: region, strict: true}
