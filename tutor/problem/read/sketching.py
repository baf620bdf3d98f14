"""Sketch values for the letters that the file gives none."""

from __future__ import annotations

from random import Random

from sympy import Expr, Rational, pi

from tutor.base.frozen import frozen
from tutor.base.units import ANGLE, LENGTH, Powers

ATTEMPTS = 12

# Unlike one another and in no simple ratio, so that the sketch is no special case.
_TENTHS = (30, 23, 41, 14, 52, 19, 37, 61)
_SPAN_OF_A_BEAM = 12  # well over any other letter, since L is the span and `a` an overhang or a part of it
_DEGREES = (35, 50, 25, 62, 42, 18, 70, 28)
_PERCENT_OF_RANGE = (43, 57, 29, 71, 17, 83, 37, 63, 9, 91, 3, 97)


@frozen
class Sketcher:
    """One attempt at a sketch. `span` is the largest coordinate that is a number, or 0."""

    attempt: int = 0
    span: Expr | int = 0
    is_of_beam: bool = False

    def letter(self, name: str, index: int, count: int, powers: Powers) -> Expr:
        """A value for one of `count` letters. Later attempts put their sizes in other orders."""
        if powers == ANGLE:
            return (_DEGREES[(index + self.attempt) % len(_DEGREES)] + index // len(_DEGREES)) * pi / 180
        if self.attempt == 0 and self.is_of_beam and name in ("L", "l"):
            value = Rational(_SPAN_OF_A_BEAM)
        elif self.attempt == 0:
            value = Rational(_TENTHS[index % len(_TENTHS)], 10) + Rational(3 * (index // len(_TENTHS)), 100)
        else:
            ranks = list(range(count))
            if self.attempt == 2:
                ranks.reverse()
            elif self.attempt > 2:
                Random(self.attempt).shuffle(ranks)
            value = Rational(11 + 9 * ranks[index] + 8 * ranks[index] ** 2, 10)
        if powers != LENGTH or not self.span:
            return value
        return value * self.span / 5 * (1, 1, 1, 3, Rational(1, 3), 9)[self.attempt % 6]

    def between(self, low: Expr, high: Expr, index: int) -> Expr:
        percent = _PERCENT_OF_RANGE[(self.attempt + index) % len(_PERCENT_OF_RANGE)]
        return low + (high - low) * Rational(percent, 100)
