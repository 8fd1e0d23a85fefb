title: {uk: Напружено-деформований стан шаруватого перерізу, en: Stresses and strains of a layered section}
description:
  uk: >-
    Прямокутний переріз під короткочасним моментом, що розтягує нижню грань. Стиск бетону й розтяг арматури
    додатні; розміри, бетон і арматуру задають, як у strength.
  en: >-
    A rectangular section under a short-term moment that stretches the bottom face. Compression of concrete
    and tension of steel are positive; sizes, concrete and bars are given as for strength.
outputs: [M_u, M_crc, cracked, kappa, eps_b, sigma_b, sigma_s, x, h_crc, EI, psi_s, kappa_m]

use:
  member:
    module: service_life.strength
  state:
    module: service_life.response
    with:
      at_crack.width: member.b
      at_crack.depth: member.h
      at_crack.slices: member.n_layers
      at_crack.rise_1: member.concrete.c_1
      at_crack.rise_2: member.concrete.c_2
      at_crack.rise_3: member.concrete.c_3
      at_crack.fall_0: member.concrete.d_0
      at_crack.fall_1: member.concrete.d_1
      at_crack.fall_3: member.concrete.d_3
      at_crack.pull_1: member.concrete.E_b
      at_crack.pull_2: member.concrete.t_2
      at_crack.eps_peak: member.concrete.eps_bR
      at_crack.eps_crush: member.concrete.eps_bu
      at_crack.eps_break: member.concrete.eps_btu
      at_crack.steel: member.bars
      moment_crc: member.M_crc
      curvature_crc: member.kappa_crc
      curvature_u: member.kappa_u
      moment: M
      unevenness: psi_b
      reopened: cracked_before

nodes:
  M:
    title: {uk: Згинальний момент, en: Bending moment}
    clause: "4.2.1"
    unit: kN*m
    input: {min: 0}

  cracked_before:
    title: {uk: Переріз уже має тріщини від більшого навантаження, en: A greater load has already cracked the section}
    clause: "4.2.1"
    input: {type: boolean, default: false}

  psi_b:
    title:
      uk: Коефіцієнт нерівномірності деформацій стиснутого бетону (зазвичай 0,9)
      en: Factor for the uneven strain of compressed concrete (commonly 0.9)
    clause: "4.2.1"
    input: {min: 0.5, max: 1}

  stress_free:
    title: {uk: Переріз повністю розвантажений і не обтиснутий, en: The section is wholly unloaded and not prestressed}
    clause: "4.2.1"
    expr: M == 0 and all(s.sigma_p == 0 for s in member.bars)

  M_u:
    title: {uk: Руйнівний момент, en: Ultimate moment}
    clause: "4.2.1"
    unit: kN*m
    expr: member.M_u

  M_crc:
    title: {uk: Момент тріщиноутворення, en: Cracking moment}
    clause: "4.2.1"
    unit: kN*m
    expr: member.M_crc

  equilibrium_exists:
    title:
      uk: >-
        Момент має бути меншим за руйнівний M_u, за якого тече розтягнута арматура. Зменште M або підсильте
        переріз; висновок про міцність дає service_life.strength
      en: >-
        The moment must be below the ultimate M_u, at which the tension steel yields. Reduce M or strengthen
        the section; service_life.strength gives the verdict
    clause: "4.2.1"
    require: M < member.M_u
    triggers: [M]

  cracked:
    title: {uk: Чи є нормальні тріщини, en: Whether there are flexural cracks}
    clause: "4.2.1"
    expr: state.has_cracks

  kappa:
    title: {uk: Кривизна в перерізі, en: Curvature at the section}
    clause: "4.2.1"
    formula: "4.17"
    unit: 1/m
    expr: state.at_crack.kappa

  eps_b:
    title: {uk: Деформація верхньої грані, en: Strain of the top face}
    symbol: epsilon_b
    clause: "4.2.1"
    formula: "4.16"
    cases:
      - when: stress_free
        expr: 0
      - expr: state.at_crack.eps_top_secant

  sigma_b:
    title: {uk: Напруження верхньої грані, en: Stress at the top face}
    clause: "4.2.1"
    unit: MPa
    expr: state.at_crack.sigma_top

  sigma_s:
    title: {uk: Найбільше напруження в арматурі, en: Greatest stress in the steel}
    clause: "4.2.1"
    formula: "4.19"
    unit: MPa
    expr: max(s.sigma_s for s in state.at_crack.steel)

  x:
    title: {uk: Висота стиснутої зони, en: Depth of the compressed zone}
    clause: "4.2.1"
    formula: "4.5"
    unit: mm
    applies: M > 0 and state.at_crack.eps_top > 0 and state.at_crack.eps_bottom < 0
    expr: state.at_crack.eps_top / kappa

  h_crc:
    title: {uk: Висота тріщини, en: Height of the crack}
    clause: "4.2.1"
    formula: "4.23"
    unit: mm
    applies: not (cracked_before and stress_free)
    expr: state.at_crack.n_crc * member.h / member.n_layers

  EI:
    title: {uk: Згинальна жорсткість за січними модулями, en: Bending stiffness by secant moduli}
    symbol: I_red
    clause: "4.2.1"
    formula: "4.13"
    unit: kN*m^2
    applies: not (cracked_before and stress_free)   # no stress tells which layers work
    expr: state.at_crack.I_red

  psi_s:
    title: {uk: Коефіцієнт нерівномірності деформацій арматури, en: Factor for the uneven strain of the steel}
    clause: "4.2.1"
    formula: "4.45"
    expr: state.psi_steel

  kappa_m:
    title: {uk: Середня кривизна ділянки, en: Mean curvature of the length}
    clause: "4.2.1"
    formula: "4.5"
    unit: 1/m
    expr: state.kappa_mean
