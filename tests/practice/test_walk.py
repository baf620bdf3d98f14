"""The pieces of a walk, and 'why?'."""

from itertools import pairwise

import pytest

from tests.practice.helpers import text_of, tutor
from tutor.practice.walkthrough import pieces_of, why
from tutor.problem.bundled import bundled, locate
from tutor.problem.read.reader import load
from tutor.render.document import Document, PageOptions, Section, Work
from tutor.render.page import page
from tutor.solving.solver import solve

OPTIONS = PageOptions(figures=False)


def walked(name):
    solution = solve(load(locate(name)))
    document = page(solution, OPTIONS)
    return solution, document, pieces_of(solution, document)


def words(blocks):
    return text_of(Document("", (Section("answers", (), tuple(blocks)),)))


@pytest.mark.parametrize("name", [entry.name for entry in bundled()])
def test_a_walk_shows_the_whole_page_and_can_explain_every_sum(name):
    solution, document, pieces = walked(name)
    shown = [
        Work(block.rows[piece.shown_rows :]) if isinstance(block, Work) else block
        for piece in pieces
        for block in piece.blocks
    ]
    whole = [block for section in document.sections for block in section.blocks]
    assert sorted(words(shown).split()) == sorted(words(whole).split())
    steps = [step for each in solution.cases.values() or [solution] for step in each.steps]
    of_states = (section for section in document.sections if section.state is not None)
    steps += [solution.states[section.state].steps[index] for section in of_states for index in section.steps]
    sums = [line for step in steps for line in step.lines if not line.rule]
    reached = {piece.place.line: piece for piece in pieces if piece.place}
    assert [line for line in reached if not line.rule] == sums
    assert all(why(piece, OPTIONS) for piece in reached.values())


def test_a_result_waits_for_a_key_after_its_equation():
    texts = [words(piece.blocks) for piece in walked("overhang")[2]]
    index = next(i for i, text in enumerate(texts) if "(4/5)F_AD = 0" in text)
    assert "2500" not in " ".join(texts[: index + 1])
    assert "2500 lb C" in texts[index + 1]


def explained(name, equation):
    return words(why(next(piece for piece in walked(name)[2] if equation in words(piece.blocks)), OPTIONS))


def test_why_gives_the_force_its_part_its_arm_and_its_sign():
    joint = explained("overhang", "(4/5)F_AD = 0")
    assert "AD runs 6 ft right and 8 ft down. The vertical part goes with the 8 ft: 4/5" in joint
    assert "so this part is down: minus" in joint
    assert "Left out: AB. It is at right angles" in joint
    whole = explained("overhang", "ΣM_C = 0")
    assert (
        "horizontal distance from C to A, 24 ft. It acts down, and turns counter-clockwise about C: plus"
        in whole
    )
    assert "Left out: C_x and C_y. Each passes through C" in whole


def test_why_in_space():
    assert "The z part goes with the 3 m: 3/7" in explained("tripod", "ΣF_z = 0")


def test_piped_it_prints_the_whole():
    assert tutor("walk", "pulley").stdout == tutor("solve", "pulley").stdout


def test_why_at_a_free_body_says_why_that_one_and_is_never_a_refusal():
    pieces = walked("overhang")[2]
    before = [piece for piece, after in pairwise(pieces) if after.question == "Why this one?"]
    joint = next(words(why(piece, OPTIONS)) for piece in before if piece.section.number == "2")
    assert "the 2000 lb load at A, AB and AD" in joint
    assert "Of these, AB and AD are not yet known" in joint
    assert all(len(words(why(piece, OPTIONS))) > 60 for piece in pieces)
