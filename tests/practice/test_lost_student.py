"""A student who is lost is helped, and one who copies is not told that they have learnt."""

from dataclasses import replace

import pytest

from tests.practice.helpers import OVERHANG, InMemory, say, session, text_of
from tests.practice.test_session import follow_hints
from tutor.practice.dialogue.session import Session
from tutor.practice.history.attempts import Turn
from tutor.practice.history.progress import progress_page
from tutor.practice.history.skills import by_skill

SOLVE_FOR_EY = OVERHANG[:2]
SLIP = ("body joint A", "Fy: -2000 - 3/5 AD = 0")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        *(
            (line, "enough to find Ey")
            for line in ("I don't know", "idk", "What now?", "i'm stuck", "hint please")
        ),
        *((line, "Type: Ey = 10,000 lb") for line in ("give up", "I give up!", "just tell me the answer")),
        *(
            (line, "horizontal distance from C to A")
            for line in ("why", "Why is that right?", "I don’t understand")
        ),
        *((line, "✓ Right.") for line in ("10000", "= 10 000 lb", "10 kip up", "it's 60000/6")),
        ("9000", "✗ Your lines do not give that for Ey"),
        ("the cat sat", "type 'hint'"),
        ("60000 - 6 Ey", "? This is not a free body"),
    ],
)
def test_a_lost_student_is_understood(line, said):
    assert said in say(session("overhang"), *SOLVE_FOR_EY, line)


def test_a_bare_number_that_could_be_two_forces_is_asked_about():
    attempt = session("overhang")
    assert "Which force is that, AD or AB?" in say(attempt, "body joint A", OVERHANG[9], OVERHANG[7], "1500")
    assert len(attempt.record.turns) == 3


def test_a_sense_alone_mends_the_value_before_it():
    assert say(session("overhang"), *OVERHANG[6:8], "2500 T", "compression") == "✓ Right."


def test_yes_draws_the_force_the_other_way_and_is_no_slip():
    attempt = session("overhang", find=["AD"])
    assert "Did you mean that?" in say(attempt, "body joint A", "Fy: 4/5 AD - 2000 = 0")
    assert "Now solve it for AD" in say(attempt, "yes")
    assert "You made no slip" in say(Session(attempt.record, InMemory(), False), "AD = 2500")


def test_why_explains_a_slip_and_never_gives_the_line():
    attempt = session("overhang")
    assert "goes with the 8 ft" in say(attempt, *SLIP, "why")
    assert "Type:" not in " ".join(say(attempt, "why") for _ in range(4))
    assert "Take this free body: entire truss" in say(session("overhang"), "why")


@pytest.mark.parametrize(
    ("lines", "gap", "line"),
    [
        (SLIP, "Fy: -2000 lb + (____) AD = 0", "Fy: -2000 lb - (4/5)F_AD = 0"),
        ((*OVERHANG[6:8], "AD = 1600 C"), "(-0.8) AD = 2000, so AD = ____", "AD = 2500 lb C"),
        ((*OVERHANG[6:8], "AD = 2500 T"), "AD = 2500 ____", "AD = 2500 lb C"),
    ],
)
def test_after_a_slip_come_the_idea_a_line_with_a_gap_and_the_line(lines, gap, line):
    attempt = session("overhang")
    first, second, third = say(attempt, *lines, "hint"), say(attempt, "hint"), say(attempt, "hint")
    assert "=" not in first
    assert second.endswith(gap)
    assert third == f"Type: {line}"


def test_copied_work_is_not_praised_and_comes_back_until_it_is_done_alone():
    copied, alone = session("overhang"), session("overhang")
    follow_hints(copied)
    ending = text_of(copied.opening())
    assert "no slip" not in ending
    assert "The tutor gave you 24 of these 24 steps, over 72 hints" in ending
    page = text_of(progress_page([copied.record], []))
    assert "Finished: 0 of 1. Mostly copied from hints: 1." in page
    assert "Summing forces 0 0 9 not yet learnt" in page
    assert "tutor practice --random" in page
    say(alone, *OVERHANG)
    page = text_of(progress_page([copied.record, alone.record], []))
    assert "Summing forces 9 0 9 learnt" in page
    assert (
        "Not yet learnt: summing moments. Try it by yourself on a fresh problem: tutor practice --random"
        in page
    )


def test_another_line_between_does_not_make_a_copied_line_ones_own():
    attempt = session("overhang")
    say(attempt, OVERHANG[0], "give up", OVERHANG[0], OVERHANG[1], "hint", OVERHANG[2])
    assert by_skill([attempt.record]) == {"choosing": ["alone"], "moments": ["copied"], "solving": ["helped"]}


def test_work_saved_without_skills_shows_them_too():
    lines = [("body whole", "ok"), *[("hint", None)] * 3, (OVERHANG[1], "ok"), (OVERHANG[2], "ok")]
    record = replace(session("overhang").record, turns=[Turn(*each) for each in lines])
    assert by_skill([record]) == {"choosing": ["alone"], "moments": ["copied"], "solving": ["alone"]}


def test_a_saved_line_that_was_unread_then_stays_unread():
    turns = [Turn("body joint A", "ok"), Turn("AD in compression", "unreadable"), Turn("undo")]
    record = replace(session("overhang").record, turns=turns)
    assert Session(record, InMemory(), False).notebook.chosen is None
