"""What a page of answers alone must still say, since the working that would say it is left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tutor.render.document import Block, PageOptions, Paragraph
from tutor.render.ending import ending
from tutor.render.headings import notation_for
from tutor.render.opening import warnings_text
from tutor.render.words.phrases import phrase
from tutor.solving.solution import Solution


def notices(solution: Solution) -> Iterator[Block]:
    yield from warnings_text(solution.warnings)
    problem, noun = solution.problem, solution.structure.noun
    if solution.failure is not None:
        return
    if not (problem.supports or problem.cables):
        yield Paragraph(
            (f"The {noun} has no support: these answers are for loads that balance one another.",), "warning"
        )
    elif (
        solution.classification.mechanisms
        and solution.structure.is_truss
        and not problem.is_conditional
        and not problem.unknowns
    ):
        yield Paragraph(
            (f"The {noun} can move: it stands only because these loads do not drive that motion.",),
            "warning",
        )
    if all(force.unknown is not None for force in solution.structure.forces) and not problem.conditions:
        yield Paragraph(("No load is given.",), "warning")


def case_notices(solution: Solution, options: PageOptions) -> Iterator[Block]:
    """Each case's verdicts under its name; one that all cases have, once."""
    bare = replace(options, figures=False)
    said: dict[str, list[Paragraph]] = {}
    for name, case in solution.cases.items():
        blocks = [*ending(case, notation_for(case, options), bare).blocks, *notices(case)]
        said[name] = [
            each
            for each in blocks
            if isinstance(each, Paragraph) and (case.failure or each.tone in ("warning", "good"))
        ]
        if case.finding is not None and len(case.finding.roots) > 1:
            said[name].append(
                Paragraph(("There are several roots, and the table has the first.",), "warning")
            )
    first, *others = said.values()
    shared = [each for each in first if others and all(each in other for other in others)]
    yield from (replace(each, text=phrase("In every case: ", each.text)) for each in shared)
    for name, paragraphs in said.items():
        yield from (replace(e, text=phrase(f"Case {name}: ", e.text)) for e in paragraphs if e not in shared)
