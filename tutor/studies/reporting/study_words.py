"""Numbers, headings, tables and asides, as every study writes them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import MINUS
from tutor.notation.numbers import rounded, usual_figures, written
from tutor.notation.plain import plain
from tutor.notation.quantities import unit_text
from tutor.problem.model import Letter, Problem
from tutor.render.document import Table
from tutor.render.words.phrases import names

CLOSELY = 6  # the figures of what is found between the steps


def table(headers: Sequence[str], rows: Sequence[Sequence[str]], align: str) -> Table:
    return Table(tuple((text,) for text in headers), tuple(tuple((c,) for c in row) for row in rows), align)


def series(headers: Sequence[str], rows: Sequence[Sequence[str]], align: str, gaps: Sequence[str]) -> Table:
    """A row for each position. If any has a gap, a last column says why."""
    if any(gaps):
        headers, align = [*headers, ""], align + "l"
        rows = [[*row, why] for row, why in zip(rows, gaps, strict=True)]
    return replace(table(headers, rows, align), is_series=True)


def answer_title(question: Question) -> str:
    return spoken(question.name) if question.kind == Role.LOAD else question.name


def figures(value: float | Decimal | None, digits: int | None = None) -> str:
    """Rounded as results are."""
    if value is None:
        return "—"
    number = float(value)
    if number and not 1e-7 < abs(number) < 1e13:
        return f"{number:.{(digits or 3) - 1}e}".replace("-", MINUS)
    return written(rounded(number, digits or usual_figures(number)))


def brief(value: float | Decimal, most: int = CLOSELY) -> str:
    """Something given, with no zeros at its end."""
    return written(rounded(float(value), most).normalize())


def with_unit(number: str, unit: str) -> str:
    if unit == "deg":
        return f"{number}°"
    if unit in ("kip", "ton") and number != "1":
        unit += "s"
    return f"{number} {unit_text(unit)}" if unit and number != "0" else number


def heading(name: str, unit: str) -> str:
    return f"{name} ({unit_text(unit)})" if unit else name


def spoken(name: str) -> str:
    """A declared name as the page has it: θ for theta."""
    return plain(letter(name))


def signs(questions: Sequence[Question]) -> str:
    """The sentence, after a space, that says what is positive among these answers."""
    senses = (
        (any(each.is_axial for each in questions), "tension"),
        (any(each.part in ("x", "y", "z") for each in questions), "components along the axes"),
        (any(each.part == "M" for each in questions), "counter-clockwise reaction couples"),
        (any(each.part == "axial" for each in questions), "axial forces that pull"),
        (any(each.part == "shear" for each in questions), "shears that turn a piece clockwise"),
        (any(each.part == "moment" for each in questions), "sagging moments"),
    )
    ways = [way for is_used, way in senses if is_used]
    text = f"{names(ways)} {'is' if ways == ['tension'] else 'are'} positive." if ways else ""
    return f" {text.capitalize()}".rstrip()


def asides_for(problem: Problem, held: Sequence[Letter]) -> list[str]:
    found = [f"Warning: {warning}" for warning in problem.warnings]
    values = []
    for each in held:
        number = problem.number(each.sketch)
        shown = brief(math.degrees(number) if each.dimension == "angle" else number)
        values.append(f"{spoken(each.symbol.name)} = {with_unit(shown, problem.units.label(each.dimension))}")
    if values:
        found.append(
            f"A study needs numbers, so it takes {names(values)} from the sketch; --set gives others."
        )
    return found
