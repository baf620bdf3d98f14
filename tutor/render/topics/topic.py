"""One screen of `tutor explain`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Literal

from tutor.base.frozen import frozen

if TYPE_CHECKING:
    from tutor.figures.plots.plot import Picture
    from tutor.notation.quantities import Notation
    from tutor.solving.solution import Solution


@frozen
class Topic:
    """`example` is a problem file. Its figure stands between the `idea` and the `lessons`.

    `view` names a usual figure, or is a function that draws one and imports what it needs when called.
    """

    name: str
    title: str
    idea: str
    example: str
    view: (
        Literal["problem", "free body", "forces", "parts", "motion"] | Callable[[Solution, Notation], Picture]
    )
    lessons: tuple[str, ...]
    try_with: str  # the arguments of a `tutor` command
    body: str = ""  # which free body is in view
    other_names: tuple[str, ...] = ()
