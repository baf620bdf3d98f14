title: A collar on a rough rod
topic: friction
difficulty: medium
statement: >-
  A collar of weight {W} can slide on a vertical rod, with a static coefficient of {mu}. A force P
  pulls it at {theta} above the horizontal. Find the least and greatest P for which it stays at
  rest.
units: {length: m, force: N}
given: {W: 60 N, theta: 50 deg, mu: 0.3}
unknowns: [P]
points: {A: [0, 0]}
members: [{name: collar, points: [A], weight: W, turns: false}]
supports: {A: {type: collar, along: up, mu: mu}}
loads: [{at: A, force: P, direction: theta}]
find: [P.min, P.max]
# P = W/(sin(theta) +- mu cos(theta)).
expect: {P.min: 62.57, P.max: 104.7}
