"""Given values, letters and unknowns, and the options that change them."""

import math

import pytest
from sympy import Rational, Symbol, cos, pi, sin, symbols

from tests.problem.samples import CASES, FRAME, contents, mistakes, read, text
from tutor.base.units import Units
from tutor.problem.model import Given, Letter, UnknownLoad
from tutor.problem.read.reader import load, loads, reread

R = Rational
FOOT, POUND = R("0.3048"), R("4.4482216152605")
a, h, P, theta, x = symbols("a h P theta x", positive=True)

CRANE = text(
    given="{h: 2*a, a: 1500 mm, theta: 30, P: 6}",
    points="{A: [0, 0], B: [a + 1, 0], C: {from: A, length: h, direction: 90 - theta}}",
    loads="[{at: C, force: P down}]",
    statement="Lift {P} at {θ} on a boom of {h}.",
    expect="{AB: P*a/h C, A.M: 3*P, A.angle: 45}",
)


def test_given_values_are_put_in():
    problem = loads(CRANE)
    assert problem.given == {
        "h": Given(3, "length", "2*a"),
        "a": Given(R(3, 2), "length", "1500 mm"),
        "theta": Given(pi / 6, "angle", "30°"),
        "P": Given(6, "force", "6 kN"),
    }
    assert problem.statement == "Lift 6\xa0kN at 30° on a boom of 3\xa0m."
    assert [expected.value for expected in problem.expect] == [-3, 18, pi / 4]


def test_symbolic_keeps_them_as_letters_and_angles_in_radians():
    problem = loads(CRANE, symbolic=True)
    assert problem.letters == (
        Letter(a, R(3, 2), "length", is_given=True),
        Letter(theta, pi / 6, "angle", is_given=True),
        Letter(P, 6, "force", is_given=True),
    )
    assert problem.points["C"] == (2 * a * sin(theta), 2 * a * cos(theta))
    assert problem.statement == "Lift 6\xa0kN at 30° on a boom of 3\xa0m."


def test_symbolic_may_keep_just_some():
    assert loads(CRANE, symbolic=["h", "θ"]).points["C"] == (h * sin(theta), h * cos(theta))


def test_a_given_value_that_is_negative_is_not_a_positive_letter():
    problem = loads(text(given="{x: -4}", points="{A: [0, 0], B: [8, 0], C: [sqrt(x^2), 3]}"), symbolic=True)
    assert problem.number(problem.points["C"][0]) == 4


@pytest.mark.parametrize(
    ("name", "written", "given"),
    [
        ("a", "2000", Given(2, "length", "2000 mm")),
        ("a", "2 ft", Given(2 * FOOT, "length", "2 ft")),
        ("h", "4", Given(4, "length", "4 m")),
        ("theta", "45deg", Given(pi / 4, "angle", "45°")),
        ("theta", "45", Given(pi / 4, "angle", "45°")),
        ("theta", "pi/4", Given(pi / 4, "angle", "pi/4 rad")),
        ("P", "500 N", Given(R(1, 2), "force", "500 N")),
    ],
)
def test_a_bare_number_that_is_set_keeps_the_unit(name, written, given):
    assert loads(CRANE, values={name: written}).given[name] == given


@pytest.mark.parametrize(
    ("options", "start"),
    [
        ({"values": {"thta": "1"}}, "--set: the problem has no given value 'thta' (did you mean 'theta'?)"),
        ({"values": {"a": "3 kN"}}, "--set a: '3 kN' is a force, where a length is needed"),
        ({"values": {"a": ""}}, "--set a: a value is needed"),
        ({"values": {"a": "h/2"}}, "--set a: 'h' is defined by itself: h -> a -> h"),
        ({"symbolic": ["Q"]}, "--symbolic: the problem has no given value 'Q'"),
        ({"units": "kg"}, "--units: 'kg' is not SI, US, or a unit of length or force"),
        ({"units": "m,ft"}, "--units: 'm,ft' has two units for a length"),
    ],
)
def test_a_bad_option_is_named(options, start):
    (mistake,) = mistakes(CRANE, **options)
    assert mistake.startswith(start)


def test_reread_merges_values_and_keeps_the_other_options():
    first = loads(CRANE, values={"P": "2"}, units="N")
    second = reread(first, values={"a": "500"})
    assert (second.loads[0].size, second.points["B"][0]) == (2000, R(3, 2))
    assert reread(second, symbolic=["P"]).letters == (Letter(P, 2000, "force", is_given=True),)


def test_a_bare_count_in_an_angle_is_no_angle():
    problem = read(
        given="{n: 3}", loads="[{at: C, force: 2*n, direction: 30*n}, {at: C, force: 1, direction: 360/n}]"
    )
    assert [(load.size, load.direction.angle) for load in problem.loads] == [(6, pi / 2), (1, 2 * pi / 3)]


def test_an_angle_is_found_through_a_value_that_is_defined_by_it():
    problem = loads(
        text(given="{theta: 20, phi: 2*theta}", loads="[{at: C, force: 1, direction: phi}]"), symbolic=True
    )
    assert (problem.loads[0].direction.angle, problem.sketch) == (2 * theta, {theta: pi / 9})


@pytest.mark.parametrize("given", ["{m: 200 kg, g: 9.81}", "{m: 200, g: 9.81}", "{m: 0.2 Mg, g: 9.81 m/s^2}"])
@pytest.mark.parametrize("size", ["force: m*g down", "force: 200*g down", "mass: m"])
def test_mass_times_gravity_is_in_the_files_unit_of_force(given, size):
    for symbolic in (False, True):
        problem = loads(text(given=given, loads=f"[{{at: C, {size}}}]"), symbolic=symbolic)
        assert problem.loads[0].size.xreplace(problem.sketch) == R("1.962")


def test_an_angle_beside_a_length_is_in_radians():
    arc = read(given="{r: 2, t: 30 deg}", points="{A: [0, 0], B: [8, 0], C: [4, r*t + 2 m]}")
    assert arc.points["C"] == (4, pi / 3 + 2)


def test_a_g_in_the_geometry_is_not_gravity():
    problem = read(
        given="{g: 2}", points="{A: [0, 0], B: [6 + g, 0], C: [4, 3]}", loads="[{at: C, mass: 1000}]"
    )
    assert (problem.points["B"], problem.loads[0].size) == ((8, 0), R("9.81"))


def test_a_bare_g_that_looks_like_feet_is_warned_of():
    (warning,) = read(units="{length: ft, force: lb}", given="{g: 32.2}").warnings
    assert warning.fix == "write '32.2 ft/s^2'"


def test_a_letter_that_is_read_as_a_unit_is_warned_of_where_it_could_be_meant():
    (warning,) = read(symbols="[N]", loads="[{at: C, force: 2 N down}]").warnings
    assert warning.fix == "write '2*N' for the letter"
    assert not read(given="{m: 5 kg, a: 2 m}", loads="[{at: C, mass: m}]").warnings


def test_a_tension_with_an_unknown_in_it_has_no_sign_yet():
    (cable,) = read(unknowns="[Q]", cables="[{path: [C, up], force: Q - 100}]").cables
    assert cable.force == Symbol("Q", real=True) - 100


def test_sympys_own_names_are_ordinary_letters():
    problem = read(
        symbols="[E, I, N, S, gamma, lambda]", loads="[{at: C, force: E + I + N + S + γ + λ down}]"
    )
    assert problem.loads[0].size == sum(symbols("E I N S gamma lambda", positive=True))


def test_dimensions_are_inferred_from_use():
    problem = read(
        FRAME,
        symbols="[L, w, beta, k, f]",
        unknowns="[Q, M]",
        points="{A: [0, 0], B: [L, 0], C: [2*L, f*L], D: [3*L, L*tan(beta)]}",
        loads="[{at: D, force: w*L + Q/2 down}, {on: AB, couple: k*L^2 + M cw}]",
    )
    found = {letter.symbol.name: letter.dimension for letter in problem.letters}
    assert found == {"L": "length", "w": "intensity", "beta": "angle", "k": "intensity", "f": "number"}
    assert problem.unknowns == (
        UnknownLoad(Symbol("Q", real=True), "force"),
        UnknownLoad(Symbol("M", real=True), "couple"),
    )
    assert 0 < problem.number(Symbol("beta", positive=True)) < math.pi / 2


@pytest.mark.parametrize("letters", ["[a, L]", "[L, a]"])
def test_the_sketch_keeps_a_members_points_in_order_and_roots_real(letters):
    problem = read(symbols=letters, points="{A: [0, 0], C: [a, 0], B: [L, 0]}", members="[ACB]")
    assert problem.number(a) < problem.number(Symbol("L", positive=True))
    problem = read(symbols=letters, points="{A: [0, 0], B: [a, 0], C: [0, sqrt(L^2 - a^2)]}")
    assert problem.number(problem.points["C"][1]) > 0


def test_the_sketch_is_to_the_scale_of_the_numbers_beside_it():
    problem = read(symbols="[h]", points="{A: [0, 0], B: [8000, 0], C: [4000, h]}")
    assert 1000 < problem.number(h) < 16000


def test_a_file_without_units_takes_the_first_that_its_values_carry():
    problem = read(
        units=None,
        points="{A: [0, 0], B: [8 ft, 0], C: [48 in, 3]}",
        loads="[{at: B, mass: 1 slug}, {at: C, force: 2 kip down}, {at: C, force: 500 lb left}]",
    )
    assert (problem.units, problem.points["C"]) == (Units("ft", "kip", "slug"), (4, 3))
    assert [load.size for load in problem.loads] == [R("0.0322"), 2, R(1, 2)]
    assert read(units=None).units == Units()


def test_other_units_convert_values_letters_and_expectations():
    problem = loads(CRANE, units="mm, N", symbolic=True)
    assert problem.units == Units("mm", "N", "kg")
    assert problem.points["B"] == (a + 1000, 0)
    assert problem.sketch == {a: 1500, theta: pi / 6, P: 6000}
    assert [expected.value for expected in problem.expect] == [-P / 2, 3000 * P, pi / 4]


def test_us_and_si():
    problem = loads(text(), units="us")
    assert (problem.units.length, problem.units.force) == ("ft", "kip")
    assert (problem.points["B"][0], problem.loads[0].size) == (8 / FOOT, 6 / POUND)
    assert contents(loads(text(), units="SI")) == contents(read())
    assert "no unit of length to convert from" in mistakes(text(units=None), units="m")[0]


@pytest.mark.parametrize(
    "path", [path for path in CASES if "units:" in path.read_text()], ids=lambda p: p.stem
)
def test_converting_scales_each_length_and_each_load_by_one_factor(path):
    own, other = load(path, symbolic=True), load(path, symbolic=True, units="km, MN")
    length = {"m": 1e-3, "mm": 1e-6, "ft": 0.3048e-3, "in": 0.0254e-3}[own.units.length]
    force = {"N": 1e-6, "kN": 1e-3, "lb": 4.4482216e-6, "kip": 4.4482216e-3, "ton": 8.8964432e-3}[
        own.units.force
    ]
    for name, point in own.points.items():
        assert [other.number(v) for v in other.points[name]] == pytest.approx(
            [own.number(v) * length for v in point]
        )
    factors = {"PointLoad": force, "CoupleLoad": force * length, "DistributedLoad": force / length}
    for before, after in zip(own.loads, other.loads, strict=True):
        old, new = (getattr(load, "size", None) or load.intensities[0] for load in (before, after))
        if old.xreplace(own.sketch).is_number:
            assert other.number(new) == pytest.approx(
                own.number(old) * factors[type(before).__name__], rel=1e-7
            )
        else:
            assert new == old


PLACING = text(
    unknowns="{x: [0, 8]}",
    points="{A: [0, 0], B: [8, 0], C: [x, 0]}",
    members="[ACB]",
    require='["A.y = 2*B.y + 500 N"]',
    find="[x, A.y]",
    expect="{x: 2500 mm}",
)


def test_a_dimension_to_find_and_its_condition():
    problem = loads(PLACING)
    (letter,), (condition,) = problem.letters, problem.conditions
    left, right = symbols("A.y B.y", real=True)
    assert (letter.symbol, letter.bounds, letter.dimension) == (x, (0, 8), "length")
    assert 0 < letter.sketch < 8
    assert (condition.left, condition.right) == (left, 2 * right + R(1, 2))
    assert {symbol: name.text for symbol, name in condition.names.items()} == {left: "A.y", right: "B.y"}
    other = loads(PLACING, units="cm,N")
    assert (other.conditions[0].right, other.letters[0].bounds) == (2 * right + 500, (0, 800))
    assert other.expect[0].value == 250


def test_a_dimension_that_is_set_is_no_longer_asked_for():
    problem = loads(PLACING, values={"x": "3"})
    assert (problem.points["C"], problem.given["x"].shown) == ((3, 0), "3 m")
    assert (problem.letters, problem.conditions, problem.expect) == ((), (), ())
    assert [name.text for name in problem.find] == ["A.y"]


def test_an_angle_to_find_has_its_range_in_degrees():
    problem = read(
        unknowns="{theta: [0, 90], Q: }",
        loads="[{at: C, force: Q, direction: theta}]",
        require="[CB = 5 C, A.angle = 30, C.x@AC-C.y@AC = Q]",
    )
    assert problem.letters[0].bounds == (0, pi / 2)
    assert [condition.right for condition in problem.conditions] == [-5, pi / 6, Symbol("Q", real=True)]
    assert [name.text for name in problem.conditions[2].names.values()] == ["C.x@AC", "C.y@AC", "Q"]


def test_each_case_is_a_whole_problem():
    problem = read(
        given="{P: 2000 N}",
        unknowns="[Q]",
        loads="[{at: C, force: P down}]",
        expect="{AB: 1}",
        cases="{wind: [{at: C, force: Q right}], snow: {given: {P: 5000}, expect: {AB: 2}}}",
    )
    wind, snow = problem.cases["wind"], problem.cases["snow"]
    assert [[load.size for load in p.loads] for p in (problem, wind, snow)] == [
        [2],
        [2, Symbol("Q", real=True)],
        [5],
    ]
    assert [len(p.unknowns) for p in (problem, wind, snow)] == [0, 1, 0]
    assert [[e.value for e in p.expect] for p in (problem, wind, snow)] == [[1], [], [2]]
    assert [load.size for load in reread(wind, values={"P": "3000"}).loads] == [3, Symbol("Q", real=True)]


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("{AB: 5 kN (C)}", -5),
        ("{AB: 500 N tension}", R(1, 2)),
        ("{AB: 5C}", -5),
        ("{AB: 2 T}", 2),
        ("{AB: 2*T}", 2 * Symbol("T", positive=True)),
        ("{AB: T/2 C}", -Symbol("T", positive=True) / 2),
        ("{A.y: 5 down}", -5),
        ("{A.M@AB: 300 N*m cw}", -R(3, 10)),
        ("{AB: Indeterminate}", None),
    ],
)
def test_expectations_are_signed(written, value):
    assert read(symbols="[T]", expect=written).expect[0].value == value


def test_find_and_plan_are_kept_as_written():
    problem = read(find="BA, zero", plan="[whole, {body: cut AB AC, sums: [M (4, 3), Fy], remark: Why not}]")
    assert [name.text for name in problem.find] == ["BA", "zero"]
    assert [(step.body.text, [s.text for s in step.sums], step.remark) for step in problem.plan] == [
        ("whole", [], ""),
        ("cut AB AC", ["M (4, 3)", "Fy"], "Why not"),
    ]
    assert str(problem.find[0].where) == "<problem>:6:7"
    assert read(find="all", symmetric="True", topic="joints", difficulty="1").find == ()
    assert read(symmetric="True").symmetric
