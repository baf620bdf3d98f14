"""One side of a student's equation, read as people write it. Nothing in it is ever run."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

from tutor.base.errors import ProblemError, refuse
from tutor.base.parsing.syntax import Call, Parser, Tree, branches, names_in
from tutor.base.units import Powers
from tutor.practice.judge.reading.addends import (
    Terms,
    too_large,
)
from tutor.practice.judge.reading.expansion import Expansion
from tutor.practice.judge.reading.line_dialect import LineDialect
from tutor.practice.judge.reading.term_units import TermUnits, units_in
from tutor.practice.judge.reading.vocabulary import Vocabulary, tokens_of
from tutor.practice.judge.truth.force_names import ForceName
from tutor.practice.judge.truth.samples import net


@dataclass
class Side:
    """A side that has been read. `unit` is what its last number carries, if it ends so."""

    terms: list[Terms]  # at each sample
    names: list[ForceName]
    unit: Powers | None
    uses_letters: bool
    is_ambiguous: bool  # a word in it could be a unit or a name, or it has such as P/2a
    units: set[TermUnits]
    guessed: dict[str, ForceName]  # the undeclared names in it
    in_radians: list[Terms]  # as a calculator in the wrong mode has them; the same list if that is no matter

    @property
    def lone_name(self) -> ForceName | None:
        """The force, if the side is that and nothing else."""
        first, *others = self.terms[0]
        return None if others or first.value != 1 or first.typed or first.over else first.name

    @property
    def totals(self) -> list[float]:
        return [net([term.value for term in terms]) for terms in self.terms]


def read_side(text: str, vocabulary: Vocabulary) -> Side:
    tokens, dialect = tokens_of(text, vocabulary), LineDialect(vocabulary)
    try:
        tree = Parser(tokens, dialect).whole()
        expansion = Expansion(tree, vocabulary, in_radians=any(token.text == "rad" for token in tokens))
        terms = [expansion.terms(sample) for sample in range(len(vocabulary.subject.samples))]
    except ProblemError:
        raise
    except ZeroDivisionError:
        raise refuse("this divides by zero") from None
    except OverflowError:
        raise too_large() from None
    except ValueError:
        raise refuse("a root or an inverse function here has no real value") from None
    return Side(
        terms,
        vocabulary.forces_in(tree),
        dialect.last_unit,
        vocabulary.has_letters(tree),
        dialect.is_ambiguous,
        units_in(tree, vocabulary),
        {word: force for word in names_in(tree) if (force := vocabulary.guessed(word))},
        _in_radians(tree, vocabulary, terms),
    )


def _in_radians(tree: Tree, vocabulary: Vocabulary, terms: list[Terms]) -> list[Terms]:
    if any(isinstance(branch, Call) for branch in branches(tree)):
        expansion = Expansion(tree, replace(vocabulary, keys_in_radians=True))
        with suppress(ValueError, ArithmeticError, ProblemError):
            return [expansion.terms(sample) for sample in range(len(terms))]
    return terms


def without_conversions(sides: list[Side]) -> list[Side]:
    """Without a bare side that is the last in thousandths of its unit, as in `300(9.81) = 2.943 kN`."""
    last = sides[-1]

    def is_converted(side: Side) -> bool:
        is_bare = not side.names and not any(term.has_unit for term in side.units)
        return is_bare and math.isclose(side.totals[0], 1000 * last.totals[0], rel_tol=0.01)

    if last.unit is None or last.names or not last.totals[0]:
        return sides
    return [side for side in sides if not is_converted(side)]
