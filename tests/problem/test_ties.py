"""A cable or a link that is written as a support is the member that it stands for."""

import math

import pytest

import tutor
from tests.engine.pages import numbers, solved
from tests.problem.samples import TRUSS, mistakes, read, text
from tutor.problem.model import MemberKind

# Moments about A: the tie lifts 6 * 2 / 4 = 3 at B, so on a 3-4-5 slope it carries 5.
BOOM = TRUSS | {
    "points": "{A: [0, 0], B: [4, 0], C: [2, 0], D: [0, 3]}",
    "members": "[ACB]",
    "loads": "[{at: C, force: 6 down}]",
}


def held_by(tie, **others):
    return text(BOOM, supports=f"{{A: pin, B: {tie}}}", **others)


@pytest.mark.parametrize(
    ("tie", "name", "force"),
    [
        ("{type: cable, to: D}", "BD", 5),
        ("{type: Rope, anchor: [0, 3]}", "BB'", 5),
        ("{type: wire, direction: [-4, 3], name: stay}", "stay", 5),
        ("{kind: cord, angle: 30 deg above left, length: 2}", "BB'", 6),
        ("{type: chain, direction: up, count: 2}", "BB'", 1.5),
        ("{type: link, anchor: [0, -3]}", "BB'", -5),
        ("{type: short link, along: vertical}", "BB'", 3),
    ],
)
def test_a_tie_carries_what_moments_give(tie, name, force):
    assert numbers(held_by(tie))[name] == pytest.approx(force)


def test_a_cable_only_pulls_and_a_link_may_push():
    kinds = [
        read(BOOM, supports=f"{{B: {{type: {word}, to: D}}}}").members[-1].kind for word in ("rope", "link")
    ]
    assert kinds == [MemberKind.CABLE, MemberKind.BAR]


def test_a_tie_holds_the_member_that_its_point_lies_on():
    source = text(
        BOOM, members="[AB]", supports="{A: pin, C: {type: cable, direction: up}}", loads="{B: 6 down}"
    )
    assert numbers(source)["CC'"] == pytest.approx(12)


def test_a_particle_hangs_from_ties_alone():
    ties = "{C: [{type: cable, direction: [3, 4]}, {type: cable, direction: left}]}"
    found = numbers(text(BOOM, points="{C: [0, 0]}", members=None, supports=ties))
    assert (found["CC'"], found["CC''"]) == pytest.approx((7.5, 4.5))


@pytest.mark.parametrize(
    ("tie", "said"),
    [
        ("cable", "{type: cable, to: D}"),
        ("{type: cable, to: Z}", "no point 'Z'"),
        ("{type: cable, to: B}", "one place"),
        ("{type: cable, to: D, direction: up}", "both"),
        ("{type: cable, direction: vertical}", "either way"),
        ("[{type: cable, to: D}, {type: link, to: D}]", "listed already"),
    ],
)
def test_a_tie_that_is_not_plain_is_refused_once(tie, said):
    (mistake,) = mistakes(held_by(tie))
    assert said in mistake


@pytest.mark.parametrize("way", ["30 deg above left", "[-4, 3]", "[-1, 2]", "up"])
def test_nothing_is_measured_to_an_end_that_is_only_drawn(way):
    solution = solved(held_by(f"{{type: cable, direction: {way}}}"))
    assert not solution.constructions
    assert not any(name.startswith("B'.") for name in solution.answers)
    assert not any("B'" in line.equation.sum.points for step in solution.steps for line in step.lines)


def test_the_reactions_include_the_force_in_a_tie_that_is_only_drawn():
    found = numbers(held_by("{type: cable, direction: [-4, 3]}", find="reactions"))
    assert found == pytest.approx({"A.x": 4, "A.y": 3, "BB'": 5})


def test_a_bare_cable_pulls_up_and_says_so():
    source = held_by("cable", points="{A: [0, 0], B: [4, 0], C: [2, 0]}")
    assert numbers(source)["BB'"] == pytest.approx(3)
    assert "straight up" in str(tutor.loads(source).warnings[0])


@pytest.mark.parametrize("end", ["B", "D"])
@pytest.mark.parametrize("listed", [{"cables": "[BD]"}, {"members": "{ACB: , BD: cable}"}])
def test_a_bare_cable_at_an_end_of_a_listed_one_is_that_one(end, listed):
    assert numbers(text(BOOM, supports=f"{{A: pin, {end}: cable}}", **listed))["BD"] == pytest.approx(5)


def test_a_tie_may_be_on_the_one_member_at_its_point():
    tie = "{type: link, to: D, on: ACB}"
    assert numbers(held_by(tie))["BD"] == pytest.approx(5)


@pytest.mark.parametrize(("on", "from_the_pin"), [(", on: ACB", (0, -2)), (", on: BEF", (-20 / 3, 3))])
def test_a_tie_on_one_of_two_members_does_not_pull_the_pin(on, from_the_pin):
    """The spans need 3 and 2 at B, so the tie lifts 5 and pulls 20/3 to the left."""
    source = text(
        BOOM,
        points="{A: [0, 0], C: [2, 0], B: [4, 0], E: [6, 0], F: [8, 0], D: [0, 3]}",
        members="[ACB, BEF]",
        supports=f"{{A: pin, F: roller, B: {{type: cable, to: D{on}}}}}",
        loads="{C: 6 down, E: 4 down}",
    )
    found = numbers(source)
    assert found["BD"] == pytest.approx(25 / 3)
    assert (found["B.x@ACB"], found["B.y@ACB"]) == pytest.approx(from_the_pin)
    assert (found["B.x@BEF"], found["B.y@BEF"]) == pytest.approx([-each for each in from_the_pin])


PEG = {
    "units": "SI",
    "unknowns": "[P]",
    "points": "{O: [0, 0]}",
    "pulleys": "{O: {radius: 0.1, mu: 0.25}}",
    "supports": "{O: fixed}",
    "cables": "[{path: [up, O cw, right], ends: [40 kg, P]}]",
}


def test_a_mass_does_not_hang_upward():
    (mistake,) = mistakes(text(PEG))
    assert "write 'down'" in mistake
    found = numbers(text(PEG).replace("up,", "down,"))
    assert found["P.max"] == pytest.approx(40 * 9.81 * math.exp(0.25 * math.pi / 2))
    last = text(PEG, cables="[{path: [right, O cw, up], ends: [P, 40 kg]}]")
    assert "runs off upward" in str(tutor.loads(last).warnings[0])


@pytest.mark.parametrize(("name", "symbol"), [("P", "P"), ("T1", "T_1"), ("rope", "T")])
def test_a_cable_that_is_named_as_a_force_keeps_its_letter(name, symbol):
    cables = f"[{{name: {name}, path: [D, B ccw, up]}}]"
    source = text(BOOM, supports="{A: pin}", pulleys="{B: 0}", cables=cables)
    assert tutor.to_json(solved(source))["variables"]["T"] == "15/8"  # T (1 + 3/5) = 3
    assert f"(3/5){symbol}" in tutor.to_text(solved(source), figures=False)
