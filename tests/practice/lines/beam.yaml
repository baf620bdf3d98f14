title: Beam under a trapezoid
units: {length: m, force: kN}
points: {A: [0, 0], C: [2, 0], B: [6, 0], D: [8, 0]}
members: [ACBD]
supports: {A: pin, B: roller}
loads:
  - {from: A, to: B, intensity: [2, 5], direction: down}
  - {at: D, force: 4 down}
  - {at: C, couple: 10 ccw}
