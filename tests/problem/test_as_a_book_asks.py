"""Springs as supports, names with spaces or hyphens, and what a page says of an end that is only drawn."""

import math

import pytest

import tutor
from tests.engine.pages import numbers, solved
from tests.problem.samples import FRAME, TRUSS, mistakes, read, text
from tests.problem.test_ties import BOOM, PEG, held_by
from tutor.base.errors import ProblemError
from tutor.notation.plain import on_the_line


def page(source):
    return " ".join(tutor.to_text(solved(source)).split())


# The support at B lifts 3 kN, which moves a spring of 30 kN/m by 0.1 m.
@pytest.mark.parametrize(
    ("spring", "force", "ending"),
    [
        ("direction: up, k: 30", 3, "stretched by F_BB'/(30 kN/m) = 0.1000 m."),
        ("direction: down, stiffness: 30", -3, "shortened by |F_BB'|/(30 kN/m) = 0.1000 m."),
        ("direction: up, length: 1, k: 30", 3, "from a free length of 0.900 m."),
        ("to: [4, -1], k: 30", -3, "from a free length of 1.100 m."),
    ],
)
def test_a_spring_may_be_a_support(spring, force, ending):
    source = held_by(f"{{type: spring, {spring}}}")
    assert numbers(source)["BB'"] == pytest.approx(force)
    assert ending in page(source)


@pytest.mark.parametrize(
    ("wrong", "said", "right"),
    [
        ("", "'direction: down'", ", direction: down"),
        (", normal: up", "'direction: down'", ", direction: down"),
        (", direction: up, free_length: 0.9", "'length'", ", direction: up, free_length: 0.9, length: 1"),
    ],
)
def test_a_spring_that_is_not_placed_is_told_how(wrong, said, right):
    (mistake,) = mistakes(held_by(f"{{type: spring, k: 30{wrong}}}"))
    assert said in mistake
    assert numbers(held_by(f"{{type: spring, k: 30{right}}}"))["A.y"] == pytest.approx(3)


def test_an_end_that_is_only_drawn_is_not_named_or_counted_as_a_pin():
    said = page(held_by("{type: cable, direction: [-4, 3]}"))
    assert "pin at A;" in said
    assert "2 reactions + 1 two-force member = 3. Equations: 3 × 1 multi-force member = 3." in said
    assert "pin at A, B'" in page(held_by("{type: cable, direction: [-4, 3], length: 5}"))


def test_an_end_that_is_only_drawn_has_no_coordinates():
    ties = "B: {type: cable, direction: [-2, 3, 6]}, C: {type: link, direction: z}"
    points = "{A: [0, 0, 0], B: [4, 0, 0], C: [2, 0, 0]}"
    said = page(text(BOOM, points=points, supports=f"{{A: ball, {ties}}}"))
    assert "B to B' is along (−2, 3, 6)" in said
    assert "C to C' is along +z" in said
    assert "B' at (" not in said
    assert "B to B' =" not in said


def test_a_slot_is_not_called_a_roller_too():
    said = page(held_by("{type: slot, along: horizontal}"))
    assert "smooth slot at B" in said
    assert "roller" not in said


@pytest.mark.parametrize(
    ("name", "printed"),
    [("A-B", "AB"), ("L0-U1", "L0U1"), ("1-12", "1_12"), ("top-chord", "top_chord"), ("x,A-B-C", "x,ABC")],
)
def test_a_hyphen_in_a_subscript_is_not_printed_as_a_minus(name, printed):
    assert on_the_line(name) == printed


def test_a_member_with_a_hyphen_keeps_its_name_and_answers_to_its_symbol():
    source = text(members="[A-B, B-C, {name: left rafter, points: AC}]", find="[F_AB, F_left_rafter]")
    assert numbers(source) == pytest.approx({"A-B": 4, "left-rafter": -5})
    assert "F_AB = 4.00 kN T" in page(source)
    assert "F_A_B" in tutor.to_json(solved(source))["variables"]


def test_a_name_may_have_spaces_wherever_it_is_used():
    source = text(
        FRAME,
        members="[AB, {name: main span, points: BCD}]",
        loads="[{on: main span, couple: 8 cw}]",
        find="[forces on the main span, B.y@main span]",
    )
    assert numbers(source)["B.y@main-span"] == pytest.approx(-2)


HUNG = TRUSS | {
    "points": "{A: [0, 0], B: [-3, 0], C: [4, 3]}",
    "members": "{AB: {k: 80}, AC: cable}",
    "supports": "{B: pin, C: pin}",
    "loads": "{A: 6 down}",
}


@pytest.mark.parametrize(
    ("base", "asked", "meant"),
    [
        (HUNG, "AB.stretch", "AB"),
        (HUNG, "the stretch of the spring", "AB"),
        (HUNG, "force in the spring", "AB"),
        (HUNG, "maximum tension", "AC"),
        (HUNG, "T_max", "AC"),
        (FRAME, "forces on BCD", "BCD"),
        (FRAME, "components of all forces acting on member BCD", "BCD"),
    ],
)
def test_what_is_asked_in_words(base, asked, meant):
    assert [each.text for each in read(base, find=f"[{asked}]").find] == [meant]


def test_the_greatest_tension_among_bars_is_not_taken_for_a_cables():
    with pytest.raises(ProblemError, match="no answer named"):
        solved(text(members="{AB: cable, BC: , AC: }", find="maximum tension"))


def test_the_names_that_are_offered_are_those_of_the_file():
    source = text(
        unknowns="{h: [1, 9]}",
        points="{A: [0, 0], B: [3, -2], C: [7, -h], D: [10, 0]}",
        members=None,
        supports=None,
        cables="[AB, BC, CD]",
        loads="{B: 4 down, C: 6 down}",
        find="sagging",
    )
    with pytest.raises(ProblemError, match=r"choose from h, A\.x"):
        solved(source)


def test_x_is_the_distance_only_where_it_can_be_measured_in_one_way():
    loaded = text(FRAME, loads="[{from: A, to: B, intensity: x^2 down}]")
    assert numbers(loaded)["A.y"] == pytest.approx(9)
    assert "distance from A" in str(tutor.loads(loaded).warnings[0])
    for stretch in ("from: B, to: C", "from: B, to: A"):
        (mistake,) = mistakes(text(FRAME, loads=f"[{{{stretch}, intensity: x^2 down}}]"))
        assert "add 'distance: x'" in mistake


def test_a_load_may_hang_on_the_end_of_a_cables_path():
    source = text(
        units="SI",
        unknowns="[m]",
        points="{A: [0, 0], C: [2, -0.1], B: [2.1, -1.5]}",
        members="[{name: block, points: [A], mass: 25}]",
        supports="{A: {type: contact, mu: 0.4}, C: pin}",
        pulleys="{C: {radius: 0.1}}",
        cables="[{path: [A, C cw, B]}]",
        loads="[{at: B, mass: m}]",
        find="m.max",
    )
    assert numbers(source)["m.max"] == pytest.approx(0.4 * 25)
    assert "kg ↓" not in page(source)


def test_a_part_of_a_turn_is_one_mistake_with_its_correction():
    cables = "[{path: [left, O cw, left], ends: [45, P]}]"
    source = text(PEG, pulleys="{O: {radius: 0.1, mu: 0.25, wraps: 2.5}}", cables=cables)
    (mistake,) = mistakes(source)
    assert "write 'wraps: 2'" in mistake
    assert numbers(source.replace("2.5", "2"))["P.max"] == pytest.approx(45 * math.exp(0.25 * 5 * math.pi))
