"""A truss under its working names (L0, U1), and how it is lettered, loaded and put as a question."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase
from typing import TypeAlias

from tutor.base.frozen import frozen
from tutor.course.dice import Dice
from tutor.course.generate.draft import Draft, Place, force, member_force, reaction

Bar: TypeAlias = tuple[str, str]

_MOST_MEMBERS_ALL_ASKED = 9
_MOST_JOINTS_PARTLY_LOADED = 9
_MOST_MEMBERS_OF_AN_EXERCISE = 100

# Panel widths and depths, most of which make a right triangle with whole sides.
_METRES = ((4, 3), (3, 4), (2, 1.5), (2.4, 1.8), (3, 2.25), (3.6, 2.7), (2.4, 3.2), (3, 3), (4, 4), (6, 4.5))
_FEET = ((8, 6), (12, 9), (9, 12), (16, 12), (12, 16), (20, 15), (15, 20), (10, 10), (10, 7.5), (15, 8))


@frozen
class Scale:
    """The units of a truss, and the size of one panel."""

    units: tuple[str, str]
    width: float
    depth: float


def pick_scale(dice: Dice, *, low: bool = False) -> Scale:
    """With `low`, a panel is wider than it is deep."""
    units, sizes = (("ft", "kip"), _FEET) if dice.one_in(3) else (("m", "kN"), _METRES)
    return Scale(units, *dice.pick([size for size in sizes if not low or size[0] > size[1]]))


@dataclass
class Lattice:
    """`cuts` are the sets of members that a section is worth taking through."""

    title: str
    units: tuple[str, str]
    joints: dict[str, Place] = field(default_factory=dict)
    bars: list[Bar] = field(default_factory=list)
    supports: dict[str, str] = field(default_factory=dict)
    loads: list[tuple[str, float, str]] = field(default_factory=list)
    cuts: list[list[Bar]] = field(default_factory=list)
    asked_reaction: str = ""

    def chain(self, *joints: str) -> None:
        self.bars += pairwise(joints)

    def rest_on(self, dice: Dice, left: str, right: str) -> None:
        kinds = ("roller", "pin") if dice.one_in(4) else ("pin", "roller")
        self.supports = dict(zip((left, right), kinds, strict=True))

    def load_unit(self, dice: Dice, panels: int) -> int:
        """A load that the supports of so many equal panels share without an endless decimal."""
        least = next((factor for factor in (9, 7, 11, 3) if panels % factor == 0), 1)
        sizes = (2, 3, 4, 5, 6) if self.units[1] == "kip" else (4, 5, 6, 8, 9, 10, 12)
        return dice.pick([size for size in sizes if size % least == 0] or [least])

    def load_deck(self, dice: Dice, deck: Sequence[str], panels: int) -> None:
        """The same load all along, or loads of different sizes at a few joints."""
        unit = self.load_unit(dice, panels)
        if len(deck) > _MOST_JOINTS_PARTLY_LOADED or (len(deck) > 2 and dice.one_in(4)):
            size = unit * dice.between(1, 3)
            self.loads += ((joint, size, "down") for joint in deck)
            return
        loaded = dice.shuffled(deck)[: dice.between(2, 3)]
        self.loads += ((joint, unit * dice.between(1, 4), "down") for joint in deck if joint in loaded)

    def load_roof(self, dice: Dice, rafters: Sequence[str]) -> None:
        """A roof's weight, with half a panel's share at each eave; or loads at a few joints."""
        if dice.one_in(2):
            self.load_deck(dice, rafters[1:-1], len(rafters) - 1)
            return
        size = dice.pick((1, 2, 3, 4) if self.units[1] == "kip" else (2, 3, 4, 5, 6, 8, 10, 12))
        eaves = (rafters[0], rafters[-1])
        self.loads += ((joint, size / 2 if joint in eaves else size, "down") for joint in rafters)

    def draft(self, dice: Dice) -> Draft:
        order = sorted(self.joints, key=self.joints.__getitem__)
        rank = {joint: index for index, joint in enumerate(order)}
        is_lettered = len(order) <= len(ascii_uppercase)
        name = dict(zip(order, ascii_uppercase if is_lettered else order, strict=False))

        def spelled(bar: Bar) -> str:
            return ("" if is_lettered else "-").join(name[end] for end in sorted(bar, key=rank.__getitem__))

        members = [
            spelled(bar) for bar in sorted(self.bars, key=lambda bar: sorted(map(rank.__getitem__, bar)))
        ]
        cuts = [[spelled(bar) for bar in cut] for cut in dice.shuffled(self.cuts)]
        best_first = dict.fromkeys([*(member for cut in cuts for member in cut), *dice.shuffled(members)])
        asks = [reaction(name[self.asked_reaction])] if self.asked_reaction else []
        asks += map(member_force, best_first)
        usual = len(cuts[0]) if cuts else 3
        if len(members) <= _MOST_MEMBERS_ALL_ASKED and not self.asked_reaction:
            usual = len(members)
        return Draft(
            self.title,
            self.units,
            {name[joint]: self.joints[joint] for joint in order},
            members,
            dict(sorted((name[joint], kind) for joint, kind in self.supports.items())),
            [
                force(name[at], size, way)
                for at, size, way in sorted(self.loads, key=lambda load: rank[load[0]])
            ],
            asks,
            usual if len(members) <= _MOST_MEMBERS_OF_AN_EXERCISE else None,
        )
