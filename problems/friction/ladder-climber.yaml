title: How far up the ladder?
topic: friction
difficulty: medium
statement: >-
  A ladder 5 m long, of weight {W}, leans on a smooth wall with its foot 3 m out. The static
  coefficient at the floor is {mu}. How far along it can a person of weight {Q} climb?
units: {length: m, force: N}
given: {W: 100 N, Q: 700 N, mu: 0.4}
unknowns: {s: [0.1, 4.9]}
points: {A: [0, 0], B: [3, 4], C: [0.6*s, 0.8*s]}
members: [{name: ladder, points: [A, C, B], weight: W}]
supports: {A: {type: contact, normal: up, mu: mu}, B: {type: contact, normal: left}}
loads: [{at: C, force: Q down}]
find: [s.max]
# Moments about A: 4 mu (W + Q) = 1.5 W + 0.6 s Q.
expect: {s.max: 2.69}
