title: Block and tackle
units: {length: m, force: N}
unknowns: [P]
points: {G: [-0.2,3], A: [0,1], B: [0.4,3]}
pulleys: {A: {radius: 0.2}, B: {radius: 0.2}}
supports: {B: pin}
cables: [{name: rope, path: [G, A ccw, B cw, -50 deg], force: P}]
loads: [{at: A, mass: 85 kg}]
