"""A free body that the user chose, and that gave nothing at its turn."""

from __future__ import annotations

from tutor.base.frozen import frozen
from tutor.mechanics.structure import Unknown


@frozen
class Detour:
    """Other work comes first, or the free body is passed over."""

    body: str
    open_unknowns: tuple[Unknown, ...]
    better: str | None  # a free body that does give something now
