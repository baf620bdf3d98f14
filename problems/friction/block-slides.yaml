title: A push that is too small
topic: friction
difficulty: easy
statement: >-
  A block of mass {m} is on a slope of {theta}, with a level push of {P}. The coefficients are
  {mu} at rest and {mu_k} in motion. Does it stay at rest? Find the friction.
units: {length: m, force: N}
given: {m: 40 kg, theta: 35 deg, P: 80 N, mu: 0.3, mu_k: 0.25}
block: {mass: m, slope: theta, mu: mu, mu_k: mu_k, force: P right}
find: [A.friction]
# No answers to expect: it needs 159.5 N of friction and has 110.2 N, so it slides, against 91.8 N.
