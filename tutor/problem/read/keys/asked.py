"""What a problem file asks: `find`, `expect`, `plan` and `require`."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping
from dataclasses import replace

from sympy import Expr, S, Symbol

from tutor.base import limits
from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.parsing.calculator import Quantity, located
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import Tree, names_in
from tutor.base.parsing.tokens import letter_name, plain_signs
from tutor.base.units import ANGLE, COUPLE, FORCE, LENGTH, NUMBER, Powers
from tutor.problem.model import Condition, Expectation, Mention, PlannedBody
from tutor.problem.read.declarations import Declared
from tutor.problem.read.fields import Fields, Report, already_reported, at_most, entries, items, text_of
from tutor.problem.read.keys.book_answers import BookAnswers
from tutor.problem.read.scope import Scope
from tutor.problem.read.senses import AXIAL, TURNING, size_and_sense
from tutor.problem.read.yaml_tree import Node, Pairs, Text

PLAN_KEYS = ("body", "sums", "remark")

_SENSES = {
    "x": {"right": 1, "left": -1, "→": 1, "←": -1},
    "vertical": {"up": 1, "down": -1, "↑": 1, "↓": -1},
    "M": TURNING,
    "": AXIAL,
    "axial": AXIAL,
}


def answer_powers(name: str, declared: Mapping[str, Powers]) -> Powers:
    """The dimension of an answer, from its name."""
    component = _component(name)
    if component in ("min", "max") and (unknown := name.partition(".")[0]) in declared:
        return declared[unknown]
    if component.lower().endswith((".max.at", ".min.at")):
        return LENGTH
    if component.lower().partition(".")[0] in ("m", "mx", "my", "mz", "moment"):
        return COUPLE
    return ANGLE if component.lower() == "angle" else declared.get(name, FORCE)


def read_find(node: Node | None, scope: Scope, report: Report) -> tuple[Mention, ...]:
    found = (report.attempt(_answer_name, item, scope) for item in items(node))
    mentions = [mention for mention in found if mention and not _was_set(mention.text, scope)]
    if any(mention.text.lower() == "all" for mention in mentions):
        return () if len(mentions) == 1 else tuple(_lower_all(mention) for mention in mentions)
    return tuple(mentions)


def points_asked_about(find: Node | None, expect: Node | None, but: Container[str]) -> list[str]:
    names = [*items(find), *(key for key, _ in (expect.pairs if isinstance(expect, Pairs) else ()))]
    texts = [name.text for name in names if isinstance(name, Text)]
    points = [text.partition(".")[0] for text in texts if "." in text]
    if in_words := [text for text in texts if re.search("^[NVM]| at ", text) and len(text) < 200]:
        from tutor.problem.read.wording.asked_in_words import points_cut_at

        points += (point for text in in_words for point in points_cut_at(text)[0])
    return [point for point in points if point not in but]


def read_expect(
    node: Node | None, book: BookAnswers, unknowns: Mapping[str, Powers], report: Report
) -> tuple[Expectation, ...]:
    expectations, scope = [], book.placement.scope
    for key, value in report.attempt(entries, node, "'expect'", report) or ():
        with report:
            asked = book.named(_answer_name(key, scope))
            if _was_set(asked.text, scope):
                continue
            if (whole := book.whole_reaction(asked, value)) is not None:
                expectations += whole
                continue
            written = Text(text_of(value, "an expected answer"), value.where)
            expected = _expected(asked.text, written, scope, unknowns, book.placement.up)
            expectations.append(Expectation(asked, expected, written.text))
    return tuple(expectations)


def read_plan(node: Node | None, report: Report) -> tuple[PlannedBody, ...]:
    planned = (report.attempt(_planned_body, item, report) for item in items(node))
    return tuple(body for body in planned if body)


def read_conditions(
    node: Node | None,
    book: BookAnswers,
    cables: Container[str],
    unknowns: Mapping[str, Powers],
    report: Report,
) -> tuple[Condition, ...]:
    names = _ConditionNames(book, cables)
    listed = report.attempt(at_most, node, limits.CONDITIONS, "conditions") or ()
    conditions = (report.attempt(_condition, item, names, unknowns) for item in listed)
    return tuple(condition for condition in conditions if condition)


def _component(name: str) -> str:
    return name.partition("@")[0].partition(".")[2]


def _mention(node: Node, what: str) -> Mention:
    return Mention(" ".join(plain_signs(text_of(node, what)).split()), node.where)


def _answer_name(node: Node, scope: Scope) -> Mention:
    mention = _mention(node, "an answer's name")
    head, dot, limit = (
        mention.text.partition(".") if mention.text.endswith((".min", ".max")) else (mention.text, "", "")
    )
    return (
        replace(mention, text=letter_name(head) + dot + limit)
        if letter_name(head) in scope.names
        else mention
    )


def _lower_all(mention: Mention) -> Mention:
    return replace(mention, text="all") if mention.text.lower() == "all" else mention


def _was_set(name: str, scope: Scope) -> bool:
    """A dimension to find that has been given a value is no longer an answer."""
    name = name.removesuffix(".min").removesuffix(".max")
    return name in scope.given and scope.declared[name].kind == Declared.BOUNDED


def _expected(name: str, written: Text, scope: Scope, unknowns: Mapping[str, Powers], up: str) -> Expr | None:
    if written.text.lower() == "indeterminate":
        return None
    if written.text.lower() == "unlimited" and _component(name) in ("min", "max"):
        return S.Infinity
    powers, component = answer_powers(name, unknowns), _component(name)
    senses = _SENSES.get("vertical" if component == up else component, {})
    size, sense = size_and_sense(written, {} if name in unknowns else senses, scope.names)
    return (sense or 1) * scope.value(size, powers)


def _planned_body(node: Node, report: Report) -> PlannedBody:
    if not isinstance(node, Pairs):
        return PlannedBody(_mention(node, "a free body's name"))
    fields = Fields(node, PLAN_KEYS, "a step of the plan", report)
    body = _mention(fields.need("body", "joint A"), "a free body's name")
    sums = tuple(_mention(item, "a sum such as 'M C' or 'Fy'") for item in items(fields.get("sums")))
    return PlannedBody(body, sums, text_of(fields["remark"], "a remark") if "remark" in fields else "")


class _ConditionNames:
    """The declared names, and whatever has the form of an answer name."""

    def __init__(self, book: BookAnswers, cables: Container[str]) -> None:
        self.book = book
        self.assembly = book.assembly
        self.scope = book.placement.scope
        self.cables = cables

    def __iter__(self) -> Iterator[str]:
        return iter([*self.scope.names, *self.assembly.members])

    def __contains__(self, name: object) -> bool:
        return self._is_ours(self.meant(str(name)))

    def meant(self, text: str) -> str:
        """The answer name of a book's symbol, such as `Ay`, `T_AB` or `R_A`. `Ax` may be A times x."""
        if self._is_ours(text) or all(letter in self.scope.names for letter in text):
            return text
        name = self.book.named(Mention(text)).text
        if name != text and name in self.book.supports:
            return f"{name}.mag"
        member = self.assembly.find(name.removeprefix("F_"))
        return member.name if member else name

    def _is_ours(self, text: str) -> bool:
        if text in self.scope.names or text in self.cables or self.assembly.find(text):
            return True
        parts = re.fullmatch(r"([\w']+)\.[a-zA-Z]+(?:\.before|\.after)?(?:@(.+))?", text)
        if not parts or parts[1] not in self.assembly.placement.names:
            return False
        # `B.x@AB-C.x@AB` is a difference, although a member's name may have a hyphen in it.
        return not parts[2] or bool(self.assembly.find(parts[2])) or not re.search("[-.@]", parts[2])


def _condition(node: Node, names: _ConditionNames, unknowns: Mapping[str, Powers]) -> Condition:
    text = " ".join(text_of(node, "a condition").split())
    sides = re.split("==?", text)
    if len(sides) != 2 or re.search("[<>≤≥!]", text):
        raise refuse(f"the condition {quoted(text)} needs one '='", node.where, _as_an_equation(text, names))
    sized = [size_and_sense(Text(side.strip(), node.where), AXIAL, names.scope.names) for side in sides]
    try:
        trees = [parse(size.text, names) for size, _ in sized]
        answers = {
            name: names.meant(name)
            for tree in trees
            for name in names_in(tree)
            if _is_answer(name, names.scope)
        }
        if not answers:
            raise refuse(f"the condition {quoted(text)} names no answer", fix="write it like 'A.y = 2*B.y'")
        left, right = _sides(trees, answers, names.scope, unknowns, text)
    except ProblemError as error:
        raise (located(error, node.where) if names.assembly.is_complete else already_reported()) from None
    mentions = {Symbol(name, real=True): Mention(name, node.where) for name in answers.values()}
    return Condition((sized[0][1] or 1) * left, (sized[1][1] or 1) * right, mentions, text)


def _as_an_equation(text: str, names: _ConditionNames) -> str:
    """An inequality is a limit. Several cannot all be reached at once, so '=' in each would mislead."""
    sides = [side.strip() for side in re.split("<=|>=|[<>≤≥]", text)]
    if len(sides) != 2 or "=" in "".join(sides):
        return "write it like 'A.y = 2*B.y'"
    fix = f"keep only the limit that is reached, as {quoted(' = '.join(sides))}"
    force, most = sides if re.search("[<≤]", text) else sides[::-1]
    is_axial = force in names.cables or names.assembly.find(names.meant(force) if force else "")
    if is_axial and re.fullmatch(r"[\d.]+ ?[A-Za-z]*", most) and len(names.scope.unknowns) == 1:
        command = f'--limit "{most}" --largest {next(iter(names.scope.unknowns))}'
        fix += f"; or, for the greatest load that every member allows, leave out 'require' and add {command}"
    return fix


def _is_answer(name: str, scope: Scope) -> bool:
    return name not in scope.names or name in scope.unknowns


def _sides(
    trees: list[Tree], answers: Mapping[str, str], scope: Scope, unknowns: Mapping[str, Powers], text: str
) -> list[Expr]:
    known = scope.quantities | {
        written: Quantity(Symbol(name, real=True), answer_powers(name, unknowns))
        for written, name in answers.items()
    }
    if not all(name in known for tree in trees for name in names_in(tree)):
        raise already_reported()
    loads = {unknown.symbol for unknown in scope.unknowns.values()}
    sketch = {symbol: number for symbol, number in scope.sketch.items() if symbol not in loads}
    calculator = replace(scope.calculator, names=known, sketch=sketch)
    sides = [calculator.quantity(tree, text) for tree in trees]
    measured = [side for side in sides if side.powers != NUMBER and not side.is_open]
    powers = min(measured, key=lambda side: side.has_coefficient).powers if measured else NUMBER
    try:
        return [calculator.as_a(side, powers, text) for side in sides]
    except ProblemError:
        raise refuse(
            f"{quoted(text)} sets {sides[0].powers.described} equal to {sides[1].powers.described}"
        ) from None
