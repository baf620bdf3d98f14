"""An arrow's way and place as numbers, to be held against those of a force."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TypeAlias

from tutor.base import vectors
from tutor.base.errors import refuse, suggestion
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Role
from tutor.practice.judge.diagrams.items import ArrowWay, PlaceKind, WayKind, Whereabouts
from tutor.practice.judge.phrases.ways import PULLS, WAYS
from tutor.practice.judge.reading.rounding import rounding_of
from tutor.practice.judge.reading.sides import read_side
from tutor.practice.judge.reading.vocabulary import Vocabulary
from tutor.problem.model import DistributedLoad
from tutor.problem.read.senses import TURNING

Floats: TypeAlias = tuple[float, ...]

_IN_LINE = math.cos(math.radians(1.0))
_CENTRES = {PlaceKind.GRAVITY: (Role.WEIGHT,), PlaceKind.CENTROID: (Role.WEIGHT, Role.RESULTANT)}
_SIDES = {"left": (0, -1), "right": (0, 1), "above": (1, 1), "below": (1, -1)}


def unit(vector: Sequence[float]) -> Floats:
    length = math.hypot(*vector) or 1.0
    return tuple(each / length for each in vector)


def _dot(first: Floats, second: Floats) -> float:
    return sum(a * b for a, b in zip(first, second, strict=False))


class Lie:
    """How things lie on one free body, at the first sample of the problem's letters."""

    def __init__(self, vocabulary: Vocabulary, body: FreeBody) -> None:
        self.vocabulary, self.body, self.subject = vocabulary, body, vocabulary.subject
        self.structure, self.number = self.subject.structure, self.subject.samples[0].number

    def at(self, action: Action) -> Floats:
        return tuple(map(self.number, action.at))

    def point(self, name: str) -> Floats:
        return tuple(map(self.number, self.subject.problem.points[self.point_named(name)]))

    def point_named(self, word: str) -> str:
        points = self.subject.problem.points
        if word not in points and word.upper() not in points:
            raise refuse(f"there is no point '{word[:40]}'", fix=suggestion(word[:40], points))
        return word if word in points else word.upper()

    def direction(self, action: Action) -> Floats:
        """In which it acts; for an unknown, in its usual sense."""
        sign = action.side * math.copysign(1, self.number(action.force.size))
        return unit([sign * self.number(each) for each in action.force.direction.vector])

    def vector(self, way: ArrowWay, at: Floats | None) -> Floats | None:
        """None for tension and compression, and for a way that depends on a place that is not given."""
        count, is_z_up = self.structure.dimensions, self.subject.problem.up == "z"
        if way.kind == WayKind.ANGLE:
            angle = math.radians(self.measure(way.text.split("d")[0].split("°")[0]))
            return math.cos(angle), math.sin(-angle if "below" in way.text else angle)
        if way.kind in (WayKind.ALONG, WayKind.ACROSS):
            line = self._line(way.text)
            return line if way.kind == WayKind.ALONG else (-line[1], line[0])
        if way.kind in (WayKind.TOWARDS, WayKind.AWAY):
            reach = None if at is None else vectors.minus(self.point(way.text), at)
            return (
                unit(vectors.times(1 if way.kind == WayKind.TOWARDS else -1, reach))
                if reach and any(reach)
                else None
            )
        word = {"h": "right", "v": "up"}[way.text[0].lower()] if way.kind == WayKind.AXIS else way.text
        if word in TURNING:
            return 0.0, 0.0, TURNING[word]
        if word not in WAYS:
            return None
        is_upright = is_z_up and word in ("up", "down", "↑", "↓")
        return unit((0, 0, WAYS[word][1]) if is_upright else WAYS[word][:count])

    def _line(self, word: str) -> Floats:
        member = member_named(self.structure, word)
        points = word if member is None else self.structure.members[member].points
        if member is None and len(word) != 2:
            raise refuse(
                f"there is no member '{word[:40]}'", fix=suggestion(word[:40], self.structure.members)
            )
        return unit(vectors.minus(self.point(points[-1]), self.point(points[0])))

    def agreement(self, way: ArrowWay | None, action: Action) -> int | None:
        """1 with the force, -1 against it, and 0 on its line with no sense given. None if off its line."""
        if way is None:
            return 0
        is_axial = action.force.role in (Role.MEMBER, Role.CABLE)
        if way.kind == WayKind.WORD and way.text in PULLS:
            return (
                PULLS[way.text] * int(math.copysign(1, self.number(action.force.size))) if is_axial else None
            )
        drawn, own = self.vector(way, self.at(action)), self.direction(action)
        if drawn is None:  # towards the very point at which it acts
            return (1 if way.kind == WayKind.AWAY else -1) if is_axial else 0
        if self.structure.dimensions == 2 and action.force.is_couple != (len(drawn) == 3):
            return None
        along = _dot(drawn, own)
        if way.kind == WayKind.WORD and sum(map(bool, drawn)) == 2:  # up-left is anywhere in that quarter
            is_in_line = all(a * b * along > 1e-12 for a, b in zip(drawn[:2], own, strict=False))
        else:
            is_in_line = abs(along) >= _IN_LINE
        has_sense = way.kind not in (WayKind.ALONG, WayKind.ACROSS, WayKind.AXIS)
        return (int(math.copysign(1, along)) if has_sense else 0) if is_in_line else None

    def measure(self, text: str) -> float:
        side = read_side(text, self.vocabulary)
        if side.names:
            raise refuse(f"'{text[:40]}' has an unknown force in it", fix="part the forces with commas")
        return side.totals[0]

    def is_at(self, place: Whereabouts | None, action: Action, at: Floats | None = None) -> bool:
        """`at` is where several forces act together, if `action` is just one of them."""
        if place is None:
            return True
        at = at or self.at(action)
        if place.kind in _CENTRES:
            return action.force.role in _CENTRES[place.kind] and self._is_on(place.of, action)
        if place.kind == PlaceKind.NAMED and (owner := self.owner(place.text)):
            return self._is_on(owner, action)
        if place.kind == PlaceKind.NAMED and self.point_named(place.text) == action.point:
            return True
        if place.kind == PlaceKind.DISTANCE:
            return self._is_so_far(place, action, at)
        spot = self.spot(place, action)
        slack = (0.01 if place.kind == PlaceKind.COORDINATES else 1e-6) * (self.extent or math.hypot(*at) / 2)
        return spot is not None and math.dist(spot, at) <= slack

    def owner(self, word: str) -> str | None:
        """The member or cable that a word names, unless it is a point."""
        if word in self.subject.problem.points:
            return None
        is_cable = any(cable.name == word for cable in self.subject.problem.cables)
        return word if is_cable else member_named(self.structure, word) or self._stretch(word)

    def _stretch(self, word: str) -> str | None:
        """The member that has both of two points, as `BC` is part of `ABCD`."""
        members = self.structure.members.values() if len(word) == 2 else ()
        return next((member.name for member in members if set(word) <= set(member.points)), None)

    def _is_on(self, word: str, action: Action) -> bool:
        force, owner = action.force, self.owner(word) if word else None
        member = self.structure.members.get(owner or "")
        return (
            not word
            or owner in (force.owner, force.on_member)
            or bool(member and action.point in member.points)
        )

    @property
    def extent(self) -> float:
        places = [self.point(name) for name in self.body.points]
        return max((max(each) - min(each) for each in zip(*places, strict=True)), default=0.0)

    def _ends(self, action: Action | None, word: str = "") -> tuple[Floats, Floats]:
        """Of the stretch that is named; else of the force's own stretch or member; else of the body."""
        source = None if action is None else action.force.source
        owner = self.owner(word) if word else None if action is None else action.force.owner
        points = self.structure.members[owner].points if owner in self.structure.members else self.body.points
        if len(word) == 2 and set(word) <= set(points):
            points = tuple(word)
        elif not word and isinstance(source, DistributedLoad):
            points = source.start, source.end
        return self.point(points[0]), self.point(points[-1])

    def _is_so_far(self, place: Whereabouts, action: Action, at: Floats) -> bool:
        distance = self.measure(place.text)
        if place.of:
            reach = vectors.minus(at, self.point(place.of))
            axis, sign = _SIDES.get(place.side, (0, 0))
            readings = [reach[axis] * sign] if sign else [math.hypot(*reach), abs(reach[0]) or math.inf]
            span = math.dist(*self._ends(action))
            readings += [readings[0] / span] if span and "/" in place.text and distance < 1 else []
        else:
            readings = [at[0], at[0] - min(self.point(name)[0] for name in self.body.points)]
        slack = max(0.01, rounding_of(place.text) if "." in place.text else 0.0) * abs(distance)
        return any(abs(each - distance) <= slack + 1e-9 for each in readings)

    def spot(self, place: Whereabouts | None, action: Action | None) -> Floats | None:
        """Where to show an arrow that was meant for `action`."""
        own = None if action is None else self.at(action)
        if place is None or place.kind in _CENTRES:
            return own
        if place.kind == PlaceKind.COORDINATES:
            spot = tuple(map(self.measure, place.text.split(",")))
            return spot if len(spot) == self.structure.dimensions else None
        if place.kind == PlaceKind.NAMED and not self.owner(place.text):
            return self.point(place.text)
        start, end = self._ends(action, place.of if place.kind == PlaceKind.MIDDLE else "")
        if place.kind != PlaceKind.DISTANCE:
            middle = tuple((a + b) / 2 for a, b in zip(start, end, strict=True))
            return middle if place.kind == PlaceKind.MIDDLE else own or middle
        distance = max(-self.extent, min(self.measure(place.text), 2 * self.extent))
        if not place.of:
            return distance, *(own or start)[1:]
        origin = self.point(place.of)
        far = max(start, end, key=lambda each: math.dist(each, origin))
        return vectors.plus(origin, vectors.times(distance, unit(vectors.minus(far, origin))))
