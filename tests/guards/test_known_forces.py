"""What is worked out before any free body is verified: each value, broken on purpose, stops the tutor."""

from dataclasses import replace

import pytest
from sympy import Rational

from tests.problem.samples import CASES, FRAME, text
from tutor.base import vectors
from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.mechanics import preparations as kinds
from tutor.mechanics.build import assemble as assembling
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.build.cable_runs import runs_of
from tutor.mechanics.structure import Layout, Role
from tutor.problem.bundled import bundled
from tutor.problem.model import Direction
from tutor.problem.read.reader import load, loads
from tutor.solving.verify.known_forces import verify_preparations

TRUSS = text(
    members="[{name: AB, weight: 2}, {name: BC, mass: 30 kg/m, count: 2}, AC]",
    deck="[A, B]",
    loads="[{deck: 3, force: 6 down}, {deck: 1, mass: 400 kg}, {deck: 2, force: 1 right}]",
)
BENT = text(
    FRAME,
    given="{w: 4, a: 3}",
    points="{A: [0, 0], B: [a, 4], C: [7, 4], D: [9, 0]}",
    members="[{name: ABC, weight: 2 kN/m}, {name: CD, kind: spring, stiffness: 5, free_length: 6}]",
    supports="{A: pin, D: pin}",
    unknowns="[Q]",
    loads="[{from: A, to: B, intensity: [w, Q], direction: down, per: horizontal}]",
)


HINGED = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 0], C: [5, 0]}
members: [AB, BC]
supports: {A: fixed, C: roller}
loads: [{from: A, to: C, intensity: [1, 6], direction: down}]
"""


def tackle(path, radius=0.5, pulled="force: 3"):
    return text(
        FRAME,
        points="{A: [0, 0], B: [3, 0], C: [7, 0], D: [9, 0], E: [5, 6], G: [0, 5]}",
        supports="{A: fixed, C: roller, E: pin}",
        pulleys=f"{{D: {radius}, E: 1}}",
        unknowns="[Q]" if "Q" in pulled else None,
        cables=f"[{{path: {path}, {pulled}}}]",
    )


TACKLE = tackle("[G, E cw, D ccw, 30 deg]")


def verify(structure):
    verify_preparations(structure, structure.geometry.evaluate)


def nudged(value):
    return (nudged(value[0]), *value[1:]) if isinstance(value, tuple) else value + Rational(1, 10**9)


def with_one_changed(structure, field, is_it, change):
    items = list(getattr(structure, field))
    index = next(index for index, item in enumerate(items) if is_it(item))
    items[index] = change(items[index])
    return replace(structure, **{field: tuple(items)})


@pytest.mark.parametrize("options", [{}, {"symbolic": True}, {"units": "US"}], ids=str)
def test_sound_problems_raise_no_false_alarm(options):
    files = [*CASES, *(each.path for each in bundled())]
    problems = [
        load(path, **options) for path in files if "units" not in options or "units:" in path.read_text()
    ]
    problems += [loads(source, **options) for source in (HINGED, TRUSS, BENT, TACKLE)]
    met = set()
    for problem in (case for each in problems for case in each.cases.values() or [each]):
        structure = assemble(problem, Layout(reversed=frozenset(range(0, 40, 2))))
        verify(structure)
        met.update(map(type, structure.preparations))
    assert met == set(kinds.Preparation.__args__)


@pytest.mark.parametrize("pulled", ["name: rope", "force: 2*Q - 1", "mass: 40 kg"])
@pytest.mark.parametrize("radius", [0, 0.5])
@pytest.mark.parametrize(
    "path", ["[G, D cw, down]", "[G, D ccw, G]", "[B, E cw, D cw, E cw, D cw, B]", "[G, B]", "[D, E ccw, A]"]
)
def test_nor_does_any_way_of_rigging_a_cable(path, radius, pulled):
    structure = assemble(loads(tackle(path, radius, pulled)))
    verify(structure)
    broken = with_one_changed(
        structure, "forces", lambda f: f.role == Role.CABLE, lambda f: replace(f, size=nudged(f.size))
    )
    with pytest.raises(Fault, match="pull of the cable"):
        verify(broken)


@pytest.mark.parametrize(
    ("source", "kind", "field"),
    [
        pytest.param(source, kind, field, id=f"{kind.__name__}.{field}")
        for source, kind, fields in [
            (TRUSS, kinds.Weighing, "weight"),
            (TRUSS, kinds.MemberWeight, "length weight"),
            (TRUSS, kinds.JointWeight, "weights total"),
            (TRUSS, kinds.FloorShares, "panel left right"),
            (TRUSS, kinds.FloorTotal, "shares"),
            (HINGED, kinds.IntensityAtJoint, "near span intensity"),
            (BENT, kinds.Centroid, "lengths middles at"),
            (BENT, kinds.Resultant, "intensity span size fraction"),
            (BENT, kinds.SpringForce, "length force"),
        ]
        for field in fields.split()
    ],
)
def test_a_wrong_printed_value_is_a_fault(source, kind, field):
    broken = with_one_changed(
        assemble(loads(source)),
        "preparations",
        lambda each: isinstance(each, kind),
        lambda each: replace(each, **{field: nudged(getattr(each, field))}),
    )
    with pytest.raises(Fault):
        verify(broken)


BREAKS = {
    "size": lambda force: replace(force, size=nudged(force.size)),
    "sense": lambda force: replace(force, direction=Direction(vectors.times(-1, force.direction.vector))),
    "place": lambda force: replace(force, on=force.on._replace(at=nudged(force.on.at))),
}


@pytest.mark.parametrize(
    ("source", "role", "broken"),
    [
        pytest.param(source, role, broken, id=f"{role} {broken}")
        for source, role, breaks in [
            (TRUSS, Role.LOAD, "size sense"),
            (TRUSS, Role.WEIGHT, "size sense place"),
            (BENT, Role.WEIGHT, "size sense place"),
            (BENT, Role.RESULTANT, "size sense place"),
            (BENT, Role.MEMBER, "size sense"),
            (TACKLE, Role.CABLE, "size sense place"),
        ]
        for broken in breaks.split()
    ],
)
def test_a_wrong_force_is_a_fault(source, role, broken):
    structure = with_one_changed(assemble(loads(source)), "forces", lambda f: f.role == role, BREAKS[broken])
    with pytest.raises(Fault):
        verify(structure)


def test_a_wrong_weight_of_a_members_mass_is_a_fault():
    problem = with_one_changed(
        loads(TRUSS), "members", lambda m: m.mass, lambda m: replace(m, weight=2 * m.weight)
    )
    with pytest.raises(Fault, match="mass of BC"):
        verify(assemble(problem))


def test_a_tangent_on_the_wrong_side_of_a_pulley_is_a_fault(monkeypatch):
    (other_way,) = loads(tackle("[G, E ccw, D ccw, 30 deg]")).cables
    monkeypatch.setattr(assembling, "runs_of", lambda _, geometry: runs_of(other_way, geometry))
    with pytest.raises(Fault, match="arm of the cable"):
        verify(assemble(loads(TACKLE)))


def test_a_formula_that_holds_only_at_the_sketch_is_a_fault():
    problem = loads(BENT, symbolic=True)
    broken = with_one_changed(
        assemble(problem),
        "preparations",
        lambda each: isinstance(each, kinds.Resultant),
        lambda each: replace(each, span=Rational(3)),
    )
    verify_preparations(broken, Evaluator(problem.sketch))
    with pytest.raises(Fault, match="span"):
        verify_preparations(broken, Evaluator(dict.fromkeys(problem.sketch, Rational(2))))
