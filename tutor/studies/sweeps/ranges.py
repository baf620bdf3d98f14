"""What `--vary theta=20:80:5` asks for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Context, Decimal

from sympy import Expr, S

from tutor.base import numeric
from tutor.base.errors import Location, quoted, refuse, suggestion
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.parsing.calculator import Calculator
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import Measure
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import ANGLE, NUMBER, UNITS, System, Unit
from tutor.problem.model import Problem
from tutor.problem.read.reader import loads
from tutor.studies.option_values import blamed_on

MOST_STEPS = 10_000
USUAL_STEPS = 10

_OPTION = Location("--vary")
_EXAMPLE = "write NAME=FROM:TO:STEP, such as theta=20:80:5"


@frozen
class Range:
    """The values of one name, in the unit that the range is written in, or else in the file's for it."""

    name: str
    unit: str
    scale: Decimal  # one `unit` in the problem's own
    steps: tuple[Decimal, ...]

    @property
    def low(self) -> Decimal:
        return min(self.steps[0], self.steps[-1])

    @property
    def high(self) -> Decimal:
        return max(self.steps[0], self.steps[-1])

    def spelled(self, value: Decimal) -> str:
        """As `--set` takes it."""
        return f"{value.normalize(Context(prec=30)):e} {self.unit}".strip()


@precise
def steps_between(start: Decimal, end: Decimal, step: Decimal, where: Location) -> tuple[Decimal, ...]:
    """Both ends are among them, even if the last step is a short one."""
    count = abs(end - start) / step
    if count > MOST_STEPS + numeric.TINY:
        raise refuse(f"that is more steps than the limit of {MOST_STEPS:,}", where, "take a longer step")
    step = step.copy_sign(end - start)
    inner = (numeric.difference(start, -index * step) for index in range(int(count - numeric.TINY) + 1))
    return (*inner, end)


@precise
def read_range(problem: Problem, text: str) -> Range:
    name, _, rest = text.partition("=")
    name, parts = letter_name(name.strip()), [part.strip() for part in rest.split(":")]
    if not name or len(parts) not in (2, 3) or not all(parts):
        raise refuse(f"{quoted(text)} is not a range", _OPTION, _EXAMPLE)
    _check_names(problem, name, rest)
    with blamed_on("--vary"):
        spelled = _unit_of_range(problem, name, parts)
        unit = _unit(spelled)
        numbers = [Evaluator({})(_in_unit(part, unit)) for part in parts]
    start, end = numbers[:2]
    step = abs(numbers[2]) if len(numbers) == 3 else abs(end - start) / USUAL_STEPS
    if start == end or not step:
        raise refuse("the range has no length" if start == end else "the step is zero", _OPTION, _EXAMPLE)
    scale = Evaluator({})(unit.size / _system_read_in(problem).size(unit.powers))
    steps = steps_between(start, end, step, _OPTION)
    return Range(name, "deg" if unit == UNITS["deg"] else spelled, scale, steps)


def _check_names(problem: Problem, varied: str, limits: str) -> None:
    """What is varied must be a given value or a letter, and its limits must hold neither."""
    names = list(dict.fromkeys([*problem.given, *(each.symbol.name for each in problem.letters)]))
    if any(each.symbol.name == varied for each in problem.unknowns):
        raise refuse(
            f"'{varied}' is an unknown load, so it cannot be varied", _OPTION, f"use --find {varied}"
        )
    if varied not in names:
        fix = suggestion(varied, names) or "name it under 'given' in the file"
        raise refuse(f"the problem has no given value {quoted(varied)}", _OPTION, fix)
    if used := next((word for word in re.findall(r"(?<![\w.] )\b[^\W\d]\w*", limits) if word in names), None):
        raise refuse(f"a range is written in numbers, without '{used}'", _OPTION, _EXAMPLE)


def _unit_of_range(problem: Problem, name: str, parts: Sequence[str]) -> str:
    """The first that the range names, or else the value's own."""
    trees = [parse(part, frozenset()) for part in parts]
    own = _own_unit(problem, name)
    spelled = next((tree.spelled for tree in trees if isinstance(tree, Measure)), own)
    powers = _unit(spelled).powers
    if own and powers != _unit(own).powers:
        raise refuse(f"{name} is {_unit(own).powers.described}, so it cannot be in {spelled}")
    if spelled and not own and powers != ANGLE:
        raise refuse(f"the file gives {name} no unit, so it cannot be in {spelled}", fix="leave it out")
    return spelled


def _system_read_in(problem: Problem) -> System:
    units = problem.units
    return System(units.length, units.force, units.mass or "kg")


def _unit(spelled: str) -> Unit:
    tree = parse(f"1 {spelled}", frozenset())
    return tree.unit if isinstance(tree, Measure) else Unit(S.One, NUMBER, ())


def _in_unit(text: str, unit: Unit) -> Expr:
    calculator = Calculator()
    quantity = calculator.quantity(parse(text, frozenset()), text)
    if quantity.powers == NUMBER and not (unit.powers == ANGLE and quantity.has_pi):
        return quantity.value
    return calculator.as_a(quantity, unit.powers, text) / unit.size


def _own_unit(problem: Problem, name: str) -> str:
    """The unit that a bare number keeps, as it does with `--set`."""
    origin = problem.origin
    own = loads(origin.text, file=origin.file, values=origin.values) if origin.units else problem
    own = own.cases.get(origin.case or "", own)
    if name not in own.given:
        return own.units.label(next(each.dimension for each in own.letters if each.symbol.name == name))
    given = own.given[name]
    tree = parse(given.shown, frozenset([*own.given, *(each.symbol.name for each in own.letters)]))
    return tree.spelled if isinstance(tree, Measure) else own.units.label(given.dimension)
