title: A wedge under a heavy block
topic: friction
difficulty: medium
statement: >-
  A wedge of {alpha} is driven under a block of weight {W}, which a wall guides. The static
  coefficient is {mu} everywhere. Find the push that starts the block upward.
units: {length: m, force: kN}
given: {W: 5 kN, alpha: 10 deg, mu: 0.3}
unknowns: [P]
wedge: {angle: alpha, weight: W, mu: mu, force: P}
find: [P.max]
# By two force triangles, P = W tan(alpha + 2 phi), with tan(phi) = mu.
expect: {P.max: 4.728}
