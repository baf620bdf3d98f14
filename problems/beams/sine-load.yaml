title: Half a sine wave
topic: beams
difficulty: hard
statement: >-
  A simple beam of span L carries the load w sin(πs/L), at a distance s from its left end. Draw its
  diagrams, and find the greatest moment.
symbols: {w: 3, L: 4}
beam: L
supports: {0: pin, L: roller}
loads: [{intensity: w*sin(pi*s/L), distance: s, direction: down}]
# Integrating twice, with M = 0 at both ends: V = (wL/pi) cos(pi x/L) and M = w(L/pi)^2 sin(pi x/L).
expect: {A.shear: w*L/pi, AB.moment.max: w*L^2/pi^2, AB.moment.max.at: L/2}
