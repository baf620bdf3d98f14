"""The practice dialogue, without a terminal."""

import random
import re
from pathlib import Path

import pytest
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document

from tests.practice.helpers import OVERHANG, say, session, text_of
from tutor.cli.files import STARTER
from tutor.cli.interactive.completion import LineCompleter
from tutor.course.generate import KINDS, generate
from tutor.practice.drawing.asking import DrawingRule
from tutor.problem.bundled import bundled
from tutor.render.document import Work


def hinted_line(attempt):
    """The line at the top of the hints, and all that was said below it."""
    said = []
    while not isinstance((blocks := attempt.reply("hint").sections[0].blocks)[0], Work):
        said.append(blocks[0].text[0])
    return blocks[0].rows[0].math.text, " ".join(said)


def follow_hints(attempt, dice=None):
    """With `dice`, the student now and then wanders to another free body, or draws a force the other way."""
    structure = attempt.subject.structure
    for count in range(400):
        if attempt.is_over:
            return
        if dice and count < 30 and dice.random() < 0.3:
            point, member = (
                dice.choice(list(structure.problem.points)),
                dice.choice([*structure.members, "none"]),
            )
            say(
                attempt,
                dice.choice(
                    [
                        f"body joint {point}",
                        f"body member {member}",
                        f"assume {member} C",
                        f"assume {point}y down",
                    ]
                ),
            )
        line, below = hinted_line(attempt)
        reply = say(attempt, line)
        assert attempt.record.turns[-1].verdict == "ok", (line, reply)
        assert not attempt.states[-1].verdict.is_unsupported, line
        assert re.search(r"explain [\w-]+\)$", below)
    pytest.fail("the hints do not come to an end")


@pytest.mark.parametrize("name", [entry.name for entry in bundled()])
def test_hints_lead_to_the_end_from_wherever_the_student_is(name):
    follow_hints(session(name, drawing=DrawingRule.ALWAYS), random.Random(name))


@pytest.mark.parametrize(
    "name", ["overhang", "hinged-beam", "pulley", "gear-train", "trapdoor", "known-member-force"]
)
def test_hints_lead_to_the_end_in_letters_and_with_forces_to_list(name):
    follow_hints(session(name, symbolic=True, list_forces=True))


@pytest.mark.parametrize("kind", KINDS)
def test_hints_lead_through_a_fresh_problem(kind):
    follow_hints(session(f"random {kind}", text=generate(kind, seed=3)))


def test_the_dialogue():
    attempt = session("overhang", figures=True)
    assert "Joint B has four unknowns, and a joint gives two equations" in say(attempt, "body joint B")
    assert "F_AD" in say(attempt, "body joint A")
    assert "✗ Look again at the part of AD" in say(attempt, "Fy: -2000 - 3/5 AD = 0")
    hint = say(attempt, "hint")
    assert "AD runs 6 ft right and 8 ft down. The vertical part goes with the 8 ft" in hint
    assert "explain components" in hint
    assert "The method of joints" in say(attempt, "explain joints")
    assert say(attempt, "Fy: -2000 - 4/5 AD = 0") == "✓ Now solve it for AD."
    assert "You drew AD in tension and it came out negative" in say(attempt, "AD = 2500 T")


def test_no_answer_is_shown_before_it_is_asked_for():
    attempt = session("overhang", figures=True)
    lines = [
        "known",
        "help",
        "hint",
        "hint",
        "body whole",
        "body joint A",
        "Fy: -2000 - 4/5 AD = 0",
        "show",
        "known",
    ]
    lines += [
        "hint",
        "hint",
        "show work",
        "AD = 7 C",
        "hint",
        "body joint B",
        "show problem",
        "zero BC",
        "hint",
    ]
    shown = text_of(attempt.opening()) + " ".join(say(attempt, line) for line in lines)
    assert not re.search(r"2500|1500|10,?000|7000|3750|5250|8750", shown)


def test_the_opening_does_not_say_that_there_is_no_equilibrium():
    assert "equilibrium" not in text_of(session("improper-concurrent").opening()).partition("To find")[2]


def test_hints_go_on_along_the_students_route():
    attempt = session("overhang")
    assert hinted_line(attempt)[0] == "body whole"
    say(attempt, *OVERHANG[6:9])
    assert hinted_line(attempt)[0] == "Fx: F_AB + (3/5)F_AD = 0"


def test_a_hint_keeps_to_the_senses_that_were_assumed():
    attempt = session("overhang")
    say(attempt, "body joint A", "assume AD C", "Fy: 0.6 AD - 2000 = 0")
    line, below = hinted_line(attempt)
    assert line == "Fy: -2000 lb + (4/5)F_AD = 0"
    assert "8 ft" in below


def test_the_ending_sets_out_the_students_own_solution():
    attempt = session("overhang")
    ending = say(attempt, *OVERHANG[:7], "Fy: -2000 - AD = 0", "M D: 12000 - 8 AB = 0", *OVERHANG[7:])
    assert attempt.is_over
    assert "ΣM_D = 0: (2000 lb)(6 ft) − F_AB(8 ft) = 0" in ending
    assert "CE = 8750 lb C" in ending
    assert "You wrote 11 sums on 5 free bodies" in ending
    assert "has 10 sums on 5 free bodies" in ending
    assert "A whole force for its component 1 tutor explain components" in ending


def test_a_wrong_or_carried_value_does_not_finish_the_problem():
    attempt = session("overhang", find=["AB"])
    say(attempt, *OVERHANG[6:8], "AD = 1600 C", OVERHANG[9], "AB = 960 T")
    assert not attempt.is_over
    assert "AB = 960 T rests on a slip" in say(attempt, "known")
    assert hinted_line(attempt)[0] in ("AD = 2500 lb C", "AB = 1500 lb T")
    say(attempt, "AB = 1500 T")
    assert attempt.is_over


def test_undo_takes_back_one_line_at_a_time():
    attempt = session("overhang")
    assert "nothing to take back" in say(attempt, "undo")
    assert say(attempt, *OVERHANG[6:9], "nonsense", "undo") == "Taken back: AD = 2500 C"
    assert "nothing yet" in say(attempt, "known")
    assert "needs a free body" in say(attempt, "undo", "undo", OVERHANG[7])


def test_with_list_forces_the_figure_waits_for_the_list():
    attempt = session("overhang", figures=True, list_forces=True)
    assert "AD" not in say(attempt, "body joint A")
    assert "List the forces" in say(attempt, "Fy: -2000 - 4/5 AD = 0")
    reply = say(attempt, "AB, BD, 2000 lb")
    assert "Does BD cross the edge" in reply
    assert "AD" not in reply
    assert "F_AD" in say(attempt, "AB AD 2000")
    assert say(attempt, "Fy: -2000 - 4/5 AD = 0").startswith("✓")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("bo", ["body"]),
        ("body j", ["joint"]),
        ("body joint ", list("ABCDE")),
        ("Fy: 0.8a", ["AB", "AD"]),
        ("M c", ["C:"]),
    ],
)
def test_completion(typed, offered):
    found = LineCompleter(session("overhang").subject).get_completions(Document(typed), CompleteEvent())
    assert [completion.text for completion in found] == offered


def test_the_manuals_dialogue_is_what_is_said():
    manual = (Path(__file__).parents[2] / "docs" / "students.md").read_text(encoding="utf-8")
    dialogue = re.search(r"(?s)```text\n> (.*?)```", manual)[1]
    attempt = session("truss.yaml", text=STARTER, drawing=DrawingRule.AUTO)
    for turn in dialogue.split("\n> "):
        line, _, reply = turn.partition("\n")
        assert " ".join(reply.replace("[figure]", "Free body").split()) in say(attempt, line)
