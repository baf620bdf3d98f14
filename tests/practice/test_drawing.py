"""The student draws the free body: by typing, and by keys."""

from pathlib import Path

import pytest

from tests.practice.helpers import OVERHANG, InMemory, say, session
from tutor.figures.scene import Arrow, Couple
from tutor.notation.plain import plain
from tutor.practice.dialogue.session import Session
from tutor.practice.drawing.arrow_picker import ArrowPicker
from tutor.practice.drawing.asking import DrawingRule

LINES = Path(__file__).parent / "lines"
JOINTS = (("A", "2000 down, AB T, AD T"), ("D", "AD, BD, DE"), ("B", "1000 down, AB, BC, BD, BE"))


def drawing(name, rule=DrawingRule.ALWAYS, **options):
    beside = LINES / f"{name}.yaml"
    text = beside.read_text(encoding="utf-8") if beside.is_file() else None
    return session(name, text=text, drawing=rule, **options)


def arrows(attempt, picker=None):
    """Each arrow's label, and the way that it points on the page."""
    items = attempt.overview(picker).figure.items
    return {
        plain(item.label.text) if item.label else "": item.is_counter_clockwise
        if isinstance(item, Couple)
        else complex(round(item.direction.real, 1), round(item.direction.imag, 1))
        for item in items
        if isinstance(item, Arrow | Couple)
    }


def test_the_figure_has_just_the_arrows_that_the_student_has_added():
    attempt = drawing("overhang")
    assert "What acts on it" in say(attempt, "body joint A")
    assert arrows(attempt) == {}
    assert say(attempt, "AD C") == "✓ Right so far. What else?"
    assert arrows(attempt) == {"F_AD": -0.6 + 0.8j}
    assert say(attempt, "2000 up") == "✗ Look again at the way the load at A points."
    assert arrows(attempt) == {"F_AD": -0.6 + 0.8j, "✗ 2000": 1j}
    assert "That is all of them" in say(attempt, "2000 down, F1 along AB")
    assert arrows(attempt) == {"F_AD": -0.6 + 0.8j, "2000 lb": -1j, "F1": 1}
    assert (
        say(attempt, "Fx: F1 - 0.6 AD = 0", "Fy: 0.8 AD = 2000")
        == "✓ Now solve your equations for AD and F1."
    )


def test_a_slip_is_given_by_its_place_then_its_rule_then_its_answer():
    attempt = drawing("gerber")
    reply = say(attempt, "body member AB", "Ax, Ay, Bx, By", "done")
    assert reply == "✗ Something that acts along AB is missing. There is more after that."
    reply = say(attempt, "7 down, 5 cw", "done")
    assert reply == "✗ What you have at A is not all that acts there."
    assert "A fixed support stops movement in every direction, and turning too" in say(attempt, "why")
    assert "M_A is missing" in say(attempt, "hint")


def test_a_weight_is_not_worked_out_for_the_student():
    attempt = drawing("boom", figures=True)
    shown = say(attempt, "body member ABC") + say(attempt, "Ax, Ay, T, weights")
    assert "That is all of them" in shown
    assert "392" not in shown
    assert "1472" not in shown
    assert "392" in say(drawing("boom", DrawingRule.NEVER, figures=True), "body member ABC")


@pytest.mark.parametrize("body", ["joint A", "whole"])
def test_an_arrow_far_from_the_body_is_wrong_and_left_out_of_the_figure(body):
    attempt = drawing("overhang")
    assert say(attempt, f"body {body}", "2000 down at (1e9, 5)").startswith("✗")
    assert arrows(attempt) == {}


def test_going_straight_to_an_equation_is_valid():
    attempt = drawing("overhang")
    assert "all that was asked" in say(attempt, *OVERHANG)


def test_after_three_right_joints_a_joint_is_shown_and_a_section_still_asked():
    attempt = drawing("overhang", DrawingRule.AUTO)
    for point, forces in JOINTS:
        assert "That is all of them" in say(attempt, f"body joint {point}", forces)
    assert "Unknown here" in say(attempt, "body joint E")
    assert "What acts on it" in say(attempt, "body cut AB BD DE")
    later = {rule: drawing("warren", rule, earlier=[attempt.record]) for rule in DrawingRule}
    asked = {rule: "What acts" in say(each, "body joint E") for rule, each in later.items()}
    assert asked == {"auto": False, "always": True, "never": False}


@pytest.mark.parametrize("aid", ["hint", "AB up", "show"])
def test_a_joint_that_took_help_does_not_count(aid):
    attempt = drawing("overhang", DrawingRule.AUTO)
    for point, forces in JOINTS:
        say(attempt, f"body joint {point}", *([aid] if point == "B" else []), f"forces {forces}")
    assert "What acts on it" in say(attempt, "body joint E")


def test_a_drawing_is_taken_up_where_it_was_left():
    attempt = drawing("overhang")
    say(attempt, "body joint A", "AD C", "AB T", "undo")
    resumed = Session(attempt.record, InMemory(), False, DrawingRule.ALWAYS)
    assert list(arrows(resumed)) == ["F_AD"]
    assert "That is all of them" in say(resumed, "AB, 2000 down")
    assert say(resumed, "Fy: 0.8 AD - 2000 = 0").startswith("✓")


def picker_on(attempt, body):
    say(attempt, body)
    return ArrowPicker(attempt.notebook, attempt.notebook.chosen)


def go_to(picker, place):
    picker.move(
        [station.place for station in picker.stations].index(place) - picker.stations.index(picker.station)
    )


@pytest.mark.parametrize(
    ("place", "reply"), [("2/3 from B", "✓ That is all"), ("1/2 from B", "✗ Look again at where")]
)
def test_a_resultant_is_placed_by_keys(place, reply):
    attempt = drawing("gerber")
    picker = picker_on(attempt, "body member BC")
    for at, way in (("B", "left"), ("B", "up"), ("C", "up"), (place, "down")):
        go_to(picker, at)
        picker.point(way)
    for figure in "189":
        picker.size(figure)
    picker.rub_out()
    assert arrows(attempt, picker)["18"] == -1j
    assert say(attempt, picker.line).startswith(reply)


def test_a_member_is_picked_by_keys_and_its_sense_holds():
    attempt = drawing("overhang")
    picker = picker_on(attempt, "body joint A")
    picker.point("down")
    picker.along_a_member()
    picker.next_arrow()
    picker.along_a_member()
    picker.along_a_member()
    assert picker.line == "forces down at A, AB tension at A, AD compression at A"
    assert say(attempt, picker.line, "Fy: 0.8 AD - 2000 = 0").startswith("✓")


def test_keys_can_make_the_usual_mistakes():
    attempt = drawing("three-members")
    picker = picker_on(attempt, "body whole")
    for at, way in (("E", "right"), ("E", "up"), ("D", "down"), ("F", "left")):
        go_to(picker, at)
        picker.point(way)
    go_to(picker, "E")
    picker.couple()
    say(attempt, picker.line)
    slips = {(slip.mistake, slip.about) for slip in attempt.states[-1].verdict.slips}
    assert slips == {("wrong-direction", "F.y"), ("extra-force", "E.M")}
