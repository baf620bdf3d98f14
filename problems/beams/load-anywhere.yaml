title: One load, anywhere on the span
topic: beams
difficulty: easy
statement: >-
  A simple beam of span L carries a load P at a distance a from its left end. Draw its diagrams, and
  find the greatest moment.
symbols: {P: 10, a: 2, L: 6}
beam: L
supports: {0: pin, L: roller}
loads: [{at: a, force: P down}]
# Each support takes the share P(far part)/L, and the moment peaks under the load.
expect: {A.shear: P*(L - a)/L, C.shear: -P*a/L, ABC.moment.max: P*a*(L - a)/L, ABC.moment.max.at: a}
