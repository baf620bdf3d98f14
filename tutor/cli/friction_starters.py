"""What `tutor new --friction` writes."""

from enum import StrEnum


class Starter(StrEnum):
    block = "block"
    crate = "crate"
    wedge = "wedge"
    belt = "belt"
    screw = "screw"


_HEAD = """\
# Solve this with: tutor solve FILE
title: My {}
units: {{length: m, force: N}}
"""

_BODIES = {
    Starter.block: """\
unknowns: [P]                     # to ask whether it holds, leave this out and give the force
block:
  weight: 100                     # or mass: 10 kg
  slope: 30 deg                   # rising to the right
  mu: 0.25                        # add mu_k for the friction once it slides
  force: P                        # up the slope; or P right; or add direction: 50 deg
find: [P.min, P.max]
""",
    Starter.crate: """\
unknowns: [P]
points: {A: [0, 0], B: [1, 0], C: [0, 1.5], G: [0.5, 1]}
members: [{name: crate, points: [C, A, B], weight: 500, cg: G}]
supports:
  A: {type: face, to: B, normal: up, mu: 0.4}     # it can slip, or tip about A or B
loads: [{at: C, force: P right}]
find: [P.max]
""",
    Starter.wedge: """\
unknowns: [P]
wedge:                            # on a floor, under a block that a wall guides
  angle: 8 deg
  weight: 2000                    # of the block
  mu: 0.3                         # mu_wall and mu_floor may differ
  force: P                        # drives the wedge in
find: [P.min, P.max]
""",
    Starter.belt: """\
unknowns: [P]
points: {D: [0, 0]}
pulleys: {D: {radius: 0.05, mu: 0.25}}            # wraps: 2 adds whole turns
supports: {D: fixed}                              # a peg; on a pin it is a drum
cables:
  - {name: rope, path: [down, D cw, down], ends: [P, 50 kg]}
find: [P.min, P.max]
""",
    Starter.screw: """\
unknowns: [M]
screw:                            # with a square thread
  diameter: 40 mm                 # the mean one
  lead: 6 mm                      # how far it goes in one turn
  mu: 0.15
  load: 8 kN
  couple: M                       # positive against the load
find: [M.min, M.max]
""",
}


def starter_text(kind: Starter) -> str:
    return _HEAD.format(kind) + _BODIES[kind]
