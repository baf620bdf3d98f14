title: A sledge, in letters
topic: friction
difficulty: medium
statement: >-
  A sledge of weight W is pulled over level ground by a rope at an angle θ above the
  horizontal. The static coefficient is μ. Find the pull P that just starts it.
symbols: {W: 300, theta: 25 deg, mu: 0.3}
unknowns: [P]
block: {weight: W, mu: mu, force: P, direction: theta}
find: [P.max]
# P cos(theta) = mu (W - P sin(theta)).
expect: {P.max: mu*W/(cos(theta) + mu*sin(theta))}
