title: {uk: Зміна № 1, en: Amendment 1}
# Order No 143 of the Ministry of Regional Development and Construction, 13 August 2007.
in_force_from: 2007-10-01

replace:
  # Item 1: clause 9.9. Two tables take the place of figure 9.2.
  wind.C_h:
    title: {uk: Коефіцієнт висоти споруди, en: Height factor}
    clause: "9.9"
    accepts: {above: 0, max: 6}
    cases:
      - when: period <= 0.25[s]
        expr: table_9_01(z, terrain)
        table: "9.01"
      - expr: table_9_02(z, terrain)
        table: "9.02"

  # Item 2: clause 9.10.
  wind.C_alt:
    title: {uk: Коефіцієнт географічної висоти, en: Altitude factor}
    description:
      uk: Якщо W_0 отримано зі спостережень на самому майданчику, задайте C_alt = 1.
      en: Where W_0 comes from observations at the site itself, give C_alt = 1.
    clause: "9.10"
    formula: "9.4"
    accepts: {min: 1, max: 8}
    cases:
      - when: altitude > 0.5[km]
        expr: 2 * altitude / 1[km]
      - expr: 1

  # Items 3 and 4: the first two paragraphs of clause 9.13.
  wind.C_d:
    title: {uk: Коефіцієнт динамічності, en: Dynamic factor}
    description:
      uk: >-
        Рисунки: 9.5 — кам’яні будівлі та залізобетонний каркас, 9.6 — сталевий каркас, 9.7 — сталебетонний, 9.8 і 9.9
        — сталеві труби без футерівки та з нею, 9.10 — залізобетонні труби. Між кривими беруть ліву.
      en: >-
        Figures: 9.5 masonry and concrete frames, 9.6 steel frames, 9.7 composite frames, 9.8 and 9.9 unlined and
        lined steel stacks, 9.10 concrete stacks. Between curves, take the left one.
    clause: "9.13"
    covers: {figures: ["9.6", "9.7", "9.8", "9.9", "9.10"]}
    accepts: {min: 0.5, max: 3}
    cases:
      - when: period <= 0.25[s]
        expr: 1
      - ask:
          uk: За періоду понад 0,25 с зніміть C_d з рисунків 9.5–9.10 за типом і розмірами споруди
          en: With a period above 0.25 s, read C_d from figures 9.5–9.10 by the type and size of the structure
        figure: "9.5"
    warn:
      - code: stiff_structure
        when: given(C_d) and C_d < 1 and given(period) and period <= 0.25[s]
        message:
          uk: За періоду до 0,25 с норми встановлюють C_d = 1; задане менше значення занижує навантаження.
          en: For a period up to 0.25 s the norm sets C_d = 1; the smaller value given understates the load.

add:
  table_9_01:
    title: {uk: "Коефіцієнт висоти за періоду до 0,25 с", en: Height factor for a period up to 0.25 s}
    clause: "9.9"
    table: "9.01"
    axes:
      - {name: z, unit: m, kind: linear, below: clamp}
      - {name: terrain, kind: key, values: [I, II, III, IV]}
    columns:
      - {name: C_h}
    rows:
      - [  5, 0.90, 0.70, 0.40, 0.20]
      - [ 10, 1.20, 0.90, 0.60, 0.40]
      - [ 20, 1.35, 1.15, 0.85, 0.65]
      - [ 40, 1.60, 1.45, 1.15, 1.00]
      - [ 60, 1.75, 1.65, 1.35, 1.10]
      - [ 80, 1.90, 1.75, 1.50, 1.20]
      - [100, 1.95, 1.85, 1.60, 1.25]
      - [150, 2.15, 2.10, 1.85, 1.35]
      - [200, 2.30, 2.20, 2.05, 1.45]
    invariants:
      - {increasing: C_h, along: z, strict: true}

  table_9_02:
    title: {uk: "Коефіцієнт висоти за періоду понад 0,25 с", en: Height factor for a period above 0.25 s}
    clause: "9.9"
    table: "9.02"
    axes:
      - {name: z, unit: m, kind: linear, below: clamp}
      - {name: terrain, kind: key, values: [I, II, III, IV]}
    columns:
      - {name: C_h}
    rows:
      - [  5, 1.40, 1.20, 0.90, 0.60]
      - [ 10, 1.80, 1.50, 1.20, 1.00]
      - [ 20, 1.95, 1.85, 1.55, 1.40]
      - [ 40, 2.25, 2.20, 2.00, 1.95]
      - [ 60, 2.45, 2.45, 2.25, 2.25]
      - [ 80, 2.65, 2.60, 2.45, 2.50]
      - [100, 2.70, 2.70, 2.60, 2.70]
      - [150, 2.95, 3.00, 2.90, 3.10]
      - [200, 3.10, 3.15, 3.20, 3.40]
    invariants:
      - {increasing: C_h, along: z, strict: true}

contents: {tables: ["9.01", "9.02"]}
