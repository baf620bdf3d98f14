"""Directions as a problem's statement words them."""

from __future__ import annotations

from sympy import Expr, pi

from tutor.base.frozen import frozen
from tutor.notation.nodes import MINUS, Brackets, Mark, Name, listed, row
from tutor.notation.quantities import Notation
from tutor.problem.model import Direction
from tutor.render.document import Phrase
from tutor.render.words.phrases import Piece, phrase


@frozen
class Ways:
    notation: Notation

    def _signs(self, direction: Direction) -> list[int]:
        return list(self.notation.geometry.heading(direction.vector))

    def made_positive(self, size: Expr, direction: Direction) -> tuple[Expr, Direction]:
        if not size.could_extract_minus_sign():
            return size, direction
        angle = None if direction.angle is None else direction.angle + pi
        return -size, Direction(tuple(-component for component in direction.vector), angle)

    def axis(self, direction: Direction, signed: bool = False) -> Piece:
        """`x`, or where the sense matters `+x`; or a member's line; or the vector itself."""
        along = [(name, sign) for name, sign in zip("xyz", self._signs(direction), strict=False) if sign]
        if len(along) > 1:
            if ends := self.notation.geometry.member_along(direction.vector):
                return "the line from {} to {}".format(*ends)
            return Brackets(listed(*(self.notation.datum(each, "number") for each in direction.vector)))
        name, sign = along[0]
        return row(Mark("+" if sign > 0 else MINUS) if signed else None, Name(name))

    def of_force(self, direction: Direction) -> tuple[str, Phrase]:
        """What goes before the word `force`, and what goes after its size."""
        signs, problem = self._signs(direction), self.notation.geometry.problem
        up = signs["xyz".index(problem.up) if problem.dimensions == 3 else 1]
        is_along_axis = sum(map(abs, signs)) == 1
        if up and is_along_axis:
            return "upward" if up > 0 else "downward", ()
        if problem.dimensions == 3:
            axis = self.axis(direction, signed=True)
            return "", phrase(" in the ", axis, " direction") if is_along_axis else phrase(" along ", axis)
        side = f"to the {'right' if signs[0] > 0 else 'left'}"
        if is_along_axis:
            return "horizontal", phrase(f" {side}")
        return "", phrase(f" ({'up' if up > 0 else 'down'} and {side}, ", self._incline(direction), ")")

    def surface(self, normal: Direction) -> Phrase:
        """What a roller runs on, if that is not level."""
        if self.of_force(normal)[0] in ("upward", "downward"):
            return ()
        if len(normal.vector) == 3:
            return phrase(" on a surface normal to ", self.axis(normal))
        if not self._signs(normal)[1]:
            return phrase(" on a vertical surface")
        across, up = normal.vector
        along = Direction((-up, across), None if normal.angle is None else normal.angle + pi / 2)
        return phrase(" on an incline (", self._incline(along), ")")

    def _incline(self, direction: Direction) -> Phrase:
        """As the file gave it, if that was by an angle or by a slope in whole numbers."""
        if direction.angle is not None and (direction.angle / pi).is_Rational:
            turn = direction.angle / pi % 1
            return phrase("at ", self.notation.angle(min(turn, 1 - turn) * pi), " to the horizontal")
        across, up = direction.vector
        if (
            direction.angle is None
            and (slope := abs(up / across)).is_Rational
            and max(slope.p, slope.q) < 100
        ):
            return phrase(f"at a slope of {slope.p} in {slope.q}")
        return phrase("as shown")
