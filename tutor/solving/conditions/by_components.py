"""A force of unknown size and direction, worked again as a book does: its two components come first."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace

from sympy import Symbol

from tutor.base import vectors
from tutor.base.errors import Fault
from tutor.mechanics.value import Value
from tutor.problem.model import Direction, Mention, PointLoad, Problem, UnknownLoad
from tutor.problem.substitution import has_any
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.record.component_route import ComponentRoute
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

_CLOSE = 1e-9


def by_components(stated: Problem, solved: Solution, manner: Manner) -> ComponentRoute[Solution] | None:
    """`solved` is by way of the angle. Each answer of the one route is held against the other's."""
    if not _has_one_root(solved) or (load := _turning_load(stated)) is None or load.direction.angle is None:
        return None
    letter, direction = stated.letters[0].symbol, load.direction.angle
    size, angle = solved.answers.get(load.size.name), solved.answers[letter.name]
    if size is None or size.value is None or angle.value is None or size.value.number <= 0:
        return None
    names = [f"{load.size.name}_{axis}" for axis in "xy"]
    if (problem := _in_components(stated, load, names)) is None:
        return None
    working = solve_loading(problem, manner)
    parts = {
        name: value for name in names if name in working.answers and (value := working.answers[name].value)
    }
    if working.status != "solved" or len(parts) < 2:
        return None
    bearing = float(direction.xreplace({letter: angle.value.number}))
    others = {name: each for name, each in working.answers.items() if name not in names}
    _verify(size.name, cmath.rect(size.value.number, bearing), parts, others, solved)
    shown = replace(working, answers=others, warnings=solved.warnings)
    half_turns = round(bearing / math.pi)
    turn = 1 if bearing > half_turns * math.pi else -1
    return ComponentRoute(shown, parts, size, angle, direction, bearing, half_turns, turn)


def _has_one_root(solved: Solution) -> bool:
    roots = solved.finding.roots if solved.finding else ()
    return len(roots) == 1 and solved.status == "solved" and solved.inside is None


def _turning_load(problem: Problem) -> PointLoad | None:
    """In a plane problem in numbers, the load whose angle, but for a constant, is the one letter."""
    if problem.dimensions != 2 or problem.conditions or problem.plan or len(problem.letters) != 1:
        return None
    letter, sizes = problem.letters[0].symbol, [each.symbol for each in problem.unknowns]
    for load in problem.loads:
        if not isinstance(load, PointLoad) or load.size not in sizes or load.direction.angle is None:
            continue
        if load.direction.angle.diff(letter) in (1, -1):
            return load
    return None


def _in_components(stated: Problem, load: PointLoad, names: list[str]) -> Problem | None:
    """None if the size or the angle is used elsewhere too, or a component's name is."""
    sought = (load.size, stated.letters[0].symbol)
    symbols = [Symbol(name, real=True) for name in names]
    components = [
        replace(load, size=symbol, direction=Direction(vectors.axis(index, 2)))
        for index, symbol in enumerate(symbols)
    ]
    asked = [each for each in stated.find if each.text not in map(str, sought)]
    problem = replace(
        stated,
        loads=tuple(new for each in stated.loads for new in (components if each is load else [each])),
        unknowns=(
            *(UnknownLoad(symbol, "force") for symbol in symbols),
            *(each for each in stated.unknowns if each.symbol != load.size),
        ),
        letters=(),
        find=(*map(Mention, names), *asked) if stated.find else (),
        expect=(),
    )
    taken = {*stated.given, *(each.symbol.name for each in stated.unknowns)}
    is_clear = load.size.name.isalpha() and load.size.name not in stated.points and taken.isdisjoint(names)
    return problem if is_clear and not has_any(problem, sought) else None


def _verify(
    name: str, force: complex, parts: dict[str, Value], others: dict[str, Answer], solved: Solution
) -> None:
    slack = _CLOSE * abs(force)
    if abs(force - complex(*(part.number for part in parts.values()))) > slack:
        raise Fault(f"{name} does not resolve into its components")
    for other in others.keys() & solved.answers.keys():
        one, two = others[other].value, solved.answers[other].value
        if one and two and not math.isclose(one.number, two.number, rel_tol=_CLOSE, abs_tol=slack):
            raise Fault(f"{other} is not the same when {name} is found by its components")
