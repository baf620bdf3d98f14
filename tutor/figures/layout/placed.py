"""A figure that has been laid out. Lengths are in lines of text, and y is up."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import NamedTuple, TypeAlias

from tutor.figures.scene import DotKind, Item, Style
from tutor.notation.nodes import Math


class Medium(NamedTuple):
    """What the layout needs to know of where a figure is going."""

    width: float
    height: float  # that a structure keeps within, unless its labels need more
    measure: Callable[[Math, bool], complex]  # the width and height of a text, at full size or small
    cell: complex  # the grid on which room is reckoned
    is_coarse: bool  # text goes only into whole cells, and cannot be turned
    has_dots: bool = True  # it can draw a small triangle, which plain characters cannot
    symbol: float = 1.0  # how much larger than on paper supports and the like have to be
    spread: float = 1.0  # how large a structure is drawn at first, where a terminal has 1
    snug: complex = complex(inf, inf)  # a figure pays for growing past this, as text stands beside it


class Path(NamedTuple):
    points: tuple[complex, ...]
    style: Style
    is_closed: bool = False
    heads: int = 0
    source: Item | None = None


class Ring(NamedTuple):
    centre: complex
    radius: float
    style: Style


class Marker(NamedTuple):
    centre: complex
    kind: DotKind


class Sign(NamedTuple):
    """One character of a symbol, in a terminal's cell."""

    centre: complex
    character: str
    style: Style


class Writing(NamedTuple):
    """A text in a box of `size` about `centre`, with its baseline along `turn`."""

    centre: complex
    size: complex
    text: Math
    style: Style
    turn: complex = 1 + 0j
    is_small: bool = False
    source: Item | None = None

    @property
    def corners(self) -> list[complex]:
        half = self.size / 2
        return [self.centre + c * self.turn for c in (-half, half.conjugate(), half, -half.conjugate())]


Mark: TypeAlias = Path | Ring | Marker | Sign | Writing


class Drawing(NamedTuple):
    """Everything lies between 0 and `size`. `key` holds what had no room in the figure, and the notes."""

    marks: tuple[Mark, ...]
    size: complex
    key: tuple[Math, ...]


def share_within(start: complex, end: complex, half: complex) -> tuple[float, float] | None:
    """From and to where along it a segment is inside the box from `-half` to `half`."""
    low, high, step = 0.0, 1.0, end - start
    for at, by, most in ((start.real, step.real, half.real), (start.imag, step.imag, half.imag)):
        if abs(by) > 1e-9:
            enter, leave = (-most - at) / by, (most - at) / by
            low, high = max(low, min(enter, leave)), min(high, max(enter, leave))
        elif abs(at) > most:
            return None
    return (low, high) if high > low else None


def shifted(mark: Mark, by: complex) -> Mark:
    if isinstance(mark, Path):
        return Path(tuple([point + by for point in mark.points]), *mark[1:])
    return type(mark)._make((mark.centre + by, *mark[1:]))
