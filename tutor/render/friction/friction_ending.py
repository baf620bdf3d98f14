"""How a problem with friction ends: whether it holds, or its limits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.friction.contacts import BeltWrap
from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Name, Power, equal, row
from tutor.notation.quantities import Notation
from tutor.problem.roughness import BoundKind
from tutor.render.answer_tables import answer_tables, comparison_table
from tutor.render.document import Block, PageOptions, Paragraph, Phrase, Section, SectionKind, Work, WorkRow
from tutor.render.ending import ending
from tutor.render.friction.limit_rows import KINETIC, WRAP, amount_math, worked_product
from tutor.render.friction.motion_phrases import happens, place_of, places
from tutor.render.words.closing_remarks import comparison_text, indeterminate_text
from tutor.render.words.phrases import capitalised, listing, paragraph, phrase
from tutor.render.working.answer_math import answer_symbol, put_in_rows
from tutor.solving.record.friction_facts import FrictionReport, Machine, Margin, Sliding
from tutor.solving.record.outcome import FailureKind
from tutor.solving.solution import Solution


def friction_ending(
    solution: Solution, report: FrictionReport[Solution], notation: Notation, options: PageOptions
) -> Section:
    if solution.failure is not None and solution.failure.kind != FailureKind.BEYOND_LIMITS:
        return ending(solution, notation, options)
    compared = list(comparison_text(notation, solution.comparisons, options.reports_met))
    if not report.holds:
        blocks = (*_cannot_hold(solution, report, notation), *compared)
        return Section(SectionKind.ANSWERS, ("No equilibrium",), blocks)
    if not report.limits:
        section = ending(solution, notation, replace(options, figures=False))
        return replace(section, blocks=(_holds(solution), *section.blocks))
    return Section(
        SectionKind.ANSWERS, ("Answers",), (*_limits(solution, report, notation, options), *compared)
    )


def _holds(solution: Solution) -> Paragraph:
    assert solution.verge is not None
    if any(each.is_example for each in solution.verge.margins):
        return Paragraph(
            ("It can hold: there are forces in equilibrium that are within every limit.",), "good"
        )
    at_limit = [m.bound for m in solution.verge.margins if m.standing == "at" and m.greater.number]
    just = f", but only just: it is at its limit at {places(at_limit)}" if at_limit else ""
    return Paragraph((f"It holds{just}.",), "good")


def _cannot_hold(solution: Solution, report: FrictionReport[Solution], notation: Notation) -> Iterator[Block]:
    structure = solution.structure
    if solution.verge is None:
        sought = listing(
            [letter(name) for name in dict.fromkeys(a.question.owner for a in solution.answers.values())]
        )
        within = " within its range" * solution.problem.seeks_a_dimension
        why = f": the limits at {places(report.conflict)} cannot all be met" if report.conflict else ""
        yield Paragraph(phrase("No value of ", sought, f"{within} holds it{why}."), "warning")
        return
    if exceeded := [each.bound for each in solution.verge.exceeded if not each.is_example]:
        bounds = [_edge_passed(each) for each in solution.verge.exceeded if not each.is_example]
        text = capitalised(happens(structure, bounds))
        more = " Each of these limits is passed, and statics does not say how it then moves." * (
            len(exceeded) > 1
        )
        yield Paragraph((f"It does not hold. {text}.{more}",), "warning")
    else:
        text = f"It does not hold, however the forces are shared: it gives way at {places(report.conflict)}."
        yield Paragraph((text,), "warning")
    for each in report.sliding:
        yield from _sliding(notation, each)


def _edge_passed(margin: Margin) -> ForceBound:
    """A face's one margin stands for both its edges."""
    bound = margin.bound
    is_near = bound.kind == BoundKind.EDGE and margin.lesser.number < 0
    return replace(bound, key=replace(bound.key, way=-bound.key.way)) if is_near else bound


def _sliding(notation: Notation, sliding: Sliding) -> Iterator[Block]:
    bound, size = sliding.margin.bound, sliding.size
    force, normal = amount_math(notation, bound.lesser), amount_math(notation, bound.greater)
    if isinstance(bound.place, BeltWrap) and size is not None:
        ratio = equal(Power(Name("e"), row(KINETIC, WRAP)), notation.result(size, "number"))
        yield paragraph(f"As it slips, the tensions at {place_of(bound)} are in the ratio ", ratio, ".")
    elif size is None:
        text = " there, but the normal force changes once it moves, and statics cannot give it."
        yield paragraph(f"As it slides at {place_of(bound)}, ", equal(force, row(KINETIC, normal)), text)
    else:
        worked = worked_product(
            notation, notation.datum(sliding.coefficient, "number"), sliding.margin, size, "force"
        )
        yield paragraph("As it slides, the friction is kinetic, and acts against the motion.")
        yield Work((WorkRow(equal(force, row(KINETIC, normal), worked), mark="answer"),))


def _limits(
    solution: Solution, report: FrictionReport[Solution], notation: Notation, options: PageOptions
) -> Iterator[Block]:
    yield from answer_tables(notation, solution)
    unknowns = {each.answer.question.owner for each in report.limits}
    others = {
        name: {key: each for key, each in state.answers.items() if key not in unknowns}
        for name, state in solution.limits.items()
    }
    if len(others) > 1 and any(others.values()):
        yield comparison_table(notation, {f"At {name}": answers for name, answers in others.items()})
    for answers in list(others.values())[:1]:
        yield from indeterminate_text(answers)
    if options.part == "answers" and solution.at_given_values:
        yield Work(put_in_rows(notation, solution.at_given_values))
    for text in (*_self_locking(solution, report), *_gaps(solution, report, notation)):
        yield Paragraph(text)


def _self_locking(solution: Solution, report: FrictionReport[Solution]) -> Iterator[Phrase]:
    """Said where the least load is not above zero; of a screw or a wedge that it drives, either way."""
    problem, is_machine = solution.problem, report.machine == Machine.INCLINE
    for name, holds in report.self_locking.items():
        least = [each.answer for each in report.limits if each.answer.question.owner == name and each.way < 0]
        gone = equal(letter(name), ZERO)
        if holds and problem.has_friction and (is_machine or any(a.value for a in least)):
            is_negative = any(each.value and each.value.number < 0 for each in least)
            back = (
                phrase(
                    " The minus sign of ",
                    answer_symbol(least[0].question),
                    " means that it takes a load the other way to move it.",
                )
                if is_negative
                else ()
            )
            lead = "It is self-locking: it" if report.machine else "It"
            yield phrase(f"{lead} stays at rest with ", gone, ".", back)
        elif is_machine and not holds:
            yield phrase("It is not self-locking: with ", gone, " it does not hold.")


def _gaps(solution: Solution, report: FrictionReport[Solution], notation: Notation) -> Iterator[Phrase]:
    dimensions = {each.answer.question.owner: each.answer.question.dimension for each in report.limits}
    for name, gaps in report.gaps.items():
        for low, high in gaps:
            start, end = (notation.rounded(each, dimensions[name]) for each in (low, high))
            yield phrase("It does not hold for ", letter(name), " between ", start, " and ", end, ".")
