"""What all figures of a structure have in common: members, joints and their letters, supports and loads."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise

from tutor.base.vectors import Vector, page_unit
from tutor.figures.friction.block_shapes import block_outline, surface_items
from tutor.figures.parts import fittings, forces, member_shapes
from tutor.figures.parts.forces import NOTHING, Known, sentence
from tutor.figures.parts.view import Projection, usual_length, view_of
from tutor.figures.scene import (
    Along,
    Arrow,
    ArrowSide,
    Axes,
    Couple,
    Dot,
    DotKind,
    Item,
    Label,
    Panel,
    Polyline,
    Spot,
    Style,
    Tag,
    line,
)
from tutor.mechanics.build.cable_runs import runs_of
from tutor.mechanics.freebody import Action, action_of
from tutor.mechanics.structure import Force, Role, Structure
from tutor.notation.nodes import Math, Name, Words
from tutor.notation.quantities import Notation
from tutor.problem.model import Cable, DistributedLoad, FloorLoad, Member, MemberKind, PointLoad


def spells_its_points(member: Member) -> bool:
    return sorted(member.name.replace("-", "")) == sorted("".join(member.points).replace("-", ""))


def _least_detail(
    structure: Structure, view: Projection, members: Iterable[Member], points: Collection[str], step: float
) -> float:
    """A short length that should be easy to see: a short member's, or that of a few radii of a pulley."""
    radii = [view.geometry.number(r) for name, r in structure.problem.pulleys.items() if name in points]
    spans = (abs(view.point(a) - view.point(b)) for member in members for a, b in pairwise(member.points))
    shortest = max(step / 1.6, 1.3 * min(spans, default=0.0))
    detail = min(filter(None, [step, shortest, *(3.5 * radius for radius in radii)]), default=0.0)
    members_overlap = len(view.axes) == 3 and structure.is_pin_jointed
    return detail * 0.55 if members_overlap else detail


def _rays(structure: Structure, view: Projection, members: Iterable[Member]) -> dict[str, list[complex]]:
    """The directions in which members leave each point."""
    rays: dict[str, list[complex]] = defaultdict(list)
    for member in members:
        points = member_shapes.shaft_of(structure, member) if len(view.axes) == 3 else member.points
        for a, b in pairwise(points):
            rays[a].append(page_unit(view.point(b) - view.point(a)))
            rays[b].append(-rays[a][-1])
    return rays


class Sketch:
    """A panel in the making, of some of a structure's members and points."""

    def __init__(
        self,
        structure: Structure,
        notation: Notation,
        member_names: Iterable[str] | None = None,
        points: Iterable[str] | None = None,
        about: Iterable[Collection[str]] = (),
    ) -> None:
        """If there are too many points, only those near each group of `about` are drawn."""
        self.structure, self.notation, self.problem = structure, notation, structure.problem
        chosen = [
            structure.members[name] for name in (structure.members if member_names is None else member_names)
        ]
        every = dict.fromkeys(self.problem.points if points is None else points)
        every.update((name, None) for member in chosen for name in (*member.points, member.cg) if name)
        whole = view_of(structure.geometry)
        self.step = usual_length(whole, (member.points for member in chosen[:400]))
        self.view: Projection = whole.around(every, about, self.step)
        hidden = self.view.hidden
        self.detail = _least_detail(structure, whole, chosen[:400], every, self.step)
        self.points = [name for name in every if name not in hidden]
        self.members = [member for member in chosen if any(name not in hidden for name in member.points)]
        self.items: list[Item] = []
        self.notes: list[Math] = []
        self.far_centres: dict[Vector, str] = {}  # moment centres off the figure, and the point nearest each
        self.rays = _rays(structure, whole, self.members)
        if hidden:
            self.notes.append(
                Words(f"Only {len(self.points)} of the {len(every)} joints are shown, with their forces.")
            )

    def shows(self, point: str | None) -> bool:
        return point not in self.view.hidden

    def shows_all(self, member: Member) -> bool:
        return all(map(self.shows, member.points))

    def panel(self, caption: Math | None = None, with_axes: bool = True) -> Panel:
        axes = [Axes(self.view.axes)] if len(self.view.axes) == 3 and with_axes else []
        return Panel((*self.items, *axes), caption, self.detail, 1.0 if len(self.points) > 1 else 0.55)

    def add_members(self, styles: Mapping[str, Style] | None = None, left_off: Collection[str] = ()) -> None:
        """`left_off` are pulleys that belong to another free body."""
        for member in self.members:
            self.items += member_shapes.member_items(
                self.structure, self.view, member, (styles or {}).get(member.name)
            )
        self.items += (
            member_shapes.pulley(self.structure, self.view, p)
            for p in self.points
            if p in self.problem.pulleys and p not in left_off
        )

    def add_points(self, centres: Collection[str] = ()) -> None:
        problem, structure = self.problem, self.structure
        restraints = () if structure.is_pin_jointed else (*problem.supports, *problem.connections)
        rigid = {
            each.point for each in restraints if each.type in ("contact", "face", "teeth", "fixed", "slider")
        }
        pinned = {each.point for each in restraints} | problem.pulleys.keys()
        meeting = Counter(
            p for m in (() if structure.is_pin_jointed else problem.members) for p in set(m.points)
        )
        for name in self.points:
            is_pin = name not in rigid and (name in pinned or meeting[name] > 1)
            if structure.is_pin_jointed:
                is_pin = bool(self.rays[name]) or len(self.points) == 1 or is_pin
            place = self.view.point(name)
            self.items.append(
                Dot(place, DotKind.CENTRE if name in centres else DotKind.PIN if is_pin else DotKind.POINT)
            )
            self.items.append(Tag(Spot(place), Label(Name(name))))

    def add_outside(self, name: str, kind: DotKind) -> None:
        """A point that is no part of what is drawn, but is referred to."""
        self.points.append(name)
        self.items += [Dot(self.view.point(name), kind), Tag(Spot(self.view.point(name)), Label(Name(name)))]

    def add_names(self) -> None:
        """Of the members whose names do not spell their points."""
        for member in self.members:
            if corners := block_outline(self.view, member):
                middle = sum(corners) / len(corners)
                spot = Spot((middle + max(corners, key=lambda each: each.real + each.imag)) / 2)
                self.items.append(Tag(spot, Label(Words(member.name), "dimension"), is_on_spot=True))
            elif (
                self.shows_all(member)
                and not spells_its_points(member)
                and not (len(self.members) == 1 and self.problem.has_friction)
            ):
                where = "through" if member.points[1:] else "at"
                entry = Words(f"{member.name} is {where} {', '.join(member.points)}")
                self.label_member(member, Label(Words(member.name), "dimension", entry=entry))

    def label_member(self, member: Member, label: Label) -> None:
        hub = member_shapes.wheel_centre(self.structure, self.view, member)
        places = member_shapes.outline(self.view, member)
        if len(self.view.axes) == 3:
            places = [self.view.point(name) for name in member_shapes.shaft_of(self.structure, member)]
        if hub is not None:
            centre = self.view.point(hub)
            radius = max(member_shapes.wheel_radii(self.structure, self.view, member, hub))
            self.items.append(Tag(Spot(centre + radius * page_unit(-0.45 + 1j), 0.1 - 0.3j), label, 0.3 - 1j))
        elif len(places) == 1:
            self.items.append(Tag(Spot(places[0], 0.5j), label, 1j))
        elif member.shape != "straight":
            middle = len(places) // 2
            self.items.append(
                Tag(Spot(places[middle]), label, places[middle] * 2 - places[0] - places[-1] or 1j)
            )
        else:
            start, end = max(pairwise(places), key=lambda pair: abs(pair[0] - pair[1]))
            self.items.append(
                Along(
                    start,
                    end,
                    label,
                    member.kind not in (MemberKind.SPRING, MemberKind.CYLINDER) and len(places) == 2,
                )
            )

    def add_supports(self, only: Collection[str] | None = None) -> None:
        for support in self.problem.supports:
            if self.shows(support.point) and (only is None or support.point in only):
                self.items += surface_items(self.view, support) or fittings.support(
                    self.view, support, self.rays[support.point], self._near(support.point)
                )

    def _near(self, point: str) -> list[complex]:
        """The directions of the cables and the close points that a pin's symbol should keep out of."""
        offsets = (self.view.point(name) - self.view.point(point) for name in self.points)
        ways = [page_unit(offset) for offset in offsets if 0 < abs(offset) < 0.3 * self.step]
        for force in (force for force in self.structure.forces if force.role == Role.CABLE):
            ends = ((force.on, 1), (force.by, -1))
            ways += [
                way * self.view.direction(force.direction.vector)
                for end, way in ends
                if end and end.point == point
            ]
        return ways

    def add_connections(self) -> None:
        meeting = Counter(name for member in self.members for name in set(member.points))
        for connection in self.problem.connections:
            if meeting[connection.point] > 1 and self.shows(connection.point):
                self.items += fittings.connection(self.view, connection)

    def add_cables(self, with_ends: bool, known: Known = NOTHING) -> None:
        """`with_ends` draws what is tied to the ground and what hangs free too."""
        for cable in self.problem.cables:
            for run in runs_of(cable, self.structure.geometry):
                start = self.view.at(run.start_at)
                if run.end is not None and {run.start.point, run.end.point} <= set(self.points):
                    self.items.append(line("cable", start, self.view.at(run.end_at)))
                    for stop, way in ((run.start, -1), (run.end, 1)):
                        if with_ends and self._is_anchor(stop.point):
                            direction = way * self.view.direction(run.direction.vector)
                            self.items += fittings.ground(self.view.point(stop.point), direction, 0.0)
                elif run.end is None and with_ends:
                    self._free_end(cable, known, run.start_at, run.direction is cable.start)

    def _is_anchor(self, point: str) -> bool:
        held = {*self.problem.pulleys, *(support.point for support in self.problem.supports)}
        return point not in held and not self.rays[point]

    def _free_end(self, cable: Cable, known: Known, rim: Vector, is_first: bool) -> None:
        pulls = [f for f in self.structure.forces if f.source is cable and f.by is None and f.on.at == rim]
        if not pulls:  # it is given no tension
            return
        given = cable.ends[0 if is_first else -1] if cable.ends else None
        mass = given.mass if given else None if is_first else cable.mass
        action = action_of(self.structure, pulls[0 if is_first else -1], 1)
        at, direction = self.view.at(action.at), self.view.direction(action.force.direction.vector)
        self.items.append(Polyline((Spot(at), Spot(at, direction * (2.2 if mass else 0.8))), "cable"))
        if mass is not None:
            self.items += member_shapes.block(at, direction, 2.2)
            self.items.append(
                Tag(
                    Spot(at, direction * 3.35),
                    Label(forces.mass_text(mass, self.notation), "load"),
                    direction,
                )
            )
            return
        pull = forces.arrow(
            self.view,
            action,
            forces.force_label(action.force, known, self.notation),
            None if known else self.notation,
        )
        assert isinstance(pull, Arrow)
        self.items.append(pull._replace(side=ArrowSide.AHEAD, clearance=0.5))

    def add_loads(self, known: Known = NOTHING, with_slopes: bool = True) -> None:
        """The loads as the problem gives them: masses, distributed loads and loads on the floor."""
        for force in self.structure.forces:
            if (
                force.role == Role.LOAD
                and not isinstance(force.source, FloorLoad)
                and self.shows(force.on.point)
            ):
                self.add_load(force, known, with_slopes)
        self.add_spreads((load for load in self.problem.loads if isinstance(load, DistributedLoad)), True)
        for load in self.problem.loads:
            if isinstance(load, FloorLoad) and self.shows(load.left) and self.shows(load.right):
                self._floor_load(load)

    def add_load(self, force: Force, known: Known, with_slope: bool) -> None:
        label = forces.force_label(force, known, self.notation)
        if isinstance(force.source, PointLoad) and force.source.mass is not None:
            label = Label(forces.mass_text(force.source.mass, self.notation), "load")
        self.items.append(self.arrow(action_of(self.structure, force, 1), label, with_slope))

    def arrow(self, action: Action, label: Label, with_slope: bool) -> Arrow | Couple:
        force = action.force
        is_unclear = sum(action.point in member.points for member in self.members) > 1
        is_loose = force.is_couple and action.point is None and force.on_member is not None
        hub = self._hub(self.structure.members[force.on_member or ""]) if is_loose else None
        if is_loose and len(self.members) > 1:
            is_unclear = any(
                member_shapes.wheel_centre(self.structure, self.view, each) for each in self.members
            )
        if force.role == Role.LOAD and force.on_member and is_unclear:
            label = Label(
                sentence(label.text, f"on {force.on_member}"), label.style, label.short or label.text
            )
        item = forces.arrow(self.view, action, label, self.notation if with_slope else None)
        if isinstance(item, Couple) and is_loose and not is_unclear and len(self.members) > 1:
            item = item._replace(on=force.on_member or "")
        return item if hub is None else item._replace(at=self.view.point(hub))

    def _hub(self, member: Member) -> str | None:
        """Where to show a couple that has no place of its own: at a wheel's centre, or a shaft's end."""
        if len(self.view.axes) == 2:
            return member_shapes.wheel_centre(self.structure, self.view, member)
        ends = member_shapes.shaft_of(self.structure, member)
        return min(ends[0], ends[-1], key=lambda name: sum(name in m.points for m in self.problem.members))

    def add_spreads(self, loads: Iterable[DistributedLoad], with_sizes: bool) -> None:
        every = (load for load in self.problem.loads if isinstance(load, DistributedLoad))
        tallest = max((abs(q) for load in every for q in forces.heights_of(self.view, load)), default=1.0)
        notation = self.notation if with_sizes else None
        shown = (load for load in loads if self.shows(load.start) and self.shows(load.end))
        # Two loads that meet at one height have one label there.
        self.items += dict.fromkeys(
            item for load in shown for item in forces.spread(self.view, load, tallest, notation)
        )

    def _floor_load(self, load: FloorLoad) -> None:
        left, right = self.view.point(load.left), self.view.point(load.right)
        place = left + (right - left) * self.view.geometry.number(load.distance) / abs(
            (right - left).real or 1
        )
        size = (
            forces.mass_text(load.mass, self.notation)
            if load.mass
            else self.notation.datum(load.size, "force")
        )
        direction = self.view.direction(load.direction.vector)
        slope = forces.slope_mark(load.direction, 1, size, self.notation)
        self.items.append(Arrow(place, direction, "load", Label(size, "load"), slope=slope))
