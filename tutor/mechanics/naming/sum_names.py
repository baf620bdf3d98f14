"""Sums by name, as a student writes them: `Fx`, `M C`, `M (4, 3)`, `F 30 deg`; in space `Mx A`, `M AB`."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from sympy import cos, sin

from tutor.base import vectors
from tutor.base.errors import refuse, suggestion
from tutor.base.exact import trig
from tutor.base.parsing.calculator import Calculator, Quantity
from tutor.base.units import ANGLE, LENGTH, System
from tutor.base.vectors import Vector
from tutor.mechanics.equations import Sum, SumKind, force_sum, moment_about, moment_about_line
from tutor.mechanics.structure import Force, Structure
from tutor.problem.model import Mention, Problem, Restraint

ALONG_THE_SLOPE = "x′"
_SUM = re.compile(
    r"(?:Σ|∑|sum\s*)?\s*([FM])_?(?:([xyz])(?![^\s(_]))?[\s_]*(?:about\s+)?(.*)", re.IGNORECASE | re.DOTALL
)


def across(structure: Structure, forces: Sequence[Force]) -> Sum:
    """Forces at right angles to these parallel ones, positive upward, or else to the right."""
    geometry = structure.geometry
    axis = vectors.to_left(forces[0].direction.vector)
    axis = vectors.times(geometry.evaluate.sign(axis[1]) or geometry.evaluate.sign(axis[0]), axis)
    degrees = math.degrees(math.atan2(geometry.number(axis[1]), geometry.number(axis[0])))
    is_along_surface = any(
        is_of_a_rough_surface(f) and f.unknown and not f.unknown.is_friction for f in forces
    )
    is_apart = not any(map(is_of_a_rough_surface, forces)) and _has_a_rough_slope(structure)
    nickname = ALONG_THE_SLOPE if is_along_surface else "u" if is_apart else ""
    return Sum(SumKind.FORCE, f"F {degrees:.6g} deg", axis, lines=_names(forces), nickname=nickname)


def _has_a_rough_slope(structure: Structure) -> bool:
    """Then x′ and y′ are along and across it, and another sloping axis needs another name."""
    rough = filter(is_of_a_rough_surface, structure.forces)
    return any(not each.is_couple and structure.geometry.slope(each.direction).axis is None for each in rough)


def is_of_a_rough_surface(force: Force) -> bool:
    return (
        isinstance(force.source, Restraint) and force.source.is_surface and force.source.friction is not None
    )


def about_meeting_point(structure: Structure, first: Force, second: Force) -> Sum:
    along, other = first.direction.vector, second.direction.vector
    reach = vectors.cross(vectors.minus(second.on.at, first.on.at), other)[0] / vectors.cross(along, other)[0]
    centre = tuple(map(structure.geometry.tidy, vectors.plus(first.on.at, vectors.times(reach, along))))
    return _about_place(structure, centre, 2, _names([first, second]))


def _about_place(structure: Structure, centre: Vector, axis: int, lines: tuple[str, ...] = ()) -> Sum:
    shown = ", ".join(str(c) if c.free_symbols else f"{structure.geometry.number(c):.6g}" for c in centre)
    letter = "M" if structure.dimensions == 2 else f"M{vectors.AXES[axis]}"
    return Sum(SumKind.MOMENT, f"{letter} ({shown})", vectors.axis(axis, 3), centre, lines=lines)


def _names(forces: Sequence[Force]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(force.unknown.name for force in forces if force.unknown is not None))


def sum_named(structure: Structure, mention: Mention) -> Sum:
    if match := _SUM.fullmatch(mention.text.strip()):
        read = _force_sum if match[1].upper() == "F" else _moment_sum
        if (found := read(structure, match[2] or "", match[3].strip(), mention)) is not None:
            return found
    is_plane = structure.dimensions == 2
    examples = "write Fx, Fy, M C, M (4, 3) or F 30 deg" if is_plane else "write Fx, Fy, Fz, Mx A or M AB"
    raise refuse(f"'{mention.text}' is not a sum", mention.where, examples)


def _force_sum(structure: Structure, letter: str, rest: str, mention: Mention) -> Sum | None:
    """Along the axis `letter`, or at the angle `rest`."""
    if letter and not rest:
        axis = vectors.AXES.index(letter.lower())
        return force_sum(axis, structure.dimensions) if axis < structure.dimensions else None
    if rest and not letter and structure.dimensions == 2:
        angle = _calculator(structure.problem).read(rest, ANGLE, mention.where)
        return Sum(SumKind.FORCE, f"F {rest}", (trig(cos, angle), trig(sin, angle)))
    return None


def _moment_sum(structure: Structure, letter: str, rest: str, mention: Mention) -> Sum | None:
    """About the place or line `rest`. A `letter` that stands alone is a point's name, not an axis."""
    if not rest:
        letter, rest = "", letter
    is_plane = structure.dimensions == 2
    if not rest or (is_plane and letter.lower() not in ("", "z")):
        return None
    if is_plane or letter:
        return _about(structure, rest, vectors.AXES.index(letter.lower() or "z"), mention)
    return _about_line(structure, rest, mention)


def _about_line(structure: Structure, line: str, mention: Mention) -> Sum:
    problem = structure.problem
    for start in problem.points:
        end = line.removeprefix(start).lstrip("-> ")
        if line.startswith(start) and end in problem.points and problem.points[end] != problem.points[start]:
            return moment_about_line(structure, start, end)
    raise refuse(
        f"'{mention.text}' names no axis", mention.where, "write Mx A for an axis through A, or M AB"
    )


def _about(structure: Structure, place: str, axis: int, mention: Mention) -> Sum:
    problem = structure.problem
    if place[0] in "([" and place[-1] in ")]" and place.count(",") == structure.dimensions - 1:
        read = _calculator(problem).read
        return _about_place(
            structure, tuple(read(c, LENGTH, mention.where) for c in place[1:-1].split(",")), axis
        )
    name = place.strip("() ")
    matches = [name] if name in problem.points else [p for p in problem.points if p.lower() == name.lower()]
    if len(matches) != 1:
        raise refuse(f"there is no point '{name}'", mention.where, suggestion(name, problem.points))
    return moment_about(structure, matches[0], axis)


def _calculator(problem: Problem) -> Calculator:
    named = {name: (given.value, given.dimension) for name, given in problem.given.items()}
    named |= {letter.symbol.name: (letter.symbol, letter.dimension) for letter in problem.letters}
    powers = {"angle": ANGLE, "length": LENGTH}
    names = {
        n: Quantity(v, powers[kind]) if kind in powers else Quantity(v) for n, (v, kind) in named.items()
    }
    return Calculator(System.of(problem.units.length, problem.units.force), names, problem.sketch)
