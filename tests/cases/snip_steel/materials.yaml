# Steel, sections, plates and the buckling factor.
format: 1
cases:
  - name: The thinnest plate
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 2}
    expect: {R_yn: 235 MPa, R_un: 360 MPa, R_y: 230 MPa, R_u: 350 MPa}
    origin: Table 1 of the guide

  - name: 20 mm is still the first band
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 20}
    expect: {R_yn: 235 MPa, R_un: 360 MPa, R_y: 230 MPa, R_u: 350 MPa}
    origin: Table 1 of the guide

  - name: The open last band
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 120}
    expect: {R_yn: 195 MPa, R_un: 360 MPa, R_y: 190 MPa, R_u: 350 MPa}
    origin: Table 1 of the guide

  - name: The misprinted R_u of rolled sections
    calc: snip_steel.steel
    given: {grade: С235, product: shape, t: 10}
    expect: {R_yn: 235 MPa, R_un: 360 MPa, R_y: 230 MPa, R_u: 350 MPa}
    origin: Table 1 of the guide prints R_u = 230; plates of the same R_un have 350.

  - name: A rolled section is stronger than a plate
    calc: snip_steel.steel
    given: {grade: С255, product: shape, t: 8}
    expect: {R_yn: 255 MPa, R_un: 380 MPa, R_y: 250 MPa, R_u: 370 MPa}
    origin: Table 1 of the guide

  - name: The grade in Latin letters
    calc: snip_steel.steel
    given: {grade: C275, product: sheet, t: 12}
    expect: {R_yn: 265 MPa, R_un: 370 MPa, R_y: 260 MPa, R_u: 360 MPa}
    origin: Table 1 of the guide

  - name: A grade that the guide lacks
    calc: snip_steel.steel
    given: {grade: С345, product: sheet, t: 30}
    expect: {R_yn: 305 MPa, R_un: 460 MPa, R_y: 300 MPa, R_u: 450 MPa}
    origin: github.com/pyltsin/Construct

  - name: An unknown grade
    calc: snip_steel.steel
    given: {grade: S355, product: sheet, t: 10}
    want: [R_y]
    refused: bad_value
    mentions: S355

  - name: A dash in table 51*
    calc: snip_steel.steel
    given: {grade: С245, product: sheet, t: 25}
    want: [R_y]
    refused: out_of_range
    mentions: С245

  - name: Thicker than the grade is made
    calc: snip_steel.steel
    given: {grade: С255, product: sheet, t: 50}
    want: [R_y]
    refused: out_of_range
    mentions: "50"

  - name: Thinner than the table
    calc: snip_steel.steel
    given: {grade: С235, product: sheet, t: 1.5}
    want: [R_y]
    refused: out_of_range

  - name: An old grade as a 25 mm sheet
    calc: snip_steel.steel_replacement
    given: {old_grade: ВСт3пс6, product: sheet, t: 25}
    expect: {grade: С255}
    origin: Table 11 of the guide

  - name: An old grade as a 25 mm shape
    calc: snip_steel.steel_replacement
    given: {old_grade: ВСт3пс6, product: shape, t: 25}
    expect: {grade: С245}
    origin: Table 11 of the guide

  - name: An old grade past its thickness
    calc: snip_steel.steel_replacement
    given: {old_grade: 15ХСНД, product: sheet, t: 12}
    want: [grade]
    refused: out_of_range

  - name: A stock plate
    calc: snip_steel.plate
    given: {t: 25}
    expect: {mass: 196.25 kg/m^2}
    origin: 7850 * 0.025

  - name: A plate not in stock
    calc: snip_steel.plate
    given: {t: 24}
    want: [mass]
    refused: bad_value
    mentions: "24"

  - name: Channel 8, with its two misprints
    calc: snip_steel.rolled_section
    given: {shape: channel, profile: 8}
    expect: {mass: 7.05 kg/m, h: 80 mm, b: 40 mm, t_w: 4.5 mm, t_f: 7.4 mm, A: 8.98 cm^2, I_x: 89.4 cm^4,
      W_x: 22.4 cm^3, i_x: 3.16 cm, S_x: 13.3 cm^3, I_y: 12.8 cm^4, W_y: 4.75 cm^3, i_y: 1.19 cm, z_0: 1.31 cm}
    origin: "Table 6 of the guide, which prints 69.4 and 1.08: 22.4 * 4 = 89.6 and sqrt(12.8 / 8.98) = 1.19."

  - name: I-beam 33, printed as 34
    calc: snip_steel.rolled_section
    given: {shape: i_beam, profile: 33}
    expect: {mass: 42.2 kg/m, h: 330 mm, b: 140 mm, t_w: 7 mm, t_f: 11.2 mm, A: 53.8 cm^2, I_x: 9840 cm^4,
      W_x: 597 cm^3, i_x: 13.5 cm, S_x: 339 cm^3, I_y: 419 cm^4, W_y: 59.9 cm^3, i_y: 2.79 cm, z_0: null}
    origin: Table 7 of the guide; h = 2 * 9840 / 597.

  - name: The misprinted modulus of I-beam 50
    calc: snip_steel.rolled_section
    given: {shape: i_beam, profile: 50}
    expect: {W_x: 1589.08 cm^3}
    origin: The guide prints 1598; 39727 / 25.

  - name: There is no I-beam 34
    calc: snip_steel.rolled_section
    given: {shape: i_beam, profile: 34}
    want: [A]
    refused: bad_value
    mentions: "34"

  - name: Table 72 at the guide's stiffener
    calc: snip_steel.buckling
    given: {slenderness: 23.54, R_y: 220 MPa}
    expect: {phi: 0.954057, lambda_bar: 0.76928}
    origin: 0.9645 - 0.354 * 0.0295; the guide prints 0.953.

  - name: The misprinted cell of table 72
    calc: snip_steel.buckling
    given: {slenderness: 40, R_y: 480 MPa}
    expect: {phi: 0.839}
    origin: Printed 849, between 846 and 832; formula (8) gives 0.839.

  - name: The first cell of table 72
    calc: snip_steel.buckling
    given: {slenderness: 10, R_y: 200}
    expect: {phi: 0.988}
    origin: Printed.

  - name: The last cell of table 72
    calc: snip_steel.buckling
    given: {slenderness: 220, R_y: 640}
    expect: {phi: 0.057}
    origin: Printed.

  - name: From a grade
    calc: snip_steel.buckling
    given: {slenderness: 80, grade: С245, product: shape, t: 10}
    expect: {phi: 0.686}
    origin: Printed for 240 MPa.

  - name: Formula (8) gives table 72
    calc: snip_steel.buckling
    given: {slenderness: 60, R_y: 240, phi_method: formula}
    expect: {phi: 0.805}
    tolerance: 0.2%
    origin: The printed cell, to three digits.

  - name: Formula (9) gives table 72
    calc: snip_steel.buckling
    given: {slenderness: 100, R_y: 240, phi_method: formula}
    expect: {phi: 0.542}
    tolerance: 0.2%
    origin: The printed cell, to three digits.

  - name: Formula (10) gives table 72
    calc: snip_steel.buckling
    given: {slenderness: 160, R_y: 240, phi_method: formula}
    expect: {phi: 0.244}
    tolerance: 0.2%
    origin: The printed cell, to three digits.

  - name: Curve a
    calc: snip_steel.buckling
    given: {slenderness: 60, R_y: 240, phi_method: curve_a}
    expect: {phi: 0.871459}
    origin: 19.74 / (d + sqrt(d^2 - 39.48 * 2.048^2)), with d = 9.87 * (1 - 0.03 + 0.06 * 2.048) + 2.048^2

  - name: Curve a at its cap
    calc: snip_steel.buckling
    given: {slenderness: 200, R_y: 240, phi_method: curve_a}
    expect: {phi: 0.163083}
    origin: 7.6 / 6.827^2

  - name: Curve b
    calc: snip_steel.buckling
    given: {slenderness: 60, R_y: 240, phi_method: curve_b}
    expect: {phi: 0.818784}
    origin: 19.74 / (d + sqrt(d^2 - 39.48 * 2.048^2)), with d = 9.87 * (1 - 0.04 + 0.09 * 2.048) + 2.048^2

  - name: Curve b at its cap
    calc: snip_steel.buckling
    given: {slenderness: 200, R_y: 240, phi_method: curve_b}
    expect: {phi: 0.163083}
    origin: 7.6 / 6.827^2

  - name: Curve c
    calc: snip_steel.buckling
    given: {slenderness: 60, R_y: 240, phi_method: curve_c}
    expect: {phi: 0.735856}
    origin: 19.74 / (d + sqrt(d^2 - 39.48 * 2.048^2)), with d = 9.87 * (1 - 0.04 + 0.14 * 2.048) + 2.048^2

  - name: Curve c at its cap
    calc: snip_steel.buckling
    given: {slenderness: 200, R_y: 240, phi_method: curve_c}
    expect: {phi: 0.163083}
    origin: 7.6 / 6.827^2

  - name: A curve never exceeds one
    calc: snip_steel.buckling
    given: {slenderness: 5, R_y: 240, phi_method: curve_a}
    expect: {phi: 1}
    origin: The formula gives 1.02 here.

  - name: Above the slenderness of table 72
    calc: snip_steel.buckling
    given: {slenderness: 230, R_y: 240}
    want: [phi]
    refused: out_of_range
    mentions: "230"

  - name: Below the slenderness of table 72
    calc: snip_steel.buckling
    given: {slenderness: 5, R_y: 240}
    want: [phi]
    refused: out_of_range
    mentions: slenderness

  - name: Below the resistance of table 72
    calc: snip_steel.buckling
    given: {slenderness: 50, R_y: 190}
    want: [phi]
    refused: out_of_range
    mentions: "190"

  - name: The formulas end where the table does
    calc: snip_steel.buckling
    given: {slenderness: 230, R_y: 240, phi_method: formula}
    want: [phi]
    refused: out_of_range
    mentions: "220"

  - name: A curve parameter without a curve
    calc: snip_steel.buckling
    given: {slenderness: 50, R_y: 240}
    want: [delta]
    refused: out_of_range
    mentions: phi_method

  - name: A stocky member is sent to the formulas
    calc: snip_steel.buckling
    given: {slenderness: 9.9, R_y: 240}
    want: [phi]
    refused: out_of_range
    mentions: phi_method=formula

  - name: A steel above table 72 is sent to the formulas
    calc: snip_steel.buckling
    given: {slenderness: 50, R_y: 650}
    want: [phi]
    refused: out_of_range
    mentions: phi_method=formula

  - name: The formulas serve below both ends of table 72
    calc: snip_steel.buckling
    given: {slenderness: 5, R_y: 190, phi_method: formula}
    expect: {phi: 0.995982}
    tolerance: 0.001%
    origin: 1 - (0.073 - 5.53 * 190 / 206000) * 0.151849^1.5
