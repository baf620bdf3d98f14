"""Whether a structure and its loads are their own mirror image, and which forces then go in pairs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from decimal import Decimal

from tutor.base import numeric, vectors
from tutor.base.frozen import frozen
from tutor.base.linear import Row
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.vectors import Numbers
from tutor.mechanics.structure import End, Force, Part, PartKind, Role, Structure, Unknown


@frozen(eq=False)
class Mirror:
    """A reflection that reverses the coordinate `axis`.

    Each unknown of `images` is `sign` times its image. The reactions in `unmatched` have no image,
    such as the horizontal one at a pin opposite a roller: the symmetry holds only if they are zero.
    """

    axis: int
    middle: Decimal
    images: dict[Unknown, tuple[Unknown, int]]
    unmatched: tuple[Unknown, ...]

    def relations(self) -> list[tuple[Unknown, Unknown, int]]:
        """Each pair once. An unknown that is minus itself is zero."""
        pairs = self.images.items()
        return [
            (u, image, sign)
            for u, (image, sign) in pairs
            if u.index < image.index or (u is image and sign < 0)
        ]

    def rows(self) -> list[Row]:
        return [
            {u.index: ONE} if u is v else {u.index: ONE, v.index: -sign * ONE}
            for u, v, sign in self.relations()
        ]


@precise
def find_mirror(structure: Structure) -> Mirror | None:
    for axis in range(structure.dimensions):
        if mirror := _Reflection(structure, axis).mirror():
            return mirror
    return None


class _Reflection:
    def __init__(self, structure: Structure, axis: int) -> None:
        self.structure, self.axis = structure, axis
        self.geometry = structure.geometry
        along = [self.geometry.places[p][axis] for part in structure.parts for p in structure.points_of(part)]
        self.middle = (min(along) + max(along)) / 2 if along else ZERO
        self.is_flat = not along or numeric.is_zero(max(along) - min(along))
        self._part_keys: dict[tuple[Part, bool], Hashable] = {}
        self._headings: dict[Hashable, tuple[Hashable, int]] = {}

    def _place(self, place: Numbers, reflect: bool) -> Hashable:
        if reflect:
            place = (*place[: self.axis], 2 * self.middle - place[self.axis], *place[self.axis + 1 :])
        return vectors.key_of(place)

    def _part(self, part: Part, reflect: bool) -> Hashable:
        if (part, reflect) not in self._part_keys:
            places = (self.geometry.places[point] for point in self.structure.points_of(part))
            self._part_keys[part, reflect] = part.kind, frozenset(self._place(p, reflect) for p in places)
        return self._part_keys[part, reflect]

    def _end(self, end: End | None, is_couple: bool, reflect: bool) -> Hashable:
        if end is None:
            return None
        if is_couple or (end.part.kind == PartKind.PIN and not end.on_pulley):
            return self._part(end.part, reflect)
        return self._part(end.part, reflect), self._place(self.geometry.evaluate.vector(end.at), reflect)

    def _heading(self, force: Force, reflect: bool) -> tuple[Hashable, int]:
        """A key for the force's line, and which way along it the force points."""
        key = force.direction.vector, force.is_couple, reflect
        if key not in self._headings:
            along = self.geometry.unit(force.direction.vector)
            if reflect:
                # A mirror reverses a force across it, and a couple about any other axis.
                along = tuple(-c if (i == self.axis) != force.is_couple else c for i, c in enumerate(along))
            sign = next(numeric.sign(c) for c in along if numeric.sign(c))
            self._headings[key] = vectors.key_of(tuple(sign * c for c in along)), sign
        return self._headings[key]

    def _tally(self, forces: list[Force], reflect: bool) -> frozenset[tuple[Hashable, float]]:
        """What these forces put on each part, in a form that does not depend on how they were listed."""
        totals: dict[Hashable, Decimal] = defaultdict(Decimal)
        for force in forces:
            line, sign = self._heading(force, reflect)
            size = sign * self.geometry.evaluate(force.size)
            totals[self._end(force.on, force.is_couple, reflect), line, force.is_couple] += size
            if force.by is not None:
                totals[self._end(force.by, force.is_couple, reflect), line, force.is_couple] -= size
        return frozenset((key, float(size)) for key, size in totals.items() if not numeric.is_zero(size))

    def mirror(self) -> Mirror | None:
        structure = self.structure
        if self.is_flat or {self._part(p, False) for p in structure.parts} != {
            self._part(p, True) for p in structure.parts
        }:
            return None
        grouped: dict[Unknown | None, list[Force]] = defaultdict(list)
        for force in structure.forces:
            grouped[force.unknown].append(force)
        known = grouped.pop(None, [])
        if self._tally(known, False) != self._tally(known, True):
            return None
        alike: dict[Hashable, list[Unknown]] = defaultdict(list)
        for unknown in structure.unknowns:
            alike[self._tally(grouped[unknown], False)].append(unknown)
        images, unmatched = {}, []
        for unknown in structure.unknowns:
            image = self._tally(grouped[unknown], True)
            opposite = frozenset((key, -size) for key, size in image)
            found = [(other, 1) for other in alike.get(image, ())] + [
                (o, -1) for o in alike.get(opposite, ())
            ]
            found = [(other, sign) for other, sign in found if other.role == unknown.role]
            if len(found) == 1:
                images[unknown] = found[0]
            elif unknown.role == Role.REACTION and not found:
                unmatched.append(unknown)
            else:
                return None
        return Mirror(self.axis, self.middle, images, tuple(unmatched))
