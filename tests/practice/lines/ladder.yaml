title: Ladder against a smooth wall
units: {length: m, force: N}
points: {A: [0, 0], C: [1, 2], B: [2, 4]}
members: [{name: ACB, mass: 20 kg}]
supports: {A: pin, B: {type: contact, normal: left}}
loads: [{at: C, force: 700 down}]
