"""How a force's size and direction follow from its components. `Worked` is a whole solution."""

from __future__ import annotations

from typing import Generic, TypeVar

from sympy import Expr

from tutor.base.frozen import frozen
from tutor.mechanics.value import Value
from tutor.solving.record.outcome import Answer

Worked = TypeVar("Worked")


@frozen(eq=False)
class ComponentRoute(Generic[Worked]):
    """The force's angle from +x is `direction`, which is `half_turns` and `turn` times its acute angle."""

    working: Worked  # with the components as unknown loads
    parts: dict[str, Value]  # by their names
    size: Answer
    angle: Answer
    direction: Expr
    bearing: float
    half_turns: int
    turn: int
