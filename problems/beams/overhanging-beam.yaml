title: Beam with an overhang
topic: beams
difficulty: easy
statement: >-
  The beam carries {P} at B, and {w} from B to its free end. Draw the shear and bending-moment
  diagrams, and find the greatest moment.
units: {length: m, force: kN}
given: {P: 20 kN, w: 4 kN/m}
beam: 8
supports: {0: pin, 6: roller}
loads: [{at: 2, force: P down}, {from: 2, to: 8, intensity: w down}]
find: [diagrams]
# Moments about C: 6 A_y = 20(4) + 24(1), so A_y = 52/3 and M_B = 104/3. The overhang gives M_C = -4(2)(1).
expect: {A.shear: 52/3, B.shear.after: -8/3, C.shear.after: 8, ABCD.moment.max: 104/3, ABCD.moment.min: -8}
