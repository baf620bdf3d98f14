title: Inside the boom of a wall crane
topic: beams
difficulty: medium
statement: >-
  The boom is held by the tie BD, and carries {P} at its tip. Find the axial force, shear and moment
  at J, and the moment at B.
units: {length: m, force: kN}
given: {P: 12 kN}
points: {A: [0, 0], J: [2, 0], B: [4, 0], C: [6, 0], D: [0, 3]}
members: [AJBC, BD]
supports: {A: pin, D: pin}
loads: [{at: C, force: P down}]
find: [J.axial, J.shear, J.moment, B.moment@AJBC]
# About A, the tie lifts 12(6)/4 = 18 kN, and so pulls 24 kN towards the wall. A_y = -6 kN.
expect: {J.axial: -24, J.shear: -6, J.moment: -12, B.moment@AJBC: -24}
