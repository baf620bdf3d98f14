"""What a student has written about the inside of members."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.frozen import frozen
from tutor.mechanics.inside.cut_pieces import CutPiece
from tutor.mechanics.inside.loaded_member import LoadedMember
from tutor.mechanics.inside.member_walk import Effect
from tutor.practice.judge.verdicts import Ruling


@frozen(eq=False)
class ChosenPiece:
    member: LoadedMember
    piece: CutPiece

    @property
    def key(self) -> tuple[str, int, str | None]:
        """The same for both sides of one cut."""
        return self.member.name, self.piece.cut.stretch.index, self.piece.cut.point


@frozen(eq=False)
class CutLine:
    """A sum on a piece, or a result. `gives` is what it makes of its effect at each trial, if it has one."""

    text: str
    ruling: Ruling
    chosen: ChosenPiece | None
    effect: Effect | None
    is_result: bool
    gives: tuple[float, ...] = ()
    names: frozenset[str] = frozenset()  # the answers that it states
    is_worked: bool = True


@frozen
class CutNotes:
    chosen: ChosenPiece | None = None
    lines: tuple[CutLine, ...] = ()
    origins: frozenset[str] = frozenset()  # the points that the student has measured x from

    def with_line(self, line: CutLine) -> CutNotes:
        return replace(self, lines=(*self.lines, line))

    @property
    def sums(self) -> list[CutLine]:
        """The last try at each."""
        tries = {
            (each.chosen and each.chosen.key, each.effect): each for each in self.lines if not each.is_result
        }
        return list(tries.values())

    def counted(self, as_pieces: bool = True) -> tuple[int, int]:
        """How many pieces have a sound sum, and how many have any; or the same of the sums themselves."""
        keys = [(each.chosen if as_pieces else each, each.ruling != Ruling.WRONG) for each in self.sums]
        return len({key for key, is_sound in keys if is_sound}), len(dict(keys))
