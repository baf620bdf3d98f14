title: A tall crate on a ramp
topic: friction
difficulty: medium
statement: >-
  A uniform crate of weight {W}, 0.5 m wide and 1.5 m tall, stands on a ramp that is tilted
  slowly. The static coefficient is {mu}. Find the greatest tilt at which it stays at rest.
units: {length: m, force: N}
given: {W: 600 N, mu: 0.5}
unknowns: {theta: [2 deg, 45 deg]}
points:
  A: [0, 0]
  B: {from: A, length: 0.5, direction: theta}
  G: [0.25*cos(theta) - 0.75*sin(theta), 0.25*sin(theta) + 0.75*cos(theta)]
members: [{name: crate, points: [A, B], weight: W, cg: G}]
supports: {A: {type: face, to: B, normal: theta + 90 deg, mu: mu}}
find: [theta.max]
# It tips when G is over A, at tan(theta) = 1/3, before it would slip at tan(theta) = mu.
expect: {theta.max: 18.43}
