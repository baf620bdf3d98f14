title: Which moment is the greatest?
topic: beams
difficulty: hard
statement: >-
  A simple beam of span 3a carries P at one third of its span, and Q at two thirds. Draw its diagrams,
  and find the greatest moment.
symbols: {P: 5, Q: 3, a: 2}
beam: 3*a
supports: {0: pin, 3*a: roller}
loads: [{at: a, force: P down}, {at: 2*a, force: Q down}]
# The reactions are (2P + Q)/3 and (P + 2Q)/3. The moment is greater under the greater load.
expect: {B.moment: a*(2*P + Q)/3, C.moment: a*(P + 2*Q)/3, ABCD.moment.max: a*(2*P + Q)/3}
