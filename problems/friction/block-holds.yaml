title: Does the block hold?
topic: friction
difficulty: easy
statement: >-
  A block of weight {W} rests on a slope of {theta}, with a force of {P} up the slope. The static
  coefficient is {mu}. Does it stay at rest? Find the normal force and the friction.
units: {length: m, force: N}
given: {W: 200 N, theta: 25 deg, P: 60 N, mu: 0.3}
block: {weight: W, slope: theta, mu: mu, force: P}
find: [A.normal, A.friction]
# N = W cos(theta), and F = W sin(theta) - P, which is under mu N.
expect: {A.normal: 181.3, A.friction: 24.52}
