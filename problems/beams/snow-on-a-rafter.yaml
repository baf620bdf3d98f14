title: Snow on a rafter
topic: beams
difficulty: medium
statement: >-
  The rafter carries {w} of snow, measured on the level. Draw its axial-force, shear and moment
  diagrams, and find the greatest moment.
units: {length: m, force: kN}
given: {w: 5 kN/m}
points: {A: [0, 0], B: [4, 3]}
members: [AB]
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: w down, per: horizontal}]
find: [diagrams]
# Each end takes 10 kN upward: 3/5 of it along the rafter, 4/5 across. The peak is 5(4^2)/8.
expect: {A.axial: -6, A.shear: 8, B.axial: 6, AB.moment.max: 10, AB.moment.max.at: 2.5}
