title: Floor beam
units: {length: m, force: kN}
given: {P: 12, w: 2}
points: {A: 0, C: 2, B: 6}
members: [ACB]
supports: {A: pin, B: roller}
loads: [{at: C, force: P down}, {from: A, to: B, intensity: w down}]
find: [reactions, diagrams]
