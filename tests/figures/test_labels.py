"""No label covers another, a joint or an arrowhead, and none is left out."""

import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from tests.figures.gallery import drawings_of, every_file, figures_of, pratt, solutions_of, solved
from tutor.base.vectors import page_cross, page_dot, page_unit
from tutor.figures import catalog
from tutor.figures.backends.braille import terminal_drawing, terminal_lines
from tutor.figures.backends.paper import paper_drawing, printed
from tutor.figures.backends.svg import svg_of
from tutor.figures.layout.placed import Marker, Path, Writing
from tutor.figures.scene import Along, Angle, Arrow, Bearing, Chain, Couple, Tag
from tutor.notation.plain import plain, to_ascii
from tutor.notation.quantities import Notation
from tutor.solving.solver import solve

HEADS = "►◥▲◤◄◣▼◢▷◹△◸◁◺▽◿"
MEMBERS = ("bar", "body", "tension", "compression", "zero", "faded")


def overlap(first, second):
    """Whether two convex polygons share some area: no edge of either parts them."""
    for polygon in (first, second):
        for start, end in pairwise([*polygon, polygon[0]]):
            normal = page_unit(end - start) * 1j
            a, b = ([page_dot(point, normal) for point in each] for each in (first, second))
            if min(a) >= max(b) - 1e-6 or min(b) >= max(a) - 1e-6:
                return False
    return True


def obstacles(drawing, is_terminal):
    def cell(point):
        corner = complex(point.real * 2 // 1 / 2, point.imag // 1)
        return [corner + each for each in (0, 0.5, 0.5 + 1j, 1j)]

    for mark in drawing.marks:
        if isinstance(mark, Marker):
            yield cell(mark.centre) if is_terminal else [mark.centre + 0.2 * 1j**turn for turn in range(4)]
        elif isinstance(mark, Path) and mark.heads:
            tip, back = mark.points[-1], page_unit(mark.points[-2] - mark.points[-1])
            yield cell(tip) if is_terminal else [tip, tip + back * (0.68 + 0.2j), tip + back * (0.68 - 0.2j)]


def collisions(drawing, is_terminal):
    boxes = [(plain(mark.text), mark.corners) for mark in drawing.marks if isinstance(mark, Writing)]
    near = [(a, b) for a, b in combinations(boxes, 2) if abs(a[1][0].imag - b[1][0].imag) < 8]
    found = [(a[0], b[0]) for a, b in near if overlap(a[1], b[1])]
    for shape in obstacles(drawing, is_terminal):
        found += [(text, "a head or joint") for text, box in boxes if overlap(box, shape)]
    return found


def unlabelled(scene, drawing):
    """The labels of a scene that are neither at their own thing in the drawing, nor in its key."""
    written = {}
    for mark in drawing.marks:
        if isinstance(mark, Writing):
            written.setdefault(id(mark.source), []).append(plain(mark.text))
    key = [plain(entry) for entry in drawing.key]
    for item in scene.items:
        own = written.get(id(item), [])
        labels = item.labels if isinstance(item, Chain) else ()
        if isinstance(item, Arrow | Couple | Tag | Along) and item.label is not None:
            labels = [item.label]
        for label in labels:
            text = plain(label.text)
            if isinstance(item, Couple):
                own, key = (
                    [re.sub(f"[↺↻] | on {item.on}$", "", each) for each in texts] for texts in (own, key)
                )
            is_there = any(text == each or (isinstance(item, Chain) and text in each) for each in own)
            if isinstance(item, Chain) and f"lengths in {item.unit}".replace("in in", "in inches") in key:
                is_there |= text.removesuffix(f" {item.unit}") in own
            is_keyed = any(
                entry.startswith(f"{each} = ") and entry.endswith(text) for each in own for entry in key
            )
            is_keyed |= label.short is not None and plain(label.short) in own and text in key
            if not (is_there or is_keyed or (label.entry is not None and plain(label.entry) in key)):
                yield text
        slope = item.slope if isinstance(item, Arrow) else item.bearing if isinstance(item, Angle) else None
        if slope is not None and plain(slope.entry) not in key:
            texts = [slope.text] if isinstance(slope, Bearing) else slope[:3]
            yield from (plain(text) for text in texts if plain(text) not in own)


def hidden_arrows(drawing):
    paths = [mark for mark in drawing.marks if isinstance(mark, Path)]
    members = [pair for path in paths if path.style in MEMBERS for pair in pairwise(path.points)]
    for path in (path for path in paths if isinstance(path.source, Arrow) and path.heads):
        tail, tip = path.points
        inner = [tail + (tip - tail) * share for share in (0.3, 0.7)]
        for start, end in members:
            way = page_unit(end - start)
            if all(
                abs(page_cross(way, p - start)) < 0.15 and 0 < page_dot(way, p - start) < abs(end - start)
                for p in inner
            ):
                yield plain(path.source.label.text)


def apart(corners, start, end):
    """From a level box to a segment."""
    low, high = corners[0], corners[2]
    points = (start + (end - start) * step / 12 for step in range(13))
    return min(
        abs(
            complex(
                max(low.real - p.real, 0, p.real - high.real), max(low.imag - p.imag, 0, p.imag - high.imag)
            )
        )
        for p in points
    )


def misleading_labels(drawing):
    """The labels that are clearly nearer to another arrow than to their own, or run on from a level one."""
    shafts = {
        id(mark.source): mark.points
        for mark in drawing.marks
        if isinstance(mark, Path) and isinstance(mark.source, Arrow) and mark.heads
    }
    for mark in drawing.marks:
        if isinstance(mark, Writing) and id(mark.source) in shafts and not mark.is_small:
            own = apart(mark.corners, *shafts[id(mark.source)])
            for source, (tail, tip) in shafts.items():
                if source != id(mark.source) and abs(tail - mark.centre) < 16:
                    other = apart(mark.corners, tail, tip)
                    is_in_line = max(abs(end.imag - mark.centre.imag) for end in (tail, tip)) < 0.3
                    if other < own - 0.35 or (is_in_line and other < min(1.0, own + 0.5)):
                        yield f"{plain(mark.text)} is by another arrow"


def squeezed(text):
    return re.sub(r"\s", "", text)


def undrawn_members(drawing, lines):
    members = (mark for mark in drawing.marks if isinstance(mark, Path) and mark.style in ("bar", "body"))
    for start, end in (pair for member in members for pair in pairwise(member.points)):
        middle = (start + end) / 2
        row, column = round(drawing.size.imag) - 1 - int(middle.imag), int(middle.real * 2)
        if not any(
            line.plain[max(0, column - 1) : column + 2].strip() for line in lines[max(0, row - 1) : row + 2]
        ):
            yield "a member is not drawn"


def terminal_faults(scene, drawing, width, ascii=False):
    lines = terminal_lines(drawing, width, ascii)
    page = "\n".join(line.plain for line in lines)
    spell = to_ascii if ascii else str
    texts = [spell(plain(mark.text)) for mark in drawing.marks if isinstance(mark, Writing)]
    faults = [*collisions(drawing, True), *unlabelled(scene, drawing), *hidden_arrows(drawing)]
    faults += [*undrawn_members(drawing, lines), *misleading_labels(drawing)]
    faults += [f"{text} is not printed" for text in texts if page.count(text) < texts.count(text)]
    faults += [entry for entry in drawing.key if squeezed(spell(plain(entry))) not in squeezed(page)]
    faults += ["too wide"] * (drawing.size.real * 2 > width or any(line.cell_len > width for line in lines))
    forces = sum(isinstance(item, Arrow) and item.heads > 0 for item in scene.items)
    faults += ["an arrowhead is missing"] * (not ascii and sum(map(page.count, HEADS)) < forces)
    return faults + ["not ASCII"] * (ascii and not page.isascii())


def paper_faults(scene, drawing):
    faults = [*collisions(drawing, False), *unlabelled(scene, drawing), *hidden_arrows(drawing)]
    faults += misleading_labels(drawing)
    svg = ElementTree.fromstring(svg_of(printed(drawing), scene.description))
    texts = svg.findall(".//{*}text")
    faults += ["a text is missing"] * (len(texts) < sum(isinstance(mark, Writing) for mark in drawing.marks))
    faults += ["no description"] * (not svg.find("{*}desc").text)
    return faults + ["too wide"] * (float(svg.get("width").removesuffix("pt")) > 451)


@every_file
def test_every_label_is_there_and_clear(file):
    faults = {
        (name, medium): found
        for solution in solutions_of(file)
        for name, (scene, dots, ink) in drawings_of(solution).items()
        for medium, found in (
            ("80 columns", terminal_faults(scene, dots, 80)),
            ("SVG", paper_faults(scene, ink)),
        )
        if found
    }
    assert faults == {}


@pytest.mark.parametrize(("width", "ascii"), [(60, False), (60, True), (80, True), (200, False)])
@pytest.mark.parametrize("name", ["fink-compound", "lift-table", "hinged-beam", "tripod", "long-names"])
def test_other_terminals(name, width, ascii):
    solution, _ = solved(name)
    faults = {
        title: terminal_faults(scene, terminal_drawing(scene, width, ascii), width, ascii)
        for title, scene in figures_of(solution)
    }
    assert {title: found for title, found in faults.items() if found} == {}


@pytest.mark.parametrize("panels", [12, 100])
def test_sections_of_a_long_truss(panels):
    solution = solve(pratt(panels), find="U4-U5,U4-L5,L4-L5")
    for index in range(len(solution.steps)):
        scene = catalog.step_figure(solution, index, Notation(solution.structure.geometry))
        assert terminal_faults(scene, terminal_drawing(scene, 80), 80) == []
        assert paper_faults(scene, paper_drawing(scene)) == []


def test_the_checks_see_a_label_by_the_wrong_arrow():
    drawing = paper_drawing(dict(figures_of(solved("overhang")[0]))["problem"])
    first, second = (m for m in drawing.marks if isinstance(m, Writing) and isinstance(m.source, Arrow))
    marks = [mark._replace(centre=second.centre) if mark is first else mark for mark in drawing.marks]
    assert list(misleading_labels(drawing._replace(marks=marks))) == ["2000 lb is by another arrow"]


def test_the_checks_see_a_covered_and_a_missing_label():
    scene = dict(figures_of(solved("overhang")[0]))["problem"]
    drawing = paper_drawing(scene)
    first, second, *_ = (mark for mark in drawing.marks if isinstance(mark, Writing))
    moved = drawing._replace(marks=(first, second._replace(centre=first.centre + 0.1)))
    assert collisions(moved, False) == [("A", "B")]
    assert "2000 lb" in unlabelled(scene, moved)
