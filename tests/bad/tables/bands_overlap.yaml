title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: band}]
columns: [{name: k}]
rows:
  - ["<= 2", 1.0]
  - ["2..3", 1.2]

# $ normtrace lint
# tables/shop/bands_overlap.yaml:7:7: band 2..3 overlaps <= 2
#   |   - ["2..3", 1.2]
#   |       ^^^^
#   cure: leave a shared end out of one band, as in "(5..10]"
