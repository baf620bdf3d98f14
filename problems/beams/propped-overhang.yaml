title: As far as statics goes
topic: beams
difficulty: hard
statement: >-
  The beam is built in at A and propped at B, and carries {P} at its tip. Find as much of its diagrams
  as statics gives.
units: {length: m, force: kN}
given: {P: 5 kN}
beam: 6
supports: {0: fixed, 4: roller}
loads: [{at: 6, force: P down}]
find: [diagrams]
# The overhang needs no reaction: V = 5 and M_B = -5(2). Between A and B there is one reaction too many.
expect: {A.moment: indeterminate, B.moment: -10, B.shear.after: 5}
