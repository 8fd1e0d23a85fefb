title: {uk: Коефіцієнти сполучень і кількість циклів за групою режиму крана, en: Combination factors and cycles by crane duty group}
clause: "7.22"
covers: {clauses: ["7.11"]}
axes:
  - name: duty
    kind: key
    aliases: {1К: ["1"], 2К: ["2"], 3К: ["3"], 4К: ["4"], 5К: ["5"], 6К: ["6"], 7К: ["7"], 8К: ["8"]}
columns:
  - {name: psi_two, title: {uk: Для двох кранів, en: For two cranes}}
  - {name: psi_four, title: {uk: Для чотирьох кранів, en: For four cranes}}
  - {name: n_c, title: {uk: Циклів за добу для мостового крана, en: Cycles a day of a bridge crane}}
rows:
  - [[1К, 2К, 3К], 0.85, 0.7, "-"]
  - [[4К, 5К, 6К], 0.85, 0.7, 270]
  - [7К,           0.95, 0.8, 420]
  - [8К,           0.95, 0.8, 820]
invariants:
  - {holds: "psi_four < psi_two < 1"}
