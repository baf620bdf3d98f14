title: Two weights on a cord
units: {length: ft, force: lb}
unknowns: [W]
points: {A: [0,0], B: [3,-4], C: [9,-5], D: [13,-1]}
cables: [AB, BC, CD]
loads: [{at: B, force: 70 down}, {at: C, force: W down}]
