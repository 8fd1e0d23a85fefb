title: A slip
clause: "2"
axes: [{name: span, unit: m, kind: linear}]
columns: [{name: k}]
rows:
  - [1, 1.0]
  - [2, 1.2]
  - [3, 1.5]
invariants:
  - {increasing: k, except: [4], note: Printed so.}

# $ normtrace lint
# tables/shop/exception_of_no_row.yaml:10:30: axis 'span' has no value '4'
#   |   - {increasing: k, except: [4], note: Printed so.}
#   |                              ^
#   cure: `except` lists values of the table's first axis
