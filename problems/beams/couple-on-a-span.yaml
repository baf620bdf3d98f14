title: A couple makes the moment jump
topic: beams
difficulty: easy
statement: >-
  A simple beam carries only a clockwise couple of {C0}. Draw its diagrams, and find the moment on
  either side of the couple.
units: {length: m, force: kN}
given: {C0: 10 kN*m}
beam: 5
supports: {0: pin, 5: roller}
loads: [{at: 2, couple: C0 cw}]
# The reactions are a couple of 10/5 = 2 kN each, so M is -2(2) before B and 2(3) after it.
expect: {B.shear: -2, B.moment.before: -4, B.moment.after: 6}
