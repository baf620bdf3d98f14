"""The values that `vary` offers for a given name: a list, or a range in steps."""

from __future__ import annotations

import re
from decimal import Context, Decimal
from fractions import Fraction
from typing import TypeAlias

from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.frozen import frozen
from tutor.base.limits import DIGITS
from tutor.base.parsing.calculator import Calculator, located
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import Measure, Pi, Tree, branches, is_plain_number
from tutor.base.units import ANGLE, System
from tutor.course import set_limits
from tutor.problem.model import Problem
from tutor.problem.read.fields import Fields, Report, components, is_empty, text_of, within_limit
from tutor.problem.read.reader import reread
from tutor.problem.read.yaml_tree import Node, Pairs, Text

# Read as a value, 2-12 would be a load of -10.
_LIKE_A_RANGE = re.compile(
    r"(-?[\d.]{0,40}\d) ?[^\W\d]{0,9} ?(?:[-–:]|\.\.+|to) ?(\d[\d.]*)(?::[\d.]+)?[^\d]*"
)


@frozen
class ValueRange:
    """A range, each of whose values is written out only when it is wanted."""

    start: Fraction
    step: Fraction
    count: int
    unit: str

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> str:
        value = self.start + index * self.step
        decimal = Context(prec=DIGITS // 2).divide(Decimal(value.numerator), Decimal(value.denominator))
        return f"{f'{decimal:f}' if decimal == value else value} {self.unit}".strip()


Choices: TypeAlias = ValueRange | tuple[str, ...]
"""Each value as a problem file writes it, with its unit."""


def read_choices(name: str, node: Node, written: str, problem: Problem, report: Report) -> Choices:
    """`written` is the name's value in the problem file, whose unit a bare number keeps."""
    symbols = [each.symbol for each in problem.letters] + [each.symbol for each in problem.unknowns]
    names = {*problem.given, *(symbol.name for symbol in symbols)}
    old = parse(written, names)
    if isinstance(node, Pairs):
        steps = _steps(Fields(node, ("from", "to", "step"), "a range", report), old)
        _value(name, Text(steps[0], node.where), problem)
        return steps
    listed = components(node)
    listed = [each for each in ([node] if listed is None else listed) if not is_empty(each)]
    if not listed:
        raise refuse(
            f"{quoted(name)} has no values", node.where, "write [3, 4, 6] or {from: 2, to: 12, step: 1}"
        )
    within_limit(len(listed), set_limits.LISTED_VALUES, f"values of {quoted(name)}", node.where)
    distinct: dict[object, str] = {}
    for each in listed:
        text = text_of(each, "a value")
        if (ends := _LIKE_A_RANGE.fullmatch(text)) and not re.search(r"\d[eE]-", text):
            fix = f"write {{from: {ends[1]}, to: {ends[2]}, step: 1}}"
            raise refuse(f"{quoted(text)} looks like a range", each.where, fix)
        tree = _parsed(each, names)
        if is_plain_number(tree) and isinstance(old, Measure):
            is_radians = old.unit.powers == ANGLE and any(isinstance(part, Pi) for part in branches(tree))
            text = f"{text} {'rad' if is_radians else old.spelled}"
        distinct.setdefault(_value(name, Text(text, each.where), problem), text)
    return tuple(distinct.values())


def _parsed(node: Node, names: set[str]) -> Tree:
    try:
        return parse(text_of(node, "a value"), names)
    except ProblemError as error:
        raise located(error, node.where) from None


def _value(name: str, value: Text, problem: Problem) -> object:
    """A value that is wrong in itself is refused. One that spoils just this structure may suit another."""
    try:
        return reread(problem, values={name: value.text}).given[name].value
    except ProblemError as error:
        for mistake in error.mistakes:
            if mistake.where is not None and mistake.where.file.startswith("--set"):
                raise refuse(mistake.message, value.where, mistake.fix) from None
        return value.text


def _steps(fields: Fields, old: Tree) -> ValueRange:
    nodes = (fields.need("from", "2"), fields.need("to", "12"), fields.get("step", Text("1", fields.where)))
    trees = [_parsed(node, set()) for node in nodes]
    measures = [tree for tree in trees if isinstance(tree, Measure)]
    if any(measure.unit != measures[0].unit for measure in measures):
        raise refuse("'from', 'to' and 'step' are in different units", fields.where, "write them in one")
    start, end, step = map(_amount, trees, nodes)
    if step <= 0:
        raise refuse("'step' must be above zero", nodes[2].where)
    if end < start:
        raise refuse("this range is empty", fields.where, "put the lower end in 'from'")
    count = (end - start) // step + 1
    if count > set_limits.STEPS:
        message = f"this range has more values than the limit of {set_limits.STEPS}"
        raise refuse(message, fields.where, "take a larger step")
    unit = next((tree.spelled for tree in (*measures, old) if isinstance(tree, Measure)), "")
    return ValueRange(start, step, count, unit)


def _amount(tree: Tree, node: Node) -> Fraction:
    text, amount = text_of(node, "a number"), tree.amount if isinstance(tree, Measure) else tree
    try:
        value = Calculator(System(), {}, {}).quantity(amount, text).value
    except ProblemError as error:
        raise located(error, node.where) from None
    if not (is_plain_number(amount) and value.is_Rational):
        raise refuse(
            f"a range needs plain numbers, not {quoted(text)}", node.where, "list the values instead"
        )
    return Fraction(value.p, value.q)
