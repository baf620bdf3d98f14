"""A student's own free-body diagram, as far as they have drawn it."""

from __future__ import annotations

from tutor.base.frozen import frozen
from tutor.mechanics.freebody import Action, FreeBody
from tutor.mechanics.structure import Structure
from tutor.practice.judge.diagrams.items import ArrowItem


@frozen
class OwnArrow:
    """An arrow as it is to be shown. It is right if it has `actions`, the forces that it stands for.

    `way` is a couple's axis. With no `at` there is nowhere to show it, and with no `label` it goes by
    its force's name. `axis` is the one component of a load that it is; `is_spread`, a load left distributed.
    """

    label: str
    at: tuple[float, ...] | None
    way: tuple[float, ...] | None
    is_couple: bool = False
    actions: tuple[Action, ...] = ()
    axis: int | None = None
    is_spread: bool = False
    is_in_tension: bool | None = None  # along a member, it lies where that member was


@frozen
class Diagram:
    """`items` are the right arrows as they were written. `arrows` has the last line's wrong ones too."""

    items: tuple[ArrowItem, ...] = ()
    arrows: tuple[OwnArrow, ...] = ()
    is_complete: bool = False
    structure: Structure | None = None
    body: FreeBody | None = None  # as the arrows take it: with a link cut, or without a pin


NO_DIAGRAM = Diagram()
