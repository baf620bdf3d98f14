"""What is said before the first step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tutor.base.errors import Mistake
from tutor.mechanics.structure import Role
from tutor.notation.quantities import Notation
from tutor.problem.model import Problem
from tutor.render.document import Block, PageOptions, Paragraph
from tutor.render.words.findings import holding_text
from tutor.render.words.motion_words import whether_loads_are_held
from tutor.render.words.phrases import names, paragraph
from tutor.render.words.preliminaries import about_members, about_pins
from tutor.render.words.statement import values_of
from tutor.render.words.verdict import classification_text
from tutor.solving.solution import Solution


def opening(solution: Solution, notation: Notation, options: PageOptions) -> Iterator[Block]:
    structure, problem = solution.structure, solution.problem
    yield from warnings_text(solution.warnings)
    if all(force.unknown is not None and force.role != Role.LOAD for force in structure.forces):
        yield Paragraph(("Warning: no load acts on it.",), "warning")
    yield from holding_text(solution)
    yield from about_members(structure)
    classification = solution.with_given or solution.classification
    yield from classification_text(structure, notation, classification, solution.count)
    if solution.failure is None and classification.mechanisms and not problem.unknowns:
        yield whether_loads_are_held(problem, True)
    yield from about_pins(solution)
    yield from _where_settled(solution, notation, options)
    yield from _units_of_letters(problem)


def warnings_text(warnings: Iterable[Mistake]) -> Iterator[Block]:
    return (Paragraph((f"Warning: {warning}",), "warning") for warning in warnings)


def _where_settled(solution: Solution, notation: Notation, options: PageOptions) -> Iterator[Block]:
    kinds = (
        "contacts" if u.role in (Role.REACTION, Role.PIN) else "counters" if solution.slack else "cables"
        for u in solution.structure.unknowns
        if u.one_way
    )
    letters, one_way = solution.problem.letters, names(dict.fromkeys(kinds))
    sure = {unknown for unknown, value in solution.values.items() if value.sign is not None}
    is_sure = not solution.slack and all(u in sure for u in solution.structure.unknowns if u.one_way)
    if not letters or is_sure:
        return
    sketched = values_of(notation, (each for each in letters if not each.is_given and each.bounds is None))
    if not sketched and solution.finding is None:
        yield paragraph(f"That the {one_way} act as shown is settled at the given values.")
    elif sketched and not options.question:
        yield paragraph(f"That the {one_way} act as shown is settled at the sketch's values, ", sketched, ".")


def _units_of_letters(problem: Problem) -> Iterator[Block]:
    units = [unit for unit in (problem.units.length, problem.units.force) if unit]
    if any(each.dimension == "mass" for each in problem.letters):
        units.append(problem.units.mass)
    is_mixed = not any(each.is_given for each in problem.letters)
    if units and is_mixed and any(each.dimension != "angle" for each in problem.letters):
        yield Paragraph((f"Letters and the numbers in formulas are in {names(units)}.",), "aside")
