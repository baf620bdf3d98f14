"""What each kind of figure shows. Expected values are the books', or worked by hand."""

import pytest

import tutor
from tests.figures.gallery import every_file, pratt, solutions_of, solved
from tutor.base.errors import ProblemError
from tutor.base.vectors import page_unit
from tutor.figures import catalog
from tutor.figures.backends.braille import to_terminal
from tutor.figures.backends.svg import to_svg
from tutor.figures.maxwell_figure import bow_notation
from tutor.figures.scene import Along, Angle, Arrow, Axes, Chain, Circle, Dot, Polyline, Tag
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equations import Sum, moment_about
from tutor.mechanics.naming.body_names import body_named
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.problem.model import Mention
from tutor.solving.solver import solve


def of_kind(scene, kind):
    return [item for item in scene.items if isinstance(item, kind)]


def texts(scene, kind):
    return sorted(plain(item.label.text) for item in of_kind(scene, kind) if item.label)


def chains(scene):
    return {
        "xy"[chain.axis]: [plain(label.text) for label in chain.labels] for chain in of_kind(scene, Chain)
    }


def problem_of(name):
    solution, notation = solved(name)
    return catalog.problem_figure(solution.structure, notation)


def test_the_problem_has_its_letters_loads_and_dimensions():
    scene = problem_of("overhang")
    assert texts(scene, Tag) == list("ABCDE")
    assert texts(scene, Arrow) == ["1000 lb", "2000 lb"]
    assert chains(scene) == {"x": ["6 ft"] * 4, "y": ["8 ft"]}
    assert "pin at C, roller at E" in scene.description


@every_file
def test_the_problem_shows_no_reaction_and_no_member_force(file):
    for solution in solutions_of(file):
        scene = catalog.problem_figure(solution.structure, Notation(solution.structure.geometry))
        assert {arrow.action.force.role for arrow in of_kind(scene, Arrow) if arrow.action} <= {
            "load",
            "weight",
            "cable",
        }
        assert not {"known", "tension", "compression", "zero", "slack"} & {
            getattr(i, "style", "") for i in scene.items
        }


def test_joints_on_a_straight_chord_need_no_height():
    assert chains(problem_of("roof-section")) == {"x": ["5 m"] * 6, "y": ["8 m"]}


def test_a_linkage_is_dimensioned_by_its_lengths_and_angle():
    scene = problem_of("slider-crank")
    assert texts(scene, Along) == ["l", "r"]
    assert [plain(angle.bearing.text) for angle in of_kind(scene, Angle)] == ["θ"]
    assert chains(scene) == {}


def test_a_floor_load_stands_between_the_deck_joints():
    scene = problem_of("goes-on")
    assert {plain(arrow.label.text): arrow.at for arrow in of_kind(scene, Arrow)} == {
        "20 kN": 1,
        "800 kg": 6.5,
    }
    assert chains(scene)["x"] == ["1 m", "3 m", "2.5 m", "1.5 m"]


def test_curved_members_follow_their_shapes():
    arc, parabola = (
        [spot.at for spot in line.spots]
        for line in of_kind(problem_of("arch"), Polyline)
        if line.style == "body"
    )
    assert [abs(point - 5) for point in arc] == pytest.approx([5] * len(arc))
    assert [point.imag for point in parabola] == pytest.approx([5 - (p.real - 5) ** 2 / 5 for p in parabola])
    assert min(len(arc), len(parabola)) > 10


@pytest.mark.parametrize(("name", "up"), [("tripod", 1), ("lid", 2)])
def test_the_axis_that_is_up_points_up(name, up):
    (axes,) = of_kind(problem_of(name), Axes)
    assert page_unit(axes.directions[up]) == pytest.approx(1j)
    x, y, z = axes.directions
    towards_the_eye = [(a.conjugate() * b).imag for a, b in ((y, z), (z, x), (x, y))]
    assert min(towards_the_eye) > 0  # right-handed, and seen from the first octant


def test_a_section_shows_its_cut_and_a_centre_off_the_truss():
    solution, notation = solved("roof-section")
    structure = solution.structure
    body = body_named(structure, Mention("cut FH GH GI keep L"))
    scene = catalog.body_figure(structure, body, notation, sums=[moment_about(structure, "G")])
    assert [dot.at for dot in of_kind(scene, Dot) if dot.kind == "centre"] == [15]
    assert [len(line.spots) for line in of_kind(scene, Polyline) if line.style == "cut"] == [5]
    assert texts(scene, Arrow) == ["1 kN", "1 kN", "F_FH", "F_GH", "F_GI", "L_y"]
    assert chains(scene) == {"x": ["5 m"] * 3, "y": ["8 m"]}


def test_a_far_centre_is_named_in_the_key():
    solution, notation = solved("overhang")
    near = moment_about(solution.structure, "C")
    far = Sum("moment", "M (2400, 800)", near.axis, tuple(100 * c for c in near.centre))
    scene = catalog.body_figure(
        solution.structure, body_named(solution.structure, Mention("whole")), notation, sums=[far]
    )
    assert list(map(plain, scene.notes)) == [
        "The moment centre (2400, 800) is off the figure: 2376 ft right and 792 ft up from C."
    ]
    assert chains(scene)["x"] == ["12 ft", "6 ft", "6 ft"]


def test_a_pulleys_pulls_are_drawn_at_its_axle_or_its_rim():
    solution, notation = solved("pulley")
    scene = catalog.body_figure(
        solution.structure, body_named(solution.structure, Mention("member BEF")), notation
    )
    pulls = [
        (arrow.at, arrow.direction) for arrow in of_kind(scene, Arrow) if arrow.action.force.role == "cable"
    ]
    assert pulls == [(5 + 3j, -1), (5 + 3j, -1j)]
    assert [circle.radius for circle in of_kind(scene, Circle)] == [0.5]


def test_the_answer_has_each_force_with_its_sense():
    scene = catalog.answer_figure(*solved("overhang"))
    assert sorted(plain(along.label.entry) for along in of_kind(scene, Along)) == [
        "AB: 1500 lb T", "AD: 2500 lb C", "BC: 5250 lb T", "BD: 2500 lb T",
        "BE: 3750 lb C", "CE: 8750 lb C", "DE: 3000 lb C",
    ]  # fmt: skip
    reactions = {
        plain(a.label.text): (a.at, a.direction) for a in of_kind(scene, Arrow) if a.style == "known"
    }
    assert reactions == {"7000 lb": (24 + 8j, -1j), "10,000 lb": (18, 1j)}


def test_the_answer_is_the_same_when_forces_are_drawn_as_they_act():
    solution, notation = solved("overhang")
    other = solve(solution.problem, assume="inspection")
    for figure in (catalog.answer_figure, lambda s, n: catalog.progress_figure(s, len(s.steps), n)):
        assert texts(figure(other, notation), Along) == texts(
            catalog.answer_figure(solution, notation), Along
        )


def styles(scene):
    return {plain(along.label.entry).partition(":")[0]: along.label.style for along in of_kind(scene, Along)}


def test_zero_slack_and_given_members_are_set_apart():
    assert (
        styles(catalog.answer_figure(*solved("counters"))).items() >= {"BE": "slack", "CD": "tension"}.items()
    )
    assert styles(catalog.answer_figure(*solved("zero-force-cascade")))["DG"] == "zero"
    assert styles(catalog.answer_figure(*solved("known-member-force")))["BD"] == "compression"
    assert "AC" not in styles(catalog.answer_figure(*solved("overrigid")))


def test_progress_shows_only_what_earlier_steps_found():
    solution, notation = solved("overhang")
    for index in range(len(solution.steps)):
        found = {u.owner for step in solution.steps[:index] for u in step.solves if u.role == "member"}
        assert styles(catalog.progress_figure(solution, index, notation)).keys() == found


def test_a_force_triangle_closes():
    solution, notation = solved("overhang")
    names = [step.body.name for step in solution.steps]
    scene = catalog.polygon_figure(solution, names.index("joint A"), notation)
    sides = {plain(along.label.text): along.end - along.start for along in of_kind(scene, Along)}
    assert sides == pytest.approx(
        {"2000 lb": -2000j, "F_AB = 1500 lb T": 1500, "F_AD = 2500 lb C": -1500 + 2000j}
    )
    assert catalog.polygon_figure(solution, names.index("whole"), notation) is None


def test_maxwells_diagram_gives_the_books_forces():
    bow = bow_notation(solved("overhang")[0])
    book = {"AB": 1500, "AD": -2500, "BD": 2500, "DE": -3000, "BE": -3750, "BC": 5250, "CE": -8750}
    for (a, b), tension in book.items():
        drawn = bow.points[bow.left_of[b, a]] - bow.points[bow.left_of[a, b]]
        assert drawn == pytest.approx(tension * page_unit(bow.places[b] - bow.places[a]))
    assert sorted(bow.points) == list("123abcd")


@pytest.mark.parametrize(
    ("name", "why"),
    [
        ("complex", "cross without a joint"),
        ("pulley", "plane trusses only"),
        ("overrigid", "statics does not give"),
    ],
)
def test_where_there_is_no_maxwell_diagram(name, why):
    with pytest.raises(ProblemError, match=why):
        catalog.maxwell_figure(*solved(name))


def test_a_truss_on_rollers_is_seen_to_slide():
    solution, notation = solved("partial-but-balanced")
    scene = catalog.motion_figure(solution.structure, solution.classification.motions[0], notation)
    shifts = [line.spots[1].at - line.spots[0].at for line in of_kind(scene, Polyline) if line.has_head]
    assert shifts == pytest.approx([shifts[0].real] * 3)


def test_a_large_truss_shows_the_part_that_the_step_is_about():
    structure = assemble(pratt(100))
    notation = Notation(structure.geometry)
    body = body_named(structure, Mention("cut U40-U41 U40-L41 L40-L41 keep L0"))
    scene = catalog.body_figure(structure, body, notation, sums=[moment_about(structure, "L41")])
    assert {"L0", "L40", "U40", "L41"} <= set(texts(scene, Tag))
    assert "L20" not in texts(scene, Tag)
    assert sum(int(text.split()[0]) for text in chains(scene)["x"]) == 164
    assert "of the 81 joints" in " ".join(line.plain for line in to_terminal(scene, 80))
    assert len(to_svg(catalog.problem_figure(structure, notation))) < 30_000


def test_a_bend_is_dimensioned_though_one_leg_is_in_line_with_a_link():
    text = (
        "points: {A: [0, 7], D: [6, 3], P: [10, 5], C: [0, 0]}\nmembers: [ADP, CD]\n"
        "supports: {A: pin, C: pin}\nloads: [{at: P, force: 9 down}]"
    )
    figure = tutor.to_text(tutor.solve(tutor.loads(text))).partition("Unknowns")[0]
    assert "│ 3" in figure  # the height of D above C
