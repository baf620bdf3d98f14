"""A value of a structure whose answer is known is hidden, and must be found again."""

import copy
import math
import os
import random
from fractions import Fraction

import pytest

import tutor
from tests.engine.oracle import random_frame, random_truss, solve_model
from tests.engine.pages import solved, words
from tutor.base.errors import Fault, ProblemError
from tutor.render.document import PageOptions
from tutor.render.page import page
from tutor.render.writers.terminal import as_text
from tutor.solving.conditions import in_letters, near_miss

SEEDS = range(*map(int, os.environ.get("TUTOR_TEST_SEEDS", "3").split(":")))


def answers_alone(text):
    return " ".join(as_text(page(solved(text), PageOptions(part="answers"))).split())


def is_found(solution, **hidden):
    assert solution.status == "solved"
    roots = solution.finding.roots if solution.finding else [solution.answers]
    return any({n: root[n].value.number for n in hidden} == pytest.approx(hidden, abs=1e-5) for root in roots)


def with_a_coordinate_hidden(model, draw):
    """The file, with an answer that depends on the coordinate in its place; and the coordinate."""
    truth = solve_model(model)
    if truth.mechanisms or truth.redundants:
        return None
    for point in draw.sample(sorted(model.points), len(model.points)):
        axis, moved = draw.randrange(2), copy.deepcopy(model)
        place = list(model.points[point])
        moved.points[point] = tuple(c + 0.01 * (i == axis) for i, c in enumerate(place))
        after = solve_model(moved).answers
        names = [n for n, v in truth.answers.items() if "@" not in n and 1e-3 < abs((after[n] or v) - v) < 1]
        names = [n for n in names if "." in n or all(len(each) == 2 for each in model.members.values())]
        if names and all(len(each) == 2 for each in model.members.values() if point in each):
            name, hidden = draw.choice(names), place[axis]
            place[axis] = "h"
            model.written[point] = place
            asked = f"unknowns: {{h: [{hidden - 0.7}, {hidden + 0.9}]}}\nfind: [h]"
            return f"{model.text()}\n{asked}\nrequire: {name} = {truth.answers[name]:.12f}", hidden
    return None


@pytest.mark.parametrize(
    "make", [lambda seed: random_truss(seed, "simple"), random_frame], ids=["truss", "frame"]
)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_coordinate_is_found_from_an_answer(make, seed):
    tries = (with_a_coordinate_hidden(make(100 * seed + n), random.Random(seed)) for n in range(100))
    text, hidden = next(filter(None, tries))
    assert is_found(solved(text), h=hidden)


@pytest.mark.parametrize("has_knot", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_size_and_direction_of_the_force_that_holds_a_pulley(seed, has_knot):
    draw = random.Random(seed)
    leg, tension = draw.randrange(-60, 61, 10), draw.randint(1, 9) * 50
    pull = complex(0, tension) + tension * complex(math.cos(math.radians(leg)), math.sin(math.radians(leg)))
    rope = f"cables: [{{path: [A, B ccw, {leg}], force: {tension}}}]\nloads: ["
    if has_knot:
        rope = "members: [{name: knot, points: [C]}]\ncables: [{path: [A, B ccw, C]}]\n"
        rope += f"loads: [{{at: C, force: {tension}, direction: {leg}}}, "
    solution = solved(
        f"unknowns: {{P: , theta: [0, 90]}}\npulleys: {{B: {{radius: 0}}}}\n"
        f"points: {{A: [0, 1], B: [0, 0], C: {{from: B, length: 1, direction: {leg}}}}}\n"
        f"{rope}{{at: B, force: P, direction: 180 + theta}}]"
    )
    assert is_found(solution, P=abs(pull), theta=math.atan2(pull.imag, pull.real))
    assert "✓ checks" in tutor.to_text(solution, figures=False)


def funicular(seed):
    """A cable hangs below its chord by a simple beam's bending moment over the horizontal pull."""
    draw = random.Random(seed)
    xs, loads = sorted(draw.sample(range(1, 12), 3)), [draw.randint(2, 9) for _ in range(3)]
    rise, pull = draw.randint(-2, 3), draw.randint(6, 14)
    left = Fraction(sum(w * (12 - x) for x, w in zip(xs, loads, strict=True)), 12)
    moments = [left * at - sum(w * max(at - x, 0) for x, w in zip(xs, loads, strict=True)) for at in xs]
    ys = [Fraction(rise * x, 12) - moment / pull for x, moment in zip(xs, moments, strict=True)]

    def text(*heights):
        points = ", ".join(f"{n}: [{x}, {y}]" for n, x, y in zip("BCD", xs, heights, strict=True))
        hung = ", ".join(f"{{at: {n}, force: {w} down}}" for n, w in zip("BCD", loads, strict=True))
        members = ", ".join(f"{{name: {name}, kind: cable}}" for name in ("AB", "BC", "CD", "DE"))
        return (
            f"points: {{A: [0, 0], {points}, E: [12, {rise}]}}\nmembers: [{members}]\n"
            f"supports: {{A: pin, E: pin}}\nloads: [{hung}]\n"
        )

    return text, ys, pull


@pytest.mark.parametrize("seed", SEEDS)
def test_two_sags_of_a_cable(seed):
    text, (b, c, d), pull = funicular(seed)
    solution = solved(text("b", c, "d") + "unknowns: {b: [-12, 3], d: [-12, 3]}\nfind: [E.x]")
    assert is_found(solution, b=b, d=d, **{"E.x": pull})
    assert solution.answers["b"].value.exact == b


def test_three_sags_from_the_horizontal_pull():
    text, (b, c, d), pull = funicular(0)
    ranges = "unknowns: {b: [-12, 3], c: [-12, 3], d: [-12, 3]}\nfind: [E.x]\n"
    assert is_found(solved(f"{text('b', 'c', 'd')}{ranges}require: E.x = {pull}"), b=b, c=c, d=d)


BEAM = """
points: {A: [0, 0], C: [x, 0], B: [6, 0]}
members: [ACB]
supports: {A: pin, B: roller}
"""


@pytest.mark.parametrize("seed", SEEDS)
def test_a_place_and_an_angle_in_each_case(seed):
    draw = random.Random(seed)
    hidden = {name: (draw.randint(1, 5), math.radians(draw.randint(10, 80))) for name in ("one", "two")}
    cases = ", ".join(
        f"{name}: {{given: {{H: {10 * math.cos(angle):.12f}, V: {10 * math.sin(angle) * x / 6:.12f}}}}}"
        for name, (x, angle) in hidden.items()
    )
    solution = solved(
        f"{BEAM}unknowns: {{x: [0, 6], t: [0, 90]}}\ngiven: {{H: 1, V: 1}}\ncases: {{{cases}}}\n"
        "loads: [{at: C, force: 10, direction: 180 + t}]\nrequire: [A.x = H, B.y = V]"
    )
    for name, (x, angle) in hidden.items():
        assert is_found(solution.cases[name], x=x, t=angle)


LOADED = BEAM + "unknowns: {x: [0, 6], t: [0, 90]}\nloads: [{at: C, force: 10, direction: 180 + t}]\n"


@pytest.mark.parametrize(
    ("conditions", "message"),
    [("[A.x = 6]", "takes 2 conditions"), ("[B.y = 4, 2*B.y = 8]", "do not fix x and t")],
)
def test_too_few_conditions_are_refused(conditions, message):
    with pytest.raises(ProblemError, match=message):
        solved(f"{LOADED}require: {conditions}")


def test_two_conditions_that_cannot_be_met():
    assert "No such x and t" in words(f"{LOADED}require: [A.x = 6, B.y = 9]")


def test_a_root_that_the_formulas_lose_is_never_denied(monkeypatch):
    monkeypatch.setattr(in_letters, "roots_of", lambda *_: ([], None, (1.0, 2.0)))
    solution = solved(
        f"{BEAM}unknowns: {{x: [0, 6]}}\nloads: [{{at: C, force: 9 down}}]\nrequire: A.y = 2*B.y"
    )
    assert is_found(solution, x=2, **{"B.y": 3})


RING = """
units: {length: m, force: N}
points: {O: [0, 0]}
members: [{name: ring, points: [O]}]
loads: [{at: O, force: 100 down}, {at: O, force: 70.7 at 45}, {at: O, force: 70.7 at 135}]
"""


def test_rounded_forces_are_a_near_miss():
    solution = solved(RING)
    assert solution.status == "no_equilibrium"
    assert solution.near_miss.lacking[0][1] == pytest.approx(100 - 70.7 * math.sqrt(2))
    assert tutor.to_json(solution)["near_miss"][0]["closes"] == pytest.approx(100 / math.sqrt(2))
    assert "70.7107 N in place of 70.7 N" in words(RING)


def test_rounded_sags_are_a_near_miss():
    text, (b, c, d), _ = funicular(1)
    closing = solved(text(f"{float(b):.3f}", c, f"{float(d):.3f}")).near_miss.closing
    assert {datum.owners: value for datum, value in closing} == pytest.approx({("B",): b, ("D",): d})


@pytest.mark.parametrize("change", [("70.7", "69.2"), ("100 down", "100 down}, {at: O, force: 0.9 right")])
def test_what_rounding_cannot_explain_is_no_near_miss(change):
    assert solved(RING.replace(*change).replace("at 45", "at 45.01")).near_miss is None


def test_a_closing_value_that_does_not_close_is_a_fault(monkeypatch):
    monkeypatch.setattr(
        near_miss, "_closing_values", lambda _, data: [each.given * 1001 / 1000 for each in data]
    )
    with pytest.raises(Fault, match="near miss"):
        words(RING)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("cases: {a: {expect: {B.y: 3}}, b: {expect: {B.y: 4}}}", "Case b: ✗ B.y: expected 4"),
        ("cases: {a: [], b: [{at: C, force: 1 right}]}", "Case b: Both reactions"),
        ("title: Beam #2", "Warning:"),
    ],
)
def test_the_answers_alone_hide_no_verdict(text, said):
    beam = BEAM.replace("[x,", "[2,").replace("pin", "roller") + "loads: [{at: C, force: 9 down}]\n"
    assert said in answers_alone(beam + text)


def test_the_answers_alone_say_that_there_is_no_support():
    text = answers_alone("points: {A: [0, 0], B: [1, 0]}\nmembers: [AB]")
    assert "has no support" in text
    assert "No load is given" in text
