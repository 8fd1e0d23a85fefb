title:
  uk: Лобовий опір сфери; між надрукованими діапазонами — інтерполяція за 9.8
  en: Drag of a sphere, interpolated under 9.8 between the printed ranges
clause: "9.8"
scheme: "І.12а"
axes:
  - {name: Re, kind: linear, below: clamp, above: clamp}
columns:
  - {name: C_x}
rows:
  - [100000, 1.3]
  - [200000, 0.6]
  - [300000, 0.6]
  - [{value: 400000, evidence: restored, note: {uk: "надруковано Re < 4·10⁵, що перекрило б попередні рядки; прочитано Re > 4·10⁵", en: "printed Re < 4·10⁵, which would overlap the rows above; read as Re > 4·10⁵"}}, 0.2]
invariants:
  - {decreasing: C_x, along: Re}
