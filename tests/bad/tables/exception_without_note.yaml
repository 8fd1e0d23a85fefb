title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {holds: k < 1.4, except: [3]}

# $ normtrace lint
# tables/shop/exception_without_note.yaml:10:22: an exception has no note
#   |   - {holds: k < 1.4, except: [3]}
#   |                      ^^^^^^
#   cure: add `note`: why these rows differ
