"""A problem with values put in for its letters."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from sympy import Expr, Symbol, cos, sin, tan

from tutor.base.exact import compact, trig
from tutor.problem.model import Problem


def with_values(problem: Problem, values: Mapping[Symbol, Expr]) -> Problem:
    """Those letters are gone from it. Its cases, which have letters of their own, stay as they are."""
    others = tuple(letter for letter in problem.letters if letter.symbol not in values)
    changed: Problem = _put_in(replace(problem, letters=others, cases={}), values)
    return replace(changed, cases=problem.cases)


def at_given_values(problem: Problem) -> Problem:
    """In numbers again, where `--symbolic` has kept its given values as letters."""
    given = {letter.symbol: letter.sketch for letter in problem.letters if letter.is_given}
    return replace(
        with_values(problem, given),
        cases={name: at_given_values(case) for name, case in problem.cases.items()},
        origin=replace(problem.origin, symbolic=False),
    )


def has_any(part: Any, symbols: Collection[Symbol]) -> bool:
    """Whether one of these letters stands anywhere in a problem, or in a part of one."""
    if isinstance(part, Expr):
        return bool(part.has(*symbols))
    if is_dataclass(part) and not isinstance(part, type):
        part = tuple(getattr(part, each.name) for each in fields(part))
    inside = part.values() if isinstance(part, Mapping) else part if isinstance(part, tuple) else ()
    return any(has_any(each, symbols) for each in inside)


def _put_in(part: Any, values: Mapping[Symbol, Expr]) -> Any:
    """Goes through whatever the model holds, so that a new field cannot be forgotten."""
    if isinstance(part, Expr):
        return compact(_worked_out(part, values)) if part.has(*values) else part
    if type(part) is tuple:
        return tuple(_put_in(each, values) for each in part)
    if isinstance(part, Mapping):
        return {key: _put_in(each, values) for key, each in part.items()}
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{f.name: _put_in(getattr(part, f.name), values) for f in fields(part)})
    return part


def _worked_out(value: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    """As `xreplace`, but the sine of 36° stays a sine, as it does when it is read."""
    if value in values:
        return values[value]
    if not value.has(*values):
        return value
    parts = [_worked_out(part, values) for part in value.args]
    return trig(value.func, *parts) if isinstance(value, sin | cos | tan) else value.func(*parts)
