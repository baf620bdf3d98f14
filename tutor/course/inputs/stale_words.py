"""Free text that spells out a number which other values would make untrue."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator

from tutor.base.errors import Mistake, quoted
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import unit_named
from tutor.course.inputs.template import Template, texts_in, without
from tutor.problem.model import Problem
from tutor.problem.read.fields import keyword
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text

_NUMBER = re.compile(r"(?<![\w.#])(\d{1,3}(?:,\d{3})+|\d{1,40})(\.\d{1,40})?(?:[ -]?(°|%|[^\W\d]+))?")
_WORD = re.compile(r"[^\W\d]\w*")
_SHAPE = ("length", "angle")
_SECTIONS_OF_SHAPE = ("given", "points", "pulleys", "members", "supports")
_SECTIONS_OF_LOADING = ("given", "loads", "cables", "members", "cases")


def without_stale_words(
    template: Template, problem: Problem, varied: Collection[str]
) -> tuple[Template, list[Mistake]]:
    """The file without a title, statement or remark that may not hold, and a note on each."""
    changes, notes = _Changes(template, problem, varied), []

    def holds(node: Node | None, what: str, instead: str = "") -> bool:
        if isinstance(node, Text) and (number := changes.stale_number(node.text, what != "title")):
            message = (
                f"the {what} says {quoted(number)}, which may not hold with other values, so it is left out"
            )
            notes.append(Mistake(message, node.where, instead))
            return False
        return True

    if not holds(template.section("title"), "title"):
        template = template.with_section("title", None)
    fix = "to keep it, name that value under 'given' and show it as {NAME}"
    if not holds(template.section("statement"), "statement", fix):
        template = template.with_section("statement", None)
    elif isinstance(statement := template.section("statement"), Text):
        notes += _unstated(statement, template, varied)
    if (plan := template.section("plan")) is not None and not isinstance(plan, Text):
        steps = [
            step if holds(_remark(step), "remark") else without(step, "remark")
            for step in (plan.items if isinstance(plan, Items) else [plan])
        ]
        template = template.with_section("plan", Items(plan.where, steps))
    if isinstance(source := template.section("source"), Text) and source.text:
        credit = Text(f"{source.text.rstrip('.')} (values changed here)", source.where)
        template = template.with_section("source", credit)
    return template, notes


def _unstated(statement: Text, template: Template, varied: Collection[str]) -> Iterator[Mistake]:
    """The figure shows sizes and loads, but a value in a condition is only where the statement has it."""
    required = {
        word for text in texts_in(template.section("require")) for word in _WORD.findall(letter_name(text))
    }
    shown = {letter_name(name) for name in re.findall(r"\{(\w+)\}", statement.text)}
    for name in sorted(required.intersection(varied) - shown):
        message = f"{name} is varied and is part of the condition, but the statement does not give it"
        yield Mistake(message, statement.where, f"show it as {{{name}}}")


def _remark(step: Node) -> Node | None:
    pairs = step.pairs if isinstance(step, Pairs) else []
    return next((value for key, value in pairs if keyword(key.text) == "remark"), None)


class _Changes:
    """The given values that change, directly or by way of others."""

    def __init__(self, template: Template, problem: Problem, varied: Collection[str]) -> None:
        self.template = template
        written, names = template.written_values(), set(varied)
        uses = {name: set(_WORD.findall(letter_name(text))) for name, text in written.items()}
        while more := {name for name, used in uses.items() if used & names} - names:
            names |= more
        changing = [problem.given[name] for name in names]
        self.dimensions = {given.dimension for given in changing}
        self.values = [value for name in names for value, _, _ in _numbers(written[name])]
        for given in changing:
            value = abs(problem.number(given.value))
            self.values.append(math.degrees(value) if given.dimension == "angle" else value)

    def stale_number(self, text: str, counts_bare: bool) -> str | None:
        """One that equals a changing value, or measures something of its kind and is no datum of the file.

        In a title such as "Problem 4", a bare number is no measure.
        """
        for value, word, spelled in _numbers(text):
            unit = unit_named(word) if word else None
            is_old = any(math.isclose(value, old, rel_tol=0.002) for old in self.values)
            if is_old and (unit is not None or (counts_bare and word != "%")):
                return spelled
            if unit is None:
                continue
            is_shape = unit.powers.dimension in _SHAPE
            is_couple = unit.powers.dimension == "couple"
            may_change = is_couple or any(
                dimension == "number" or (dimension in _SHAPE) == is_shape for dimension in self.dimensions
            )
            if may_change and value not in self._data(
                _SECTIONS_OF_SHAPE if is_shape else _SECTIONS_OF_LOADING
            ):
                return spelled
        return None

    def _data(self, sections: tuple[str, ...]) -> set[float]:
        texts = (text for key in sections for text in texts_in(self.template.section(key)))
        return {value for text in texts for value, _, _ in _numbers(text)}


def _numbers(text: str) -> Iterator[tuple[float, str, str]]:
    """Each number, the word after it, and both as they are written."""
    for found in _NUMBER.finditer(text):
        yield float(found[1].replace(",", "") + (found[2] or "")), found[3] or "", found[0]
