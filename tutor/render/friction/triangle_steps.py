"""Blocks and wedges by the angle of friction, with a force triangle for each."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr

from tutor.mechanics.friction.contacts import contacts_of
from tutor.notation.nodes import Fraction, Function, Math, Name, Number, Words, equal, row, signed_sum
from tutor.notation.numbers import degrees_text
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Figure, PageOptions, Phrase, Table, Work, WorkRow
from tutor.render.friction.friction_opening import FRICTION_ANGLE
from tutor.render.words.body_titles import body_title
from tutor.render.words.phrases import paragraph, phrase
from tutor.solving.friction.friction_triangles import FrictionTriangle, TriangleRoute, TriangleSide
from tutor.solving.solution import Solution


def triangle_steps(
    state: Solution, route: TriangleRoute, notation: Notation, options: PageOptions
) -> Iterator[tuple[Phrase, list[Block]]]:
    rough = [each.restraint for each in contacts_of(state.structure)]

    def where(mu: Expr) -> Math:
        labels = sorted(each.label for each in rough if each.friction and each.friction.static == mu)
        return Words(f"{', '.join(labels)}:")

    rows = tuple(
        WorkRow(
            equal(FRICTION_ANGLE, Function("tan", notation.datum(mu, "number"), -1), _degrees(angle)),
            where(mu),
        )
        for mu, angle in route.angles.items()
    )
    text = " from the normal, against the slipping. Three forces in equilibrium close a triangle."
    lead = paragraph(
        "Where a contact is about to slip, its whole force ", Name("R"), " leans by ", FRICTION_ANGLE, text
    )
    yield ("The angle of friction",), [lead, Work(rows)]
    for triangle in route.triangles:
        yield (
            phrase(f"Free body: {body_title(state.structure, triangle.body)}"),
            list(_blocks(state, triangle, route, notation, options)),
        )


def _degrees(angle: float) -> Math:
    return Number(degrees_text(angle))


def _name(notation: Notation, side: TriangleSide) -> Math:
    return notation.size(side.force) if side.contact is None else Name("R", side.contact.restraint.label)


def _heading(side: TriangleSide, route: TriangleRoute) -> Math:
    friction = side.contact.restraint.friction if side.contact else None
    if friction is None or not side.lean:
        return _degrees(side.heading)
    return signed_sum([(1, _degrees(side.normal)), (side.lean, _degrees(route.angles[friction.static]))])


def _blocks(
    state: Solution,
    triangle: FrictionTriangle,
    route: TriangleRoute,
    notation: Notation,
    options: PageOptions,
) -> Iterator[Block]:
    sides, labels = triangle.sides, [_name(notation, each) for each in triangle.sides]
    if options.figures:
        from tutor.figures.friction.triangle_figure import triangle_figure

        yield Figure(triangle_figure(state.structure, triangle, labels, notation))
    rows = tuple(
        (phrase(label), phrase(_heading(side, route)), phrase(_degrees(side.opposite)))
        for label, side in zip(labels, sides, strict=True)
    )
    yield Table((("Force",), ("From +x",), ("Angle opposite",)), rows, "lrr")
    known = labels[0] if sides[0].force.unknown is None else notation.finer(1).rounded(sides[0].size, "force")
    ratios = (
        Fraction(size, Function("sin", _degrees(s.opposite)))
        for size, s in zip([known, *labels[1:]], sides, strict=True)
    )
    found = []
    for label, side in zip(labels[1:], sides[1:], strict=True):
        unknown = side.force.unknown
        is_reversed = side.contact is None and unknown is not None and state.values[unknown].number < 0
        size = notation.rounded(side.size, "force")
        found.append(
            WorkRow(None, result=equal(label, row(size, Words("the other way") if is_reversed else None)))
        )
    yield Work((WorkRow(equal(*ratios)), *found))
