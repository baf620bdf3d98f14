"""The size and direction of the force at each support and pin, from its components."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import partial

from sympy import Expr

from tutor.base import vectors
from tutor.base.errors import Fault
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.base.vectors import Numbers
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.structure import Role
from tutor.mechanics.value import Value
from tutor.solving.record.outcome import Answer
from tutor.solving.verify.verifier import Verifier

_LONGEST_FORMULA = 10  # operations, in one that is still worth printing


@frozen(eq=False)
class ResultantForce:
    size: Value
    angle: float | None  # from +x, in the plane and in numbers


@precise
def resultants_of(geometry: Geometry, answers: Mapping[str, Answer]) -> dict[tuple[str, str], ResultantForce]:
    """Where the whole force was asked for, and not just these components of it."""
    by_part = {
        mention.text.partition(".")[0].strip() for mention in geometry.problem.find if "." in mention.text
    }
    places: dict[tuple[str, str], dict[str, Value | None]] = {}
    for answer in answers.values():
        if answer.question.kind in (Role.REACTION, Role.PIN) and answer.question.owner not in by_part:
            places.setdefault((answer.question.on, answer.question.owner), {})[answer.question.part] = (
                answer.value
            )
    verifier, axes, found = Verifier(geometry), vectors.AXES[: geometry.problem.dimensions], {}
    for (on, point), parts in places.items():
        values = tuple(value for axis in axes if (value := parts.get(axis)) is not None)
        if len(values) == len(axes) and (resultant := _resultant(verifier, point, values, bool(on))):
            found[on, point] = resultant
    return found


def _resultant(
    verifier: Verifier, point: str, parts: tuple[Value, ...], is_pin: bool
) -> ResultantForce | None:
    acting, has_letters = sum(not part.is_zero for part in parts), any(part.has_letters for part in parts)
    if acting < (1 if is_pin and not has_letters else 2):
        return None
    if has_letters and sum(part.exact.count_ops() for part in parts) > _LONGEST_FORMULA:
        return None
    what, generic = f"the resultant at {point}", verifier.generic

    def components(at: Evaluator) -> Numbers:
        return tuple(part.at(at) for part in parts)

    size = verifier.value(
        what, partial(_length, verifier.geometry, parts), lambda at: vectors.norm(components(at))
    )
    if has_letters:
        return ResultantForce(size, None) if size.exact.count_ops() <= _LONGEST_FORMULA else None
    angle = vectors.bearing(components(generic)) if len(parts) == 2 else None
    resultant = ResultantForce(size, None if angle is None else float(angle))
    _verify(what, resultant, [part.number for part in parts])
    return resultant


def _length(geometry: Geometry, parts: tuple[Value, ...]) -> Expr:
    return geometry.length(tuple(part.exact for part in parts))


def _verify(what: str, resultant: ResultantForce, parts: list[float]) -> None:
    """Resolved again as a reader would, it must give the components that are printed beside it."""
    size, angle = resultant.size.number, resultant.angle
    miss = (
        size - math.hypot(*parts)
        if angle is None
        else math.dist(parts, (size * math.cos(angle), size * math.sin(angle)))
    )
    if abs(miss) > vectors.CLOSE * size:
        raise Fault(f"{what} does not resolve into its components")
