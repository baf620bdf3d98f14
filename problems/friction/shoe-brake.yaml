title: A shoe brake
topic: friction
difficulty: hard
statement: >-
  The lever presses a shoe on top of a wheel of 0.2 m radius at B, 0.05 m below the line of its
  pivot A. The static coefficient is {mu}. Find the least P that holds a clockwise couple of {M}
  on the wheel.
units: {length: m, force: N}
given: {M: 40 N*m, mu: 0.4}
unknowns: [P]
points: {O: [0.3, 0], B: [0.3, 0.2], A: [0, 0.25], C: [0.8, 0.25]}
members: [{name: lever, points: [A, B, C]}, {name: wheel, points: [O, B]}]
supports: {O: pin, A: pin}
connections: {B: {type: contact, on: lever, normal: up, mu: mu}}
loads:
  - {on: wheel, couple: M cw}
  - {at: C, force: P down}
find: [P.min]
# F = M/r = 200 N drags the shoe to the right, and N = F/mu. About A: 0.8 P = 0.3 N + 0.05 F.
expect: {P.min: 200}
