"""What a figure shows, with nothing of the medium that it will be drawn in.

Places are complex numbers, x + iy, in the problem's lengths. Sizes that do not grow with the
structure, such as a support's, are in lines of text.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import StrEnum
from typing import Literal, NamedTuple, TypeAlias

from tutor.mechanics.freebody import Action
from tutor.notation.nodes import Math

Style: TypeAlias = Literal[
    "bar", "body", "plate", "tension", "compression", "zero", "slack", "faded", "cable", "fitting",
    "ground", "guide", "dimension", "cut", "moved", "load", "spread", "known", "unknown", "text", "centre",
    "pull", "push", "surface", "extension",
    "curve", "area", "mark", "axis", "grid", "gap", "edge", "title", "heading",
]  # fmt: skip


class Spot(NamedTuple):
    """The place `at` of the structure, and then `by` so many lines of text from it."""

    at: complex
    by: complex = 0j


class Label(NamedTuple):
    """Where `text` has no room, the figure shows `short` or a number, and the key has the rest.

    With an `entry`, the key can say it all, and the figure needs no mark.
    """

    text: Math
    style: Style = "text"
    short: Math | None = None
    entry: Math | None = None


class Polyline(NamedTuple):
    spots: tuple[Spot, ...]
    style: Style
    is_closed: bool = False
    has_head: bool = False
    is_detail: bool = False  # too fine for a terminal


class Circle(NamedTuple):
    """Its radius is `radius` in the problem's lengths, and `size` in lines of text."""

    centre: Spot
    style: Style
    radius: float = 0.0
    size: float = 0.0
    is_detail: bool = False


class StampKind(StrEnum):
    """The supports that a terminal has a symbol for, as the key calls them."""

    PIN = "pin"
    BALL = "ball"
    ROLLER = "roller"
    CONTACT = "contact"
    FIXED = "fixed"


class Stamp(NamedTuple):
    """A terminal's stand-in for a support that is too fine for it. Its ground is towards `way`.

    With no `way` it is only named in the key.
    """

    at: complex
    kind: StampKind
    way: complex
    point: str
    called: str = ""  # in the key, where it only borrows the symbol
    is_in_key: bool = True


class DotKind(StrEnum):
    PIN = "pin"
    POINT = "point"
    CENTRE = "centre"  # of moments, or of a turning motion


class Dot(NamedTuple):
    at: complex
    kind: DotKind = DotKind.PIN


class Triangle(NamedTuple):
    """The slope triangle of an arrow. `entry` says the same in the key."""

    across: Math
    up: Math
    along: Math
    entry: Math


class Bearing(NamedTuple):
    """The angle of an arrow from the direction `reference`. `entry` says the same in the key."""

    reference: complex
    text: Math
    entry: Math


class ArrowSide(StrEnum):
    """Where an arrow lies: leaving its point, arriving at it, or wherever there is room."""

    AHEAD = "ahead"
    BEHIND = "behind"
    EITHER = "either"


class Arrow(NamedTuple):
    """A force at a point. It lies on the given `side` of the point if it can, else where there is room.

    In space a couple is an arrow with two heads. With none, it only shows a direction.
    """

    at: complex
    direction: complex
    style: Style
    label: Label | None = None
    side: ArrowSide = ArrowSide.EITHER
    slope: Triangle | Bearing | None = None
    heads: int = 1
    clearance: float = 0.0  # how far from the point it begins
    room: float = math.inf  # how far it may reach, in the problem's lengths
    action: Action | None = None


class Couple(NamedTuple):
    at: complex
    is_counter_clockwise: bool
    label: Label
    action: Action | None = None
    on: str = ""  # its member, where a mere sign beside it would leave that in doubt


class Tag(NamedTuple):
    """A label next to a place, on the side `towards` or else in the widest gap."""

    spot: Spot
    label: Label
    towards: complex = 0j
    is_on_spot: bool = False  # it names a region, and stands in it


class Along(NamedTuple):
    """A label of the line between two places."""

    start: complex
    end: complex
    label: Label
    may_turn: bool = True


class Angle(NamedTuple):
    """The angle of the line between two places."""

    start: complex
    end: complex
    bearing: Bearing


class Chain(NamedTuple):
    """Dimensions end to end along the x (0) or y (1) axis. Each station is the places that it measures."""

    axis: int
    stations: tuple[tuple[complex, ...], ...]
    labels: tuple[Label, ...]
    unit: str = ""  # which a crowded chain says once, in the key


class Edge(NamedTuple):
    """Where a ruler may go. Each trail leads from a point to the edge; the ruler stands `outward` of that."""

    trails: tuple[tuple[complex, ...], ...]
    outward: complex


class Ruler(NamedTuple):
    """Dimensions end to end along an axis in space, by one of these edges."""

    edges: tuple[Edge, ...]
    labels: tuple[Label, ...]
    is_detail: bool = False  # too fine for a terminal


class Axes(NamedTuple):
    """Where a step along x, y and z leads on the page. They are shown beside the figure."""

    directions: tuple[complex, ...]


Item: TypeAlias = (
    Polyline | Circle | Stamp | Dot | Arrow | Couple | Tag | Along | Angle | Chain | Ruler | Axes
)


class Panel(NamedTuple):
    """Things that are drawn together. `detail` is a short length in it that should be easy to see."""

    items: tuple[Item, ...]
    caption: Math | None = None
    detail: float = 0.0
    size: float = 1.0  # compared with that of a whole structure
    least_size: float = 0.0  # its longer side, in lines of text
    width_on_paper: float = 0.0  # to start from, for a diagram that would fill any width


class Scene(NamedTuple):
    """One figure. Its panels stand side by side as far as there is room, and `notes` go below."""

    panels: tuple[Panel, ...]
    description: str
    notes: tuple[Math, ...] = ()
    has_one_scale: bool = True

    @property
    def items(self) -> Iterator[Item]:
        return (item for panel in self.panels for item in panel.items)


def line(style: Style, *places: complex) -> Polyline:
    return Polyline(tuple(map(Spot, places)), style)
