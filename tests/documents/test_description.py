import re

import pytest

import tutor
from tests.documents.samples import CASES
from tutor.mechanics.build.assemble import assemble
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.render.words.description import describe

BEAM = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
members: [ABC]
"""


def described(problem):
    structure = assemble(next(iter(problem.cases.values()), problem))
    paragraphs = describe(structure, Notation(structure.geometry))
    return " ".join("".join(p if isinstance(p, str) else plain(p) for p in each.text) for each in paragraphs)


def test_a_truss():
    assert described(tutor.load(CASES / "trusses/overhang.yaml")) == (
        "The pin-jointed truss shown is supported by a pin at C and a roller at E. "
        "The truss carries a downward load of 2000 lb at A and a downward load of 1000 lb at B."
    )


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ("{at: B, force: -4 down}", "an upward force of 4 kN at B"),
        ("{at: B, force: 4 left}", "a horizontal force of 4 kN to the left at B"),
        ("{at: B, force: 4, direction: 240 deg}", "4 kN (down and to the left, at 60° to the horizontal)"),
        ("{at: B, force: -4, direction: 150 deg}", "4 kN (down and to the right, at 30° to the horizontal)"),
        ("{at: B, force: 4, direction: [-12, 5]}", "(up and to the left, at a slope of 5 in 12)"),
        ("{at: B, mass: 40 kg}", "a mass of 40 kg at B. Take g = 9.81 m/s²."),
        ("{on: ABC, couple: -3 cw}", "A counter-clockwise couple of 3 kN·m acts on member ABC."),
        ("{from: A, to: B, intensity: 2 down}", "A uniform downward load of 2 kN/m acts from A to B."),
        ("{from: A, to: C, intensity: [0, 6], direction: up}", "varies linearly from 0 at A to 6 kN/m at C"),
    ],
)
def test_loads(load, words):
    assert words in described(tutor.loads(f"{BEAM}supports: {{A: pin, C: roller}}\nloads: [{load}]"))


def test_a_roller_runs_square_to_its_normal():
    text = BEAM + "supports: {A: pin, C: {type: roller, normal: 110 deg}}\nloads: [{at: B, force: 1 down}]"
    assert "a roller at C on an incline (at 20° to the horizontal)" in described(tutor.loads(text))


def test_an_oblique_axis_in_space_is_named_by_its_member_where_it_has_one():
    text = """
units: {length: m, force: kN}
points: {A: [0, 0, 0], B: [1, 2, 2]}
members: [AB]
supports: {A: fixed}
loads: [{at: B, force: 3, direction: [-2, -4, -4]}, {at: B, force: 5, direction: [3, 4, 0]}]
"""
    words = described(tutor.loads(text))
    assert "is held by a fixed support at A" in words
    assert "3 kN along the line from B to A" in words
    assert "5 kN along (3, 4, 0)" in words


def test_one_cases_loads_are_not_given_as_the_problems():
    text = BEAM + "supports: {A: fixed}\ncases: {a: [{at: B, force: 17 down}], b: [{at: C, force: 1 up}]}"
    assert "17" not in described(tutor.loads(text))


@pytest.mark.parametrize("path", sorted(CASES.glob("*/*.yaml")), ids=lambda path: path.stem)
def test_it_names_every_support_and_gives_nothing_away(path):
    problem = tutor.load(path)
    text = described(problem)
    assert all(re.search(rf"\b{re.escape(support.point)}\b", text) for support in problem.supports)
    assert not re.search("two-force|zero|determinate|slack|constrained|simple", text)
