title: Diagrams across a hinge
topic: beams
difficulty: medium
statement: >-
  A beam is built in at A, hinged at B, and rests on a roller at C. It carries {w} all along. Draw its
  diagrams, and find the greatest moments.
units: {length: m, force: kN}
given: {w: 6 kN/m}
beam: {length: 7, hinges: [3]}
supports: {0: fixed, 7: roller}
loads: [{intensity: w down}]
# BC is a simple span, with 12 kN at each end and wL^2/8 = 12. Then M_A = -12(3) - 18(1.5).
expect: {A.shear: 30, A.moment: -63, B.moment@BC: 0, BC.moment.max: 12, BC.moment.max.at: 2}
