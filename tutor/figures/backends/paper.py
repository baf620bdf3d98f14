"""A scene in ink: the shapes and texts that SVG and TikZ both set, in points, with y up."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tutor.base.vectors import page_unit
from tutor.figures.layout.placed import Drawing, Marker, Medium, Path, Ring, Writing, share_within
from tutor.figures.layout.scaling import lay_out
from tutor.figures.layout.sheet import HEAD_LENGTH
from tutor.figures.lettering import TextRun, ems, runs_of, wrapped
from tutor.figures.plots.plot import Chart, Picture
from tutor.figures.scene import Chain, DotKind, Ruler, Style
from tutor.notation.nodes import Math

LINE = 11.0  # points to a line of text
WIDTH = 450.0
FONT = 10.0  # of every label: a page shows it as large as its own text

_BORDER, _NARROWEST_KEY = 3.0, 190.0
_INK, _GREY, _WHITE = "1c1c1c", "555555", "ffffff"
_RED, _BLUE, _GREEN = "b3261e", "14539a", "1d6b45"


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: tuple[float, ...] = ()
    fill: str = ""  # of a closed shape
    core: str = ""  # the colour between the two edges of a member
    layer: int = 3


_PENS: dict[Style, Pen] = {
    "plate": Pen(_INK, 0.8, fill="e9edf1", layer=0),
    "guide": Pen("777777", 0.45, (3, 2), layer=1),
    "dimension": Pen(_GREY, 0.45, layer=1),
    "extension": Pen("808080", 0.35, layer=1),
    "ground": Pen(_GREY, 0.5, layer=1),
    "spread": Pen(_GREY, 0.6, fill="f3f0ea", layer=1),
    "faded": Pen("aaaaaa", 1.1, layer=2),
    "fitting": Pen(_INK, 0.7, fill="dcdcdc", layer=2),
    "surface": Pen(_INK, 1.0, layer=2),
    "body": Pen(_INK, 5.4, fill="d5dde5", core="d5dde5"),
    "bar": Pen(_INK, 3.0, fill=_WHITE, core="d5dde5", layer=4),
    "tension": Pen(_BLUE, 2.8, core="dbe9fa", layer=4),
    "compression": Pen(_RED, 3.0, layer=4),
    "pull": Pen(_BLUE, 0.7, layer=4),
    "push": Pen(_RED, 1.5, layer=4),
    "zero": Pen(_GREY, 1.0, (4, 2.5), layer=4),
    "slack": Pen(_GREY, 1.1, (0.1, 2.6), layer=4),
    "cable": Pen(_INK, 0.9, fill=_WHITE, layer=5),
    "cut": Pen(_GREEN, 0.8, (5, 2, 1, 2), layer=5),
    "moved": Pen(_RED, 1.6, layer=5),
    "load": Pen(_INK, 1.3, layer=6),
    "known": Pen(_BLUE, 1.3, layer=6),
    "unknown": Pen(_RED, 1.0, layer=6),
    "centre": Pen(_GREEN, 0.9),
    "text": Pen(_INK, 0.8),
    "gap": Pen("ececec", 0.1, fill="ececec", layer=-1),
    "area": Pen("e3edf8", 0.1, fill="e3edf8", layer=-1),
    "grid": Pen("dcdcdc", 0.6, layer=0),
    "edge": Pen(_INK, 0.6, (2.5, 2.5), layer=2),
    "axis": Pen(_INK, 0.6, layer=2),
    "curve": Pen(_BLUE, 1.5),
    "mark": Pen(_RED, 0.8, fill=_RED, layer=4),
    "title": Pen(_INK, 0.8),
    "heading": Pen(_INK, 0.8),
}
_BOLD_FONTS: dict[Style, float] = {"title": 10.5, "heading": 12.0}


class Shape(NamedTuple):
    """A line through `points`, or with a `radius` a circle about the one point. Colours are in hex."""

    points: tuple[complex, ...]
    colour: str
    width: float
    fill: str = ""
    dashes: tuple[float, ...] = ()
    is_closed: bool = False
    radius: float = 0.0


class Inscription(NamedTuple):
    """A text whose baseline has its middle at `at`, and runs along `turn`."""

    at: complex
    runs: tuple[TextRun, ...]
    size: float
    colour: str
    turn: complex = 1 + 0j
    is_bold: bool = False


class Print(NamedTuple):
    size: complex
    shapes: list[Shape]
    words: list[Inscription]


@lru_cache(maxsize=4096)
def _measure(node: Math, is_small: bool) -> complex:
    runs = runs_of(node)
    height = 1.08 if any(run.level for run in runs) else 0.86
    return complex(ems(runs) + 0.1, height) * FONT / LINE


def paper_drawing(scene: Picture) -> Drawing:
    medium = Medium(
        (WIDTH - 2 * _BORDER) / LINE,
        10.5,
        _measure,
        0.125 + 0.125j,
        is_coarse=False,
        spread=0.62,
        snug=27 + 17j,
    )
    if isinstance(scene, Chart):
        from tutor.figures.plots.on_paper import chart_on_paper

        return chart_on_paper(scene, medium)
    return lay_out(scene, medium)


def printed(drawing: Drawing) -> Print:
    key = _key_lines(drawing)
    width = max([drawing.size.real * LINE, *(ems(line) * FONT for line in key)]) + 2 * _BORDER
    below = _BORDER + (len(key) + 0.5) * LINE * bool(key)
    origin = complex((width - drawing.size.real * LINE) / 2, below)
    shapes = [
        Shape(tuple([origin + point * LINE for point in each.points]), *each[1:]) for each in _shapes(drawing)
    ]
    words = [_words(mark, origin) for mark in drawing.marks if isinstance(mark, Writing)]
    for index, line in enumerate(reversed(key)):
        words.append(Inscription(complex(width / 2, _BORDER + 2 + index * LINE), line, FONT, _INK))
    return Print(complex(width, below + drawing.size.imag * LINE + _BORDER), shapes, words)


def _key_lines(drawing: Drawing) -> list[tuple[TextRun, ...]]:
    most = min(WIDTH - 2 * _BORDER, max(_NARROWEST_KEY, drawing.size.real * LINE)) / FONT
    lines: list[tuple[TextRun, ...]] = []
    may_join = False
    for runs in map(runs_of, drawing.key):
        is_sentence = runs[-1].text.endswith(".")
        if may_join and not is_sentence and ems(joined := (*lines[-1], TextRun(";   "), *runs)) < most:
            lines[-1] = joined
        else:
            count = len(wrapped(runs, most))
            lines += wrapped(runs, min(most, ems(runs) / count + 4))  # evenly, with no word left alone
        may_join = not is_sentence and ems(runs) <= most
    return lines


def _words(writing: Writing, origin: complex) -> Inscription:
    runs = runs_of(writing.text)
    size = _BOLD_FONTS.get(writing.style, FONT)
    drop = 0.22 if any(run.level < 0 for run in runs) else 0.33
    at = origin + writing.centre * LINE - 1j * writing.turn * drop * size
    colour = _INK if writing.style in ("dimension", "spread") else _PENS[writing.style].colour
    return Inscription(
        at,
        runs,
        size,
        _GREY if writing.style == "faded" else colour,
        writing.turn,
        writing.style in _BOLD_FONTS,
    )


def _shapes(drawing: Drawing) -> Iterator[Shape]:
    lines = [mark for mark in drawing.marks if isinstance(mark, Path | Ring)]
    writings = [mark for mark in drawing.marks if isinstance(mark, Writing)]
    for whole in sorted(lines, key=_layer):
        for mark in _clear_of(whole, writings):
            pen = _PENS[mark.style]
            if isinstance(mark, Ring):
                width = min(pen.width, 0.9)
                yield Shape(
                    (mark.centre,), pen.colour, width, pen.fill, pen.dashes, radius=mark.radius * LINE
                )
            elif mark.heads:
                yield from _arrow(mark, pen)
            elif mark.is_closed:
                yield Shape(mark.points, pen.colour, min(pen.width, 0.8), pen.fill, pen.dashes, True)
            else:
                yield Shape(mark.points, pen.colour, pen.width, "", pen.dashes)
                if pen.core:
                    yield Shape(mark.points, pen.core, pen.width - 1.3)
                if isinstance(mark.source, Chain | Ruler):
                    yield from _dimension_ends(mark, pen)
    for marker in (mark for mark in drawing.marks if isinstance(mark, Marker)):
        centre = (marker.centre,)
        if marker.kind == DotKind.CENTRE:
            yield Shape(centre, _GREEN, 1.0, radius=4.4)
            yield Shape(centre, _GREEN, 0.4, _GREEN, radius=1.3)
        elif marker.kind == DotKind.PIN:
            yield Shape(centre, _INK, 0.8, _WHITE, radius=2.2)
        else:
            yield Shape(centre, _INK, 0.4, _INK, radius=1.2)


def _clear_of(mark: Path | Ring, writings: list[Writing]) -> Iterator[Path | Ring]:
    """A line that is no part of the structure is broken where a label stands on it."""
    if isinstance(mark, Ring) or not _gives_way(mark):
        yield mark
        return
    for start, end in pairwise(mark.points):
        way = page_unit(end - start) or 1
        gaps = (
            share_within((start - w.centre) / w.turn, (end - w.centre) / w.turn, w.size / 2 + (0.1 + 0.05j))
            for w in writings
            if abs(((w.centre - start) / way).imag) < abs(w.size) / 2 + 0.15
        )
        reached = 0.0
        for low, high in (*sorted(filter(None, gaps)), (1.0, 1.0)):
            if low > reached:
                yield mark._replace(points=(start + (end - start) * reached, start + (end - start) * low))
            reached = max(reached, high)


def _gives_way(path: Path) -> bool:
    is_reference = path.style == "dimension" and path.source is None and len(path.points) == 2
    return (is_reference or path.style in ("guide", "cut", "extension")) and not (
        path.is_closed or path.heads
    )


def _layer(mark: Path | Ring) -> int:
    return _PENS[mark.style].layer


def _head(tip: complex, direction: complex, length: float, breadth: float) -> tuple[complex, ...]:
    return tip, tip - direction * complex(length, breadth), tip - direction * complex(length, -breadth)


def _arrow(path: Path, pen: Pen) -> Iterator[Shape]:
    """An unknown's head is hollow, which shows in black and white too."""
    *shaft, tip = path.points
    length = HEAD_LENGTH * (0.62 if pen.width < 0.9 else 0.95)
    while len(shaft) > 1 and abs(tip - shaft[-1]) < length:
        shaft.pop()
    direction = page_unit(tip - shaft[-1])
    length = min(length, abs(tip - shaft[-1]))
    yield Shape((*shaft, tip - direction * length), pen.colour, pen.width, "", pen.dashes)
    for index in range(path.heads):
        head = _head(tip - direction * length * index, direction, length, length * 0.3)
        is_hollow = path.style == "unknown"
        yield Shape(
            head, pen.colour, 0.9 if is_hollow else 0.4, _WHITE if is_hollow else pen.colour, (), True
        )


def _dimension_ends(path: Path, pen: Pen) -> Iterator[Shape]:
    start, end = path.points
    for tip, direction in ((end, page_unit(end - start)), (start, page_unit(start - end))):
        if abs(end - start) > 1.1:
            yield Shape(_head(tip, direction, 0.42, 0.1), pen.colour, 0.2, pen.colour, (), True)
