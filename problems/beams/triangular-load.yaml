title: A triangular load, in letters
topic: beams
difficulty: medium
statement: >-
  The load on a simple beam of span L grows evenly from nothing to w. Draw the diagrams, and find the
  greatest moment and its place.
symbols: {w: 2, L: 6}
beam: L
supports: {0: pin, L: roller}
loads: [{intensity: [0, w], direction: down}]
# V = wL/6 - wx^2/(2L) is zero at L/sqrt(3), where M = wLx/6 - wx^3/(6L) peaks.
expect: {A.shear: w*L/6, B.shear: -w*L/3, AB.moment.max: w*L^2/(9*sqrt(3)), AB.moment.max.at: L/sqrt(3)}
