"""One arrow of a free-body diagram, as the student put it into words."""

from __future__ import annotations

from enum import StrEnum

from tutor.base.frozen import frozen


class LoadKind(StrEnum):
    LOAD = "load"
    WEIGHT = "weight"
    COUPLE = "couple"
    DISTRIBUTED = "distributed"


class WayKind(StrEnum):
    WORD = "word"  # up, up-left, T, cw
    ANGLE = "angle"
    AXIS = "axis"  # horizontal or vertical, in either sense
    ALONG = "along"
    ACROSS = "across"
    TOWARDS = "towards"
    AWAY = "away"


@frozen
class ArrowWay:
    kind: WayKind
    text: str


class PlaceKind(StrEnum):
    NAMED = "named"  # a point or a member
    COORDINATES = "coordinates"
    DISTANCE = "distance"  # from the point `of`, else along x
    MIDDLE = "middle"
    CENTROID = "centroid"
    GRAVITY = "centre of gravity"


@frozen
class Whereabouts:
    """`side` is the word, such as `left`, that says which way from `of` a distance runs."""

    kind: PlaceKind
    text: str = ""
    of: str = ""
    side: str = ""


@frozen
class ArrowItem:
    """`name` is a force's, and `label` the student's own. With `is_plural`, it is all of its kind."""

    name: str = ""
    label: str = ""
    size: str = ""
    kind: LoadKind | None = None
    is_plural: bool = False
    way: ArrowWay | None = None
    place: Whereabouts | None = None

    @property
    def shown(self) -> str:
        return self.label or self.name or self.size or self.kind or ""
