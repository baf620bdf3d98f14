title: The pushes that hold a block
topic: friction
difficulty: easy
statement: >-
  A block of weight {W} is held on a slope of {theta} by a level push P. The static coefficient is
  {mu}. Find the least and the greatest P for which it stays at rest.
units: {length: m, force: N}
given: {W: 500 N, theta: 30 deg, mu: 0.2}
unknowns: [P]
block: {weight: W, slope: theta, mu: mu, force: P right}
find: [P.min, P.max]
# P = W tan(theta -+ phi), with tan(phi) = mu.
expect: {P.min: 169.1, P.max: 439.4}
