"""Each kind of value on a page, broken on purpose, stops the tutor with a fault."""

import subprocess
import sys
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
from sympy import Rational, pi

import tutor
from tests.engine.pages import solved
from tutor.base.errors import Fault
from tutor.mechanics import equations, geometry
from tutor.mechanics.naming import questions
from tutor.mechanics.value import Value
from tutor.render.document import PageOptions
from tutor.render.page import page
from tutor.solving import advantage, answers, calculation
from tutor.solving.conditions import in_letters
from tutor.solving.derived import (
    angles,
    centres,
    components,
    constructions,
    counting,
    force_directions,
    measurements,
    resultants,
    triangles,
)
from tutor.solving.reasoning import reasoner

SLIGHTLY = Rational(1_000_001, 1_000_000)
TOWER = """
points: {A: [1, 9], B: [3, 9], C: [0.5, 4.5], D: [3.5, 4.5], E: [0, 0], F: [4, 0]}
members: [AB, AC, BD, CD, CE, DF, BC, DE]
supports: {E: pin, F: pin}
loads: [{at: A, force: 5 right}]
find: [DE]
"""


def spoil(monkeypatch, owner, name, change):
    """`owner.name` gives what it did, changed."""
    sound = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments, **more: change(sound(*arguments, **more)))


def scaled(field):
    return lambda record: replace(record, **{field: getattr(record, field) * SLIGHTLY})


def everything(problem, load=None, find=None, **options):
    solution = solved(problem, load=load, find=find)
    tutor.to_json(solution)
    page(solution, PageOptions(figures=False, **options))


def with_longer_arms(terms):
    return [term if term.arm is None else replace(term, arm=term.arm * SLIGHTLY) for term in terms]


def with_a_longer_side(sides):
    return (sides[0] + 1, *sides[1:]) if sides else sides


def with_a_wrong_share(added):
    multiples, constant, known = added
    return {u: 2 * m if len(multiples) > 1 else m for u, m in multiples.items()}, constant, known


# What is broken, where, how; the problem and its options; and the words of the fault.
BREAKS = {
    "a decimal": (
        calculation.Calculation,
        "_number",
        lambda n: n * Decimal("1.000001"),
        "overhang",
        {},
        "came out as",
    ),
    "an exact value": (
        calculation.ExactWork,
        "value",
        lambda v: v * SLIGHTLY,
        "overhang",
        {},
        "the exact value of",
    ),
    "a formula": (
        calculation.ExactWork,
        "value",
        lambda v: 2 * v,
        "warren-in-letters",
        {},
        "the formula for",
    ),
    "an answer": (answers, "exact_answer", lambda v: v + 1, "three-members", {}, "the exact value of"),
    "a resultant": (
        resultants,
        "_length",
        lambda v: v * SLIGHTLY,
        "three-members",
        {"exact": True},
        "the resultant at",
    ),
    "a resultant's angle": (
        resultants,
        "ResultantForce",
        lambda r: replace(r, angle=r.angle + 0.001),
        "three-members",
        {},
        "does not resolve",
    ),
    "a pin component": (questions, "_added", with_a_wrong_share, "three-on-a-pin", {}, "@"),
    "a share of one": (components, "_share", scaled("multiple"), "three-on-a-pin", {}, "@"),
    "an arm": (equations, "_by_components", with_longer_arms, "overhang", {}, "a term of M"),
    "a printed ratio": (
        geometry,
        "Factor",
        lambda f: replace(f, top=f.top + 1),
        "overhang",
        {},
        "a part of the force",
    ),
    "a side of a triangle": (
        triangles,
        "whole_sides",
        with_a_longer_side,
        "overhang",
        {"triangles": True},
        "a side of a force triangle",
    ),
    "an angle of a triangle": (
        triangles,
        "angle_sum",
        scaled("total"),
        "jib-crane",
        {"triangles": True},
        "a side of a force triangle",
    ),
    "an inclination": (
        angles,
        "Inclination",
        scaled("angle"),
        "jib-crane",
        {"triangles": True},
        "an angle to the horizontal",
    ),
    "a slope": (
        force_directions,
        "PlaneSlope",
        lambda s: replace(s, sides=with_a_longer_side(s.sides)),
        "overhang",
        {},
        "the slope of",
    ),
    "a length in space": (
        force_directions,
        "_member_vector",
        scaled("length"),
        "tripod",
        {},
        "the direction of",
    ),
    "an arm about an axis": (
        measurements,
        "signed_vector",
        lambda v: tuple((s, 2 * size) for s, size in v),
        "reciprocal-beams",
        {},
        "the arm of",
    ),
    "a moment centre": (centres, "_closing", scaled("gap"), TOWER, {}, "the place of"),
    "a centre beside a point": (
        centres,
        "CentreBeside",
        lambda centre: replace(centre, signs=tuple(-sign for sign in centre.signs)),
        (Path(__file__).parents[1] / "engine/samples/tackle-with-sloping-pull.yaml").read_text("utf-8"),
        {},
        "the place of",
    ),
    "a construction": (
        constructions,
        "Placing",
        lambda p: replace(p, bearing=p.bearing + pi / 900),
        "four-bar",
        {},
        "the construction of",
    ),
    "an elimination": (
        calculation.Calculation,
        "_linear",
        lambda form: replace(form, constant=-form.constant),
        "tripod",
        {},
        r"equation \(\d\)",
    ),
    "an advantage": (advantage, "_ratio", lambda v: 2 * v, "pliers", {}, "mechanical advantage"),
    "the count": (
        counting,
        "Count",
        lambda c: replace(c, equations=c.equations + 1),
        "overhang",
        {},
        "the count",
    ),
    "the condition": (
        in_letters,
        "roots_of",
        lambda found: (found[0], found[1] + 1, found[2]),
        "where-to-load",
        {},
        "is no root",
    ),
}


@pytest.mark.parametrize("what", BREAKS)
def test_a_wrong_value_is_a_fault(monkeypatch, what):
    owner, name, change, problem, options, words = BREAKS[what]
    everything(problem, **options)
    spoil(monkeypatch, owner, name, change)
    with pytest.raises(Fault, match=words):
        everything(problem, **options)


def test_a_formula_that_is_right_only_near_the_sketch_is_a_fault(monkeypatch):
    problem = tutor.load("warren-in-letters")
    near = geometry.Geometry(problem).evaluate.letters
    letter = problem.letters[0].symbol
    spoil(monkeypatch, calculation.ExactWork, "value", lambda value: value * letter / near[letter])
    with pytest.raises(Fault, match="the formula for"):
        tutor.solve(problem)


def doubled(values, name):
    return {
        u: Value(2 * v.number, 2 * v.exact, None, 2 * v.digits) if u.name == name else v
        for u, v in values.items()
    }


def test_a_check_that_does_not_add_up_is_a_fault(monkeypatch):
    sound = reasoner.balance_of
    monkeypatch.setattr(
        reasoner, "balance_of", lambda v, e, known, holds: sound(v, e, doubled(known, "F_CE"), holds)
    )
    with pytest.raises(Fault, match="the check"):
        solved("overhang")


def test_a_check_whose_printed_terms_do_not_add_up_earns_no_tick():
    solution = solved("overhang")
    with pytest.raises(Fault, match="do not add up"):
        page(replace(solution, values=doubled(solution.values, "F_CE")), PageOptions(figures=False))


@pytest.mark.parametrize("options", [["--exact"], ["--format", "json"]], ids=str)
def test_a_fault_prints_no_solution_and_has_its_own_status(options):
    broken = (
        "from tutor.solving.calculation import ExactWork; sound = ExactWork.value;"
        "ExactWork.value = lambda *given: 2 * sound(*given); from tutor.cli.main import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", broken, "solve", "overhang", *options], capture_output=True, text=True
    )
    assert (done.returncode, done.stdout) == (70, "")
    assert "a second method gives" in done.stderr
