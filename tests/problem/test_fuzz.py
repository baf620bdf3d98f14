"""Whatever the input, there is a result or a clean error."""

import contextlib
import json
import math
import os
import re
from copy import deepcopy
from random import Random

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sympy import Abs, Float

from tests.problem.samples import CASES, FRAME, SPACE, TRUSS, text
from tutor.base.errors import ProblemError
from tutor.base.files.decoding import decode
from tutor.base.parsing.calculator import Calculator
from tutor.base.units import ANGLE, COUPLE, FORCE, LENGTH, NUMBER
from tutor.problem.read.reader import loads

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("FUZZ_EXAMPLES", "120")),
    suppress_health_check=list(HealthCheck),
)

PIECES = re.findall(
    r"\S+",
    """0 1 2 30 90 0.5 1e30 1e-30 1,5 2,000 a P theta Q x m g pi + - * / ^ ** ( ) sqrt sin cos tan asin acos
    atan kN mm deg rad kg s ° ² √ ½ ' . , down up left cw T C A->B""",
)
pieced = st.lists(st.sampled_from([*PIECES, " ", " "]), max_size=12).map("".join)
formulas = st.recursive(
    st.sampled_from(
        ["0", "1", "2", "3", "0.5", "30", "45", "90", "a", "P", "theta", "Q", "x", "g", "pi", "2 m"]
    ),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/^"), inner),
        st.builds(
            "{}({})".format,
            st.sampled_from(["sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "-"]),
            inner,
        ),
    ),
    max_leaves=8,
)
options = st.fixed_dictionaries(
    {"symbolic": st.booleans(), "units": st.sampled_from([None, None, "US", "mm,N"])}
)


def read_or_refuse(source, **chosen):
    try:
        problem = loads(source, **chosen)
    except ProblemError as error:
        assert error.mistakes
        assert error.mistakes and all(mistake.where for mistake in error.mistakes)
        return
    for point in problem.points.values():
        assert len(point) == problem.dimensions
        assert all(math.isfinite(problem.number(x)) and not x.has(Abs, Float) for x in point)
    assert all(point in problem.points for member in problem.members for point in member.points)


@seeded
@given(st.one_of(st.text(max_size=30), pieced), st.sampled_from([NUMBER, LENGTH, FORCE, COUPLE, ANGLE]))
def test_any_text_as_a_value(written, wanted):
    with contextlib.suppress(ProblemError):
        value = Calculator().read(written, wanted)
        assert not value.has(Float)
        assert math.isfinite(float(value))


def both(form, operation):
    return lambda left, right: (form.format(left[0], right[0]), operation(left[1], right[1]))


arithmetic = st.recursive(
    st.integers(1, 99).map(lambda n: (str(n / 4), n / 4)),
    lambda inner: st.one_of(
        st.builds(both("({} + {})", lambda x, y: x + y), inner, inner),
        st.builds(both("({} − {})", lambda x, y: x - y), inner, inner),
        st.builds(both("({})({})", lambda x, y: x * y), inner, inner),
        st.builds(both("({}/(1 + ({})^2))", lambda x, y: x / (1 + y**2)), inner, inner),
        st.builds(both("({} cos({}))", lambda x, y: x * math.cos(math.radians(y))), inner, inner),
        st.builds(both("sqrt(({})² + ({})**2)", math.hypot), inner, inner),
    ),
    max_leaves=5,
)


@seeded
@given(arithmetic)
def test_arithmetic_agrees_with_floats(pair):
    written, number = pair
    assert float(Calculator().read(written, NUMBER)) == pytest.approx(number, rel=1e-7, abs=1e-7)


SLOTS = [
    {"given": "{{a: 2, theta: 30, g: {0}}}"},
    {"given": "{{a: {0}, theta: {1}, g: 9.8}}"},
    {"symbols": "{{P: {0}}}"},
    {"unknowns": "{{Q: , x: [{0}, {1}]}}"},
    {"points": "{{A: [0, 0], B: [8, 0], C: [{0}, {1}]}}"},
    {"points": "{{A: [0, 0], B: [8, 0], C: {{from: A, length: {0}, direction: {1}}}}}"},
    {"points": "{{A: [0, 0], B: [8, 0], C: {{distances: {{A: 5 + {0}, B: 5 + {1}}}, near: [1, 9]}}}}"},
    {"points": "{{A: [0, 0], B: [8, 0], C: {{intersection: [[A, {0}], [B, [1, {1}]]]}}}}"},
    {"points": "{{A: [0, 0], B: [8, {0}], C: {{tangent_from: A, circle: [B, {1}], near: [1, 9]}}}}"},
    {"members": "[AB, BC, {{name: AC, mass: {0}, force: {1}}}]"},
    {"loads": "[{{at: C, force: [Q, {0}]}}, {{on: AB, intensity: {1} down}}]"},
    {"loads": "[{{deck: {0}, force: Q, direction: {1}}}]", "deck": "[A, B]"},
    {"require": "['A.y * {0} = {1}']", "expect": "{{x: {0}, A.angle: {1}}}"},
]
DECLARED = {
    "given": "{a: 2, theta: 30, g: 9.81}",
    "symbols": "[P]",
    "unknowns": "{Q: , x: [1, 4]}",
    "loads": "[{at: C, force: Q down}]",
    "statement": "With {a} and {theta}.",
}


@seeded
@given(st.sampled_from(SLOTS), st.one_of(formulas, pieced), formulas, options)
def test_any_value_in_a_file(slot, first, second, chosen):
    changes = {key: form.format(first, second) for key, form in slot.items()}
    read_or_refuse(text(TRUSS | DECLARED, **changes), **chosen)


SOURCES = [path.read_text(encoding="utf-8") for path in CASES] + [
    text(FRAME, deck="[A, B, C]", cases="{a: [{deck: 1, mass: 2}], b: {given: {P: 1}, expect: {AB: 1 C}}}"),
    text(SPACE, connections="{B: {type: universal, arm: z}}", plan="[{body: whole, sums: [Fy]}]"),
    text(TRUSS | DECLARED, require="[A.y = 2*B.y]", members="[AB, BC, {name: AC, count: 2, shape: arc}]"),
]
WORDS = re.compile(r"[\w.>-]+|\[[^][]*\]|\{[^{}]*\}|\s+|.")
STRANGE = [
    "",
    "[]",
    "{}",
    "[[]]",
    "~",
    "0",
    "-1",
    "*a",
    "&a ",
    "?",
    "\t",
    "\n",
    "'",
    '"',
    "é",
    "(",
    "\0",
    "\ud800",
]
VOCABULARY = sorted({word for source in SOURCES for word in WORDS.findall(source)})


@seeded
@given(st.sampled_from(SOURCES), st.randoms(use_true_random=False), options)
def test_any_damage_to_a_good_file(source, random, chosen):
    for _ in range(random.randint(1, 3)):
        words = random.choice([WORDS, re.compile(r"\w+|\W")]).findall(source)
        places = [place for place, word in enumerate(words) if word.strip(" \n:,") or random.random() < 0.05]
        words[random.choice(places)] = random.choice(random.choice([VOCABULARY, STRANGE, words]))
        source = "".join(words)
    read_or_refuse(source, **chosen)


def places_in(data):
    """Each mapping or list in a file's data, with each of its keys or indexes."""
    for key in list(data) if isinstance(data, dict) else range(len(data)):
        yield data, key
        if not isinstance(data[key], str):
            yield from places_in(data[key])


DATA = [yaml.load(source, yaml.BaseLoader) for source in SOURCES]
PARTS = [(key, holder[key]) for data in DATA for holder, key in places_in(data)]


@seeded
@given(st.sampled_from(DATA), st.integers(0, 10**9), options)
def test_any_part_of_one_file_in_another(data, seed, chosen):
    data, random = deepcopy(data), Random(seed)
    for _ in range(random.randint(1, 2)):
        holder, key = random.choice(list(places_in(data)))
        alike = [(name, part) for name, part in PARTS if name == key and type(part) is type(holder[key])]
        name, part = deepcopy(random.choice(alike if alike and random.random() < 0.6 else PARTS))
        if random.random() < 0.15:
            del holder[key]
        else:
            holder[str(name) if isinstance(holder, dict) and random.random() < 0.3 else key] = part
    read_or_refuse(json.dumps(data), **chosen)


@seeded
@given(st.binary(max_size=60), st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"points: ", b"{"]))
def test_any_bytes(data, start):
    with pytest.raises(ProblemError):
        loads(decode(start + data))
