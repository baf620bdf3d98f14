title: Pulling a slab from under a box
topic: friction
difficulty: medium
statement: >-
  A box, of weight {W1}, is tied to the wall at D. The slab under it weighs {W2}. The static
  coefficient is {mu} at both surfaces. Find the pull P that just starts the slab.
units: {length: m, force: N}
given: {W1: 200 N, W2: 300 N, mu: 0.25}
unknowns: [P]
points: {A: [0, 0], B: [0, 1], C: [0, 1.5], E: [0, 0.5], D: [-4, 1.5]}
members:
  - {name: box, points: [B, C], weight: W1, turns: false}
  - {name: slab, points: [A, E, B], weight: W2, turns: false}
  - {name: CD, kind: cable}
supports: {A: {type: contact, normal: up, mu: mu}, D: pin}
connections: {B: {type: contact, on: box, normal: up, mu: mu}}
loads: [{at: E, force: P right}]
find: [P.max, CD]
# P = mu W1 + mu (W1 + W2), and the cord takes mu W1.
expect: {P.max: 175, CD: 50 T}
