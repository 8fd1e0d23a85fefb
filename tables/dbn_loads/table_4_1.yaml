title: {uk: Для яких розрахунків служить кожне розрахункове значення, en: Which calculations each design value serves}
table: "4.1"
clause: "4.8"
evidence: restored
note:
  uk: Межі стовпців втрачено, літери «б» і «г» спотворено. Літери розставлено за 4.3, 4.12 і 4.13; none означає порожню клітинку.
  en: The column rules are lost and the letters б and г garbled. The letters are placed by 4.3, 4.12 and 4.13; none marks a blank cell.
axes:
  - {name: value, kind: key}
  - {name: kind, kind: key, values: [permanent, long, short, episodic]}
columns:
  - {name: serves, type: text}
# The letters of 4.3: а strength, б stiffness, в fatigue, г creep.
rows:
  - [service,         "б, г", б,    б,    none]
  - [limit,           а,      а,    а,    а]
  - [cyclic,          none,   в,    в,    none]
  - [quasi_permanent, none,   г,    none, none]
