title: Ring, unknown pull and angle
units: {length: ft, force: lb}
unknowns: [F, theta]
points: {O: [0,0]}
loads:
 - {at: O, force: 340, direction: [-8, 15]}
 - {at: O, force: 220, direction: 25 deg below left}
 - {at: O, force: 90 down}
 - {at: O, force: F, direction: theta}
