import pytest
from sympy import Abs, Rational, Symbol, atan, cos, pi, sin, sqrt, tan

from tutor.base.errors import Location, ProblemError
from tutor.base.parsing.calculator import Calculator, Quantity
from tutor.base.parsing.file_dialect import parse
from tutor.base.units import (
    ACCELERATION,
    ANGLE,
    AREA,
    COUPLE,
    FORCE,
    INTENSITY,
    LENGTH,
    MASS,
    NUMBER,
    STRESS,
    WEIGHT_DENSITY,
    System,
)

R = Rational
SI, US = System.of("m", "N"), System.of("ft", "lb")
POUND = R("4.4482216152605")  # newtons, exactly, by the definitions of the pound and of standard gravity

a, b, w, m, P, N, theta = (Symbol(name, positive=True) for name in ("a", "b", "w", "m", "P", "N", "theta"))
LETTERS = {
    "a": Quantity(a, LENGTH),
    "b": Quantity(b, LENGTH),
    "w": Quantity(w, INTENSITY),
    "m": Quantity(m, MASS),
    "P": Quantity(P, FORCE),
    "N": Quantity(N, FORCE),
    "theta": Quantity(theta, ANGLE),
}
SKETCH = {a: 2.0, b: 3.0, w: 1.0, m: 1.0, P: 1.0, N: 1.0, theta: 2.0}


def in_letters(text, wanted):
    return Calculator(SI, LETTERS, SKETCH).read(text, wanted)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1", R(1, 10)),
        (".5", R(1, 2)),
        ("5.", 5),
        ("2e3", 2000),
        ("1.5E-2", R(3, 200)),
        ("2,000", 2000),
        ("1,234,567.5", R(2469135, 2)),
        ("−3", -3),
        ("+3", 3),
        ("010", 10),
        ("1 + 2*3", 7),
        ("2^3^2", 512),
        ("2**-2", R(1, 4)),
        ("-2^2", -4),
        ("8/4/2", 1),
        ("2(3 + 4)", 14),
        ("3 × 4 ÷ 6", 2),
        ("3²", 9),
        ("1½", R(3, 2)),
        ("2√3", 2 * sqrt(3)),
        ("√3/2", sqrt(3) / 2),
        ("8^(1/3)", 2),
        ("sqrt(" * 19 + "1" + ")" * 19, 1),
        ("2π", 2 * pi),
        ("cos 30", sqrt(3) / 2),
        ("cos30°", sqrt(3) / 2),
        ("10 sin 30 deg", 5),
        ("Cos(60)", R(1, 2)),
        ("cos(pi/3)", R(1, 2)),
        ("sin(1 rad)", sin(1)),
        ("sin^2 30", R(1, 4)),
        ("sin(atan(3/4))", R(3, 5)),
    ],
)
def test_numbers_are_exact(text, value):
    assert Calculator().read(text, NUMBER) == value


@pytest.mark.parametrize(
    ("text", "wanted", "system", "value"),
    [
        ("250 mm", LENGTH, SI, R(1, 4)),
        ("3/4 in", LENGTH, US, R(1, 16)),
        ("6 in.", LENGTH, US, R(1, 2)),
        ("2 Feet", LENGTH, SI, R("0.6096")),
        ("2 ft + 6 in", LENGTH, US, R(5, 2)),
        ("12' + 6\"", LENGTH, US, R(25, 2)),
        ("1 + sqrt(3) yd", LENGTH, US, 3 + 3 * sqrt(3)),
        ("2000lb", FORCE, US, 2000),
        ("2,000 lbs", FORCE, SI, 2000 * POUND),
        ("2 kips", FORCE, US, 2000),
        ("3 tons", FORCE, US, 6000),
        ("8 oz", FORCE, US, R(1, 2)),
        ("2 KN", FORCE, SI, 2000),
        ("10 kg * 9.81 m/s^2", FORCE, System.of("mm", "kN"), R("0.0981")),
        ("20 kN·m", COUPLE, SI, 20000),
        ("20 kN m", COUPLE, SI, 20000),
        ("20 kN.m", COUPLE, SI, 20000),
        ("20 kNm", COUPLE, SI, 20000),
        ("5 ft-lb", COUPLE, US, 5),
        ("24 in.-lb", COUPLE, US, 2),
        ("1 kip*in", COUPLE, US, R(250, 3)),
        ("4 kN/m", INTENSITY, System.of("mm", "N"), 4),
        ("10 kN / 2 m", INTENSITY, SI, 5000),
        ("2 Mg", MASS, SI, 2000),
        ("1 slug", MASS, SI, POUND / R("0.3048")),
        ("32.2 ft/s²", ACCELERATION, SI, R("9.81456")),
        ("20 ksi", STRESS, System.of("in", "lb"), 20000),
        ("250 MPa", STRESS, System.of("mm", "N"), 250),
        ("2 in^2", AREA, US, R(1, 72)),
        ("0.284 lb/in^3", WEIGHT_DENSITY, US, R("490.752")),
        ("30", ANGLE, SI, pi / 6),
        ("30°", ANGLE, SI, pi / 6),
        ("pi/6", ANGLE, SI, pi / 6),
        ("0.5 rad", ANGLE, SI, R(1, 2)),
        ("pi/2 + 30 deg", ANGLE, SI, 2 * pi / 3),
        ("90 - atan(3/4)", ANGLE, SI, pi / 2 - atan(R(3, 4))),
        ("tan⁻¹(1)", ANGLE, SI, pi / 4),
    ],
)
def test_units_convert_exactly(text, wanted, system, value):
    assert Calculator(system).read(text, wanted) == value


@pytest.mark.parametrize(
    ("text", "wanted", "value"),
    [
        ("2a", LENGTH, 2 * a),
        ("4/5 a", LENGTH, 4 * a / 5),
        ("4/5a", LENGTH, 4 * a / 5),
        ("a + 300 mm", LENGTH, a + R(3, 10)),
        ("2 a cos θ", LENGTH, 2 * a * cos(theta)),
        ("a sin 2θ", LENGTH, a * sin(2 * theta)),
        ("a*tan(90 - theta)", LENGTH, a * tan(pi / 2 - theta)),
        ("cos 60 P", FORCE, P / 2),
        ("wa/2", FORCE, w * a / 2),
        ("Pa", COUPLE, P * a),
        ("3*P", COUPLE, 3 * P),
        ("P/2 m", INTENSITY, P / 2),
        ("2 m", LENGTH, 2),
        ("2*m", MASS, 2 * m),
        ("4 N/m", INTENSITY, 4),
        ("2*N", FORCE, 2 * N),
        ("sqrt((a - b)^2)", LENGTH, b - a),
        ("sqrt(cos(theta)^2)", NUMBER, -cos(theta)),
    ],
)
def test_letters(text, wanted, value):
    found = in_letters(text, wanted)
    assert found == value
    assert not found.has(Abs)


@pytest.mark.parametrize(
    ("text", "wanted", "words"),
    [
        ("1,5", LENGTH, "decimal comma"),
        ("0,500", LENGTH, "decimal comma"),
        ("1.200,5", LENGTH, "1200.5"),
        ("2m", LENGTH, "is a unit and also a declared letter"),
        ("P/2a", INTENSITY, "may multiply or divide"),
        ("sin theta/2", NUMBER, "inside sin or outside"),
        ("2 000", FORCE, "two numbers side by side"),
        ("1 1/2", LENGTH, "two numbers side by side"),
        ("3 ft", FORCE, "is a length, where a force is needed"),
        ("2*a", FORCE, "is a length, where a force is needed"),
        ("P", COUPLE, "is a force, where a couple is needed"),
        ("400 kg", FORCE, "use the key 'mass'"),
        ("a + P", LENGTH, "adds a force to a length"),
        ("cos(a)", NUMBER, "where an angle is needed"),
        ("a mm", LENGTH, "a length already"),
        ("thta", ANGLE, "did you mean 'theta'"),
        ("3 kps", FORCE, "neither a unit nor a declared name"),
        ("sqr(3)", NUMBER, "did you mean 'sqrt'"),
        ("(1 + 2", NUMBER, "not closed"),
        ("1 +", NUMBER, "ends too soon"),
        ("", NUMBER, "a value is needed"),
        ("1/(a - a)", NUMBER, "divides by zero"),
        ("1/(sin(20)^2 + cos(20)^2 - 1)", NUMBER, "divides by zero"),
        ("sqrt(a^2 - b^2)", LENGTH, "root of a negative number"),
        ("tan 90", NUMBER, "right angle"),
        ("acos(2)", ANGLE, "between -1 and 1"),
        ("2^pi", NUMBER, "whole number or a fraction"),
        ("9^9^9^9", NUMBER, "over the limit"),
        ("((9^9)^9)^9", NUMBER, "too large"),
        ("1e999999999", NUMBER, "too large"),
        ("9" * 60, NUMBER, "more digits"),
        ("(((1 + 1e-12)^12)^12)^12", NUMBER, "more digits"),
        ("(((sin 1 + cos 1)^12)^12)^12", NUMBER, "written out in full"),
        ("(" * 400 + "1" + ")" * 400, NUMBER, "nested deeper"),
        ("sin(1 - " * 18 + "2" + ")" * 18, NUMBER, "5 roots and functions"),
        ("-" * 900 + "1", NUMBER, "nested deeper"),
        ("1+" * 600 + "1", NUMBER, "longer than the limit"),
        ("__import__('os')", NUMBER, "unknown function"),
        ("a.__class__", NUMBER, "out of place"),
        ("lambda: 1", NUMBER, "cannot stand in"),
        ("nan", NUMBER, "not a declared name"),
    ],
)
def test_refusals_name_the_cause(text, wanted, words):
    with pytest.raises(ProblemError, match=words):
        in_letters(text, wanted)


def test_a_mistake_is_placed_where_the_caller_says():
    with pytest.raises(ProblemError, match=r"^--stress: '20 kN' is a force, where a stress is needed"):
        Calculator().read("20 kN", STRESS, Location("--stress"))


def test_names_may_have_marks_in_them():
    forces = {name: Symbol(name) for name in ("B.x@AEB", "L0-U1", "L0", "C.y", "1.x", "F_AD")}
    calculator = Calculator(names={name: Quantity(symbol, FORCE) for name, symbol in forces.items()})
    value = calculator.read("0.8 B.x@AEB-L0-U1 + 2C.y - L0 + 1.x/1.5 + F_AD sin 30", FORCE)
    assert value.as_coefficients_dict() == dict(
        zip(forces.values(), (R(4, 5), -1, -1, 2, R(2, 3), R(1, 2)), strict=True)
    )


def test_any_container_can_say_which_names_there_are():
    class Pairs:
        def __contains__(self, name):
            return len(name) == 2 and name.isupper()

    assert parse("2 AB", Pairs()) == parse("2*AB", {"AB"})
    with pytest.raises(ProblemError, match="'x' is neither a unit nor a declared name"):
        parse("2 x", Pairs())


def test_brackets_that_multiply_count_towards_the_nesting():
    with pytest.raises(ProblemError, match="nested deeper"):
        parse("2(" * 330 + "2" + ")" * 330)
