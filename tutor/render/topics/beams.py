"""Topics on the forces inside a member."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tutor.render.topics.topic import Topic

if TYPE_CHECKING:
    from tutor.figures.plots.plot import Picture
    from tutor.notation.quantities import Notation
    from tutor.solving.solution import Solution

_CUT = """
units: {length: m, force: kN}
beam: {length: 6, points: {J: 3}}
supports: {0: pin, 6: roller}
loads: [{at: 2, force: 9 down}]
find: [J.axial, J.shear, J.moment]
"""

_SPAN = """
units: {length: m, force: kN}
beam: 4
supports: {0: pin, 4: roller}
loads: [{intensity: 3 down}]
find: [diagrams]
"""


def _piece(solution: Solution, notation: Notation) -> Picture:
    from tutor.figures.diagrams.piece_figure import piece_figure
    from tutor.mechanics.inside.cut_pieces import variable_for
    from tutor.notation.along_members import PieceNotation

    assert solution.inside is not None
    piece = solution.inside.cuttings[0].piece
    on_piece = PieceNotation.of(notation, piece, variable_for(solution.problem))
    return piece_figure(piece, on_piece, solution.values, ())


def _diagrams(solution: Solution, notation: Notation) -> Picture:
    from tutor.figures.diagrams.stacked import in_one_line, stacked_figure

    assert solution.inside is not None
    return stacked_figure(in_one_line(solution.inside.profiles)[0], notation, height=2.2)


TOPICS = (
    Topic(
        name="inside",
        title="Forces inside a member",
        idea="Cut a member across, and keep one side. The other side held it with an axial force N, a shear "
        "V and a bending moment M. Draw all three in their positive senses, and the three sums give them.",
        example=_CUT,
        view=_piece,
        lessons=(
            "N is positive in tension, V when it turns the piece clockwise, and M when it sags the member. "
            "So on a right-hand piece V points up and M turns clockwise. Here V = −3 kN and M = 9 kN·m.",
            "Keep the side with fewer forces. Of a distributed load, take only the part that lies on the "
            "piece: the resultant of the whole load serves for the reactions, and for nothing inside.",
        ),
        try_with="solve cut-a-cantilever",
        other_names=("cut", "bending-moment", "axial"),
    ),
    Topic(
        name="diagrams",
        title="Shear and moment diagrams",
        idea="V jumps by each force, and between forces dV/dx = −w: it falls by the area of the load.",
        example=_SPAN,
        view=_diagrams,
        lessons=(
            "Since dM/dx = V, M grows by the area under V, and peaks where V = 0: here at (1/2)(6 kN)(2 m) "
            "= 6 kN·m. M jumps only at a couple. At the far end, both must come back to zero.",
        ),
        try_with="solve overhanging-beam --method areas",
        other_names=("shear", "beams", "areas", "shear-and-moment"),
    ),
)
