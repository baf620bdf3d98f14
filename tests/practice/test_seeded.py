"""Over the bundled problems: seeded rewrites, seeded slips, and the page's own lines."""

from functools import cache

import pytest

from tests.practice.helpers import subject
from tests.practice.seeded import UNNAMED, problems, trials_of
from tutor.notation.plain import plain
from tutor.practice.hinting.model_lines import label_of
from tutor.practice.marking.workings import mark_text
from tutor.practice.walkthrough import pieces_of
from tutor.problem.bundled import bundled
from tutor.render.document import PageOptions, Work
from tutor.render.page import page


@cache
def trials():
    """Of every third problem, and of one that has a mass."""
    entries = [entry for index, entry in enumerate(problems()) if index % 3 == 0 or entry.name == "pulley"]
    return [trial for entry in entries for trial in trials_of(entry, [0])]


def test_every_rewrite_of_a_right_line_is_accepted():
    right = [trial for trial in trials() if not trial.mistake]
    assert len(right) > 1000
    assert [trial for trial in right if trial.verdict.verdict != "ok"] == []


def test_no_slip_is_accepted():
    slips = [trial for trial in trials() if trial.mistake]
    assert len(slips) > 1400
    assert [trial for trial in slips if trial.verdict.verdict != "wrong"] == []


def test_nineteen_slips_in_twenty_get_their_name_and_force():
    slips = [trial for trial in trials() if trial.mistake not in ("", UNNAMED)]
    assert len({trial.mistake for trial in slips}) == 10
    assert sum(trial.is_named for trial in slips) >= 0.95 * len(slips)


@pytest.mark.parametrize("name", [entry.name for entry in bundled()])
def test_the_printed_solution_is_marked_right(name):
    problem, lines = subject(name), []
    solution = problem.solution
    printed = problem.whole if problem.limit else solution  # with friction, one of its states is followed
    for piece in pieces_of(printed, page(printed, PageOptions(figures=False))):
        work = piece.blocks[-1] if piece.blocks else None
        if (
            piece.place is None
            or piece.place.solution is not solution
            or not isinstance(work, Work)
            or solution.steps[piece.place.index].role == "contradiction"
        ):
            continue
        body = f"body {solution.steps[piece.place.index].body.name}"
        lines += [body] * (body != next((ln for ln in reversed(lines) if ln.startswith("body")), None))
        for row in work.rows[piece.shown_rows :]:
            is_sum = row.lead is not None and "Σ" in plain(row.lead)
            label = f"{label_of(problem, piece.place.line.equation.sum)}: " if is_sum else ""
            lines += [label + plain(row.math)] if row.math is not None else []
            lines += [plain(row.result).removesuffix(" (slack)")] if row.result is not None else []
    marked = mark_text(problem, "\n".join(lines))
    assert lines or solution.failure or not solution.steps
    assert [(line.text, line.verdict.message) for line in marked.lines if line.verdict.verdict != "ok"] == []
