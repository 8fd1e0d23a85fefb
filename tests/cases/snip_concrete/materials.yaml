# Concrete and steel by class, and the choice of bars. Strengths are those of the sources that the tables name.
format: 1
cases:
  - name: The project's concrete, which is B30
    calc: snip_concrete.concrete
    given: {concrete_class: B30, curing: heat, gamma_b2: 0.9}
    expect: {R_b: 17 MPa, R_bt: 1.2 MPa, R_b_ser: 22 MPa, R_bt_ser: 1.8 MPa, E_b: 29000 MPa, R_b_eff: 15.3 MPa,
      R_bt_eff: 1.08 MPa}
    warns: [superseded]
    origin: As the project prints them, under the name B25

  - name: The weakest class, typed in Cyrillic
    calc: snip_concrete.concrete
    given: {concrete_class: В15, curing: natural}
    expect: {R_b: 8.5 MPa, R_bt: 0.75 MPa, E_b: 23 GPa}
    origin: The project's pile cap; table 18

  - name: B25
    calc: snip_concrete.concrete
    given: {concrete_class: B25, curing: natural}
    expect: {R_b: 14.5 MPa, R_bt: 1.05 MPa, E_b: 30 GPa}
    origin: Tables 13 and 18

  - name: The strongest class
    calc: snip_concrete.concrete
    given: {concrete_class: B50, curing: heat}
    expect: {R_b: 27.5 MPa, R_bt: 1.55 MPa, E_b: 35 GPa}
    origin: Tables 13 and 18

  - name: A class outside the tables
    calc: snip_concrete.concrete
    given: {concrete_class: B60}
    want: [R_b]
    refused: bad_value
    mentions: B60

  - name: A strength in kPa by mistake
    calc: snip_concrete.concrete
    given: {R_b: 17 kPa, gamma_b2: 0.9}
    want: [R_b_eff]
    refused: out_of_range
    mentions: R_b

  - name: Steel A-I
    calc: snip_concrete.rebar
    given: {steel_class: A-I}
    expect: {R_s: 225 MPa, R_sw: 175 MPa, R_sc: 225 MPa, R_s_ser: 235 MPa, E_s: 210 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel A-III, 8 mm
    calc: snip_concrete.rebar
    given: {steel_class: A-III, d: 8}
    expect: {R_s: 355 MPa, R_sw: 285 MPa, R_sc: 355 MPa, R_s_ser: 390 MPa, E_s: 200 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel A-III, 10 mm
    calc: snip_concrete.rebar
    given: {steel_class: A-III, d: 10}
    expect: {R_s: 365 MPa, R_sw: 290 MPa, R_sc: 365 MPa, R_s_ser: 390 MPa, E_s: 200 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel А-ІІІ, 40 mm, typed in Cyrillic
    calc: snip_concrete.rebar
    given: {steel_class: А-ІІІ, d: 40}
    expect: {R_s: 365 MPa, R_sw: 290 MPa, R_sc: 365 MPa, R_s_ser: 390 MPa, E_s: 200 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel A400C, 12 mm
    calc: snip_concrete.rebar
    given: {steel_class: A400C, d: 12}
    expect: {R_s: 365 MPa, R_sw: 290 MPa, R_sc: 365 MPa, R_s_ser: 390 MPa, E_s: 200 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel A-VI
    calc: snip_concrete.rebar
    given: {steel_class: A-VI}
    expect: {R_s: 815 MPa, R_sw: 650 MPa, R_sc: 500 MPa, R_s_ser: 985 MPa, E_s: 190 GPa}
    origin: Tables 19, 22 and 29

  - name: Steel Bp-I, 3 mm
    calc: snip_concrete.rebar
    given: {steel_class: Bp-I, d: 3}
    expect: {R_s: 410 MPa, R_sw: 290 MPa, R_sc: 375 MPa, R_s_ser: 490 MPa, E_s: 170 GPa}
    warns: [wire_edition]
    origin: Tables 20, 23 and 29

  - name: Steel Вр-II, 5 mm, typed in Cyrillic
    calc: snip_concrete.rebar
    given: {steel_class: Вр-II, d: 5}
    expect: {R_s: 1170 MPa, R_sw: 940 MPa, R_sc: 500 MPa, R_s_ser: 1400 MPa, E_s: 200 GPa}
    warns: [wire_edition]
    origin: Tables 20, 23 and 29

  - name: Steel B-II, 6 mm
    calc: snip_concrete.rebar
    given: {steel_class: B-II, d: 6}
    expect: {R_s: 1050 MPa, R_sw: 835 MPa, R_sc: 400 MPa, R_s_ser: 1255 MPa, E_s: 200 GPa}
    warns: [wire_edition]
    origin: Tables 20, 23 and 29

  - name: Steel K-19, 14 mm
    calc: snip_concrete.rebar
    given: {steel_class: K-19, d: 14}
    expect: {R_s: 1250 MPa, R_sw: 1000 MPa, R_sc: 400 MPa, R_s_ser: 1500 MPa, E_s: 180 GPa}
    warns: [wire_edition]
    origin: Tables 20, 23 and 29

  - name: No A-III bar of 9 mm
    calc: snip_concrete.rebar
    given: {steel_class: A-III, d: 9}
    want: [R_s]
    refused: out_of_range
    mentions: '9'

  - name: No Bp-I wire of 8 mm
    calc: snip_concrete.rebar
    given: {steel_class: Bp-I, d: 8}
    want: [R_s]
    refused: out_of_range
    mentions: '8'

  - name: An unknown steel
    calc: snip_concrete.rebar
    given: {steel_class: A500C, d: 12}
    want: [R_s]
    refused: bad_value
    mentions: A500C

  - name: The column's four bars
    calc: snip_concrete.bars
    given: {A_req: 23.5 cm^2, n: 4}
    expect: {d: 28 mm, A_s: 24.63 cm^2, enough: true}
    origin: The project's area, which it miscalls 4Ø25

  - name: A mesh at 200 mm
    calc: snip_concrete.bars
    given: {A_req: 7 cm^2, spacing: 200 mm}
    expect: {n: 5, d: 14 mm, A_s: 7.6969 cm^2}
    origin: 5 bars of 12 mm give 5.65 cm², of 14 mm 7.70 cm²

  - name: The smallest size wanted
    calc: snip_concrete.bars
    given: {A_req: 0.5 cm^2, n: 4, d_min: 12}
    expect: {d: 12 mm}
    origin: Any size would do

  - name: The largest size
    calc: snip_concrete.bars
    given: {A_req: 25 cm^2, n: 2}
    expect: {d: 40 mm}
    origin: Two of 36 mm give 20.4 cm², of 40 mm 25.1 cm²

  - name: A given size that is too small
    calc: snip_concrete.bars
    given: {A_req: 23.5 cm^2, n: 4, d: 25}
    expect: {A_s: 19.635 cm^2, enough: false}
    origin: 4 * 4.909

  - name: No size is enough
    calc: snip_concrete.bars
    given: {A_req: 26 cm^2, n: 2}
    want: [d]
    refused: out_of_range
    mentions: enough

  - name: Neither a number nor a spacing
    calc: snip_concrete.bars
    given: {A_req: 5 cm^2}
    want: [d]
    refused: missing_input
    mentions: spacing

  - name: The beam's wires
    calc: snip_concrete.bar_count
    given: {A_req: 6.2 cm^2, d: 5 mm}
    expect: {n: 32, A_s: 6.28319 cm^2}
    origin: The project prints 32

  - name: An exact fit takes no extra strand
    calc: snip_concrete.bar_count
    given: {A_req: 4.245 cm^2, A_1: 1.415 cm^2}
    expect: {n: 3}
    origin: 3 * 1.415

  - name: A bar class without its hyphen, in Cyrillic
    calc: snip_concrete.rebar
    given: {steel_class: АІІІ, d: 20}
    expect: {R_s: 365 MPa}
    origin: A-III, as the project has it
