title: A pulley with a rough axle
topic: friction
difficulty: medium
statement: >-
  A pulley of 0.1 m radius turns on an axle of 0.02 m radius, with a static coefficient of {mu}. A
  load of {W} hangs on one side. Find the least pull P that holds it, and the pull that starts to
  raise it.
units: {length: m, force: N}
given: {W: 500 N, mu: 0.2}
unknowns: [P]
points: {O: [0, 0]}
pulleys: {O: {radius: 0.1, axle: {radius: 0.02, mu: mu}}}
supports: {O: pin}
cables: [{name: rope, path: [down, O cw, down], ends: [W, P]}]
find: [P.min, P.max]
# P = W (R -+ f)/(R +- f), where f = r sin(atan(mu)) is the radius of the friction circle.
expect: {P.min: 462.3, P.max: 540.8}
