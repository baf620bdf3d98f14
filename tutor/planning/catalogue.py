"""The free bodies that the planner may choose from, and their equations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Literal

from sympy import S

from tutor.mechanics.cuts import Cuts
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.one_way import counter_pairs
from tutor.mechanics.rules import Slack
from tutor.mechanics.structure import Part, PartKind, Role
from tutor.mechanics.symmetry import Mirror, find_mirror
from tutor.planning import costs
from tutor.planning.candidate_sums import Sums
from tutor.planning.impending import proportions_of
from tutor.planning.inspection import inspections
from tutor.planning.lines_of_action import LinesOfAction
from tutor.planning.relations import equal_reactions, relation, symmetry_options
from tutor.planning.route import Body, Move, Option

Method = Literal["auto", "joints", "sections", "triangles", "areas"]
"""`triangles` is by joints, with those of three forces first."""

_SMALL_TRUSS = 45  # members; every section of it is looked at, and of a larger one those near the targets
_MOST_SECTIONS_IN_SPACE = 4  # through one member
_MOST_ASSEMBLIES = 70
_MOST_UNKNOWNS_ON_ASSEMBLY = 9


class Catalogue:
    """Everything is made when it is first asked for, and kept."""

    def __init__(
        self, equilibrium: Equilibrium, method: Method = "auto", conditions: Sequence[Option] = ()
    ) -> None:
        self.equilibrium, self.structure = equilibrium, equilibrium.structure
        self.method, self.conditions = method, conditions
        self.by_triangles = method == "triangles"
        # A link to the ground is a support with one unknown, so the planner's whole leaves its pin behind.
        self.whole: Body = frozenset(self.structure.parts).difference(self.structure.anchors)
        self.is_small = len(self.structure.two_force) <= _SMALL_TRUSS
        self.body_equations = 3 if self.structure.dimensions == 2 else 6
        self.pair_cost = costs.PAIR if self.structure.is_pin_jointed else costs.PAIR_IN_FRAME
        self.gauged: set[str] = set()  # members whose given force statics can check
        self.proportions = proportions_of(self.structure)
        self._lines = LinesOfAction(equilibrium.wrenches)
        self._sums: dict[Body, Sums] = {}
        self._inspections: dict[Part, list[Option]] = {}
        self._sections: dict[tuple[str, int], list[Body]] = {}
        self._sides: dict[tuple[Cuts, tuple[str, ...]], list[Body]] = {}
        self._cut_of: dict[Body, tuple[str, ...]] = {}

    def sums(self, body: Body) -> Sums:
        if body not in self._sums:
            self._sums[body] = Sums(
                self._lines,
                body,
                *self._costs(body),
                self._cut_of.get(body, ()),
                self.proportions,
            )
            self._sums[body].gauged = self.gauged
        return self._sums[body]

    def _costs(self, body: Body) -> tuple[float, float]:
        """Of drawing the body, and on top of each of its equations."""
        if len(body) >= max(2, len(self.whole)):
            return costs.WHOLE, 0
        if len(body) == 1 and next(iter(body)).kind == PartKind.PIN:
            return costs.JOINT, costs.AGAINST_SECTIONS * (self.method == "sections")
        if self.structure.is_pin_jointed:
            extra_cuts = max(0, len(self._cut_of.get(body, ())) - self.body_equations)
            return costs.SECTION + costs.EXTRA_CUT * extra_cuts**3, costs.AGAINST_JOINTS * (
                self.method in ("joints", "triangles")
            )
        return (costs.MEMBER, 0) if len(body) == 1 else (costs.ASSEMBLY + len(body), 0)

    @cached_property
    def zeros(self) -> frozenset[int]:
        equilibrium = self.equilibrium
        unknowns = self.structure.unknowns if equilibrium.holds else ()
        return frozenset(
            u.index for u in unknowns if equilibrium.is_determinate(u) and not equilibrium.value(u)
        )

    def inspections(self, part: Part) -> list[Option]:
        if part not in self._inspections:
            applies = part.kind == PartKind.PIN and self.equilibrium.holds
            self._inspections[part] = inspections(self.structure, part, self.zeros) if applies else []
        return self._inspections[part]

    @cached_property
    def mirror(self) -> Mirror | None:
        problem = self.structure.problem
        is_of_use = self.equilibrium.holds and (problem.symmetric or not problem.has_friction)
        return find_mirror(self.structure) if is_of_use else None

    @cached_property
    def symmetry(self) -> list[Option]:
        return symmetry_options(self.equilibrium, self.mirror) if self.mirror else []

    @cached_property
    def equal_reactions(self) -> list[Option]:
        return equal_reactions(self.equilibrium, self.mirror, self.sums(self.whole)) if self.mirror else []

    @cached_property
    def slack_of(self) -> dict[frozenset[int], int]:
        """For each pair of counters, the one that is slack."""
        slack = self.equilibrium.slack
        pairs = counter_pairs(self.structure) if slack else []
        return {
            frozenset(u.index for u in pair): each.index for pair in pairs for each in pair if each in slack
        }

    def slack_option(self, index: int, body: Body) -> Option:
        return relation(self.structure, body, Slack(), {self.structure.unknowns[index]: S.One})

    def between_counters(self, option: Option, left: frozenset[int]) -> Move | None:
        """If `left` are two counters that act opposite ways in this equation, it shows which is slack."""
        slack = self.slack_of.get(left)
        if slack is None or option.rule:
            return None
        (acting,) = left - {slack}
        are_opposed = option.row[slack] * option.row[acting] < 0
        return Move((self.slack_option(slack, option.body), option), (slack, acting)) if are_opposed else None

    @cached_property
    def parts_of(self) -> dict[int, list[Part]]:
        """The parts that each unknown acts on."""
        parts: dict[int, list[Part]] = defaultdict(list)
        for force in self.structure.forces:
            if force.unknown is not None:
                parts[force.unknown.index] += (end.part for end in (force.on, force.by) if end is not None)
        return parts

    def bodies(self, near: Collection[int]) -> list[Body]:
        """The free bodies worth a look for the unknowns `near`."""
        structure = self.structure
        if not structure.is_pin_jointed:
            return self._frame_bodies
        focus = [
            structure.unknowns[index].owner
            for index in sorted(near)
            if structure.unknowns[index].role == Role.MEMBER
        ]
        pins: Iterable[Part] = structure.parts
        if not self.is_small:
            close = self._around(
                dict.fromkeys(part for index in sorted(near) for part in self.parts_of[index])
            )
            held = (force.on.part for force in structure.forces if force.role == Role.REACTION)
            pins = dict.fromkeys([*close, *held])
        bodies = [self.whole, *(frozenset([pin]) for pin in pins), *self._sections_near(focus)]
        counters = (structure.unknowns[index].owner for index in self.slack_of.values())
        bodies += (body for member in counters for body in self.sections_through(member, 4))
        return list(dict.fromkeys(bodies))

    def _sections_near(self, focus: list[str]) -> list[Body]:
        bodies: list[Body] = []
        if self.structure.dimensions == 2:
            for member in self.structure.two_force if self.is_small else self._members_at(focus):
                bodies += self.sections_through(member, 4 if self.is_small else 3)
            for member in focus if len(focus) <= 6 else ():
                bodies += self.sections_through(member, 5 if self.is_small else 4)
        elif self.is_small and len(focus) <= 6:
            for member in focus:
                sides = sorted(
                    self.sections_through(member, 6), key=lambda side: len(self.sums(side).unknowns)
                )
                bodies += sides[:_MOST_SECTIONS_IN_SPACE]
        return bodies

    def options(self, near: Collection[int]) -> list[Option]:
        bodies = self.bodies(near)
        found = [option for body in bodies for option in self.sums(body).options]
        found += (
            option for body in bodies if len(body) == 1 for option in self.inspections(next(iter(body)))
        )
        return [*found, *((*self.symmetry, *self.equal_reactions) if self.is_small else ()), *self.conditions]

    def _around(self, parts: Iterable[Part]) -> list[Part]:
        forces = (force for part in parts for force, _ in self.structure.forces_on[part])
        return list(
            dict.fromkeys(end.part for force in forces for end in (force.on, force.by) if end is not None)
        )

    def _members_at(self, members: Iterable[str]) -> list[str]:
        pins = (Part(PartKind.PIN, point) for member in members for point in self.structure.two_force[member])
        forces = (force for pin in pins for force, _ in self.structure.forces_on[pin])
        return list(dict.fromkeys(force.owner for force in forces if force.role == Role.MEMBER))

    @cached_property
    def _cuts(self) -> list[Cuts]:
        """A tower on two pins falls into three when it is cut, and the free piece is a section too."""
        reactions = sum(unknown.role == Role.REACTION for unknown in self.structure.unknowns)
        return [
            Cuts(self.structure),
            *([Cuts(self.structure, grounded=True)] if reactions > self.body_equations else ()),
        ]

    def sections_through(self, member: str, most: int) -> list[Body]:
        if (member, most) not in self._sections:
            self._sections[member, most] = [
                side
                for cuts in self._cuts
                for cut in cuts.through([member], most)
                for side in self._sides_of(cuts, cut)
            ]
        return self._sections[member, most]

    def _sides_of(self, cuts: Cuts, cut: tuple[str, ...]) -> list[Body]:
        if (cuts, cut) not in self._sides:
            sides = cuts.sides(cut)
            # All but one joint is that joint again, with the whole truss's equations on top.
            if min(map(len, sides), default=0) < 2:
                sides = []
            elif cuts is not self._cuts[0]:
                is_held = any(
                    f.role == Role.REACTION for part in sides[0] for f, _ in self.structure.forces_on[part]
                )
                free = sides[1] if is_held else sides[0]
                sides = [] if free in self._cut_of or free == self.whole else [free]
            self._sides[cuts, cut] = sides
            self._cut_of.update(dict.fromkeys(sides, cut))
        return self._sides[cuts, cut]

    @cached_property
    def _frame_bodies(self) -> list[Body]:
        """The whole, each part, and sub-assemblies: small ones, and those that lack only a little."""
        parts = self.structure.parts
        singles = [frozenset([part]) for part in parts]
        found = dict.fromkeys(self.whole - single for single in singles if len(self.whole) > 2)
        layer = singles
        while layer and len(found) < _MOST_ASSEMBLIES:
            order = {part: index for index, part in enumerate(parts)}
            grown = (
                body | {part}
                for body in layer
                for part in self._around(sorted(body, key=order.__getitem__))
                if part not in body
            )
            layer = list(dict.fromkeys(grown))[:_MOST_ASSEMBLIES]
            found.update(dict.fromkeys(layer))
        assemblies = (
            body for body in found if len(body) > 1 and body <= self.whole and self._is_connected(body)
        )
        plain = [body for body in assemblies if len(self.sums(body).unknowns) <= _MOST_UNKNOWNS_ON_ASSEMBLY]
        return list(dict.fromkeys([self.whole, *singles, *plain]))

    def _is_connected(self, body: Body) -> bool:
        reached = {next(iter(body))}
        while fresh := body.intersection(self._around(reached)) - reached:
            reached |= fresh
        return len(reached) == len(body)
