"""What a starter file asks for. It is what earns points: the key has more, such as a roller's idle x."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role, Unknown
from tutor.problem.model import MemberKind
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

_MOST_NAMED = 40
_DIAGRAMS = (
    "For the diagrams, give V and M on each stretch, and N if there is any. For a stretch PQ, write:",
    "body left of a cut between P and Q",
    "then its sums, Fy: ... and M cut: ..., then such as: V = 5 - 4x",
)


def asked_in_words(solution: Solution) -> Iterator[str]:
    """Where the names of the answers would give them away, they are left out."""
    if any(mention.text.lower() == "zero" for mention in solution.problem.find):
        yield "Name the zero-force members in a line such as: zero PQ RS"
        return
    asked = asked_names(solution)
    has_diagrams = any(each.question.is_implied for each in solution.answers.values())
    if 0 < len(asked) <= _MOST_NAMED and solution.failure is None:
        yield f"Find {', '.join(asked)}."
    elif asked or not has_diagrams:
        yield "Find all that the sheet asks for."
    if len(solution.limits) > 1:
        yield f"Begin the working for each limit with a line such as: find {next(iter(solution.limits))}"
    if has_diagrams:
        yield from _DIAGRAMS
    if peak := next((name for name in asked if re.search(r"\.moment\.(max|min)$", name)), None):
        yield f"For the greatest or least moment, write such as: {peak} = {'-' * peak.endswith('min')}12"


def asked_names(solution: Solution) -> list[str]:
    """A pin's force on one member is the same answer as its force on the other."""
    first: dict[object, str] = {}
    for name, answer in solution.answers.items():
        if _earns_points(solution, answer):
            first.setdefault(_own_unknown(answer.question) or name, name)
    return list(first.values())


def named_in(starter: str) -> dict[int, set[str]]:
    """By each problem's number, the answers that a starter file names."""
    _, *parts = re.split(r"(?m)^problem ([0-9]{1,3})$", starter)
    return {
        int(number): {
            name
            for listed in re.findall(r"(?m)^# Find ((?:\S+,(?: |\n# ))*\S+)\.$", text)
            for name in re.split(r",(?: |\n# )", listed)
        }
        for number, text in zip(parts[::2], parts[1::2], strict=True)
    }


def _earns_points(solution: Solution, answer: Answer) -> bool:
    question = answer.question
    if (sought := question.inside) is not None:
        if answer.value is None or not sought.with_diagrams:
            return answer.value is not None
        is_moment = sought.effect == Effect.MOMENT and not sought.is_place
        return is_moment and sought.bound is not None and bool(answer.value.number * sought.bound.sign > 0)
    if question.kind not in (Role.REACTION, Role.PIN, Role.MEMBER, Role.CABLE):
        return True
    member = solution.structure.members.get(question.owner)
    if question.kind == Role.MEMBER and member is not None and member.kind == MemberKind.SPRING:
        return True
    if not question.unknowns:
        return False
    is_named = any(mention.text.lower() != "all" for mention in solution.problem.find)
    return is_named or answer.value is None or not _restates(solution, question)


def _restates(solution: Solution, question: Question) -> bool:
    anchors = {pin.name for pin in solution.structure.anchors}
    return _own_unknown(question) is None or (question.kind == Role.REACTION and question.owner in anchors)


def _own_unknown(question: Question) -> Unknown | None:
    if len(question.multiples) != 1 or question.constant != 0:
        return None
    ((unknown, multiple),) = question.multiples.items()
    is_own = (unknown.owner, unknown.role) == (question.owner, question.kind) and abs(multiple) == 1
    return unknown if is_own else None
