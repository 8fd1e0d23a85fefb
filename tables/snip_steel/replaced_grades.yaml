title: {uk: Сталі на заміну старих марок, en: Steels that replace the old grades}
table: "МВ 11"
evidence: restored
note:
  uk: Марки пошкоджено розпізнаванням; межі груп прочитано за приміткою про товщину. Цю примітку віднесено до обох марок рядка 09Г2С.
  en: The marks are garbled; the groups are told apart by the notes on thickness. That note is applied to both marks on the line of 09Г2С.
axes:
  - {name: old_grade, kind: key}
  - {name: t, unit: mm, kind: band}
  - {name: product, kind: key, values: [sheet, shape]}
columns:
  - {name: grade, type: text}
rows:
  - [[ВСт3кп2, ВСт3кп2-1, 18кп], "> 0", С235, С235]
  - [ВСт3пс6, "<= 20",    С245, С245]
  - [ВСт3пс6, "(20..30]", С255, С245]
  - [ВСт3пс6, "(30..40]", С255, С255]
  - [ВСт3пс6, "> 40",     "-",  С255]
  - [[ВСт3сп5, ВСт3Гпс5, ВСт3сп5-1, ВСт3Гпс5-1, 18Гпс, 18Гсп, 18сп], "> 0", С255, С255]
  - [ВСт3пс6-2, "> 0", С275, С275]
  - [[ВСт3сп5-2, ВСт3Гпс5-2], "> 0", С285, С285]
  - [[09Г2, 12Г2С гр. 1], "> 0", С345, С345]
  - [[09Г2С, 14Г2], "<= 20", С345, "-"]
  - [15ХСНД, "<= 10",    С345, С345]
  - [15ХСНД, "(10..20]", "-",  С345]
