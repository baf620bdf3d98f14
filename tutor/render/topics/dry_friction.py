"""Topics on dry friction."""

from tutor.render.topics.topic import Topic

_BLOCK = """
units: {length: m, force: N}
block: {weight: 100, slope: 20 deg, mu: 0.5}
"""

_CRATE = """
units: {length: m, force: N}
points: {A: [0, 0], B: [1.6, 0], C: [0, 1], G: [0.8, 0.5]}
members: [{name: crate, points: [C, A, B], weight: 500, cg: G}]
supports: {A: {type: face, to: B, normal: up, mu: 0.4}}
loads: [{at: C, force: 100 right}]
"""

_PEG = """
units: {length: m, force: N}
points: {D: [0, 0]}
pulleys: {D: {radius: 0.1, mu: 0.3}}
supports: {D: fixed}
cables: [{name: rope, path: [left, D cw, down], ends: [400, 500]}]
"""

TOPICS = (
    Topic(
        name="friction",
        title="Dry friction",
        idea="Friction is as great as equilibrium needs, up to μN. Here it is 34.2 N, of a possible 47.0 N.",
        example=_BLOCK,
        view="problem",
        lessons=(
            "Does it hold? Find F and N from equilibrium, and then compare F with μN.",
            "Write F = μN only where slipping is about to start, and draw F against it.",
            "N comes from a sum. It is the weight only in the simplest case.",
        ),
        try_with="solve block-holds",
        other_names=("dry-friction", "impending-motion", "slipping"),
    ),
    Topic(
        name="tipping",
        title="Slipping or tipping",
        idea="As the push grows, the normal force moves towards B. It cannot pass the edge.",
        example=_CRATE,
        view="problem",
        lessons=(
            "If it slips, F = μN. If it tips, N acts at the edge, and F is whatever it must be.",
            "Work both. The smaller push is reached first.",
        ),
        try_with="solve cabinet",
        other_names=("slip-or-tip",),
    ),
    Topic(
        name="belts",
        title="Ropes and belts",
        idea="Round a rough peg or drum, one tension can be up to e^(μβ) times the other.",
        example=_PEG,
        view="problem",
        lessons=(
            "β is the angle of wrap, in radians. The radius does not matter.",
            "The tight side is the one that the rope is about to slip towards.",
        ),
        try_with="solve bollard",
        other_names=("belt-friction", "capstan", "band-brake"),
    ),
    Topic(
        name="wedges",
        title="Wedges and screws",
        idea="Where slipping is about to start, N and F together lean by φ from the normal, with tan φ = μ.",
        example="units: {length: m, force: N}\nwedge: {angle: 10 deg, weight: 500, mu: 0.3, force: 100}",
        view="problem",
        lessons=(
            "Each body then has three forces, which close a triangle.",
            "A square thread is a wedge wrapped round. It is self-locking if φ is above its lead angle.",
        ),
        try_with="solve lifting-wedge --triangles",
        other_names=("screws", "self-locking", "angle-of-friction"),
    ),
)
