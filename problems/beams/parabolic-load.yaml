title: A load that grows as a square
topic: beams
difficulty: medium
statement: >-
  The load on the cantilever is 3s² kN/m, at s metres from the wall. Draw its diagrams, and find the
  shear and moment at J.
units: {length: m, force: kN}
beam: {length: 2, points: {J: 1}}
supports: {0: fixed}
loads: [{intensity: 3*s^2, distance: s, direction: down}]
# Beyond J the load is 2^3 - 1 = 7 kN, and its moment is the integral of 3s^2(s - 1) from 1 to 2.
expect: {A.y: 8, A.M: 12, J.shear: 7, J.moment: -4.25}
