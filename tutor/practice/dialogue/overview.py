"""What a front end may keep in sight beside the dialogue."""

from __future__ import annotations

from typing import NamedTuple

from tutor.figures.plots.plot import Picture


class Overview(NamedTuple):
    """`companion` is a second figure that helps where there is room for it."""

    title: str
    figure: Picture | None
    companion: Picture | None = None
    known: tuple[str, ...] = ()
    to_find: str = ""
