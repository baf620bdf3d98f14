title: Does the cabinet slip or tip?
topic: friction
difficulty: medium
statement: >-
  A cabinet of weight {W} is 0.6 m wide, with its centre of gravity G at mid-width. It is pushed
  at a height of {h}. The static coefficient is {mu}. Find the greatest push that does not move
  it.
units: {length: m, force: N}
given: {W: 400 N, h: 0.8 m, mu: 0.3}
unknowns: [P]
points: {A: [0, 0], B: [0.6, 0], C: [0, h], G: [0.3, 0.6]}
members: [{name: cabinet, points: [C, A, B], weight: W, cg: G}]
supports: {A: {type: face, to: B, normal: up, mu: mu}}
loads: [{at: C, force: P right}]
find: [P.max]
# It slips at mu W = 120 N, before it would tip at 0.3 W/h = 150 N.
expect: {P.max: 120}
