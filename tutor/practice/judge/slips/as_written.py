"""A student's terms paired with the right ones by the numbers in them, before any total is looked at."""

from __future__ import annotations

from operator import mul
from typing import NamedTuple

from tutor.practice.judge.comparing.agreement import TOLERANCE, RightTerm, TermComparison, close
from tutor.practice.judge.comparing.shares import Share
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import LetterSample


class Pairing(NamedTuple):
    """`there` are the forces whose terms are all in the line, and can be no other force's."""

    spare: list[Addend]
    left: list[RightTerm]
    there: set[Share]


def shows(term: Addend, number: float) -> bool:
    """Whether a number stands in a term, by itself, as a fraction, or as the 2P of 2P(a)."""
    fractions = (top / bottom for top in (1.0, *term.typed) for bottom in term.over)
    products = map(mul, term.typed, term.typed[1:]) if len(term.typed) > 2 else ()
    return any(close(abs(each), abs(number)) for each in (*term.typed, *fractions, *products))


def size_of(piece: RightTerm, sample: LetterSample) -> float:
    assert piece.share is not None
    return abs(piece.times) * sample.number(piece.share.action.force.size)


def paired(comparison: TermComparison, group: Variable | None, scale: float, sample: LetterSample) -> Pairing:
    """5(5) goes with the 5 kN load that is 5 m away, and not with the 1 kN load at 25 m."""
    spare, left = list(comparison.written.get(group, ())), list(comparison.right.get(group, ()))
    pairs: list[tuple[Addend, RightTerm]] = []
    for by_size in (True, False):
        for term in tuple(spare):
            near = [
                piece
                for piece in left
                if close(term.value / scale, piece.value, TOLERANCE)
                and (not by_size or shows(term, size_of(piece, sample)))
            ]
            if near:
                pairs.append((term, min(near, key=lambda piece: abs(term.value / scale - piece.value))))
                spare.remove(term)
                left.remove(pairs[-1][1])

    def could_be_another(term: Addend, piece: RightTerm) -> bool:
        is_sized = shows(term, size_of(piece, sample))
        return any(
            close(other.value, piece.value) and (not is_sized or shows(term, size_of(other, sample)))
            for other in left
        )

    if group is not None and spare:  # one force's terms are right only all together
        return Pairing(spare, left, set())
    doubtful = {piece.share for piece in left} | {p.share for term, p in pairs if could_be_another(term, p)}
    return Pairing(
        spare, left, {p.share for _, p in pairs if p.share is not None and p.share not in doubtful}
    )
