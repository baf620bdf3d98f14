"""The planner takes the route that a teacher would."""

from pathlib import Path

import pytest

import tutor
from tests.benchmarks.trusses import Pratt
from tests.engine.pages import numbers, route, solved, words


def bodies(problem, **options):
    return [body for body, _ in route(problem, **options)]


def test_work_from_a_free_end_needs_no_reaction():
    assert bodies("overhang", find="AB,AD") == ["joint A"]


def test_a_section_takes_one_reaction_and_moments_about_where_two_members_meet():
    whole, section = route("roof-section")
    assert whole == ("whole", ["M A"])
    assert section[0].startswith("cut FH GH GI") and sorted(section[1]) == ["M G", "M H", "M L"]


def test_a_k_truss_is_cut_through_four_members():
    ((cut, _),) = route("k-tower")
    assert len(cut.partition(" keep")[0].split()) == 5


def test_a_joint_is_summed_along_x_and_y_where_that_does_as_well():
    assert dict(route("roof-section", method="joints"))["joint L"] == ["Fy", "Fx"]


def test_a_method_is_held_to():
    assert not any(body.startswith("cut") for body in bodies("roof-section", method="joints"))
    assert not any(body.startswith("joint") for body in bodies("overhang", method="sections"))
    assert "No simple section gives this, so a joint is needed" in words("jib-crane", method="sections")


TOWER = """
points: {A: [1, 9], B: [3, 9], C: [0.5, 4.5], D: [3.5, 4.5], E: [0, 0], F: [4, 0]}
members: [AB, AC, BD, CD, CE, DF, BC, %s]
supports: {E: pin, F: pin}
loads: [{at: A, force: 5 right}, {at: C, force: 4 right}, {at: B, force: 6 down}]
find: [DE]
"""
DIAGONAL = 93 * 130**0.5 / 108  # moments about (2, 18), where the legs meet


def test_a_tower_on_two_pins_is_cut_just_above_them():
    assert route(TOWER % "DE") == [("cut CE DE DF keep A", ["M (2, 18)"])]
    assert numbers(TOWER % "DE")["DE"] == pytest.approx(DIAGONAL)


def test_a_chosen_cut_through_two_counters_shows_which_acts():
    tower = TOWER % "{name: CF, kind: counter}, {name: DE, kind: counter}"
    assert len(route(tower, bodies=["cut CE DE CF DF"])) == 1
    assert numbers(tower, bodies=["cut CE DE CF DF"])["DE"] == pytest.approx(DIAGONAL)


def test_symmetry_halves_the_work():
    worked = {body for body in bodies("pratt-bridge") if body.startswith("joint")}
    assert not worked & {"joint L4", "joint L5", "joint L6", "joint U4", "joint U5"}
    assert "only one half has to be solved" in words("pratt-bridge")
    assert "Symmetry" not in words("pliers")


def test_the_users_bodies_come_first_and_the_planner_finishes():
    chosen = ["whole", "joint C", "joint E"]
    assert bodies("overhang", bodies=chosen)[:3] == chosen
    assert numbers("overhang", bodies=chosen)["AB"] == 1500


def test_a_body_that_gives_nothing_yet_gets_the_reason_and_a_better_one():
    assert "joint B, gives nothing yet: it has four unknowns" in words("overhang", bodies=["joint B"])


@pytest.mark.parametrize("name", ["cut AB BD", "joint Z", "member XY", "elbow A"])
def test_a_body_that_is_none_is_refused(name):
    with pytest.raises(tutor.ProblemError):
        solved("overhang", bodies=[name])


def test_a_machine_leaves_other_pin_forces_alone():
    assert route("pliers", find="Q") == [("member BAD", ["M A"])]
    assert "the mechanical advantage is Q/P = a/b" in words("pliers")


def test_a_frame_is_checked_on_a_member_that_was_not_used():
    steps = tutor.to_json(solved("three-members"))["steps"]
    assert steps[-1]["body"].startswith("member")
    assert steps[-1]["body"] not in [step["body"] for step in steps if not step["check"]]


def test_a_long_truss_is_cut_at_mid_span_or_swept_in_full(tmp_path):
    truss = Pratt(60)
    text = Path(truss.write(tmp_path)[0]).read_text(encoding="utf-8")
    assert [body.split()[0] for body in bodies(text, find=truss.mid_span)] == ["whole", "cut"]
    for find in (truss.mid_span, None):
        assert numbers(text, find=find)[truss.mid_span[-1]] == pytest.approx(truss.mid_chord_force)
