title: A bracket that grips its post
topic: friction
difficulty: hard
statement: >-
  A bracket touches a post of 0.06 m width at A and B, 0.12 m apart in height. The static
  coefficient is {mu}. Find the least distance x from the post's axis at which it holds a load of
  {W}.
units: {length: m, force: N}
given: {W: 500 N, mu: 0.25}
unknowns: {x: [0.05, 0.6]}
points: {A: [-0.03, 0.12], B: [0.03, 0], C: [x, 0]}
members: [{name: bracket, points: [A, B, C]}]
supports: {A: {type: contact, normal: left, mu: mu}, B: {type: contact, normal: right, mu: mu}}
loads: [{at: C, force: W down}]
find: [x.min]
# Both normal forces are W/(2 mu), so x = 0.12/(2 mu), whatever the load.
expect: {x.min: 0.24}
