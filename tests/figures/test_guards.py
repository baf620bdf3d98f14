"""Each number that a figure works out is broken on purpose, and the tutor must stop."""

from dataclasses import replace

import pytest
from sympy import Integer, pi

from tutor.base.errors import Fault
from tutor.figures import catalog
from tutor.figures.parts.dimensions import add_arms
from tutor.figures.parts.sketch import Sketch
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equations import equation, moment_about
from tutor.mechanics.freebody import free_body
from tutor.mechanics.geometry import Geometry
from tutor.notation.quantities import Notation
from tutor.problem.model import ConstructionKind
from tutor.problem.read.reader import loads
from tutor.solving.solver import solve


def truss(b="[4, 3]", c="[8, 0]", load="force: 12 down", more=""):
    return loads(f"""
        units: {{length: m, force: kN}}
        {more}
        points: {{A: [0, 0], B: {b}, C: {c}}}
        members: [AB, BC, AC]
        supports: {{A: pin, C: roller}}
        loads: [{{at: B, {load}}}]
    """)


def problem_figure(problem):
    structure = assemble(problem)
    return catalog.problem_figure(structure, Notation(structure.geometry))


def with_doubled(solution, member):
    unknown = solution.structure.member_forces[member].unknown
    doubled = solution.values[unknown].times(Integer(2), solution.structure.geometry)
    return replace(solution, values={**solution.values, unknown: doubled})


def polygon_at(solution, joint):
    index = [step.body.name for step in solution.steps].index(f"joint {joint}")
    return catalog.polygon_figure(solution, index, Notation(solution.structure.geometry))


def test_a_force_polygon_must_close():
    solution = solve(truss())
    assert polygon_at(solution, "A") is not None
    with pytest.raises(Fault, match="polygon of joint A does not close"):
        polygon_at(with_doubled(solution, "AB"), "A")


@pytest.mark.parametrize("member", ["AB", "BC", "AC"])
def test_maxwells_diagram_must_close(member):
    solution = with_doubled(solve(truss()), member)
    with pytest.raises(Fault, match="Maxwell's diagram does not close"):
        catalog.maxwell_figure(solution, Notation(solution.structure.geometry))


def test_forces_that_have_no_value_at_the_sketch_are_no_fault():
    # As sketched, the two bars are in line, and their forces are infinite.
    problem = loads("""
        units: {length: m, force: kN}
        symbols: {a: 2 m, b: 2 m}
        points: {A: [0, 0], B: [2, a], C: [4, 2*b]}
        members: [AB, BC]
        supports: {A: pin, C: pin}
        loads: [{at: B, force: 3 down}]
    """)
    assert polygon_at(with_doubled(solve(problem), "AB"), "B") is None


@pytest.mark.parametrize("load", ["force: 12 down", "force: 12 right", "force: 10, direction: [-3, 4]"])
def test_an_arm_must_be_the_distance_that_is_drawn(load):
    structure = assemble(truss(load=load))
    moments = equation(
        structure, free_body(structure, frozenset(structure.parts)), moment_about(structure, "A")
    )
    sketch = Sketch(structure, Notation(structure.geometry))
    add_arms(sketch, [moments])
    term = next(each for each in moments.terms if each.unknown is None)
    with pytest.raises(Fault, match="a length in a figure"):
        add_arms(sketch, [replace(moments, terms=(replace(term, arm=term.arm + 1),))])


def test_a_dimension_in_letters_must_agree_with_the_coordinates(monkeypatch):
    problem = truss(b="[a*cos(t), a*sin(t)]", more="symbols: {a: 5 m, t: 40 deg}")
    structure = assemble(problem)
    whole = free_body(structure, frozenset(structure.parts))
    catalog.body_figure(structure, whole, Notation(structure.geometry))
    monkeypatch.setattr(structure.geometry, "tidy", lambda value: 2 * value)
    with pytest.raises(Fault, match="a length in a figure"):
        catalog.body_figure(structure, whole, Notation(structure.geometry))


def test_a_constructed_length_must_agree_with_the_coordinates():
    problem = truss(b="{from: A, length: 5, direction: 40 deg}")
    how = replace(problem.constructions["B"], lengths=(Integer(6),), kind=ConstructionKind.DISTANCES)
    with pytest.raises(Fault, match="a length in a figure"):
        problem_figure(replace(problem, constructions={"B": how}))


def test_a_marked_angle_must_be_that_of_its_line():
    problem, other = (truss(b=f"{{from: A, length: 5, direction: {each} deg}}") for each in (40, 50))
    problem_figure(problem)
    with pytest.raises(Fault, match="a line from its angle"):
        problem_figure(replace(problem, constructions=other.constructions))


@pytest.mark.parametrize(
    ("load", "wrong"),
    [
        ("force: 10, direction: [3, -4]", {"sides": (Integer(4), Integer(3))}),
        ("force: 10, direction: [3, -4]", {"hypotenuse": Integer(6)}),
        ("force: 12, direction: -60 deg", {"angle": pi / 5}),
    ],
)
def test_an_arrows_slope_must_be_its_direction(monkeypatch, load, wrong):
    structure = assemble(truss(load=load))
    catalog.problem_figure(structure, Notation(structure.geometry))
    slope = Geometry.slope
    monkeypatch.setattr(Geometry, "slope", lambda *given: replace(slope(*given), **wrong))
    with pytest.raises(Fault, match="a slope in a figure"):
        catalog.problem_figure(structure, Notation(structure.geometry))
