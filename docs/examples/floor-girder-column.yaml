# Across two packs: the floor load of a sales hall by dbn_loads, then the girder and the column by snip_steel.
calc: snip_steel.platform
given:
  position: 4г              # table 6.2 of ДБН В.1.2-2: sales halls
  q_k: 4 kPa                # the table gives only this minimum; the design brief sets the load
  g_k: 4.5 kPa              # finish, deck and floor beams
  gamma_fg: 1.1
  gamma_n: 1.1
  L: 12 m
  beam_span: 6 m
  beam_spacing: 1 m
  grade: С245

  g_n: 1.6 kN/m             # the girder's own weight, assumed
  girder.h: 1032 mm
  girder.t_w: 8 mm
  girder.b_f: 260 mm
  girder.t_f: 16 mm
  girder.n_welds: 2
  girder.welds.k_f: 5 mm
  girder.welds.consumable: Св-08А
  girder.welds.process: automatic
  girder.welds.position: boat

  H: 6 m                    # top of the deck above the floor below
  h_beam: 240 mm
  t_deck: 150 mm
  column.h_w: 230 mm
  column.t_w: 8 mm
  column.b_f: 240 mm
  column.t_f: 8 mm
