"""What a reader takes for granted in a figure, and would be misled without."""

from itertools import combinations, pairwise

import pytest

from tests.figures.gallery import solved
from tests.figures.test_scenes import chains, of_kind, problem_of
from tutor.base.vectors import page_crossing
from tutor.figures import catalog
from tutor.figures.backends.braille import terminal_drawing, to_terminal
from tutor.figures.backends.paper import paper_drawing
from tutor.figures.layout.placed import Path, Writing
from tutor.figures.scene import Along, Arrow, Couple, Polyline, Stamp
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.naming.body_names import body_named
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.problem.model import Mention
from tutor.problem.read.reader import loads
from tutor.solving.solver import solve


def truss(points, members, supports, loaded):
    return loads(f"""
        units: {{length: m, force: kN}}
        points: {{{points}}}
        members: [{members}]
        supports: {{{supports}}}
        loads: [{{at: {loaded}, force: 8 down}}]
    """)


def drawn(problem):
    structure = assemble(problem)
    return catalog.problem_figure(structure, Notation(structure.geometry))


def body_of(name, body):
    solution, notation = solved(name)
    return catalog.body_figure(solution.structure, body_named(solution.structure, Mention(body)), notation)


def notes(scene):
    return [plain(note) for note in scene.notes]


def test_a_roller_stays_beneath_a_deck_truss():
    scene = drawn(truss("A: [0, 4], B: [3, 0], C: [6, 4]", "AB, BC, AC", "A: pin, C: roller", "B"))
    assert {stamp.point: stamp.way for stamp in of_kind(scene, Stamp)}["C"] == -1j


@pytest.mark.parametrize(("normal", "is_level"), [("up", True), ("115 deg", False)])
def test_a_terminal_draws_a_level_floor_only_under_a_level_contact(normal, is_level):
    supports = f"A: pin, C: {{type: contact, normal: {normal}}}"
    scene = drawn(truss("A: [0, 0], B: [3, 4], C: [6, 0]", "AB, BC, AC", supports, "B"))
    assert {stamp.point: stamp.way for stamp in of_kind(scene, Stamp)}["C"] == (-1j if is_level else 0)
    surfaces = [each for each in of_kind(scene, Polyline) if each.style == "surface" and not each.is_detail]
    assert len(surfaces) == (not is_level)


def test_one_pin_above_another_is_on_a_wall():
    scene = drawn(truss("A: [0, 0], B: [0, 3], C: [-4, 0]", "AC, BC", "A: pin, B: pin", "C"))
    assert [stamp.way for stamp in of_kind(scene, Stamp)] == [1, 1]


def test_a_terminal_says_which_way_a_roller_leans():
    page = " ".join(line.plain for line in to_terminal(problem_of("inclined-roller"), 80))
    assert "the normal at B is at 60° to the horizontal, rising to the left" in page


def test_a_slider_is_shown_level_with_the_crank():
    (guide,) = (line for line in of_kind(problem_of("slider-crank"), Polyline) if line.style == "guide")
    assert [spot.at.imag for spot in guide.spots] == pytest.approx([0, 0])


def test_a_tower_is_dimensioned_by_its_storeys():
    points = "A: [0, 0], B: [4, 0], C: [1, 5], D: [3, 5], E: [2, 10]"
    scene = drawn(truss(points, "AC, CE, BD, DE, CD, AD", "A: pin, B: pin", "E"))
    assert chains(scene) == {"x": ["2 m", "2 m"], "y": ["5 m", "5 m"]}


def test_a_level_load_in_space_is_given_its_axis():
    assert "1 kN at A is along +x" in notes(problem_of("tripod"))


def test_the_arrows_of_counters_stop_short_of_each_other():
    scene = body_of("counters", "cut BD BE CD CE keep H")
    for drawing in (paper_drawing(scene), terminal_drawing(scene, 80)):
        shafts = [m.points for m in drawing.marks if isinstance(m, Path) and isinstance(m.source, Arrow)]
        assert len(shafts) == 6
        assert not any(page_crossing(*pair) for pair in combinations(shafts, 2))


def test_a_cut_goes_round_the_members_that_are_whole():
    scene = body_of("baltimore", "cut KL EL CL CD DE keep L")
    (cut,) = (line for line in of_kind(scene, Polyline) if line.style == "cut")
    hanger = (9 + 0j, 9 + 4j)
    assert not any(page_crossing((a.at, b.at), hanger) for a, b in pairwise(cut.spots))


def test_a_pin_force_is_not_drawn_beyond_the_next_point():
    scene = catalog.exploded_figure(*solved("three-members"), solved=False)
    for drawing in (paper_drawing(scene), terminal_drawing(scene, 80)):
        at_c = {
            plain(mark.source.label.text): mark.points
            for mark in drawing.marks
            if isinstance(mark, Path) and isinstance(mark.source, Arrow) and mark.source.action.point == "C"
        }
        assert min(abs(a - b) for a in at_c["C_x"] for b in at_c["C_y"]) < 1.5


def test_a_bent_members_force_is_along_its_chord():
    (along,) = of_kind(catalog.answer_figure(*solved("bent-link")), Along)
    assert (plain(along.label.text), abs(along.end - along.start)) == ("2250 N C", pytest.approx(500))


def test_members_that_nearly_coincide_keep_their_own_labels():
    points = "A: [0, 0], B: [10, 0.3], C: [20, 0], D: [10, 0]"
    solution = solve(truss(points, "AB, BC, AD, DC, BD", "A: pin, C: roller", "D"))
    marks = paper_drawing(catalog.answer_figure(solution, Notation(solution.structure.geometry))).marks
    height = {m.style: m.centre.imag for m in marks if isinstance(m, Writing) and "133" in plain(m.text)}
    assert height["compression"] > height["tension"]


def test_kips_are_said_once():
    scene = catalog.answer_figure(*solved("counters"))
    assert notes(scene) == ["Member forces are in kips."]
    assert "2.50 T" in [plain(along.label.text) for along in of_kind(scene, Along)]


def test_gears_in_mesh_turn_opposite_ways():
    solution, notation = solved("gear-train")
    scene = catalog.motion_figure(solution.structure, solution.classification.motions[0], notation)
    first, second, third = (couple.is_counter_clockwise for couple in of_kind(scene, Couple))
    assert first == third != second


def test_a_force_triangle_stands_beside_its_joint():
    solution, notation = solved("overhang")
    index = [step.body.name for step in solution.steps].index("joint A")
    lines = to_terminal(catalog.step_figure(solution, index, notation, with_polygon=True), 77)
    assert len(lines) <= 11
    assert "F_AD = 2500 lb C" in " ".join(line.plain for line in lines)
