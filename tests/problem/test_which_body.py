"""Which body a force at a shared point acts on, and how an exercise asks for it or limits it."""

import re
import shlex

import pytest

import tutor
from tests.commands.running import run
from tests.engine.pages import numbers, solved
from tests.problem.samples import FRAME, SPACE, mistakes, read, text

# With the top block held, the bottom one drags on both faces: 0.3 * 200 + 0.4 * 500 = 260.
STACK = {
    "units": "SI",
    "unknowns": "[P]",
    "points": "{A: [0, 1], B: [0, 0]}",
    "members": "[{name: top, points: [A], weight: 200, turns: false},"
    " {name: bottom, points: [A, B], weight: 300, turns: false}]",
    "connections": "{A: {type: contact, on: top, normal: up, mu: 0.3}}",
    "supports": "{A: {type: cable, direction: left, on: top}, B: {type: contact, mu: 0.4}}",
    "loads": "[{at: B, force: P right}]",
    "find": "[P.max]",
}
FLOOR = "{B: {type: contact, mu: 0.4}}"


def warnings(source):
    return [str(warning) for warning in tutor.loads(source).warnings]


def test_a_tie_holds_the_block_that_it_is_on():
    assert numbers(text(STACK))["P.max"] == pytest.approx(260)
    assert not warnings(text(STACK))


def test_a_block_is_not_said_to_be_straight_and_uniform():
    page = tutor.to_text(solved(text(STACK).replace("weight", "mass")), figures=False)
    assert "A body's weight is its mass times g." in page
    assert "uniform" not in page


@pytest.mark.parametrize(
    ("changes", "greatest"),
    [
        ({"supports": "{A: {type: cable, direction: left ON}, B: {type: contact, mu: 0.4}}"}, 260),
        ({"supports": "{A: {type: contact, normal: left ON}, B: {type: contact, mu: 0.4}}"}, 260),
        ({"supports": FLOOR, "loads": "[{at: A, force: P right ON}]"}, 60),
    ],
)
def test_a_force_where_two_blocks_touch_is_told_which_takes_it(changes, greatest):
    source = text(STACK, **changes)
    (warning,) = warnings(source.replace(" ON", ""))
    assert "acts on bottom, and not on top" in warning
    for_top, for_bottom = (source.replace(" ON", f", {on}") for on in re.findall("'(on: .+?)'", warning))
    assert not warnings(for_top) + warnings(for_bottom)
    assert numbers(for_top)["P.max"] == pytest.approx(greatest)


def test_a_listed_cable_where_two_blocks_touch_is_told_to_take_a_point_of_its_own():
    source = text(STACK, points="{A: [0, 1], B: [0, 0], D: [-3, 1]}", supports=FLOOR, cables="[AD]")
    (warning,) = warnings(source)
    assert "give top a second point" in warning
    mended = (
        source.replace("D: [-3, 1]", "D: [-3, 2], E: [0, 2]").replace("[A]", "[A, E]").replace("AD", "ED")
    )
    assert not warnings(mended)
    assert numbers(mended)["P.max"] == pytest.approx(260)


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("components of the force at B on BCD", "B@BCD"),
        ("the force on member AB at B", "B@AB"),
        ("the force that pin B exerts on DCB", "B@BCD"),
        ("force exerted by the pin at B on member AB", "B@AB"),
        ("horizontal and vertical components of reaction at A and C", "A.x A.y C.x C.y"),
        ("vertical reaction at C", "C.y"),
        ("x component of the force at B on AB", "B.x@AB"),
        ("magnitude of the force supported by pin B", "B.mag"),
        ("magnitude and direction of the reaction at A", "A.mag A.angle"),
        ("reaction moment at A", "A.M"),
    ],
)
def test_a_force_at_a_joint_may_be_asked_for_in_words(words, names):
    assert [mention.text for mention in read(FRAME, find=f"[{words}]").find] == names.split()


def test_vertical_and_horizontal_follow_the_upward_axis():
    problem = read(SPACE, up="z", find="[vertical reaction at A, horizontal components of the reaction at C]")
    assert [mention.text for mention in problem.find] == ["A.z", "C.x", "C.y"]


@pytest.mark.parametrize("words", ["force at Z on AB", "force at B on XY", "reaction moment at B"])
def test_words_for_what_the_file_lacks_are_refused(words):
    with pytest.raises(tutor.ProblemError, match="no answer named"):
        tutor.solve(read(FRAME, find=f"[{words}]"))


# AB = 20 W / 21 and AC = 13 W / 21, so AB reaches 200 first, at W = 210.
LAMP = {
    "units": "SI",
    "unknowns": "[W]",
    "points": "{A: [0, 0], B: [-3, 4], C: [12, 5]}",
    "cables": "[AB, AC]",
    "loads": "[{at: A, weight: W}]",
    "find": "[W.max]",
}


@pytest.mark.parametrize("limit", ["AB <= 200", "T_AB ≤ 200 N", "200 > AB"])
def test_an_inequality_leads_to_the_greatest_load_in_either_way(limit, tmp_path):
    (mistake,) = mistakes(text(LAMP, require=f"[{limit}]"))
    equation = re.search("as '(.+?)'", mistake)[1]
    assert numbers(text(LAMP, require=f"[{equation}]"))["W.max"] == pytest.approx(210)
    (file := tmp_path / "lamp.yaml").write_text(text(LAMP))
    options = shlex.split(re.search(r"--limit .+ --largest \w+", mistake)[0])
    result = run("solve", str(file), "--answers", *options)
    assert result.returncode == 0
    assert "210 N" in result.stdout
