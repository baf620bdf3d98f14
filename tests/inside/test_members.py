"""The forces inside members of every kind, bad input, and the guards. Expected values were worked by hand."""

import pickle
from dataclasses import replace

import pytest
import sympy

import tutor
from tests.commands import running
from tutor.base.errors import Fault, ProblemError
from tutor.course.generate import generate
from tutor.course.outputs.key import key_entries
from tutor.mechanics.inside import curves, cut_pieces, load_shares
from tutor.practice.walkthrough import pieces_of
from tutor.render.document import Figure, PageOptions
from tutor.render.page import page
from tutor.solving.inside import by_areas, extrema, profiles
from tutor.studies.moving_loads.influence import influence

SPAN = "beam: 6\nsupports: {0: pin, 6: roller}\n"
LINE = "points: {A: [0, 0], B: [2, 0], C: [6, 0], Z: [9, 9]}\nmembers: [ABC]\nsupports: {A: pin, C: roller}\n"


def solved(text, **options):
    return tutor.solve(tutor.loads(text), **options)


def words(solution):
    return " ".join(tutor.to_text(solution, figures=False).split())


CASES = {
    "a bent link": (
        "points: {A: [0, 0], B: [0, 3], C: [4, 3], D: [8, 0]}\nmembers: [ABC, CD]\n"
        "supports: {A: pin, D: pin}\nloads: [{at: C, force: 12 down}]\nfind: [diagrams, CD.diagrams]",
        {"B.moment": -24, "A.axial": -6, "B.axial.after": -8, "CD.axial.max": -10, "CD.moment.min": 0},
    ),
    "a pulley on the member": (
        "points: {A: [0, 0], J: [1, 0], B: [4, 0], G: [-2, 0.5]}\nmembers: [AJB]\nsupports: {A: fixed}\n"
        "pulleys: {B: {radius: 0.5}}\ncables: [{path: [G, B cw, down], force: 10}]\nfind: [diagrams]",
        {"J.axial": -10, "J.shear": 10, "J.moment": -30},
    ),
    "an unknown load": (
        "unknowns: [w]\n" + SPAN + "loads: [{intensity: w down}]\nrequire: A.y = 9\nfind: [w, diagrams]",
        {"w": 3, "AB.moment.max": 13.5},
    ),
    "a condition on a moment": (
        "unknowns: [P]\n" + SPAN + "loads: [{at: 2, force: P down}]\nrequire: B.moment = 8\nfind: [P]",
        {"P": 6},
    ),
    "two alike, side by side": (
        "points: {A: [0, 0], B: [2, 0]}\nmembers: [{name: AB, count: 2}]\nsupports: {A: fixed}\n"
        "loads: [{at: B, force: 10 down}]\nfind: [diagrams]\nmethod: areas",
        {"A.shear": 5, "A.moment": -10},
    ),
    "a weight at its cg": (
        LINE.replace("[ABC]", "[{name: AC, weight: 9, cg: B}]") + "find: [diagrams]",
        {"AC.moment.max": 12, "AC.moment.max.at": 2},
    ),
    "a column, from the top down": (
        "points: {A: [0, 0], B: [0, 3]}\nmembers: [BA]\nsupports: {A: fixed}\n"
        "loads: [{from: A, to: B, intensity: 2 right}, {at: B, force: 5 down}]\nfind:"
        " [diagrams]\nmethod: areas",
        {"A.axial": -5, "A.shear": 6, "A.moment": -9},
    ),
    "snow over a ridge": (
        "points: {A: [0, 0], B: [4, 3], C: [8, 0]}\nmembers: [ABC]\nsupports: {A: pin, C: roller}\n"
        "loads: [{from: A, to: C, intensity: 2 down, per: horizontal}]\nfind: [diagrams]",
        {"B.moment": 16, "A.shear": 6.4},
    ),
    "a couple with no place, where that is no matter": (
        LINE + "loads: [{on: ABC, couple: 12 cw}]\nfind: [B.shear, ABC.shear.max, C.moment]",
        {"B.shear": -2, "ABC.shear.max": -2, "C.moment": 0},
    ),
    "a root": (
        "beam: 4\nsupports: {0: fixed}\nloads: [{intensity: 3*sqrt(s), distance: s, direction: down}]",
        {"A.shear": 16, "A.moment": -38.4},
    ),
    "a whole sine wave, which has no resultant": (
        SPAN + "loads: [{intensity: pi*sin(pi*s/3), distance: s, direction: down}]",
        {"A.y": 3, "AB.moment.max": 9 / 3.141592653589793, "AB.moment.max.at": 1.5},
    ),
    "a cube root": (
        "beam: 2\nsupports: {0: pin, 2: roller}\nloads: [{intensity: 3*s^2, distance: s, direction: down}]",
        {"AB.moment.max.at": 2 ** (1 / 3), "AB.moment.max": 1.5 * 2 ** (1 / 3)},
    ),
    "a formula across a hinge": (
        "beam: {length: 2, hinges: [1]}\nsupports: {0: fixed, 2: roller}\n"
        "loads: [{intensity: 3*s^2, distance: s, direction: down}]",
        {"C.y": 4.25, "B.shear@BC": 2.75},
    ),
    "two pins": (
        "beam: 6\nsupports: {0: pin, 6: pin}\nloads: [{at: 2, force: 9 down}]\nmethod: areas",
        {"B.moment": 12, "B.axial.after": None},
    ),
    "two pins on a slope": (
        "points: {A: [0, 0], B: [4, 3], C: [8, 6]}\nmembers: [ABC]\nsupports: {A: pin, C: pin}\n"
        "loads: [{at: B, force: 10 down}]\nfind: [diagrams]",
        {"B.moment": 20, "A.shear": 4, "A.axial": None},
    ),
    "a dimension to find": (
        "unknowns: {a: [1, 5]}\n" + SPAN + "loads: [{at: a, force: 6 down}]\nrequire: A.y = 4\n"
        "find: [a, B.moment]",
        {"a": 2, "B.moment": 8},
    ),
    "a ladder on a rough floor": (
        "points: {A: [0, 0], J: [1.5, 2], B: [3, 4]}\nmembers: [AJB]\n"
        "supports: {A: {type: contact, normal: up, mu: 0.5}, B: {type: contact, normal: left}}\n"
        "loads: [{at: J, force: 8 down}]\nfind: [J.moment]",
        {"J.moment": 6},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_member_of_each_kind(name):
    text, expected = CASES[name]
    solution = solved(text)
    answers = tutor.to_json(solution)["answers"]
    assert {key: answers[key]["value"] for key in expected} == pytest.approx(expected)
    assert "M" in tutor.to_text(solution)


def test_a_formula_follows_a_change_of_units():
    text = "units: m, kN\nbeam: 2\nsupports: {0: fixed}\nloads: [{intensity: 3*s^2 down, distance: s}]"
    answers = tutor.solve(tutor.loads(text, units="mm,N")).answers
    assert (answers["A.shear"].value.number, answers["A.moment"].value.number) == (8000, -12e6)


def test_letters_stay_exact_and_say_what_the_greatest_depends_on():
    assert "M_max = wL²/(9√3)" in words(tutor.solve(tutor.load("triangular-load")))
    assert "as long as P > Q" in words(tutor.solve(tutor.load("which-moment-governs")))
    assert "as long as Q > P" in words(
        solved(tutor.load("which-moment-governs").origin.text.replace("Q: 3", "Q: 7"))
    )
    assert "as long as" not in words(tutor.solve(tutor.load("load-anywhere")))


def test_the_free_end_needs_no_reaction():
    steps = tutor.to_json(tutor.solve(tutor.load("cut-a-cantilever")))["steps"]
    assert [(each["body"], len(each["equations"])) for each in steps if not each["check"]] == [
        ("right of J", 3)
    ]


def test_a_long_beam_keeps_each_piece_short():
    loads = ", ".join(f"{{at: {x}, force: 2 down}}" for x in range(1, 16))
    solution = solved(f"beam: 16\nsupports: {{0: pin, 16: roller}}\nloads: [{loads}]")
    assert max(len(each.piece.body.actions) for each in solution.inside.cuttings) <= 8
    assert solution.answers["beam.moment.max"].value.number == 15 * 8 - 2 * 28


def test_the_moment_changes_sign_within_a_stretch_and_at_a_couple():
    # 32 + 16x/3 - 2x² = 0.
    (profile,) = tutor.solve(tutor.load("overhanging-beam")).inside.profiles
    assert [each.place.exact.expand() for each in profile.sign_changes] == [(4 + 4 * sympy.sqrt(10)) / 3]
    assert "changes sign at B" in words(tutor.solve(tutor.load("couple-on-a-span")))


def test_a_beam_that_is_not_held_has_no_diagrams():
    assert solved("beam: 6\nsupports: {0: pin}\nloads: [{at: 2, force: 3 down}]").status == "no_equilibrium"


def test_the_rest_of_a_diagram_is_named():
    assert "does not give V or M from A to B" in words(tutor.solve(tutor.load("propped-overhang")))


def test_a_solution_survives_pickling():
    solution = tutor.solve(tutor.load("heavy-beam"))
    assert tutor.to_text(pickle.loads(pickle.dumps(solution))) == tutor.to_text(solution)


def test_a_place_keeps_its_letter_when_it_is_moved():
    text = "given: {a: 1}\nbeam: 6\nsupports: {0: pin, 4: roller}\nloads: [{at: a, force: 4 down}]"
    assert tutor.solve(tutor.loads(text, values={"a": "5"})).answers["C.y"].value.number == 5


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (LINE + "loads: [{at: B, force: 1 down}]\nfind: [Z.moment]", 5, "Z is on no member"),
        (LINE + "loads: [{at: B, force: 1 down}]\nfind: [Z.shear@ABC]", 5, "not a point of ABC"),
        (LINE + "loads: [{at: B, force: 1 down}]\nfind: [B.M]", 5, "B.moment"),
        (LINE + "loads: [{at: B, force: 1 down}]\nfind: [A.shear.before]", 5, "nothing of ABC before A"),
        (LINE + "loads: [{on: ABC, couple: 1 cw}]\nfind: [diagrams]", 4, "where this couple acts"),
        (SPAN + "loads: [{intensity: 1/(1 + s) down, distance: s}]", 3, "cannot be integrated"),
        (SPAN + "loads: [{intensity: sqrt(4 - s) down, distance: s}]", 3, "no real value"),
        (SPAN + "loads: [{intensity: 2*s^2 down}]", 3, "add 'distance: s'"),
        (SPAN + "loads: [{at: 7, force: 1 down}]", 3, "off the beam"),
        (
            "points: {A: [0, 0, 0], B: [1, 0, 0]}\nmembers: [AB]\nsupports: {A: fixed}\nfind: [A.shear]",
            4,
            "in space",
        ),
    ],
)
def test_bad_input_is_located(text, line, said):
    with pytest.raises(ProblemError) as error:
        solved(text)
    assert (error.value.mistakes[0].where.line, said in str(error.value)) == (line, True), str(error.value)


def test_a_declared_x_is_warned_of():
    (warning,) = tutor.loads("symbols: [x]\n" + SPAN + "loads: [{intensity: 2*x^2 down}]").warnings
    assert "uniform" in warning.message
    assert "distance: x" in warning.fix


@pytest.mark.parametrize(
    ("problem", "owner", "name", "broken"),
    [
        (
            "overhanging-beam",
            cut_pieces,
            "part_of",
            lambda f: lambda *a: replace(f(*a), intensities=(sympy.S(3),) * 2),
        ),
        ("parabolic-load", load_shares, "antiderivative", lambda f: lambda formula: 2 * f(formula)),
        ("triangular-load", profiles, "zeros_of", lambda f: lambda *a: [(x / 2, kind) for x, kind in f(*a)]),
        ("triangular-load", profiles, "zeros_of", lambda f: lambda *a: []),
        ("heavy-beam", curves.Curve, "area", lambda f: lambda *a: f(*a) + 1),
        ("heavy-beam", by_areas, "_terms", lambda f: lambda *a: f(*a) * 2),
        ("cut-a-cantilever", cut_pieces, "_kept", lambda f: lambda *a: (f(*a)[0], f(*a)[1][1:])),
        ("overhanging-beam", extrema, "Extremum", lambda f: lambda at, c: f(replace(at, value=-at.value), c)),
    ],
)
def test_a_guard_fires(monkeypatch, problem, owner, name, broken):
    read = replace(tutor.load(problem), expect=())
    monkeypatch.setattr(owner, name, broken(getattr(owner, name)))
    with pytest.raises(Fault):
        tutor.solve(read)


def test_the_tension_side_turns_only_the_moment_over():
    solution = tutor.solve(tutor.load("triangular-load"))

    def rises(tension_side):
        sections = page(solution, PageOptions(tension_side=tension_side)).sections
        scene = next(
            b.scene
            for s in sections
            for b in s.blocks
            if s.heading == ("The diagrams",) and isinstance(b, Figure)
        )
        lines = [item.spots for item in scene.items if getattr(item, "style", "") == "curve"]
        return [spots[5].by.imag > spots[0].by.imag for spots in lines]

    assert (rises(False), rises(True)) == ([True, True], [True, False])


def test_a_walk_asks_before_each_sum_on_a_piece():
    solution = tutor.solve(tutor.load("cut-a-cantilever"))
    questions = [piece.question for piece in pieces_of(solution, page(solution))]
    assert questions.index("Where would you cut?") + 1 == questions.index(
        "Which sum, and what are its terms?"
    )


def test_the_shear_jumps_as_a_load_rolls_past():
    study = influence(tutor.load("overhanging-beam"), find=["B.shear", "B.moment"])
    extremes = [float(worst.value) for pair in study.extremes for worst in pair]
    assert extremes == pytest.approx([2 / 3, -1 / 3, 4 / 3, -2 / 3])


@pytest.mark.parametrize("seed", range(4))
def test_a_fresh_beam_has_empty_axes_and_a_short_key(seed):
    solution = solved(generate("beam", seed=seed))
    figures = [
        b
        for s in page(solution, PageOptions(part="problem")).sections
        for b in s.blocks
        if isinstance(b, Figure)
    ]
    assert figures[-1].scene.description.startswith("Empty axes for V and M")
    assert solution.status == "solved"
    assert 4 <= len(key_entries(solution)) <= 8


def test_the_commands(tmp_path):
    def run(*arguments):
        result = running.run(*arguments)
        assert result.returncode == 0, result.stderr
        return result.stdout

    run("new", tmp_path / "mine.yaml", "--beam")
    assert "−18.67" in run("draw", tmp_path / "mine.yaml", "--show", "diagrams")
    run("draw", "three-hinged-portal", "--show", "diagrams", "--tension-side", "-o", tmp_path / "portal.svg")
    assert "tension side" in (tmp_path / "portal.svg").read_text(encoding="utf-8")
    swept = run(
        "sweep", "overhanging-beam", "--vary", "P=0:20:20", "--find", "ABCD.moment.max", "--format", "csv"
    )
    assert [float(row.split(",")[1]) for row in swept.split()[1:]] == pytest.approx([10, 104 / 3])
