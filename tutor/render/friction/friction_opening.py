"""What is said of friction before the first free body, and what is worked out for it."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.friction.contacts import Contact, contacts_of
from tutor.mechanics.naming.sum_names import ALONG_THE_SLOPE
from tutor.notation.nodes import (
    Brackets,
    Fraction,
    Function,
    Name,
    Number,
    Operator,
    Power,
    Words,
    equal,
    product,
    row,
)
from tutor.notation.quantities import Notation
from tutor.problem.roughness import BoundKind
from tutor.render.document import Block, Paragraph, Phrase, Work, WorkRow
from tutor.render.friction.limit_rows import BELT_RATIO, CIRCLE, STATIC, WRAP
from tutor.render.words.phrases import paragraph, phrase, sentences
from tutor.render.words.statement import values_of
from tutor.solving.record.friction_facts import FrictionReport, WrapAngle
from tutor.solving.solution import Solution

FRICTION_ANGLE = Name("φ", "s")
_SLOPING_FORCE = (
    "That force's size is written as the sum of its two components, each times the cosine of its angle with"
    " the force. Where that angle is not known beforehand, guess it, solve, and repeat with the angle that"
    " comes out: the last round is shown."
)


def laws(solution: Solution, report: FrictionReport[Solution]) -> Iterator[Block]:
    """Each law that the page uses, once."""
    contacts, said = contacts_of(solution.structure), list[Phrase]()
    if any(each.friction for each in contacts):
        most = row(STATIC, Name("N"))
        said.append(
            phrase(
                "Friction is as great as equilibrium needs, up to ",
                most,
                ". It is that great only where slipping is about to start.",
            )
        )
    if report.wraps:
        said.append(
            phrase(
                "Round a rough surface, one side's tension can be up to ",
                BELT_RATIO,
                " times the other's, and is so only when it is about to slip.",
            )
        )
    if report.circles:
        said.append(
            phrase("An axle resists turning with a couple of up to ", CIRCLE, " times the force on it.")
        )
    if _has_a_sloping_axle_force(solution):
        said.append(phrase(_SLOPING_FORCE))
    if any(each.restraint.to and each.couple for each in contacts):
        said.append(
            phrase("The normal force of a face acts where equilibrium needs it, but not beyond an edge.")
        )
    steps = (step for each in (solution, *solution.states) for step in each.steps)
    sums = [line.equation.sum for step in steps for line in step.lines]
    if any(each.nickname == ALONG_THE_SLOPE for each in sums):
        said.append(phrase("The axis x′ runs along the slope."))
    if said:
        yield Paragraph(sentences(said))


def _has_a_sloping_axle_force(solution: Solution) -> bool:
    verges = [each.verge for each in (solution, *solution.states) if each.verge]
    bounds = (bound for each in verges for bound in (*each.reached, *(m.bound for m in each.margins)))
    return any(each.kind == BoundKind.AXLE and len(each.greater.multiples) > 1 for each in bounds)


def where_settled(solution: Solution, notation: Notation) -> Iterator[Block]:
    letters = [each for each in solution.problem.letters if each.bounds is None]
    if sketched := values_of(notation, (each for each in letters if not each.is_given)):
        yield paragraph("Which limits are reached is settled at the sketch's values, ", sketched, ".")
    elif letters:
        yield paragraph("Which limits are reached is settled at the given values.")


def geometry_blocks(
    solution: Solution, report: FrictionReport[Solution], notation: Notation
) -> Iterator[Block]:
    if report.wraps:
        yield paragraph("The angle of wrap is the angle through which the cable turns, in radians.")
        yield Work(tuple(each for wrap in report.wraps for each in _wrap_rows(notation, wrap)))
    if report.circles:
        yield paragraph("When an axle is about to turn, the force on it just touches its friction circle.")
        rows = []
        for bound, radius in report.circles:
            assert isinstance(bound.place, Contact)
            roughness = bound.place.restraint.friction
            assert roughness is not None
            angle = Brackets(Function("tan", notation.datum(roughness.static, "number"), -1))
            numbers = product(notation.datum(roughness.axle, "length"), Function("sin", angle))
            named, head = (
                row(Name("r"), Function("sin", FRICTION_ANGLE)),
                Words(f"{bound.place.restraint.point}:"),
            )
            rows.append(WorkRow(equal(CIRCLE, named, numbers, notation.datum(radius.exact, "length")), head))
        yield Work(tuple(rows))
    if (thread := solution.problem.thread) is not None and report.lead_angle is not None:
        mean, lead = (notation.datum(each, "length") for each in (thread.radius, thread.lead))
        yield paragraph(
            "Unrolled, one turn of the thread is a slope that rises by the lead. The load is a block on it,"
            " pushed level by the couple over the mean radius."
        )
        slope = Function("tan", Brackets(Fraction(lead, row(Number("2"), Name("π"), Brackets(mean)))), -1)
        shown = None if report.lead_angle.has_letters else notation.angle(report.lead_angle.exact)
        yield Work((WorkRow(equal(Name("θ"), slope, shown), Words("lead angle:")),))
        if thread.couple.is_number and thread.couple != 0 and thread.radius.is_number:
            over = Fraction(notation.datum(thread.couple, "couple"), mean)
            yield Work((WorkRow(equal(over, notation.datum(thread.push, "force")), Words("level push:")),))


def _wrap_rows(notation: Notation, found: WrapAngle) -> Iterator[WorkRow]:
    wrap, head = found.wrap, Words(f"{found.wrap.pulley}:")
    assert wrap.grip.friction is not None
    if found.angle.has_letters:
        yield WorkRow(equal(WRAP, notation.formula(found.angle.exact)), head)
        return
    turns = row(notation.datum(wrap.grip.turns, "number"), Brackets(Number("360°")))
    parts = row(notation.angle(wrap.turn), Operator("+"), turns) if wrap.grip.turns != 0 else None
    radians = notation.finer(2).result(found.angle, "number")
    yield WorkRow(equal(WRAP, parts, notation.angle(found.angle.exact), row(radians, Words("rad"))), head)
    if not found.ratio.has_letters:
        power = Power(Name("e"), row(notation.datum(wrap.grip.friction.static, "number"), Brackets(radians)))
        yield WorkRow(equal(BELT_RATIO, power, notation.datum(found.ratio.exact, "number")))
