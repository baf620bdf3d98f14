"""What `tutor explain` says. Listing the topics must be quick, so this imports no mathematics."""

from __future__ import annotations

import re
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

from tutor.base.errors import refuse


@dataclass(frozen=True)
class Topic:
    """`example` is a problem file. Its figure stands between the `idea` and the `lessons`."""

    name: str
    title: str
    idea: str
    example: str
    view: Literal["problem", "free body", "forces", "parts", "motion"]
    lessons: tuple[str, ...]
    try_with: str  # the arguments of a `tutor` command
    body: str = ""  # which free body is in view
    other_names: tuple[str, ...] = ()


_TRIANGLE = """
units: {length: ft, force: lb}
points: {A: [0, 0], B: [12, 5], C: [24, 0]}
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads: [{at: B, force: 500 down}]
"""

_KING_POST = """
units: {length: ft, force: lb}
points: {A: [0, 0], B: [12, 5], C: [24, 0], D: [12, 0]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads: [{at: B, force: 500 down}]
"""

_BRACKET = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], C: [4, 0]}
members: [AB, AC, BC]
supports: {A: pin, B: {type: roller, normal: x}}
loads: [{at: C, force: 6 down}]
"""

_CANTILEVER = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 3], C: [4, 0], D: [8, 3], E: [8, 0]}
members: [AB, AC, BC, BD, BE, CE]
supports: {D: pin, E: pin}
loads: [{at: A, force: 6 down}]
"""

_FOLDING = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
members: [AB, BC, DE, EF, AD, BE, CF, AE, BD]
supports: {A: pin, C: roller}
loads: [{at: E, force: 10 down}]
"""

_SHELF = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 0], C: [6, 0], E: [4, -3], D: [0, -3]}
members: [ABC, BED]
supports: {A: pin, D: pin}
loads: [{at: C, force: 6 down}]
"""

_HINGED_BEAM = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [3, 0], C: [5, 0], D: [7, 0]}
members: [AB, BCD]
supports: {A: fixed, D: roller}
loads: [{at: C, force: 8 down}]
"""

_PLIERS = """
units: {length: mm, force: N}
unknowns: [Q]
points: {A: [0, 0], B: [-120, 15], C: [-120, -15], D: [30, -5], E: [30, 5]}
members: [BAD, CAE]
loads:
  - {at: B, force: 50 down}
  - {at: C, force: 50 up}
  - {at: D, force: Q down}
  - {at: E, force: Q up}
"""

_COUPLED_BEAM = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0]}
members: [ABCD]
supports: {A: pin, D: roller}
loads: [{at: B, force: 9 down}, {at: C, couple: 6 cw}]
"""

_LOADED_BEAM = """
units: {length: m, force: N}
points: {A: [0, 0], B: [2, 0], C: [3, 0], D: [4, 0]}
members: [ABCD]
supports: {A: pin, D: roller}
loads: [{from: A, to: B, intensity: 300 down}, {at: C, mass: 50 kg}]
"""

TOPICS = (
    Topic(
        name="truss",
        title="What a truss assumes",
        idea="A truss is made of straight members, joined at their ends by smooth pins, and loaded only at "
        "those joints. So a member is only pulled (tension, T) or pushed (compression, C). It is not bent.",
        example=_TRIANGLE,
        view="forces",
        lessons=(
            "Real joints are bolted or welded, but the model is close if the members are slender and their "
            "centre lines meet at a point. A member's weight is left out, or half is put at each end.",
            "A triangle cannot change its shape. Add two members and one joint at a time, not in line, and "
            "the whole stays rigid: that is a simple truss.",
        ),
        try_with="solve overhang",
        other_names=("trusses", "simple-truss", "assumptions"),
    ),
    Topic(
        name="internal-forces",
        title="Internal and external forces",
        idea="A force is external if something outside the free body exerts it, and internal if one part of "
        "the free body exerts it on another. Only external forces are drawn, and only they enter the sums.",
        example=_TRIANGLE,
        view="free body",
        body="whole",
        lessons=(
            "For this entire truss, the load and the reactions are external. AB pushes on pin A just as hard "
            "as the pin pushes back, so the pair cancels, and neither is drawn.",
            "To find an internal force, make it external: choose a free body that holds only one of the two "
            "parts. Take pin A alone, and the push of AB is in its sums.",
        ),
        try_with='body overhang "joint A"',
        other_names=("external-forces", "free-body", "third-law"),
    ),
    Topic(
        name="two-force",
        title="Two-force members",
        idea="If a member has forces at just two points, and no couple, then the two forces are equal, "
        "opposite, and along the line between the points. Any other pair would move it or turn it.",
        example=_SHELF,
        view="problem",
        lessons=(
            "The bent bar BED is loaded only at B and D, so its force lies along BD, whatever its shape. "
            "That is one unknown in place of four components, and moments about A on ABC give it: 15 kN.",
            "ABC has forces at three points, so the force at A need not lie along it. A load part way along, "
            "a couple, or a weight that counts makes any member a multi-force member.",
        ),
        try_with="solve bent-link",
        other_names=("links", "multi-force", "2-force"),
    ),
    Topic(
        name="zero-force",
        title="Zero-force members, and why they are built",
        idea="Look at the joints that have no load and no support. If just two members meet there, not in "
        "line, neither carries a force. If three meet, and two are in line, the third carries none.",
        example=_KING_POST,
        view="forces",
        lessons=(
            "At D, only BD could pull up or down, and there is nothing for it to balance. Rub out each "
            "member that you find in this way and look again, since one often uncovers the next.",
            "They are idle only under these loads: hang a load at D, and BD carries it. They also keep long "
            "members from sagging or buckling, and hold the truss in shape.",
        ),
        try_with="solve spot-the-zeros",
        other_names=("0-force", "idle-members"),
    ),
    Topic(
        name="joints",
        title="The method of joints",
        idea="Take one pin as the free body. All of its forces pass through one point, so it gives two "
        "equations, ΣF_x = 0 and ΣF_y = 0. Choose a joint with a known force and at most two unknowns.",
        example=_BRACKET,
        view="free body",
        body="joint C",
        lessons=(
            "Begin with a sum that has one unknown. Here ΣF_y gives (3/5)F_BC = 6 kN, so BC carries 10 kN T. "
            "Then ΣF_x gives F_AC = −(4/5)(10 kN), which is 8 kN C.",
            "Carry these on to the next joint. If no joint will do for a start, find the reactions first. "
            "The equations that are left over at the end are your check. Use joints when you need every "
            "member; for a few, use sections.",
        ),
        try_with="solve bridge-seven-joints",
        other_names=("pins",),
    ),
    Topic(
        name="sections",
        title="The method of sections",
        idea="Cut the truss in two, through the member that you want and, as a rule, no more than three in "
        "all. Keep the simpler side. It is a rigid body, so it gives three equations.",
        example=_CANTILEVER,
        view="free body",
        body="cut BD BE CE keep A",
        lessons=(
            "Take moments about the point where the other two cut members meet, even if it is off the free "
            "body. BD and BE meet at B, so (6 kN)(4 m) + F_CE(3 m) = 0, and CE carries 8 kN C.",
            "If the other two are parallel, sum the forces across them: ΣF_y gives 10 kN C in BE. If the "
            "side that you keep has a support, you will mostly need its reaction first.",
        ),
        try_with="solve roof-section",
        other_names=("cuts",),
    ),
    Topic(
        name="determinacy",
        title="Determinacy: can statics find the forces?",
        idea="A plane truss of m members, r reactions and n joints has m + r unknowns and 2n equations. With "
        "fewer unknowns than equations it can move. With more, it is indeterminate: statics cannot find "
        "them all. In space, count 3n.",
        example=_FOLDING,
        view="motion",
        lessons=(
            "The count has to match, but that is not enough. Here 9 + 3 = 2 × 6, yet the left panel has a "
            "diagonal to spare and the right one can fold.",
            "So look as well as count. Is every part braced? Are the reactions all parallel, or all through "
            "one point? If they are, the truss is improperly constrained, however many there are.",
        ),
        try_with="check improper-count-is-right",
        other_names=("indeterminate", "determinate", "stability", "constraints", "rigidity"),
    ),
    Topic(
        name="frames",
        title="Frames",
        idea="A frame holds loads, and has at least one multi-force member. The force at such a member's pin "
        "need not lie along it, so draw two components. Take the frame apart: each member gives three "
        "equations.",
        example=_HINGED_BEAM,
        view="parts",
        lessons=(
            "A pin force has one name, and opposite arrows on the two members that it joins. Mark the "
            "two-force members first, and take from the entire frame whatever reactions it gives.",
            "Then look for a sum with one unknown. On BCD, moments about B give 4 kN at D, and so the hinge "
            "holds up the other 4 kN. The hinge presses down on AB with that same 4 kN.",
        ),
        try_with="solve link-and-pin",
    ),
    Topic(
        name="machines",
        title="Machines",
        idea="A machine has parts that move, and turns an input force into an output force. It balances only "
        "when the two are in the right ratio. Take it apart as you would a frame, and follow the force from "
        "the input to the output.",
        example=_PLIERS,
        view="free body",
        body="member BAD",
        lessons=(
            "This is one half of a pair of pliers. Moments about the pin leave out the pin's force: "
            "(50 N)(120 mm) = Q(30 mm), so Q = 200 N. That is the wire's push on the jaw; the jaw pushes "
            "back just as hard.",
            "Output over input is the mechanical advantage, here 4. For levers in a row, the advantages "
            "multiply. In a linkage the advantage changes with the position.",
        ),
        try_with="solve compound-pliers",
        other_names=("mechanisms", "mechanical-advantage"),
    ),
    Topic(
        name="signs",
        title="Signs, tension and compression",
        idea="Draw each unknown member force in tension, pulling away from the free body. In a sum, a term "
        "takes its sign from its arrow: right, up and counter-clockwise are positive.",
        example=_BRACKET,
        view="free body",
        body="joint C",
        lessons=(
            "Both members pull to the left, so ΣF_x reads −F_AC − (4/5)F_BC = 0. With F_BC = 10 kN, "
            "F_AC = −8 kN. The minus says that the force acts against its arrow: AC pushes, with 8 kN C.",
            "Do not turn the arrow round. At the other end of AC, draw tension again and put in −8 kN. To "
            "turn the arrow and also keep the minus is to change the sign twice. If you would rather draw "
            "each force the way that it acts, add --assume inspection.",
        ),
        try_with="solve overhang",
        other_names=("tension", "compression", "sign-convention", "negative"),
    ),
    Topic(
        name="components",
        title="The components of a force",
        idea="Only a part of an inclined force counts in a sum along x or y. The force and its two parts "
        "make a triangle of the same shape as the member with its run and its rise.",
        example=_BRACKET,
        view="free body",
        body="joint C",
        lessons=(
            "BC runs 4 m and rises 3 m, so it is 5 m long. Its horizontal part is run over length, 4/5, and "
            "its vertical part is rise over length, 3/5. So (3/5)F_BC = 6 kN, and BC carries 10 kN T.",
            "Rise over run, 3/4, is the slope, and is neither part. Given an angle, the part next to it "
            "takes the cosine and the part opposite takes the sine, whichever axis it is measured from.",
        ),
        try_with='body overhang "joint A"',
        other_names=("resolving", "sine", "cosine"),
    ),
    Topic(
        name="moments",
        title="Moments, arms and couples",
        idea="The moment of a force about a point is the force times its arm: the distance from the point to "
        "the force's line, at right angles. A vertical force has a horizontal arm, and a horizontal force a "
        "vertical one.",
        example=_COUPLED_BEAM,
        view="free body",
        body="whole",
        lessons=(
            "A couple is a moment already. It takes no arm, and is the same about every point, so it is in "
            "every sum of moments on its free body, and in no sum of forces.",
            "About A, with counter-clockwise positive, D_y(6 m) − (9 kN)(2 m) − 6 kN·m = 0, so D_y = 4 kN. "
            "The reaction at A passes through A, and has no arm.",
        ),
        try_with="body overhang whole",
        other_names=("couples", "arms", "torque"),
    ),
    Topic(
        name="loads",
        title="Weights, distributed loads and units",
        idea="Turn each load into a force before it enters a sum. A mass acts by its weight, mg: 50 kg "
        "weighs (50)(9.81) = 490.5 N. A load in pounds is a force already.",
        example=_LOADED_BEAM,
        view="problem",
        lessons=(
            "A distributed load acts as its area, at its centroid: here (300 N/m)(2 m) = 600 N, 1 m from A. "
            "A triangle has half of base times height, a third of the way from its tall end.",
            "Keep to one unit of force and one of length in a sum: 1 kN is 1000 N, 1 kip is 1000 lb, and "
            "1 N·m is 1000 N·mm. In N and m, 4 D_y = (600)(1) + (490.5)(3), so D_y = 518 N.",
        ),
        try_with="solve pulley",
        other_names=("mass", "weight", "units", "distributed-loads"),
    ),
)

_FILLERS = {"the", "a", "of", "method", "member", "members", "force", "forces"}


def _gist(words: str) -> str:
    """`Method of joints` as `joints`, and `two force members` as `two`."""
    return "".join(word for word in re.findall(r"[^\W_]+", words.lower()) if word not in _FILLERS)


def topic_named(words: str) -> Topic:
    """The topic that these words name, or begin to name, or nearly spell."""
    known = {name: topic for topic in TOPICS for name in (topic.name, *topic.other_names)}
    spellings = {
        spelling: topic for name, topic in known.items() for spelling in (_gist(name), name.replace("-", ""))
    }
    typed = _gist(words)
    if typed in spellings:
        return spellings[typed]
    begun = {topic for spelling, topic in spellings.items() if len(typed) > 2 and spelling.startswith(typed)}
    if len(begun) == 1:
        return begun.pop()
    if close := get_close_matches(typed, spellings, n=1, cutoff=0.75):
        return spellings[close[0]]
    raise refuse(f"there is no topic '{words}'", fix="choose from " + ", ".join(each.name for each in TOPICS))
