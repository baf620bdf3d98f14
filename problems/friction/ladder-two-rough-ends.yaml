title: A ladder with two rough ends
topic: friction
difficulty: hard
statement: >-
  A uniform ladder of weight {W} has its foot 3 m from a wall and its top 4 m up. The static
  coefficient is {mu} at both ends. Can it stay at rest? Find the forces, if statics can.
units: {length: m, force: N}
given: {W: 200 N, mu: 0.35}
points: {A: [0, 0], B: [3, 4]}
members: [{name: ladder, points: [A, B], weight: W}]
supports: {A: {type: contact, normal: up, mu: mu}, B: {type: contact, normal: left, mu: mu}}
# There are four unknowns. It can hold while 4/3 is at least (1 - mu^2)/(2 mu) = 1.254.
expect: {A.normal: indeterminate, B.friction: indeterminate}
