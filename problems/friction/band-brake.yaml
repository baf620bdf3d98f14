title: A band brake
topic: friction
difficulty: hard
statement: >-
  A band passes over a drum of 0.15 m radius, from the lever's pivot A to its point B. The static
  coefficient is {mu}. A couple of {M} turns the drum clockwise. Find the least force P on the
  lever that holds it.
units: {length: m, force: N}
given: {M: 90 N*m, mu: 0.3}
unknowns: [P]
points: {O: [0.15, 0.4], A: [0, 0], B: [0.3, 0], C: [0.9, 0]}
members: [{name: lever, points: [A, B, C]}]
pulleys: {O: {radius: 0.15, mu: mu}}
supports: {O: pin, A: pin}
cables: [{name: band, path: [A, O cw, B]}]
loads:
  - {at: O, couple: M cw}
  - {at: C, force: P down}
find: [P.min, band]
# The tensions differ by M/r = 600 N, in the ratio exp(mu pi). The slack side is at B, so P = T2/3.
expect: {P.min: 127.7, band.1: 983.1, band.2: 383.1}
