"""Layouts for paper, kept by the shape of the scene, so that variants of a problem share them.

Every digit is as wide as every other. So a scene is laid out with blanks for its numbers, and they are
filled in afterwards.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeAlias

from tutor.base.frozen import frozen
from tutor.figures.backends.paper import Print, paper_drawing, printed
from tutor.figures.layout.placed import Writing
from tutor.figures.plots.plot import Picture
from tutor.figures.scene import Circle, Dot, Polyline, Scene, Spot, Stamp
from tutor.mechanics.freebody import Action
from tutor.notation.nodes import Number, with_parts

_REMEMBERED = 256
_DIGIT = re.compile("[1-9]")
_WITHOUT_NUMBERS = {complex, float, int, bool, str, type(None), Polyline, Circle, Dot, Stamp, Spot}

_Change: TypeAlias = Callable[[Number], Number]


@frozen
class _Blank(Number):
    """Zeros in place of a scene's `index`th number. Equal numbers have one blank."""

    index: int


class Stencils:
    def __init__(self) -> None:
        self._drawing = lru_cache(maxsize=_REMEMBERED)(paper_drawing)

    def printed(self, scene: Picture) -> Print:
        if not isinstance(scene, Scene):
            return printed(paper_drawing(scene))
        blanks: dict[Number, Number] = {}

        def blank(number: Number) -> Number:
            if number not in blanks:
                blanks[number] = _Blank(_DIGIT.sub("0", number.text), len(blanks))
            return blanks[number]

        stencil = self._drawing(_changed(scene._replace(description=""), blank))
        numbers = list(blanks)

        def fill(number: Number) -> Number:
            return numbers[number.index] if isinstance(number, _Blank) else number

        marks = [
            mark._replace(text=_changed(mark.text, fill)) if isinstance(mark, Writing) else mark
            for mark in stencil.marks
        ]
        return printed(stencil._replace(marks=tuple(marks), key=_changed(stencil.key, fill)))


def _changed(part: Any, change: _Change) -> Any:
    """A scene, or any part of one, with each number changed; and no actions, which only practice needs."""
    kind = type(part)
    if kind in _WITHOUT_NUMBERS:
        return part
    if isinstance(part, tuple):
        return tuple.__new__(kind, [_changed(each, change) for each in part])
    if isinstance(part, Number):
        return change(part)
    return None if isinstance(part, Action) else with_parts(part, lambda each: _changed(each, change))
