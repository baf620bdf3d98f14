title: A ship's rope on a bollard
topic: friction
difficulty: easy
statement: >-
  A rope makes two and a half turns round a bollard, with a static coefficient of {mu}. A ship
  pulls on one end with {T}. Find the least pull P on the other end that holds it.
units: {length: m, force: N}
given: {T: 20 kN, mu: 0.3}
unknowns: [P]
points: {O: [0, 0]}
pulleys: {O: {radius: 0.15, mu: mu, wraps: 2}}
supports: {O: fixed}
cables: [{name: rope, path: [left, O cw, left], ends: [T, P]}]
find: [P.min]
# P = T exp(-5 pi mu).
expect: {P.min: 179.7}
