"""Topics on writing a sum of forces or of moments."""

from tutor.render.topics.topic import Topic

BRACKET = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], C: [4, 0]}
members: [AB, AC, BC]
supports: {A: pin, B: {type: roller, normal: x}}
loads: [{at: C, force: 6 down}]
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
        name="signs",
        title="Signs, tension and compression",
        idea="Draw each unknown member force in tension, pulling away from the free body. In a sum, a term "
        "takes its sign from its arrow: right, up and counter-clockwise are positive.",
        example=BRACKET,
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
        example=BRACKET,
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
