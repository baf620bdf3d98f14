title: A cantilever, cut once
topic: beams
difficulty: easy
statement: >-
  The cantilever carries a couple of {C0} at B, and a force at its tip that pulls {H} outward and {P}
  down. Find the axial force, shear and bending moment at J.
units: {length: m, force: kN}
given: {C0: 10 kN*m, H: 3 kN, P: 4 kN}
points: {A: [0, 0], J: [1, 0], B: [2, 0], C: [5, 0]}
members: [AJBC]
supports: {A: fixed}
loads: [{at: B, couple: C0 cw}, {at: C, force: [H, -P]}]
find: [J.axial, J.shear, J.moment]
# The free end, about J: M = -10 - 4(4).
expect: {J.axial: 3, J.shear: 4, J.moment: -26}
