title: The angle of repose
topic: friction
difficulty: easy
statement: >-
  A plank with a block on it is tilted slowly. The static coefficient is {mu}. Find the greatest
  angle at which the block stays at rest.
units: {length: m, force: N}
given: {W: 50 N, mu: 0.45}
unknowns: {theta: [5 deg, 80 deg]}
block: {weight: W, slope: theta, mu: mu}
find: [theta.max]
# tan(theta) = mu.
expect: {theta.max: 24.23}
