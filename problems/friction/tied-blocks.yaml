title: Two blocks joined over a pulley
topic: friction
difficulty: medium
statement: >-
  A block of mass {m} on a slope of {theta} is tied, over a smooth pulley, to a hanging weight Q.
  The static coefficient is {mu}. Find the least and greatest Q for which nothing moves.
units: {length: m, force: N}
given: {m: 20 kg, theta: 20 deg, mu: 0.25}
unknowns: [Q]
points: {A: [0, 0], B: {from: A, length: 2, direction: theta}}
members: [{name: block, points: [A], mass: m, turns: false}]
supports: {A: {type: contact, normal: [-sin(theta), cos(theta)], mu: mu}, B: pin}
pulleys: {B: {radius: 0}}
cables: [{name: rope, path: [A, B cw, down], force: Q}]
find: [Q.min, Q.max]
# Q = mg (sin(theta) -+ mu cos(theta)).
expect: {Q.min: 21.01, Q.max: 113.2}
