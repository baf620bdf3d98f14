"""How a problem ends when it is not by plain answers: no equilibrium, or a condition's roots."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sympy import Pow, S

from tutor.mechanics.stability.motion import MotionKind
from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Words, equal
from tutor.notation.quantities import Notation
from tutor.problem.model import CoupleLoad, PointLoad
from tutor.render.answer_tables import with_numbers
from tutor.render.document import Block, Paragraph, Phrase, Work, WorkRow
from tutor.render.words.phrases import in_words, listing, names, paragraph, phrase, sentences, the
from tutor.render.words.verdict import motion_text
from tutor.render.working.component_rows import condition_math
from tutor.solving.record.solution import FailureKind, Finding, Solution


def failure_text(solution: Solution, notation: Notation) -> Paragraph:
    return Paragraph(sentences(_failure(solution, notation)), "warning")


def _failure(solution: Solution, notation: Notation) -> Iterator[Phrase]:
    failure, structure = solution.failure, solution.structure
    assert failure is not None
    loads = names(unknown.owner for unknown in structure.unknowns if unknown.role == Role.LOAD)
    if failure.kind == FailureKind.WRONG_WAY:
        faults = [
            f"the contact at {u.owner} would have to pull"
            if u.role in (Role.REACTION, Role.PIN)
            else f"cable {u.owner} would have to push"
            for u in failure.unknowns
        ]
        is_sure = any(unknown in solution.values for unknown in failure.unknowns)
        yield phrase(
            "To hold these loads, " if is_sure else "However the load is shared, ",
            listing(faults, "and" if is_sure else "or"),
            ".",
        )
        kinds = dict.fromkeys(
            "A contact can only push, so it lifts off."
            if u.role in (Role.REACTION, Role.PIN)
            else "A cable can only pull, so it goes slack."
            for u in failure.unknowns
        )
        yield from map(phrase, kinds)
        if structure.problem.letters:
            is_given = all(each.is_given for each in structure.problem.letters)
            yield phrase(f"That is at the {'given' if is_given else 'sketched'} values of the letters.")
    elif failure.kind == FailureKind.DEAD_CENTRE:
        yield phrase(
            f"The machine is at dead centre: in this position {loads} has no leverage, so no value of it"
            " can hold the other loads."
        )
    elif failure.kind == FailureKind.MOVES and not structure.problem.supports and _moves_as_one(solution):
        yield phrase(f"The {structure.noun} has no support, and its loads do not balance one another.")
    elif failure.kind == FailureKind.MOVES and failure.motion is not None:
        yield phrase(motion_text(structure, failure.motion, solution.classification.unknowns))
        yield phrase(
            "These loads drive that motion",
            f", whatever the value of {loads}." if loads else ", and nothing resists it.",
        )
    elif failure.kind == FailureKind.GIVEN_FORCE:
        yield phrase("A given member force is not the one that equilibrium needs.")
    else:
        yield phrase("What the problem requires cannot be met by these loads.")
    yield phrase("There is no equilibrium.")


def _moves_as_one(solution: Solution) -> bool:
    motion = solution.failure.motion if solution.failure else None
    return (
        motion is not None
        and motion.kind in (MotionKind.SLIDES, MotionKind.TURNS)
        and not solution.problem.cables
    )


def _within(finding: Finding, notation: Notation) -> Phrase:
    assert finding.letter.bounds is not None
    low, high = finding.letter.bounds
    ends = [notation.datum(end, finding.letter.dimension) for end in (low, high) if end.is_finite]
    return phrase("above zero") if len(ends) < 2 else phrase("from ", ends[0], " to ", ends[1])


def no_root_text(finding: Finding, notation: Notation) -> Paragraph:
    name = letter(finding.letter.symbol.name)
    text = phrase("No value of ", name, " ", _within(finding, notation), " meets the condition")
    if finding.extent is None:
        why = phrase(" in equilibrium: where the two sides are equal, the structure cannot hold its loads.")
    elif finding.right.free_symbols:
        least = min(map(abs, finding.extent))
        why = phrase(
            ": the two sides always differ, by at least about ", notation.rounded(least, "number"), "."
        )
    else:
        low, high = (
            notation.rounded(each + notation.geometry.number(finding.right), "number")
            for each in finding.extent
        )
        why = phrase(": over that range the left side runs only from about ", low, " to ", high, ".")
    return Paragraph(phrase(text, why), "warning")


def holding_text(solution: Solution) -> Iterator[Block]:
    """Where a load was added to find a position of equilibrium, why."""
    if solution.finding is not None and solution.finding.unheld is not None:
        load, sought = solution.problem.loads[-1], letter(solution.finding.letter.symbol.name)
        assert isinstance(load, CoupleLoad | PointLoad)
        what = (
            f"couple on {the(load.on)}"
            if isinstance(load, CoupleLoad)
            else f"force at {load.at}, along {'xyz'[load.direction.vector.index(1)]},"
        )
        yield paragraph(
            "It can move, and is in equilibrium only in some positions. Let ",
            letter(load.size.name),
            f" be the {what} that would hold it at any ",
            sought,
            ", and find where none is needed.",
        )


def finding_blocks(solution: Solution, finding: Finding, notation: Notation) -> list[Block]:
    sought = finding.letter
    name, stated = letter(sought.symbol.name), condition_math(solution, notation, finding.condition)
    rows = [WorkRow(equal(notation.formula(finding.left), notation.formula(finding.right)))]
    if finding.polynomial is not None and finding.roots and finding.polynomial != sought.symbol:
        has_root = any(
            p.exp == S.Half and p.has(sought.symbol) for p in (finding.left - finding.right).atoms(Pow)
        )
        rows.append(
            WorkRow(
                equal(notation.formula(finding.polynomial), ZERO), Words("squared:") if has_root else None
            )
        )
    values = [value for root in finding.roots if (value := root[sought.symbol.name].value) is not None]
    rows += (
        WorkRow(None, result=equal(name, notation.result(v, sought.dimension)), mark="answer") for v in values
    )
    blocks: list[Block] = [
        paragraph(
            "It stays where it is by itself if " if finding.unheld else "The problem requires that ",
            stated,
            ". Put in what was found, and solve for ",
            name,
            "." if finding.polynomial is not None else ", by trial or with a calculator's solver.",
        ),
        Work(tuple(rows)),
    ]
    if len(values) > 1:
        blocks.append(
            paragraph(f"There are {in_words(len(values))} such values ", _within(finding, notation), ".")
        )
    for value, root in zip(values, finding.roots, strict=True):
        wanted = {key: answer for key, answer in finding.in_letters.items() if key in root}
        if put_in := with_numbers(wanted, notation, [replace(sought, sketch=value.exact)]):
            blocks += [
                paragraph("With ", equal(name, notation.result(value, sought.dimension)), ":"),
                Work(tuple(put_in)),
            ]
    return blocks
