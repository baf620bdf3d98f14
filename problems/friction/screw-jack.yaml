title: A screw jack
topic: friction
difficulty: medium
statement: >-
  A jack has a square thread of mean diameter {d} and lead {L}, with a static coefficient of {mu}.
  It carries {W}. Find the couple that raises the load, and the one that lowers it.
units: {length: m, force: N}
given: {W: 8 kN, d: 40 mm, L: 6 mm, mu: 0.15}
unknowns: [M]
screw: {diameter: d, lead: L, mu: mu, load: W, couple: M}
find: [M.min, M.max]
# M = W r tan(theta +- phi), with tan(theta) = L/(pi d) and tan(phi) = mu.
expect: {M.min: -16.24, M.max: 31.87}
