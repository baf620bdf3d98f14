"""The problem as it is set: enough to solve it from, and nothing of the answer."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import permutations

from tutor.base import vectors
from tutor.base.vectors import page_cross
from tutor.figures import descriptions
from tutor.figures.friction.block_shapes import incline_mark
from tutor.figures.friction.friction_marks import friction_notes
from tutor.figures.parts import forces
from tutor.figures.parts.dimensions import Dimensioning
from tutor.figures.parts.fittings import roller_side
from tutor.figures.parts.forces import sentence
from tutor.figures.parts.sketch import Sketch, spells_its_points
from tutor.figures.scene import Arrow, ArrowSide, Bearing, Label, Scene
from tutor.mechanics.freebody import action_of
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Role, Structure
from tutor.notation.nodes import EQUALS, Brackets, Math, Name, Operator, Words, listed, row
from tutor.notation.quantities import Notation
from tutor.problem.model import Direction, Member, MemberKind, PointLoad, Restraint

_CONNECTIONS = {"contact": "smooth contact", "slot": "smooth slot", "slider": "slider", "teeth": "gear teeth"}


def problem_figure(structure: Structure, notation: Notation) -> Scene:
    problem = structure.problem
    members = (member_named(structure, mention.text) for mention in problem.find[:3])
    asked = [point for name in members if name is not None for point in structure.members[name].points]
    loaded = [[load.at] for load in problem.loads if isinstance(load, PointLoad)]
    about = [asked, *([each.point] for each in problem.supports), *(loaded if len(loaded) < 4 else ())]
    sketch = Sketch(structure, notation, about=about)
    sketch.add_members()
    sketch.add_connections()
    sketch.add_supports()
    sketch.add_cables(with_ends=True)
    sketch.add_points()
    sketch.add_loads()
    sketch.add_names()
    if structure.has_moments(structure.parts) or any(map(structure.turns, structure.parts)):
        Dimensioning(sketch).add()
    _add_member_data(sketch)
    _add_restraint_data(sketch)
    sketch.notes += friction_notes(problem, notation)
    if problem.dimensions == 3:
        _add_load_directions(sketch)
    # A frame's joints, couples and lengths crowd together more than a truss's.
    panel = sketch.panel() if structure.is_pin_jointed else sketch.panel()._replace(least_size=10.0)
    return Scene((panel,), descriptions.of_problem(structure, notation), tuple(sketch.notes))


def _add_member_data(sketch: Sketch) -> None:
    if len(sketch.members) > 1 and any(len(m.points) > 2 and m.turns for m in sketch.members):
        # The lines alone do not say which way through a joint is one piece.
        pieces = (
            m.name if spells_its_points(m) else f"{m.name} ({' '.join(m.points)})" for m in sketch.members
        )
        sketch.notes.append(Words(f"members: {', '.join(pieces)}"))
    alike: dict[Math, list[str]] = {}
    for member in sketch.members:
        for fact in _facts(member, sketch.notation):
            alike.setdefault(fact, []).append(member.name)
    for fact, names in alike.items():
        who = "each member" if len(names) == len(sketch.members) > 2 else ", ".join(names)
        sketch.notes.append(sentence(f"{who}:", fact))
    for force in sketch.structure.forces:
        if force.role == Role.WEIGHT and isinstance(force.source, Member) and _has_arrow(force.source):
            label = Label(_weight(force.source, sketch.notation), "load")
            sketch.items.append(forces.arrow(sketch.view, action_of(sketch.structure, force, 1), label, None))
    for cable in sketch.problem.cables:
        if isinstance(cable.end, str) and cable.force is not None:
            sketch.notes.append(
                sentence(f"tension in {cable.name}:", sketch.notation.datum(cable.force, "force"))
            )


def _has_arrow(member: Member) -> bool:
    return not member.weight_per_length and (
        member.cg is not None or len(member.points) == 1 or not member.turns
    )


def _weight(member: Member, notation: Notation) -> Math:
    if member.mass is not None:
        return forces.mass_text(member.mass, notation)
    return notation.datum(member.weight, "intensity" if member.weight_per_length else "force")


def _facts(member: Member, notation: Notation) -> Iterator[Math]:
    if member.weight is not None and not _has_arrow(member):
        yield sentence("mass" if member.mass else "weight", _weight(member, notation))
    if member.force is not None:
        is_pushed = notation.geometry.number(member.force) < 0
        yield sentence(notation.datum(-member.force if is_pushed else member.force, "force"), "TC"[is_pushed])
    if member.stiffness is not None:
        spring = row(Name("k"), EQUALS, notation.datum(member.stiffness, "stiffness"))
        if member.free_length is not None:
            spring = sentence(
                spring, Operator(","), "free length", notation.datum(member.free_length, "length")
            )
        yield spring
    if member.kind in (MemberKind.CABLE, MemberKind.COUNTER):
        yield Words(f"{member.kind}, in tension only")
    if member.count > 1:
        yield Words(f"{member.count} side by side")


def _add_restraint_data(sketch: Sketch) -> None:
    problem = sketch.problem
    kinds: dict[Math, list[str]] = {}
    carried: dict[Math, list[str]] = {}
    for restraint in (*problem.supports, *problem.connections):
        if sketch.shows(restraint.point):
            is_support = restraint in problem.supports
            for fact in _restraint_facts(sketch, restraint, is_support):
                kinds.setdefault(fact, []).append(restraint.point)
            if (components := _components(sketch, restraint, is_support)) is not None:
                carried.setdefault(components, []).append(restraint.point)
            if len(restraint.forces) == 1 and problem.dimensions == 2:
                _add_normal(sketch, restraint, is_support)
    sketch.notes += (
        sentence(fact, f"at {', '.join(dict.fromkeys(points))}") for fact, points in kinds.items()
    )
    sketch.notes += (sentence(f"at {', '.join(points)}:", fact) for fact, points in carried.items())


def _restraint_facts(sketch: Sketch, restraint: Restraint, is_support: bool) -> Iterator[Math]:
    what = "support" if is_support else "connection"
    if restraint.type == "continues":
        yield Words(f"the {sketch.structure.noun} goes on")
    elif restraint.type == "universal":
        yield Words("universal joint")
    elif restraint.type in _CONNECTIONS and restraint.friction is None:
        yield Words(_CONNECTIONS[restraint.type])
    elif restraint.type == "slot" and is_support:
        yield Words("rough slot")
    if restraint.count > 1:
        yield Words(f"{restraint.count} {what}s side by side")


def _components(sketch: Sketch, restraint: Restraint, is_support: bool) -> Math | None:
    """What it carries, where its symbol does not say."""
    if restraint.to or restraint.friction:  # its couple only places the normal force, or is friction
        return None
    is_plain = restraint.type in ("pin", "fixed", "continues") or sketch.problem.dimensions == 2
    is_borrowed = is_support and bool(restraint.couples) and restraint.type not in ("fixed", "slider")
    if is_plain and restraint.type != "resists" and not is_borrowed:
        return None
    parts = [_component(sketch, "F", each) for each in restraint.forces]
    parts += [_component(sketch, "M", each) for each in restraint.couples]
    reactions = "reactions" if len(parts) > 1 else "reaction"
    return sentence(reactions if is_support else "the connection carries", listed(*parts))


def _add_normal(sketch: Sketch, restraint: Restraint, is_support: bool) -> None:
    """The slope of the one force that it carries, unless a member shows that."""
    if incline := incline_mark(sketch.view, restraint, sketch.notation):
        sketch.items += incline
        return
    point, (direction,) = restraint.point, restraint.forces
    normal, rays = sketch.view.direction(direction.vector), sketch.rays[restraint.point]
    mark = forces.slope_mark(direction, 1, Words(f"the normal at {point}"), sketch.notation)
    if mark is None or (not is_support and any(abs(page_cross(normal * 1j, ray)) < 1e-9 for ray in rays)):
        return
    if isinstance(mark, Bearing):
        # A terminal's symbols are square, and do not show which way it leans.
        side = "right" if normal.real * normal.imag > 0 else "left"
        mark = mark._replace(entry=sentence(mark.entry, Operator(","), f"rising to the {side}"))
    guide = Arrow(sketch.view.point(point), normal, "guide", slope=mark, heads=0)
    if is_support:
        way = roller_side(normal, rays)
        guide = guide._replace(side=ArrowSide.AHEAD if way == normal else ArrowSide.BEHIND, clearance=1.2)
    sketch.items.append(guide)


def _component(sketch: Sketch, letter: str, direction: Direction) -> Math:
    slope = sketch.structure.geometry.slope(direction)
    if slope.axis is not None:
        return Name(letter, vectors.AXES[slope.axis])
    return sentence(Name(letter), "along", _vector(sketch, direction))


def _vector(sketch: Sketch, direction: Direction) -> Math:
    slope = sketch.structure.geometry.slope(direction)
    way = sketch.view.numbers(direction.vector)
    for pair in (pair for member in sketch.members for pair in permutations(member.points[:6], 2)):
        span = sketch.view.numbers(vectors.minus(*(sketch.problem.points[name] for name in pair[::-1])))
        if vectors.dot(way, span) > (1 - 1e-12) * math.hypot(*way) * math.hypot(*span):
            return Words("the line from {} to {}".format(*pair))
    sides = (sign * side for sign, side in zip(slope.signs, slope.sides, strict=True))
    return Brackets(listed(*(sketch.notation.datum(side, "number") for side in sides)))


def _add_load_directions(sketch: Sketch) -> None:
    """Seen from one side, an arrow could point many ways. Only an upright one is left to the eye."""
    for force in sketch.structure.forces:
        if force.role != Role.LOAD or not sketch.shows(force.on.point):
            continue
        slope = sketch.structure.geometry.slope(force.direction)
        if slope.axis is None:
            way = _vector(sketch, force.direction)
        elif vectors.AXES[slope.axis] != sketch.problem.up:
            way = Name("−+"[slope.signs[slope.axis] > 0] + vectors.AXES[slope.axis])
        else:
            continue
        where = f"at {force.on.point} " if force.on.point else ""
        sketch.notes.append(sentence(sketch.notation.size(force), f"{where}is along", way))
