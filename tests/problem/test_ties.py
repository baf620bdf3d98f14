"""A cable or a link that is written as a support is the member that it stands for."""

import pytest

import tutor
from tests.engine.pages import numbers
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
        ("cable", "{type: cable, direction: up}"),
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


def test_a_length_that_the_file_does_not_give_is_owned_up_to():
    def is_warned(tie):
        return any("new point B'" in str(each) for each in tutor.loads(held_by(tie)).warnings)

    assert is_warned("{type: cable, direction: up}")
    assert not is_warned("{type: cable, direction: up, length: 2}")
