format: 1
cases:
  - name: An 18 m span
    calc: sp_loads.lantern
    given: {span: 18, kerb: 600, cornice: 400, end_distance: 6, length: 84}
    expect:
      width: 6
      glazing_height: 1250
      height: 2250
      set_back: true
      run_length: true
      break_width: null
      usual_kerb: true
      usual_cornice: true
    origin: The lecture's limits

  - name: Past every limit
    calc: sp_loads.lantern
    given: {span: 24, bands: 2, kerb: 900, cornice: 200, end_distance: 3, length: 90, gap: 4}
    expect:
      width: 12
      glazing_height: 2500
      height: 3600
      set_back: false
      run_length: false
      break_width: false
      usual_kerb: false
      usual_cornice: false
    origin: The lecture's limits

  - name: One tall band
    calc: sp_loads.lantern
    given: {span: 30, bands: 1, gap: 6}
    expect: {glazing_height: 1750, break_width: true}
    origin: The lecture's limits

  - name: A short span
    calc: sp_loads.lantern
    given: {span: 12}
    want: [width]
    refused: out_of_range
    mentions: "18"

  - name: An unusual width
    calc: sp_loads.lantern
    given: {width: 9}
    want: [glazing_height]
    refused: out_of_range

  - name: The first sizes need only the span
    calc: sp_loads.lantern
    given: {span: 18}
    expect: {width: 6 m, glazing_height: 1250 mm, height: null, set_back: null, run_length: null, usual_kerb: null,
      usual_cornice: null}
    origin: The lecture's sizes for an 18 m span
