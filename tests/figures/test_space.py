"""Dimension lines in space."""

import pytest

import tutor
from tutor.base.errors import Fault
from tutor.figures import catalog
from tutor.figures.backends.braille import terminal_drawing
from tutor.figures.backends.paper import paper_drawing
from tutor.figures.layout.placed import Path, Writing
from tutor.figures.scene import Ruler
from tutor.mechanics.geometry import Geometry
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation

IN_LETTERS = """
symbols: [a, b, h, P]
points: {A: [0, 0, 0], B: [0, h, 0], C: [a, h, 0], D: [a + b, h, b]}
members: [ABCD]
supports: {A: fixed}
loads: [{at: D, force: [0, -P, 0]}]
"""


def figure_of(problem):
    structure = tutor.solve(problem).structure
    return catalog.problem_figure(structure, Notation(structure.geometry))


def written(drawing):
    return sorted(
        plain(m.text) for m in drawing.marks if isinstance(m, Writing) and isinstance(m.source, Ruler)
    )


@pytest.mark.parametrize(
    ("name", "lengths"),
    [
        ("tripod", ["1 m", "2 m", "2 m", "2.5 m", "3 m", "6 m"]),
        ("on-short-links", ["6 ft", "6 ft", "8 ft"]),
        ("geared-shafts", ["100 mm", "100 mm", "200 mm", "40 mm"]),
        ("trapdoor", ["0.1 m", "0.3 m", "0.3 m", "0.4 m", "0.4 m", "0.5 m", "0.8 m"]),
    ],
)
def test_paper_has_every_step_between_the_files_coordinates(name, lengths):
    assert written(paper_drawing(figure_of(tutor.load(name)))) == lengths


def test_a_terminal_has_them_too():
    assert written(terminal_drawing(figure_of(tutor.load("signal-mast")), 80)) == ["3 m", "4 m"]


def test_the_lines_are_to_scale_and_in_the_order_of_their_labels():
    scene = figure_of(tutor.load("tripod"))
    ruler = next(item for item in scene.items if isinstance(item, Ruler) and len(item.labels) == 3)
    marks = paper_drawing(scene).marks
    spans = [abs(m.points[1] - m.points[0]) for m in marks if isinstance(m, Path) and m.source is ruler]
    assert [plain(label.text) for label in ruler.labels] == ["2.5 m", "2 m", "1 m"]
    assert [span / spans[-1] for span in spans] == pytest.approx([2.5, 2, 1])


def test_lengths_in_letters():
    assert written(paper_drawing(figure_of(tutor.loads(IN_LETTERS)))) == ["a", "b", "b", "h"]


def test_a_wrong_length_is_a_fault(monkeypatch):
    structure = tutor.solve(tutor.loads(IN_LETTERS)).structure
    monkeypatch.setattr(Geometry, "tidy", lambda _, value: 2 * value)
    with pytest.raises(Fault, match="a length in a figure"):
        catalog.problem_figure(structure, Notation(structure.geometry))
