title: {uk: Нормативні та розрахункові опори прокату, en: Characteristic and design resistances of rolled steel}
table: "51*"
clause: "3.1*"
covers: {tables: ["МВ 1"]}
axes:
  - {name: grade, kind: key}
  - {name: t, unit: mm, kind: band}
  - {name: product, kind: key, values: [sheet, shape]}
columns:
  - {name: R_yn, unit: MPa}
  - {name: R_un, unit: MPa}
  - {name: R_y, unit: MPa}
  - {name: R_u, unit: MPa}
rows:
  - [С235, "2..20",     235, 360, 230, 350, 235, 360, 230, {value: 350, evidence: restored, note: {uk: "Надруковано 230, тобто Ry; з Run = 360 виходить 350.", en: "Printed 230, which is Ry; Run = 360 gives 350."}}]
  - [С235, "(20..40]",  225, 360, 220, 350, 225, 360, 220, {value: 350, evidence: restored, note: {uk: "Надруковано 230, тобто Ry; з Run = 360 виходить 350.", en: "Printed 230, which is Ry; Run = 360 gives 350."}}]
  - [С235, "(40..100]", 215, 360, 210, 350, "-", "-", "-", "-"]
  - [С235, "> 100",     195, 360, 190, 350, "-", "-", "-", "-"]
  - [С245, "2..20",     245, 370, 240, 360, 245, 370, 240, 360]
  - [С245, "(20..30]",  "-", "-", "-", "-", 235, 370, 230, 360]
  - [С255, "2..3.9",    255, 380, 250, 370, "-", "-", "-", "-"]
  - [С255, "4..10",     245, 380, 240, 370, 255, 380, 250, 370]
  - [С255, "(10..20]",  245, 370, 240, 360, 245, 370, 240, 360]
  - [С255, "(20..40]",  235, 370, 230, 360, 235, 370, 230, 360]
  - [С275, "2..10",     275, 380, 270, 370, 275, 390, 270, 380]
  - [С275, "(10..20]",  265, 370, 260, 360, 275, 380, 270, 370]
  - [{value: С285, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "2..3.9",    285, 390, 280, 380, "-", "-", "-", "-"]
  - [{value: С285, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "4..10",     275, 390, 270, 380, 285, 400, 280, 390]
  - [{value: С285, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(10..20]",  265, 380, 260, 370, 275, 380, 270, {value: 370, evidence: restored, note: {uk: "У джерелі 380, що суперечить парному опору цього рядка.", en: "The source has 380, against the paired resistance of this row."}}]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "2..10",     345, 490, 335, 480, 345, 490, 335, 480]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(10..20]",  325, 470, 315, 460, 325, 470, 315, 460]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(20..40]",  305, 460, 300, 450, 305, 460, 300, 450]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(40..60]",  285, 450, 280, 440, "-", "-", "-", "-"]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(60..80]",  275, 440, 270, 430, "-", "-", "-", "-"]
  - [{value: С345, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(80..160]", 265, 430, 260, 420, "-", "-", "-", "-"]
  - [{value: С345К, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "4..10",     345, 470, 335, 460, 345, 470, 335, 460]
  - [{value: С375, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "2..10",     375, 510, 365, 500, 375, 510, 365, 500]
  - [{value: С375, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(10..20]",  {value: 355, evidence: restored, note: {uk: "У джерелі 335, що суперечить парному опору цього рядка.", en: "The source has 335, against the paired resistance of this row."}}, 490, 345, 480, 355, 490, 345, {value: 480, evidence: restored, note: {uk: "У джерелі 450, що суперечить парному опору цього рядка.", en: "The source has 450, against the paired resistance of this row."}}]
  - [{value: С375, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(20..40]",  335, 480, 325, 470, 335, 480, 325, 470]
  - [{value: С390, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "4..50",     390, 540, 380, 530, "-", "-", "-", "-"]
  - [{value: С440, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "4..30",     440, 590, 430, 575, "-", "-", "-", "-"]
  - [{value: С440, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "(30..50]",  410, 570, 400, 555, "-", "-", "-", "-"]
  - [{value: С590, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "10..36",    540, 635, 515, 605, "-", "-", "-", "-"]
  - [{value: С590К, evidence: secondary, note: {uk: "У вказівках немає; за github.com/pyltsin/Construct.", en: "Not in the guide; from github.com/pyltsin/Construct."}}, "16..40",    540, 635, 515, 605, "-", "-", "-", "-"]
invariants:
  - {holds: "1.01 * R_y <= R_yn <= 1.06 * R_y"}
  - {holds: "1.01 * R_u <= R_un <= 1.06 * R_u"}
  - {holds: "R_u > R_y"}
