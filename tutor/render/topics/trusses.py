"""Topics on plane trusses."""

from tutor.render.topics.sums import BRACKET
from tutor.render.topics.topic import Topic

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
        example=BRACKET,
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
)
