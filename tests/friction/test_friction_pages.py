"""What a page with friction says, where a student could be misled."""

from math import atan, pi, tan

import pytest

import tutor
from tests.engine import pages
from tutor.figures.friction.block_shapes import block_outline, surface_items
from tutor.figures.parts.view import Projection
from tutor.mechanics.naming.body_names import body_named
from tutor.problem.bundled import locate
from tutor.problem.model import Mention
from tutor.render.document import PageOptions
from tutor.render.page import page
from tutor.render.writers.json_writer import solution_json
from tutor.render.writers.terminal import as_text

CRATE = """
unknowns: [P]
points: {A: [0, 0], B: [0.8, 0], C: [0.8, 1.2], G: [0.4, 0.6]}
members: [{name: crate, points: [A, B, C], weight: 400, cg: G}]
supports: {A: {type: face, to: B, normal: up, mu: 0.3}}
loads: [{at: C, force: P, direction: 30 deg}]
find: [P.max]
"""
PULLEY = """
unknowns: [P]
points: {D: [0, 0]}
pulleys: {D: {radius: 50, axle: {radius: 25, mu: 0.2}}}
supports: {D: pin}
cables: [{name: rope, path: [down, D cw, right], ends: [500, P]}]
find: [P.max]
"""
BAND = """
unknowns: [M]
points: {O: [100, 300], A: [0, 0], B: [200, 0], C: [500, 0]}
members: [ABC]
pulleys: {O: {radius: 100, mu: 0.3}}
supports: {O: pin, A: pin}
cables: [{name: band, path: [A, O cw, B]}]
loads: [{at: C, force: 80 down}, {on: O, couple: M cw}]
find: [M.min]
"""
SHOE = """
unknowns: [P]
points: {A: [0, 0], B: [10, -50], C: [600, 0], O: [10, -200]}
members: [{name: lever, points: [A, B, C]}, {name: drum, points: [O, B]}]
connections: {B: {type: contact, on: lever, normal: up, mu: 0.4}}
supports: {A: pin, O: pin}
loads: [{at: C, force: P down}, {on: drum, couple: 30000 ccw}]
find: [P.min]
"""
LADDER = """
unknowns: {mu: [0, 1]}
points: {A: [0, 0], B: [2.5, 6]}
members: [{name: AB, weight: 100}]
supports: {A: {type: contact, mu: mu}, B: {type: contact, normal: left, mu: mu}}
"""
WEDGE = "unknowns: [P]\nwedge: {angle: 8 deg, weight: 5, mu: 0.25, mu_wall: 0.2, mu_floor: 0.3, force: P}"


def solved(text, **options):
    return tutor.solve(tutor.loads(text), **options)


def words(solution, figures=False, **options):
    return " ".join(as_text(page(solution, PageOptions(figures=figures, **options))).split())


def test_the_end_of_a_range_is_not_called_no_limit():
    """The block does slip, at 19.3°."""
    solution = solved("unknowns: {theta: [5, 15]}\nblock: {weight: 200, slope: theta, mu: 0.35}")
    text = words(solution)
    assert "no limit" not in text
    assert "θ_min none down to 5° θ_max none up to 15°" in text
    assert solution_json(solution)["answers"]["theta.max"]["within_range"]


@pytest.mark.parametrize("radius", ["20", "0.02 m"])
def test_a_screw_takes_bare_numbers_and_units_together(radius):
    screw = f"units: {{length: mm, force: N}}\nunknowns: [Q]\nscrew: {{radius: {radius}, lead: 6, mu: 0.15, "
    per_load = 20 * tan(atan(6 / (40 * pi)) + atan(0.15))
    answer = solution_json(solved(screw + "load: 8000, couple: Q}", find="Q.max"))["answers"]["Q.max"]
    assert (answer["value"], answer["unit"]) == (pytest.approx(8000 * per_load), "N*mm")
    for couple in ("30000", "30 N*m"):
        least = solved(screw + f"load: Q, couple: {couple}}}", find="Q.min").answers["Q.min"]
        assert least.value.number == pytest.approx(30000 / per_load)


def test_a_face_lists_no_reactions_and_its_sloping_axis_is_introduced():
    text = words(solved(CRATE), figures=True)
    assert "M_z" not in text
    assert text.index("Take the axis y′ at right angles to P") < text.index("ΣF_y′ = 0")


def test_an_axle_says_where_its_cosines_come_from():
    text = words(solved(PULLEY))
    assert "the last round is shown" in text
    assert "another free body" not in text


def test_a_brake_is_self_locking_only_if_it_holds_a_couple_unaided():
    text = words(solved(BAND))
    assert "It stays at rest with M = 0" in text
    assert "self-locking" not in text
    assert "It is self-locking" in words(solved(SHOE))  # 10 mm < 0.4(50 mm)


def test_a_quadratic_is_shown_before_its_factor():
    """μ² + 2μ tan θ − 1 = 0, with tan θ = 2.4."""
    assert "5μ² + 24μ − 5 = (5μ − 1)(μ + 5) = 0 5μ − 1 = 0" in words(solved(LADDER))


def test_the_forces_of_a_contact_that_opens_leave_the_sums():
    assert "ΣF_y = 0: −5 + N_C = 0" in words(solved(WEDGE, find="P.min"))


def test_each_angle_of_friction_names_its_contacts():
    text = words(solved(WEDGE, find="P.max"), triangles=True)
    for place, mu in (("A", 0.2), ("B", 0.25), ("C", 0.3)):
        assert f"{place}: φ_s = tan⁻¹ {mu} =" in text


def test_a_wall_stops_above_the_wedge_that_passes_under_it():
    problem = tutor.load(locate("lifting-wedge"))
    view = Projection(tutor.solve(problem).structure.geometry, (1, 1j))
    wall = surface_items(view, problem.supports[0])[0]
    foot = min(corner.imag for corner in block_outline(view, problem.members[0]))
    assert min(spot.at.imag for spot in wall.spots) >= foot


@pytest.mark.parametrize(
    "machine",
    [
        "screw: {radius: 0.5, lead: 0.1, mu: 0.2, load: W, couple: 200}",
        "wedge: {angle: 5 deg, weight: 1, mu: 0.3, force: 50}\nloads: [{at: A, force: W down}]",
        "wedge: {angle: 5 deg, weight: 1, mu: 0.3, force: W}\nloads: [{at: D, force: 50 left}]",
    ],
)
def test_self_locking_is_not_judged_by_a_load_that_is_not_the_whole_effort(machine):
    """Each does lock: its slope is well under its angle of friction."""
    assert "not self-locking" not in words(solved(f"unknowns: [W]\n{machine}"))


def test_a_brake_that_another_load_holds_on_is_not_self_locking():
    weighed = SHOE.replace("30000 ccw}", "30000 cw}, {at: C, force: 900 down}")
    text = words(solved(weighed))
    assert "It stays at rest with P = 0" in text
    assert "self-locking" not in text


def test_the_push_of_a_screw_is_worked_out():
    screw = "units: {length: in, force: lb}\nunknowns: [W]\n"
    screw += "screw: {radius: 0.5, lead: 0.5, mu: 0.12, load: W, couple: 200}"
    assert "level push: (200 lb·in)/(0.5 in) = 400 lb" in words(solved(screw))


def test_on_a_slope_the_primed_axes_are_at_right_angles():
    block = "unknowns: [P]\nblock: {weight: 400, slope: 15 deg, mu: 0.35, force: P, direction: 50 deg}"
    text = words(solved(block, find="P.max"))
    assert "Take the axis u at right angles to P: ΣF_u" in text
    assert "y′ at right angles to P" not in text


def test_a_drum_is_not_marked_with_the_slip_of_its_band():
    """The drum itself turns the other way."""
    assert "band about to slip round O" in words(solved(BAND), figures=True)


@pytest.mark.parametrize("angle", [25, 40])
def test_a_steep_wedge_puts_nothing_through_the_floor(angle):
    problem = tutor.loads(WEDGE.replace("8 deg", f"{angle} deg"))
    view = Projection(tutor.solve(problem, find="P.max").structure.geometry, (1, 1j))
    wall = surface_items(view, problem.supports[0])[0]
    assert min(spot.at.imag for spot in wall.spots) >= -1e-9
    assert min(corner.imag for corner in block_outline(view, problem.members[0])) > 0


def test_a_member_s_name_alone_names_its_free_body():
    structure = solved(WEDGE, find="P.max").structure
    assert body_named(structure, Mention("Wedge")).members == ("wedge",)


def test_a_tension_through_the_pivot_is_given_no_arm():
    """The slack side ends at A, so the lever gives the tight side: 80(500)/200."""
    text = words(solved(BAND))
    assert "T_2 is on the tight side" in text
    assert "T_2(200) = 0 T_2 = 200" in text


PEG = (
    "units: {length: m, force: N}\npoints: {O: [0, 0]}\nsupports: {O: fixed}\n"
    "pulleys: {O: {radius: 0.05, mu: %s}}\ncables: [{name: upper, path: [down, O cw, down], ends: [%s]}]\n"
)


def test_a_zero_in_a_check_keeps_its_arm():
    # O is 0.4 m above A, and nothing pushes the drum sideways.
    assert "− (127.7 N)(0.9 m) − (0)(0.4 m) + (1366 N)(0.15 m)" in pages.words("band-brake")


def test_given_pulls_are_written_as_they_are_given():
    sought = pages.words(PEG % ("mu", "150, 450") + "unknowns: {mu: [0, 1]}\nfind: [mu.min]")
    assert "πμ = ln((450 N)/(150 N))" in sought
    assert "= 3(150 N) = 450 N" in sought
    held = pages.words(PEG % (0.25, "150, 123.45"))
    assert "O: 150 N < e^(μ_s β)(123.45 N)" in held
    assert "zero-force" not in held


def test_extra_figures_are_not_just_zeros():
    assert "ln((245.25 N)/(98.1 N))" in pages.words("capstan-test")


def test_a_name_that_is_an_adjective_is_given_a_noun():
    stacked = locate("stacked-blocks").read_text().replace("slab", "lower").replace("box", "top")
    assert "the lower member slips to the right at A" in pages.words(stacked)
    pulled = pages.words(PEG % (0.25, "150, P") + "unknowns: [P]\nfind: [P.max]")
    assert "the upper cable is about to slip" in pulled


def test_an_equation_with_its_letter_once_is_not_rescaled():
    page = words(
        solved("unknowns: {mu: [0, 1]}\nfind: mu.min\nblock: {weight: 820, force: 410, mu: mu, slope: 0}")
    )
    assert "410 = μ(820) μ_min = 0.500" in page
