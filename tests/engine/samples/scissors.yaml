title: Half of a scissors truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 2], C: [3, 1], D: [4, 4], E: [4.5,1.5], F: [6, 6], G: [6, 2], H: [8, 4], I: [7.5,1.5], J: [10, 2], K: [9, 1], L: [12, 0]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF, EG, FG, FH, FI, GI, HI, HJ, HK, IK, JK, JL, KL]
supports: {A: pin, L: roller}
loads:
  - {at: A, force: 1 down}
  - {at: B, force: 2 down}
  - {at: D, force: 2 down}
  - {at: F, force: 1 down}
find: [AB, AC, BC, BD, CD, CE, DE, DF, EF, EG]
expect: {AB: 7.4246 C, AC: 5.534 T, BC: 1.4142 C, BD: 6.0104 C, CD: 1.5811 T, CE: 3.9528 T, DE: 2.5495 C, DF: 4.5962 C, EF: 3.1623 T, EG: 2.3717 T}
