title: A column and a beam in one piece
topic: beams
difficulty: hard
statement: >-
  The bent member carries {H} sideways at its corner, and {w} along its top. Draw its diagrams, and
  find the greatest moment.
units: {length: m, force: kN}
given: {H: 10 kN, w: 3 kN/m}
points: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: [ABC]
supports: {A: pin, C: roller}
loads: [{at: B, force: H right}, {from: B, to: C, intensity: w down}]
find: [diagrams]
# 6 C_y = 10(4) + 18(3), so C_y = 47/3. From C, V is zero after 47/9 m, where M = (47/3)^2/6.
expect: {A.axial: -7/3, A.shear: 10, B.moment: 40, ABC.moment.max: 2209/54, ABC.moment.max.at: 43/9}
