# The span need not be given, so the roof is drawn 12 m wide, and a steep one flatter than it is.
pictures:
  roof:
    title: {uk: Граничне снігове навантаження на дах (без масштабу), en: Limit snow load on the roof (not to scale)}
    shapes:
      - when: roof == "gable"
        polygon: [[0, 0], [6, "6[m] * tan(min(alpha, 35[deg]))"], [12, 0]]
        show: [alpha]
        side: left
      - when: roof == "monopitch"
        polygon: [[0, 0], [12, "12[m] * tan(min(alpha, 20[deg]))"], [12, 0]]
        show: [alpha]
        side: left
      - diagram: {from: [0, -1.8], to: [12, -1.8], values: [S_m], height: 1, arrows: true}
        label: {uk: "Варіант 1:", en: "Variant 1:"}
        show: [S_m]

      - diagram: {from: [0, -3.8], to: [6, -3.8], values: [S_m_windward], height: 1, arrows: true}
        label: {uk: "Варіант 2, навітряний схил:", en: "Variant 2, windward:"}
        optional: true
      - diagram: {from: [6, -3.8], to: [12, -3.8], values: [S_m_leeward], height: 1, arrows: true}
        label: {uk: "Варіант 2, завітряний схил:", en: "Variant 2, leeward:"}
        optional: true

      - diagram: {from: [0, -5.8], to: [6, -5.8], values: [S_m_off_ridge], height: 1, arrows: true}
        label: {uk: "Варіант 3:", en: "Variant 3:"}
        optional: true
      - diagram: {from: [6, -5.8], to: [9, -5.8], values: [S_m_ridge], height: 1, arrows: true}
        optional: true
      - diagram: {from: [9, -5.8], to: [12, -5.8], values: [S_m_off_ridge], height: 1, arrows: true}
        optional: true
