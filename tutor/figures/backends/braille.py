"""A scene as lines of braille dots and text, or of plain ASCII."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from itertools import groupby, pairwise
from math import floor
from textwrap import wrap

from rich.cells import cell_len
from rich.text import Span, Text

from tutor.base.vectors import page_unit
from tutor.figures.layout.placed import Drawing, Marker, Medium, Path, Ring, Sign, Writing
from tutor.figures.layout.scaling import lay_out
from tutor.figures.layout.sheet import next_cell
from tutor.figures.lettering import printable
from tutor.figures.plots.plot import Chart, Picture
from tutor.figures.scene import Chain, DotKind, Style
from tutor.notation.nodes import Math
from tutor.notation.plain import plain, to_ascii
from tutor.notation.unbroken import GLUE, unbroken

# Mid-tones, and the terminal's own ink, so that they show on a light background and on a dark one.
_COLOURS: dict[Style, str] = {
    **dict.fromkeys(("tension", "pull", "known"), "color(32)"),
    **dict.fromkeys(("compression", "push"), "color(167)"),
    **dict.fromkeys(("load", "spread"), "color(172)"),
    **dict.fromkeys(("cut", "centre"), "color(35)"),
    "unknown": "bold color(170)", "moved": "color(170)", "cable": "color(37)", "text": "bold",
    "curve": "color(32)", "mark": "bold color(167)", "gap": "color(244)",
    **dict.fromkeys(("zero", "slack", "faded", "ground", "guide", "dimension", "extension"), "color(244)"),
}  # fmt: skip
_DASHES: dict[Style, tuple[int, int]] = {
    "guide": (1, 3),
    "cut": (2, 4),
    "extension": (1, 2),  # a dimension in space, which must not pass for a member
    "zero": (2, 4),
    "slack": (1, 3),
    "faded": (1, 2),
}
_LEVELLED = ("bar", "body", "tension", "compression", "zero", "slack", "faded", "pull", "push", "guide")
_BENEATH = ("axis", "guide", "extension", "dimension", "cut", "faded", "ground", "spread")
_DOTS = ((0x40, 0x04, 0x02, 0x01), (0x80, 0x20, 0x10, 0x08))  # by column, and by row from the bottom
_MARKERS = {DotKind.PIN: "●o", DotKind.POINT: "•*", DotKind.CENTRE: "◉@"}
_PLAIN_SIGNS = str.maketrans("├┤┴┬┼│╱╲▔▁▏▕◯▨", "||+++|/\\-_||O#")
_SOLID_HEADS, _HOLLOW_HEADS, _ASCII_HEADS = "►◥▲◤◄◣▼◢", "▷◹△◸◁◺▽◿", ">^<v"


@lru_cache(maxsize=4096)
def text_of(node: Math, ascii: bool) -> str:
    text = printable(plain(node))
    return to_ascii(text) if ascii else text


def terminal_drawing(scene: Picture, width: int, ascii: bool = False, height: float = 0.0) -> Drawing:
    """`height` is the rows for the structure itself, where there are fewer than it would like."""

    def measure(node: Math, is_small: bool) -> complex:
        return complex(cell_len(text_of(node, ascii)) / 2, 1)

    height = height or min(18.0, max(12.0, width / 5.5))
    medium = Medium(width / 2, height, measure, 0.5 + 1j, is_coarse=True, has_dots=not ascii, symbol=1.35)
    if isinstance(scene, Chart):
        from tutor.figures.plots.in_cells import chart_in_cells

        return chart_in_cells(scene, medium)
    return lay_out(scene, medium)


def to_terminal(scene: Picture, width: int, ascii: bool = False) -> list[Text]:
    """The lines of a figure and of its key, none wider than `width` columns."""
    return terminal_lines(terminal_drawing(scene, width, ascii), width, ascii)


def terminal_lines(drawing: Drawing, width: int, ascii: bool) -> list[Text]:
    canvas = _Canvas(ascii)
    paths = [mark for mark in drawing.marks if isinstance(mark, Path | Ring)]
    for path in sorted(paths, key=lambda each: each.style not in _BENEATH):
        canvas.stroke(path if isinstance(path, Path) else _rim(path))
    for mark in drawing.marks:
        if isinstance(mark, Marker):
            canvas.put(
                mark.centre, _MARKERS[mark.kind][ascii], "centre" if mark.kind == DotKind.CENTRE else "bar"
            )
        elif isinstance(mark, Sign):
            canvas.put(
                mark.centre, mark.character.translate(_PLAIN_SIGNS) if ascii else mark.character, mark.style
            )
    for mark in drawing.marks:
        if isinstance(mark, Path) and mark.heads:
            canvas.head(mark)
        elif isinstance(mark, Writing):
            canvas.write(mark)
    lines = [canvas.line(row, width) for row in reversed(range(round(drawing.size.imag)))]
    return lines + [Text(text, _COLOURS["dimension"]) for text in _key(drawing, width, ascii)]


def _key(drawing: Drawing, width: int, ascii: bool) -> list[str]:
    lines: list[str] = []
    may_join = False
    for entry in drawing.key:
        text = text_of(entry, ascii)
        if may_join and not text.endswith(".") and cell_len(lines[-1] + text) + 4 <= width:
            lines[-1] += ";   " + text
        else:
            most = max(1, width * len(text) // max(1, cell_len(text)))
            lines += (each.replace(GLUE, " ") for each in wrap(unbroken(text), most, break_on_hyphens=False))
        may_join = bool(lines) and not text.endswith(".")
    return lines


def _rim(ring: Ring) -> Path:
    count = 12 + int(ring.radius * 6)
    points = (ring.centre + cmath.rect(ring.radius, math.tau * i / count) for i in range(count))
    return Path(tuple(points), "plate" if ring.style == "guide" else ring.style, True)


class _Canvas:
    def __init__(self, ascii: bool) -> None:
        self.ascii = ascii
        self.dots: dict[tuple[int, int], int] = {}
        self.cells: dict[int, dict[int, tuple[str, Style]]] = {}

    def put(self, at: complex, character: str, style: Style) -> None:
        self.cells.setdefault(floor(at.imag), {})[floor(at.real * 2)] = character, style

    def stroke(self, path: Path) -> None:
        points = (*path.points, path.points[0]) if path.is_closed else path.points
        for start, end in pairwise(points):
            if self.ascii or isinstance(path.source, Chain):
                self._characters(start, end, path.style)
            elif abs(start.imag - end.imag) < 1e-9 and (path.heads or path.style in _LEVELLED):
                # Level with the joints and arrowheads, which are in the middle of their cells.
                level = (floor(start.imag) + 0.55) * 1j
                self._braille(start.real + level, end.real + level, path.style)
            else:
                self._braille(start, end, path.style)

    def _braille(self, start: complex, end: complex, style: Style) -> None:
        x, y, across, up = start.real * 4, start.imag * 4, (end - start).real * 4, (end - start).imag * 4
        count = max(1, abs(floor(x + across) - floor(x)), abs(floor(y + up) - floor(y)))
        if abs(across) > abs(up):
            x, across = floor(x) + 0.5, floor(x + across) - floor(x)
        else:
            y, up = floor(y) + 0.5, floor(y + up) - floor(y)
        on, period = _DASHES.get(style, (1, 1))
        dots, cells = self.dots, self.cells
        for step in range(count + 1):
            if step % period < on:
                column, row = floor(x + across * step / count), floor(y + up * step / count)
                cell = column >> 1, row >> 2
                bits = dots[cell] = dots.get(cell, 0) | _DOTS[column & 1][row & 3]
                cells.setdefault(cell[1], {})[cell[0]] = chr(0x2800 + bits), style

    def _characters(self, start: complex, end: complex, style: Style) -> None:
        step = end - start
        columns, rows = (
            abs(floor(end.real * 2) - floor(start.real * 2)),
            abs(floor(end.imag) - floor(start.imag)),
        )
        steepness = abs(step.imag) / max(1e-9, abs(step.real))
        count = max(1, rows if steepness > 0.9 else columns)
        for index in range(count + 1):
            point = start + step * index / count
            if not self.ascii:
                character = "│" if steepness > 1 else "─"
            elif style in _DASHES:
                character = ":" if steepness > 4 else "."
            elif steepness > 0.9:
                character = "|" if steepness > 4 else "/" if step.real * step.imag > 0 else "\\"
            else:
                character = "-" if steepness < 0.05 else "_.-'"[int(point.imag % 1 * 4)]
            self.put(point, character, style)

    def head(self, path: Path) -> None:
        direction = page_unit(path.points[-1] - path.points[-2])
        turn = cmath.phase(direction) / math.tau
        if self.ascii:
            character = _ASCII_HEADS[round(turn * 4) % 4]
        else:
            character = (_HOLLOW_HEADS if path.style == "unknown" else _SOLID_HEADS)[round(turn * 8) % 8]
        for index in range(path.heads):
            self.put(path.points[-1] - next_cell(direction) * index, character, path.style)

    def write(self, writing: Writing) -> None:
        row = self.cells.setdefault(floor(writing.centre.imag), {})
        first = round((writing.centre.real - writing.size.real / 2) * 2)
        for column in range(first, first + round(writing.size.real * 2)):
            row[column] = "", writing.style
        row[first] = text_of(writing.text, self.ascii), writing.style

    def line(self, row: int, width: int) -> Text:
        cells = self.cells.get(row, {})
        blank: tuple[str, Style] = " ", "bar"
        filled = [cells.get(column, blank) for column in range(min(width, max(cells, default=-1) + 1))]
        text, spans = "", []
        for style, run in groupby(filled, key=lambda cell: cell[1]):
            piece = "".join([cell[0] for cell in run])
            if style in _COLOURS:
                spans.append(Span(len(text), len(text) + len(piece), _COLOURS[style]))
            text += piece
        line = Text(text, spans=spans, no_wrap=True)
        if len(filled) == width:
            line.truncate(width)
        return line
