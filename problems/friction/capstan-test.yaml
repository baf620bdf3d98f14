title: Measuring friction with a rope
topic: friction
difficulty: medium
statement: >-
  A rope hangs over a fixed pipe, with {m1} on one side and {m2} on the other, and stays at rest.
  Find the least static coefficient that there can be.
units: {length: m, force: N}
given: {m1: 10 kg, m2: 25 kg}
unknowns: {mu: [0, 1]}
points: {O: [0, 0]}
pulleys: {O: {radius: 0.05, mu: mu}}
supports: {O: fixed}
cables: [{name: rope, path: [down, O cw, down], ends: [m1, m2]}]
find: [mu.min]
# mu = ln(m2/m1)/pi.
expect: {mu.min: 0.2917}
