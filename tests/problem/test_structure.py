"""Members, supports, connections, cables and loads come out as the format says."""

import pytest
from sympy import Abs, Float, Rational, Symbol, pi, sqrt

from tests.problem.samples import CASES, FRAME, SPACE, read
from tutor.problem.model import (
    Cable,
    CoupleLoad,
    Direction,
    DistributedLoad,
    FloorLoad,
    Mass,
    Member,
    PointLoad,
    Restraint,
    Wrap,
)
from tutor.problem.read.reader import load

R = Rational
RIGHT, UP, DOWN = Direction((1, 0)), Direction((0, 1)), Direction((0, -1))
X, Y, Z = Direction((1, 0, 0)), Direction((0, 1, 0)), Direction((0, 0, 1))


@pytest.mark.parametrize("symbolic", [False, True])
@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_every_reference_case_is_read_exactly_and_without_warnings(path, symbolic):
    problem = load(path, symbolic=symbolic)
    assert problem.warnings == ()
    assert not any(x.has(Float, Abs) for point in problem.points.values() for x in point)


def test_member_options():
    members = read(
        members="[{name: AB, weight: 50 N/m, count: 2, shape: arc}, {points: [B, C], mass: 10 kg, cg: C},"
        " {name: tie, points: AC, force: 5 C},"
        " {name: s, points: [A, B], stiffness: 2 N/mm, free_length: 50 cm}]"
    ).members
    assert members == (
        Member("AB", ("A", "B"), weight=R(1, 20), weight_per_length=True, count=2, shape="arc"),
        Member("BC", ("B", "C"), weight=R("0.0981"), mass=Mass(10, "kg", R("9.81"), "m/s^2"), cg="C"),
        Member("tie", ("A", "C"), force=-5),
        Member("s", ("A", "B"), kind="spring", stiffness=2, free_length=R(1, 2)),
    )


@pytest.mark.parametrize(
    ("points", "written", "name"),
    [
        (("L0", "U1"), "L0-U1", "L0-U1"),
        (("L0", "U1"), "L0U1", "L0U1"),
        (("L0", "U1"), "[L0, U1]", "L0-U1"),
        (("1", "2"), "1–2", "1-2"),
        (("1", "2"), "12", "12"),
        (("a", "b"), "ab", "ab"),
        (("A", "A'"), "AA′", "AA'"),
        (("N", "y"), "Ny", "Ny"),
        (("on", "no"), "on-no", "on-no"),
    ],
)
def test_members_spell_their_points(points, written, name):
    first, second = points
    problem = read(
        points=f"{{{first}: [0, 0], {second}: [1, 0]}}", members=f"[{written}]", supports=None, loads=None
    )
    assert problem.members == (Member(name, points),)


@pytest.mark.parametrize(
    ("units", "given", "mass", "weight"),
    [
        ("{length: m, force: N}", None, "400", 3924),
        ("{length: mm, force: kN}", None, "2 Mg", R("19.62")),
        ("{length: m, force: N}", "{g: 10}", "400 kg", 4000),
        ("{length: ft, force: lb}", None, "2", R("64.4")),
        ("{length: in, force: kip}", "{g: 32 ft/s^2}", "2 slugs", R("0.064")),
        ("{length: ft, force: lb}", "{g: 9.80665}", "0.45359237 kg", 1),
    ],
)
def test_a_mass_weighs_by_the_files_gravity(units, given, mass, weight):
    (hung,) = read(units=units, given=given, loads=f"[{{at: C, mass: {mass}}}]").loads
    assert (hung.size, hung.direction) == (weight, DOWN)


@pytest.mark.parametrize(
    ("written", "kind", "forces", "couples"),
    [
        ("pin", "pin", (RIGHT, UP), ()),
        ("roller", "roller", (UP,), ()),
        ("{type: roller, along: up}", "roller", (RIGHT,), ()),
        ("{type: roller, along: 30}", "roller", (Direction((-R(1, 2), sqrt(3) / 2), 2 * pi / 3),), ()),
        ("{type: contact, normal: down}", "contact", (DOWN,), ()),
        ("fixed", "fixed", (RIGHT, UP), (Z,)),
        ("{type: slider, along: x}", "slider", (UP,), (Z,)),
        ("{resists: [M, Fx]}", "resists", (RIGHT,), (Z,)),
        ("continues", "continues", (RIGHT, UP), ()),
    ],
)
def test_plane_supports(written, kind, forces, couples):
    assert read(FRAME, supports=f"{{A: {written}}}").supports == (Restraint("A", kind, forces, couples),)


def test_supports_and_loads_in_space_follow_up():
    problem = read(
        SPACE,
        up="z",
        supports="{A: fixed, B: {type: roller, count: 2}, C: {resists: [Fy, Mx], on: CB}}",
        loads="[{at: C, force: 6 up}, {on: AB, couple: [0, -2, 0]}, {at: A, couple: 3, direction: A->B}]",
    )
    assert problem.supports == (
        Restraint("A", "fixed", (X, Y, Z), (X, Y, Z)),
        Restraint("B", "roller", (Z,), count=2),
        Restraint("C", "resists", (Y,), (X,), on="BC"),
    )
    assert problem.loads == (
        PointLoad("C", 6, Z),
        CoupleLoad("AB", 2, Direction((0, -1, 0))),
        CoupleLoad("AB", 3, Direction((4, 0, 0)), at="A"),
    )


def test_connections_keep_on_only_where_it_is_written():
    assert read(FRAME, connections="{B: {type: collar, along: right}}").connections == (
        Restraint("B", "slot", (UP,)),
    )
    assert read(FRAME, connections="{B: {type: contact, on: BCD, normal: up}}").connections == (
        Restraint("B", "contact", (UP,), on="BCD"),
    )


@pytest.mark.parametrize(
    ("written", "axis"),
    [
        # With the first arm normal to both shafts, the second lies in their plane, normal to the other shaft.
        ("arm: z", (4, 3, 0)),
        ("arm: z, on: BC", (1, 0, 0)),
        # With the first arm in their plane, the second is along z.
        ("arm: y", (1, 0, 0)),
        ("arm: [-3, 4, 0], on: BC", (4, 3, 0)),
    ],
)
def test_a_universal_joints_couple_is_normal_to_both_arms(written, axis):
    (joint,) = read(SPACE, connections=f"{{B: {{type: universal, {written}}}}}").connections
    ((x, y, z),) = (couple.vector for couple in joint.couples)
    assert joint.forces == (X, Y, Z)
    assert (x != 0, y / x, z) == (True, R(axis[1], axis[0]), 0)


def test_cables():
    problem = read(
        FRAME,
        pulleys="{D: {radius: 500 mm}, C: 0.25}",
        cables="[{name: rope, path: [A, D cw, down], force: 2}, {path: [B, C CCW, A]}]",
    )
    assert problem.pulleys == {"D": R(1, 2), "C": R(1, 4)}
    assert problem.cables == (
        Cable("rope", "A", (Wrap("D", False),), DOWN, force=2),
        Cable("cable2", "B", (Wrap("C", True),), "A"),
    )


@pytest.mark.parametrize(
    ("written", "loads"),
    [
        ("{at: B, force: 2 -y, on: BA}", [PointLoad("B", 2, DOWN, on="AB")]),
        ("{at: B, force: [3, -4]}", [PointLoad("B", 3, RIGHT), PointLoad("B", 4, DOWN)]),
        ("{at: B, force: (0, -4)}", [PointLoad("B", 4, DOWN)]),
        ("{at: B, force: 5 kN D->C}", [PointLoad("B", 5, Direction((-2, 0)))]),
        ("{at: B, force: 5 at 90°}", [PointLoad("B", 5, Direction((0, 1), pi / 2))]),
        ("{at: B, force: 5 kN -90 deg}", [PointLoad("B", 5, Direction((0, -1), -pi / 2))]),
        ("{at: B, force: 10 sin 30 deg, direction: down}", [PointLoad("B", 5, DOWN)]),
        ("{at: B, force: 5↓}", [PointLoad("B", 5, DOWN)]),
        ("{at: B, force: 5, direction: [1 m, 50 cm]}", [PointLoad("B", 5, Direction((1, R(1, 2))))]),
        ("{at: D, couple: 20 cw}", [CoupleLoad("BCD", 20, Direction((0, 0, -1)), at="D")]),
        ("{on: AB, couple: 20, direction: ccw}", [CoupleLoad("AB", 20, Z)]),
        ("{from: D, to: C, intensity: 4 N/mm down}", [DistributedLoad("BCD", "D", "C", (4, 4), DOWN)]),
        ("{on: BCD, intensity: [0, 6 up]}", [DistributedLoad("BCD", "B", "D", (0, 6), UP)]),
        (
            "{from: A, to: B, intensity: [0, 6], direction: down, per: horizontal}",
            [DistributedLoad("AB", "A", "B", (0, 6), DOWN, "horizontal")],
        ),
    ],
)
def test_loads(written, loads):
    assert list(read(FRAME, loads=f"[{written}]").loads) == loads


@pytest.mark.parametrize(
    ("deck", "distance", "expected"),
    [
        ("[A, B, C]", "4.5", FloorLoad("B", "C", R(3, 2), 10, DOWN)),
        ("[B, C, D]", "4500 mm", FloorLoad("C", "D", R(1, 2), 10, DOWN)),
        ("[C, B, A]", "1", FloorLoad("B", "C", 3, 10, DOWN)),
        ("[A, B, C]", "3", PointLoad("B", 10, DOWN)),
        ("[A, B, C]", "0", PointLoad("A", 10, DOWN)),
        ("[A, B, C]", "x", FloorLoad("B", "C", Symbol("x", positive=True) - 3, 10, DOWN)),
    ],
)
def test_a_load_on_the_deck(deck, distance, expected):
    problem = read(FRAME, symbols="{x: 5}", deck=deck, loads=f"[{{deck: {distance}, force: 10 down}}]")
    assert problem.loads == (expected,)


def test_a_point_on_a_member_that_it_is_no_part_of_is_warned_of():
    problem = read(points="{A: [0, 0], B: [8, 0], C: [4, 3], D: [4, 0]}", members="[AB, BC, AC, CD]")
    (warning,) = problem.warnings
    assert str(warning).startswith("<problem>:3:11: point D lies on member AB without being part of it")


def test_a_point_just_off_a_member_is_not():
    assert not read(
        points="{A: [0, 0], B: [8, 0], C: [4, 3], D: [4, 0.01]}", members="[AB, BC, AC, CD]"
    ).warnings


def test_a_distributed_load_across_a_bend_is_warned_of():
    (warning,) = read(members="[ACB]", loads="[{from: A, to: B, intensity: 2 down}]").warnings
    assert "not round by C" in warning.message
