"""What one free body gives by itself."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from tutor.base.errors import Location
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT, Elimination
from tutor.base.numeric import precise
from tutor.mechanics.equations import Equation, Sum, equation, force_sum
from tutor.mechanics.freebody import BodyKind, FreeBody, free_body
from tutor.mechanics.naming.body_names import body_named, pins_named
from tutor.mechanics.naming.sum_names import sum_named
from tutor.mechanics.rules import Slack
from tutor.mechanics.structure import Layout, Structure
from tutor.planning.catalogue import Catalogue
from tutor.planning.methods.chosen import better_choice
from tutor.planning.methods.simultaneous import solved_by
from tutor.planning.methods.visits import exhaust
from tutor.planning.route import Move, Option, Route
from tutor.planning.setting import classification_of, set_up
from tutor.problem.model import Mention, Problem
from tutor.solving.derived.measurements import Measurement, Surveyor
from tutor.solving.manner import Manner
from tutor.solving.reasoning.for_sums import why_this_sum
from tutor.solving.record.steps import Step
from tutor.solving.solution import Solution
from tutor.solving.step_writer import StepWriter
from tutor.solving.verify.known_forces import verify_preparations
from tutor.solving.verify.printed_terms import TermChecker
from tutor.solving.verify.truth import Truth


@frozen(eq=False)
class BodyReport:
    structure: Structure
    body: FreeBody
    equations: tuple[Equation, ...]  # the force sums, and the moments about one point
    measurements: tuple[Measurement, ...]  # that those equations use
    solution: Solution  # of what this free body gives with no other
    spare_equations: int  # independent ones, after those that gave something
    better: str | None  # the free body to take first, where this one leaves unknowns
    cannot_hold: bool


@precise
def report_on(problem: Problem, name: str, about: str | None = None) -> BodyReport:
    mention = Mention(name, Location("the free body"))
    setting = set_up(problem, Layout(pins_named(problem, [mention])))
    structure, catalogue = setting.structure, setting.catalogue
    body = body_named(structure, mention)
    sums = [force_sum(index, structure.dimensions) for index in range(structure.dimensions)]
    if about is not None or body.kind != BodyKind.JOINT:
        sums += _moments(structure, about or _best_centre(structure, body))
    shown = [catalogue.sums(body.parts).of_sum(sum_) for sum_ in sums]
    can_give = bool(body.parts) and setting.equilibrium.holds
    route = _all_it_gives(catalogue, body, shown) if can_give else Route()
    better = better_choice(catalogue, route, body.parts) if can_give else None

    truth = Truth(setting)
    truth.verifier.run(partial(verify_preparations, structure))
    equations, checker = (
        tuple(equation(structure, body, sum_) for sum_ in sums),
        TermChecker(structure, truth),
    )
    for each in equations:
        checker.verify(body, each)
    writer = StepWriter(structure, route.moves, truth)
    steps = tuple(_reasoned_alone(body, step) for step in writer.steps(route.moves, (), Manner(), True))
    classification, slack = classification_of(setting), setting.equilibrium.slack
    rank = Elimination([{c: v for c, v in option.row.items() if c != CONSTANT} for option in shown]).rank
    return BodyReport(
        structure,
        body,
        equations,
        Surveyor(structure).for_equations(body, equations),
        Solution(problem, structure, "solved", classification, steps, writer.values, {}, slack=slack),
        rank - len(writer.values),
        None if better is None else free_body(structure, better).name,
        not setting.equilibrium.holds,
    )


def _all_it_gives(catalogue: Catalogue, body: FreeBody, shown: list[Option]) -> Route:
    """The sums that are on show come first; others only where they spare a simultaneous set."""
    by_these = exhaust(catalogue, shown, ())
    by_any = exhaust(catalogue, [*shown, *catalogue.sums(body.parts).options], ())
    is_enough = all(len(move.options) == 1 for move in by_these) and len(by_these) >= len(by_any)
    route = Route((), by_these if is_enough else by_any)
    if rest := solved_by(shown, route.known):
        used = dict.fromkeys(option for chosen in rest.values() for option in chosen)
        route.take(Move(tuple(used), tuple(sorted(rest))))
    return route


def _reasoned_alone(body: FreeBody, step: Step) -> Step:
    """The user chose the free body, so all that is said is what each sum leaves out, or which counter is
    slack.
    """
    if isinstance(step.lines[0].rule, Slack):
        return replace(step, reasons=step.lines[0].reasons)
    found = (why_this_sum(body, line, (), len(step.lines) == 1) for line in step.lines)
    return replace(step, reasons=tuple(filter(None, found)))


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
