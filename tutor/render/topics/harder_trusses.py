"""Topics on trusses that are not simple, or not plane."""

from tutor.render.topics.topic import Topic

_TWO_TRIANGLES = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 6], C: [4, 1.5], D: [12, 0], E: [12, 6], F: [8, 4.5]}
members: [AB, AC, BC, DE, DF, EF, AD, BE, CF]
supports: {A: pin, D: roller}
loads: [{at: F, force: 9 down}]
"""

_CROSSED_PANEL = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
members: [AB, BC, CD, AD, {name: AC, kind: counter}, {name: BD, kind: counter}]
supports: {A: pin, D: roller}
loads: [{at: B, force: 8 right}]
"""

_WALL_BRACKET = """
units: {length: m, force: kN}
points: {A: [4, 0, 0], B: [0, 3, 0], C: [0, 0, 3], D: [0, 0, -3]}
members: [AB, AC, AD]
supports: {B: ball, C: ball, D: ball}
loads: [{at: A, force: [0, -6, 0]}]
"""

TOPICS = (
    Topic(
        name="compound",
        title="Compound trusses",
        idea="Two simple trusses make one rigid truss if a pin and a bar join them, or three bars that are "
        "neither parallel nor through one point. The method of joints may then stall, with three unknowns "
        "at every joint that is left.",
        example=_TWO_TRIANGLES,
        view="problem",
        lessons=(
            "Find the reactions, and then cut what joins the two: here AD, BE and CF. The first two are "
            "level, so on triangle ABC, ΣF_y gives 3 kN + (3/5)F_CF = 0, and CF carries 5 kN C.",
            "Joints will now finish it. Where a pin and a bar join the parts, take moments about the pin.",
        ),
        try_with="solve fink-compound",
        other_names=("compound-trusses", "compound-truss", "fink"),
    ),
    Topic(
        name="counters",
        title="Counters: diagonals that only pull",
        idea="A slender rod or a cable buckles at the least push. So a panel that may be sheared either way "
        "gets two, crossed. One pulls and the other goes slack, and the truss is determinate after all.",
        example=_CROSSED_PANEL,
        view="forces",
        lessons=(
            "Cut through the panel, and sum the forces across its two parallel sides. Keep the diagonal that "
            "can balance them by pulling. Above a level cut here, (4/5)F_AC = 8 kN, so AC carries 10 kN T, "
            "and BD is slack.",
            "If the one that you kept comes out in compression, take the other and work the panel again: the "
            "forces in its sides change too. Turn the load round, and BD pulls while AC is slack.",
        ),
        try_with="solve counters",
        other_names=("slack", "tension-only", "crossed-diagonals"),
    ),
    Topic(
        name="space",
        title="Space trusses",
        idea="A joint gives three equations, so take one with at most three unknowns. A simple space truss "
        "grows from a tetrahedron, three members to a joint: m + r = 3n.",
        example=_WALL_BRACKET,
        view="problem",
        lessons=(
            "A force's part along an axis is the member's run along that axis over its length. AB runs −4, 3 "
            "and 0 m, so it is 5 m long. At A, ΣF_y reads (3/5)F_AB − 6 kN = 0, and AB carries 10 kN T.",
            "The other two lie in a plane square to y, and so dropped out: look for such a plane. ΣF_z makes "
            "F_AC and F_AD equal, and ΣF_x gives 5 kN C in each.",
        ),
        try_with="solve tripod",
        other_names=("space-trusses", "space-truss", "3d", "three-dimensions"),
    ),
)
