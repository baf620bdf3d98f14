title: Inside a three-hinged portal
topic: beams
difficulty: hard
statement: >-
  The portal is hinged at its feet and at C, and its top carries {w}. Draw the diagrams of both halves,
  and find the moment at the knees.
units: {length: m, force: kN}
given: {w: 5 kN/m}
points: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
loads: [{from: B, to: C, intensity: w down}, {from: C, to: D, intensity: w down}]
find: [diagrams]
# Each foot takes 20 kN upward, and the thrust is wL^2/(8h) = 10 kN. So each knee has -10(4).
expect: {A.axial: -20, A.shear: -10, B.moment: -40, B.shear.after: 20, C.axial@ABC: -10, D.moment: -40}
