"""A dimension that is found from a condition."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Words, equal
from tutor.notation.quantities import Notation
from tutor.problem.model import CoupleLoad, Letter, PointLoad
from tutor.render.document import Block, Paragraph, Phrase, Work, WorkRow
from tutor.render.words.failures import wrong_ways
from tutor.render.words.phrases import in_words, listing, paragraph, phrase, the
from tutor.render.working.answer_math import condition_math, put_in_rows
from tutor.solving.record.outcome import EquationInLetters, Finding, Objection, RejectedRoot
from tutor.solving.solution import Solution


def sought_names(finding: Finding) -> Phrase:
    return listing([letter(each.symbol.name) for each in finding.letters])


def root_is_untested(finding: Finding) -> Phrase:
    sought = sought_names(finding)
    return phrase("This check holds for any ", sought, ", so it tests the formulas, and not ", sought, ".")


def _within(sought: Letter, notation: Notation) -> Phrase:
    assert sought.bounds is not None
    ends = [notation.datum(end, sought.dimension) for end in sought.bounds if end.is_finite]
    return phrase("above zero") if len(ends) < 2 else phrase("from ", ends[0], " to ", ends[1])


def no_root_text(finding: Finding, notation: Notation) -> Paragraph:
    ranges = listing([phrase(letter(e.symbol.name), " ", _within(e, notation)) for e in finding.letters])
    if finding.letters[1:]:
        return Paragraph(
            phrase("A search finds no values of ", ranges, " that meet the conditions in equilibrium."),
            "warning",
        )
    if finding.equations[1:]:
        return Paragraph(
            phrase("No value of ", ranges, " meets all the conditions in equilibrium."), "warning"
        )
    text = phrase("No value of ", ranges, " meets the condition")
    if finding.least_gap is not None:
        why = phrase(
            ": the two sides always differ, by at least about ",
            notation.rounded(finding.least_gap, "number"),
            ".",
        )
    elif finding.left_range is not None:
        low, high = (notation.rounded(each, "number") for each in finding.left_range)
        why = phrase(": over that range the left side runs only from about ", low, " to ", high, ".")
    elif finding.jumps:
        why = phrase(": the two sides change places only where one of them has no value.")
    else:
        why = phrase(" in equilibrium: where the two sides are equal, the structure cannot hold its loads.")
    return Paragraph(phrase(text, why), "warning")


def holding_text(solution: Solution) -> Iterator[Block]:
    """Where loads were added to find a position of equilibrium, why."""
    if (finding := solution.finding) is not None and (loads := finding.holding_loads):
        named = [
            phrase(
                letter(load.size.name),
                " be the " if load is loads[0] else " the ",
                _place_of(load, ", " if not loads[1:] else " "),
            )
            for load in loads
            if isinstance(load, CoupleLoad | PointLoad)
        ]
        yield paragraph(
            "It can move, and is in equilibrium only for some values of ",
            sought_names(finding),
            ". Let ",
            listing(named),
            "," if isinstance(loads[-1], PointLoad) and not loads[1:] else "",
            " that would hold it at any ",
            sought_names(finding),
            ", and find where none is needed.",
        )


def _place_of(load: CoupleLoad | PointLoad, pause: str) -> str:
    if isinstance(load, PointLoad):
        return f"force at {load.at}{pause}along {'xyz'[load.direction.vector.index(1)]}"
    axis = "xyz"[load.axis.vector.index(1)]
    return f"couple on {the(load.on)}" + ("" if axis == "z" else f" about {axis}")


def finding_blocks(solution: Solution, finding: Finding, notation: Notation) -> list[Block]:
    rows = [row for each in finding.equations for row in _equation_rows(finding, each, notation)]
    roots = [
        [
            equal(letter(sought.symbol.name), notation.result(value, sought.dimension))
            for sought, value in zip(finding.letters, place, strict=True)
        ]
        for place in finding.places
    ]
    rows += (WorkRow(None, result=each, mark="answer") for root in roots for each in root)
    is_by_trial = all(each.polynomial is None for each in finding.equations)
    blocks: list[Block] = [
        paragraph(
            _demands(finding, notation),
            ". Put in what was found, and solve for ",
            sought_names(finding),
            " together" if finding.letters[1:] else "",
            ", by trial or with a calculator's solver." if is_by_trial else ".",
        ),
        Work(tuple(rows)),
    ]
    blocks += (paragraph(_not_an_answer(finding, each, notation)) for each in finding.rejected)
    if len(roots) > 1:
        what = (
            phrase("sets of values")
            if finding.letters[1:]
            else phrase("values ", _within(finding.letter, notation))
        )
        blocks.append(
            paragraph(
                f"{'That leaves' if finding.rejected else 'There are'} {in_words(len(roots))} such ",
                what,
                ".",
            )
        )
    for root, formulas in zip(roots, solution.at_roots, strict=True):
        if formulas:
            blocks += [paragraph("With ", listing(root), ":"), Work(put_in_rows(notation, formulas))]
    return blocks


def _not_an_answer(finding: Finding, root: RejectedRoot, notation: Notation) -> Phrase:
    place = [
        equal(letter(sought.symbol.name), notation.result(value, sought.dimension))
        for sought, value in zip(finding.letters, root.place, strict=True)
    ]
    if root.objection == Objection.NEGATIVE_SIZE:
        sizes = listing([letter(each.owner) for each in root.forces])
        why = phrase(sizes, " would be negative there, and the size of a force is positive")
    elif root.objection == Objection.WRONG_WAY:
        why = phrase(listing(wrong_ways(root.forces), "or"), " there")
    else:
        why = phrase("the formulas above do not give an equilibrium of the parts as they would lie there")
    return phrase("There is also a root at ", listing(place), ". It is left out: ", why, ".")


def _demands(finding: Finding, notation: Notation) -> Phrase:
    each = [condition_math(notation, equation.requirement) for equation in finding.equations]
    stated, at_rest = each[: len(finding.stated)], each[len(finding.stated) :]
    required = phrase("The problem requires that ", listing(stated)) if stated else ()
    if not at_rest:
        return required
    return phrase(required, ". " if stated else "", "It stays where it is by itself if ", listing(at_rest))


def _equation_rows(finding: Finding, equation: EquationInLetters, notation: Notation) -> Iterator[WorkRow]:
    yield WorkRow(equal(notation.formula(equation.left), notation.formula(equation.right)))
    polynomial = equation.polynomial
    if polynomial is not None and finding.roots and equation.needs_rearranging(finding.letter):
        is_squared = not finding.letters[1:] and equation.is_squared(finding.letter)
        shown = equal(notation.formula(polynomial), ZERO)
        if sides := equation.isolated:
            function, value = sides
            is_exact = notation.exact or value.is_Rational
            shown = equal(
                notation.formula(function),
                notation.formula(value) if is_exact else notation.datum(value, "number"),
            )
        yield WorkRow(shown, Words("squared:") if is_squared else None)
