"""The load that `--largest` names, set free as a letter."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from sympy import S, Symbol

from tutor.base.errors import Location, refuse, suggestion
from tutor.base.parsing.tokens import letter_name
from tutor.mechanics.positions import MovableStructure
from tutor.problem.model import FloorLoad, Letter, Problem
from tutor.problem.read.reader import reread
from tutor.solving.solution import Solution

_OPTION = Location("--largest")


def with_letter(problem: Problem, name: str) -> tuple[Problem, Letter]:
    """The problem with the load as a letter, whether it is given, a letter already, or an unknown."""
    if problem.cases:
        raise refuse("the greatest load is found for one loading, and this file has cases", _OPTION)
    if problem.is_conditional:
        raise refuse(
            "the greatest load cannot be found together with 'require', or an unknown dimension", _OPTION
        )
    unknown = next((each for each in problem.unknowns if each.symbol.name == name), None)
    if unknown is not None:
        letter = Letter(unknown.symbol, S.One, unknown.dimension)
        others = tuple(each for each in problem.unknowns if each is not unknown)
        return replace(problem, unknowns=others, letters=(*problem.letters, letter), expect=()), letter
    if name in problem.given:
        kept = {each.symbol.name for each in problem.letters if each.is_given}
        # What the file expects is for its own value of the load.
        problem = replace(reread(problem, values={name: "1"}, symbolic={name, *kept}), expect=())
        given = {each: value for each, value in problem.given.items() if each != name}
        problem = replace(problem, given=given, statement=_statement_in(name, problem))
    for each in problem.letters:
        if each.symbol.name == name:
            return problem, replace(each, is_given=False)
    names = [*problem.given, *(each.symbol.name for each in problem.letters)]
    names += [each.symbol.name for each in problem.unknowns]
    fix = suggestion(name, names) or f"declare 'symbols: [{name}]' in the file, and use it in a load"
    raise refuse(f"the problem has no load named '{name}'", _OPTION, fix)


def _statement_in(name: str, problem: Problem) -> str:
    """The statement with no number for the load, nor for a value that is defined by it."""
    following = {n: g.shown for n, g in problem.given.items() if name in map(str, g.value.free_symbols)}
    shown = following | {name: name}
    text = re.sub(r"\{(\w+)\}", lambda field: shown.get(letter_name(field[1]), field[0]), problem.origin.text)
    return reread(replace(problem, origin=replace(problem.origin, text=text))).statement


def check_is_load(model: MovableStructure, letter: Letter) -> None:
    symbol = letter.symbol
    shape = (value for force in model.moving for value in (*force.on.at, *force.direction.vector))
    is_linear = not any(force.size.diff(symbol).has(symbol) for force in model.moving)
    # The shares of a load on the deck are linear in its place, but only as far as the next joint.
    is_place = any(isinstance(load, FloorLoad) and load.distance.has(symbol) for load in model.problem.loads)
    fix = "for the limit of a dimension, use 'tutor sweep' with --until"
    if (
        not model.moving
        or is_place
        or letter.dimension in ("length", "angle")
        or any(map(model.moves, shape))
    ):
        raise refuse(f"{symbol} is not the size of a load", _OPTION, fix)
    if not is_linear:
        raise refuse(
            f"the loads do not grow in step with {symbol}", _OPTION, "use 'tutor sweep' with --until"
        )


def check_is_numeric(working: Solution, members: Sequence[str], symbol: Symbol) -> None:
    free = {each.symbol for each in working.problem.letters if not each.is_given} - {symbol}
    for name in members if free else ():
        value = working.answers[name].value
        if value is not None and (left := sorted(map(str, value.exact.free_symbols & free))):
            raise refuse(
                f"the force in {name} depends on {left[0]}, so it cannot be compared with the limit",
                _OPTION,
                f"give a value with --set {left[0]}=...",
            )
