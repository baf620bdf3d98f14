"""What one free body gives by itself."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.base.errors import Location
from tutor.base.linear import CONSTANT, Elimination
from tutor.base.numeric import precise
from tutor.mechanics.equations import Equation, Sum, equation, force_sum
from tutor.mechanics.freebody import BodyKind, FreeBody, free_body
from tutor.mechanics.naming.body_names import body_named, pins_named
from tutor.mechanics.naming.sum_names import sum_named
from tutor.mechanics.structure import Layout, Structure
from tutor.planning.methods.chosen import better_choice
from tutor.planning.methods.simultaneous import solved_by
from tutor.planning.route import Move, Route
from tutor.planning.setting import classification_of, crowded_pins, set_up
from tutor.planning.visits import exhaust
from tutor.problem.model import Mention, Problem
from tutor.solving.record.solution import Purpose, Solution
from tutor.solving.step_writer import Working


@dataclass(frozen=True, eq=False)
class BodyReport:
    structure: Structure
    body: FreeBody
    equations: tuple[Equation, ...]  # the force sums, and the moments about one point
    independent: int  # how many of them say something about the unknowns
    solution: Solution  # of what this free body gives with no other
    better: str | None  # the free body to take first, where this one leaves unknowns
    crowded: frozenset[str]
    cannot_hold: bool


@precise
def report_on(problem: Problem, name: str, about: str | None = None) -> BodyReport:
    mention = Mention(name, Location("the free body"))
    setting = set_up(problem, Layout(pins_named(problem, [mention])))
    structure, catalogue = setting.structure, setting.catalogue
    body = body_named(structure, mention)
    options = catalogue.sums(body.parts)
    sums = [force_sum(index, structure.dimensions) for index in range(structure.dimensions)]
    if about is not None or body.kind != BodyKind.JOINT:
        sums += _moments(structure, about or _best_centre(structure, body))
    shown = [options.of_sum(sum_) for sum_ in sums]
    route = Route()
    if body.parts and setting.equilibrium.holds:
        # The sums that are on show come first; others only where they spare a simultaneous set.
        by_these, by_any = exhaust(catalogue, shown, ()), exhaust(catalogue, [*shown, *options.options], ())
        is_enough = all(len(move.options) == 1 for move in by_these) and len(by_these) >= len(by_any)
        route.take(*(by_these if is_enough else by_any))
        if rest := solved_by(shown, route.known):
            used = dict.fromkeys(option for chosen in rest.values() for option in chosen)
            route.take(Move(tuple(used), tuple(sorted(rest))))
    working = Working(structure, route.moves, (), Purpose.CHECK, "auto")
    better = better_choice(catalogue, route, body.parts) if body.parts and setting.equilibrium.holds else None
    return BodyReport(
        structure,
        body,
        tuple(equation(structure, body, sum_) for sum_ in sums),
        Elimination([{c: v for c, v in option.row.items() if c != CONSTANT} for option in shown]).rank,
        Solution(
            problem,
            structure,
            "solved",
            classification_of(setting),
            working.steps,
            working.calculation.values,
            {},
            slack=setting.equilibrium.slack,
        ),
        None if better is None else free_body(structure, better).name,
        crowded_pins(structure),
        not setting.equilibrium.holds,
    )


def _moments(structure: Structure, about: str) -> list[Sum]:
    where = Location("--about")
    if structure.dimensions == 3 and (about in structure.problem.points or about.startswith(("(", "["))):
        return [sum_named(structure, Mention(f"M{axis} {about}", where)) for axis in "xyz"]
    return [sum_named(structure, Mention(f"M {about}", where))]


def _best_centre(structure: Structure, body: FreeBody) -> str:
    """The point that the most unknowns pass through."""
    ends = (
        end for action in body.actions for end in (action.force.on, action.force.by) if action.force.unknown
    )
    points = dict.fromkeys([*(end.point for end in ends if end is not None and end.point), *body.points[:1]])

    def unknowns_left(point: str) -> tuple[int, bool]:
        counts = [len(equation(structure, body, sum_).unknowns) for sum_ in _moments(structure, point)]
        return sum(counts) or len(body.actions), point not in body.points

    return min(list(points)[:12], key=unknowns_left)
