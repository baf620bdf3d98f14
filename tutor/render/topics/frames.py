"""Topics on frames and machines."""

from tutor.render.topics.topic import Topic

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

TOPICS = (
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
)
