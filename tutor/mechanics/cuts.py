"""The sections that can be passed through a structure's two-force members."""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from tutor.mechanics.structure import Part, Role, Structure


class Cuts:
    """Finds cuts near a member without walking the whole structure.

    Each member has a mark, such that the marks of a set cancel just when it is a cut: a member outside
    a spanning tree has a random mark, and a member of the tree those of the loops that it closes.
    """

    def __init__(self, structure: Structure, grounded: bool = False) -> None:
        """With `grounded`, the supports are joined through the ground, and so stay on one side."""
        self.links: dict[Part, list[tuple[int, Part]]] = {part: [] for part in structure.parts}
        self.ends: list[tuple[Part, Part]] = []
        self.names: list[str | None] = []  # None for what cannot be cut
        self.index: dict[str, int] = {}
        for force in structure.forces:
            if force.by is None or force.by.part == force.on.part:
                continue
            is_member = force.role == Role.MEMBER
            if is_member and self.index.setdefault(force.owner, len(self.ends)) != len(self.ends):
                continue
            self._join(force.on.part, force.by.part, force.owner if is_member else None)
        held = dict.fromkeys(force.on.part for force in structure.forces if force.role == Role.REACTION)
        for first, second in pairwise(held if grounded else ()):
            self._join(first, second, None)
        self.marks = self._marks()

    def _join(self, first: Part, second: Part, name: str | None) -> None:
        self.links[first].append((len(self.ends), second))
        self.links[second].append((len(self.ends), first))
        self.ends.append((first, second))
        self.names.append(name)

    def _marks(self) -> list[int]:
        reached_by: dict[Part, int | None] = {}
        for root in self.links:
            queue = deque([root] if root not in reached_by else [])
            reached_by.setdefault(root, None)
            while queue:
                for link, other in self.links[queue.popleft()]:
                    if other not in reached_by:
                        reached_by[other] = link
                        queue.append(other)
        tree, draw = set(reached_by.values()), random.Random(0)
        marks = [0 if link in tree else draw.getrandbits(96) for link in range(len(self.ends))]
        for part, upward in reversed(reached_by.items()):
            for link, _ in self.links[part] if upward is not None else ():
                if link != upward and upward is not None:
                    marks[upward] ^= marks[link]
        return marks

    def through(self, members: Sequence[str], most: int) -> Iterator[tuple[str, ...]]:
        """The cuts of at most `most` members that pass through all of `members`."""
        if not all(member in self.index for member in members):
            return
        start = frozenset(self.index[member] for member in members)
        seen, stack = {start}, [start]
        while stack:
            cut = stack.pop()
            mark = 0
            for link in cut:
                mark ^= self.marks[link]
            if not mark:
                yield tuple(self.names[link] or "" for link in sorted(cut))
            elif len(cut) < most:
                # A cut crosses every loop an even number of times, so it needs one more link of this one.
                for link in self._loop(cut):
                    larger = cut | {link}
                    fits = len(larger) < most or self.marks[link] == mark
                    if fits and self.names[link] is not None and larger not in seen:
                        seen.add(larger)
                        stack.append(larger)

    def _loop(self, cut: frozenset[int]) -> list[int]:
        """A short way round one of the cut links, or nothing if there is none within a few links."""
        for reach in (2, 4, 12):
            for link in sorted(cut):
                if path := self._path(*self.ends[link], cut, reach):
                    return path
        return []

    def _path(self, start: Part, goal: Part, cut: frozenset[int], reach: int) -> list[int]:
        paths: dict[Part, list[int]] = {start: []}
        queue = deque([start])
        while queue:
            part = queue.popleft()
            for link, other in self.links[part]:
                if link not in cut and other not in paths:
                    paths[other] = [*paths[part], link]
                    if other == goal:
                        return paths[other]
                    if len(paths[other]) < reach:
                        queue.append(other)
        return []

    def sides(self, members: Collection[str]) -> list[frozenset[Part]]:
        """The two sides of a cut; none if it leaves more than two pieces."""
        cut = {self.index[member] for member in members}
        sides = []
        for start in self.ends[min(cut)]:
            side, queue = {start}, [start]
            while queue:
                for link, other in self.links[queue.pop()]:
                    if other not in side and link not in cut:
                        side.add(other)
                        queue.append(other)
            sides.append(frozenset(side))
        is_clean = all(sum(end in side for end in self.ends[link]) == 1 for link in cut for side in sides)
        return sides if is_clean else []
