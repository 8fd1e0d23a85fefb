format: 1
cases:
  - name: Stepped in front
    calc: gbn_gabions.narrowest_wall
    given: {H: 4, course_height: 1, step: 0.5, stepped: front, gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 30, c_base_d: 5, road: state, gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10, wire: 2.7,
      coating: zinc, mesh_direction: along, embedment: 0.5}
    expect: {B: 3.0, layout.width: [3.0, 2.5, 2.0, 1.5], layout.offset: [0.0, 0.5, 1.0, 1.5]}
    origin: widths tried in turn with separate statics and a grid of circles

  - name: Stepped at the back, with a half course on top
    calc: gbn_gabions.narrowest_wall
    given: {H: 4.5, course_height: 1, step: 1, stepped: back, gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 30, c_base_d: 5, road: state, gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10, wire: 2.7,
      coating: zinc, mesh_direction: along, embedment: 0.5}
    expect: {B: 4.0, layout.width: [4.0, 3.0, 2.0, 1.0, 1], layout.offset: [0, 0, 0, 0, 0]}
    origin: widths tried in turn with separate statics and a grid of circles

  - name: A low wall, where the berm governs
    calc: gbn_gabions.narrowest_wall
    given: {H: 2, course_height: 1, step: 0.5, stepped: front, gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 30, c_base_d: 5, road: state, gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10, wire: 2.7,
      coating: zinc, mesh_direction: along, embedment: 0.5}
    expect: {B: 3.0, layout.width: [3.0, 2.5], layout.offset: [0.0, 0.5]}
    origin: widths tried in turn with separate statics and a grid of circles

  - name: The same wall on a wide berm
    calc: gbn_gabions.narrowest_wall
    given: {H: 2, course_height: 1, step: 0.5, stepped: front, gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30,
      phi_base_d: 30, c_base_d: 5, road: state, gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10, wire: 2.7,
      coating: zinc, mesh_direction: along, embedment: 0.5, berm_width: 3}
    expect: {B: 1.0, layout.width: [1.0, 1], layout.offset: [0.0, 0.0]}
    origin: widths tried in turn with separate statics and a grid of circles

  - name: A height that the boxes do not make
    calc: gbn_gabions.narrowest_wall
    given: {H: 4.2, course_height: 1, step: 0.5, stepped: front, gamma_stone: 26, porosity: 0.3, gamma_d: 20.7,
      phi_d: 30, phi_base_d: 30, c_base_d: 5, road: state, gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10,
      wire: 2.7, coating: zinc, mesh_direction: along, embedment: 0.5}
    want: [B]
    refused: out_of_range
    mentions: '0.5'

  - name: No width saves a weak mesh
    calc: gbn_gabions.narrowest_wall
    given: {gamma_stone: 26, porosity: 0.3, gamma_d: 20.7, phi_d: 30, phi_base_d: 30, c_base_d: 5, road: state,
      gamma_base_n: 19, phi_stone_n: 40, mesh_type: 8x10, wire: 2.7, coating: zinc, mesh_direction: along,
      embedment: 0.5, H: 2, course_height: 1, step: 0.5, stepped: front, R_ds: 1}
    want: [B]
    refused: out_of_range
    mentions: B
