"""The ways in which a line can be laid beside a sum: by the senses of its forces, and the values put in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from enum import StrEnum
from functools import cached_property
from itertools import islice, product

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum
from tutor.mechanics.structure import Role
from tutor.practice.judge.comparing.agreement import (
    TOLERANCE,
    TermComparison,
    Written,
    by_variable,
    close,
    compared,
    in_terms_of,
    left_out,
)
from tutor.practice.judge.comparing.shares import SumView, views_of
from tutor.practice.judge.reading.addends import Terms
from tutor.practice.judge.reading.term_units import TermUnits
from tutor.practice.judge.truth.force_names import ForceName, Meaning, Variable
from tutor.practice.judge.truth.samples import Linear, SampleKind, net
from tutor.practice.judge.work.notebook import Chosen, Notebook


class ValueSource(StrEnum):
    """Where a value that was put in is from: right working, the student's own figure, or nowhere."""

    RIGHT = "right"
    OWN = "own"
    TRUE = "true"


_MOST_SENSES = 32
_MOST_MIXED = 3


@frozen(eq=False)
class Typed:
    """An equation as it was typed, with all of its terms moved to the left; at each sample."""

    terms: list[Terms]
    uses_letters: bool
    is_two_sided: bool
    units: frozenset[TermUnits] = frozenset()
    in_radians: list[Terms] | None = None  # as a calculator in the wrong mode has them

    @cached_property
    def names(self) -> list[ForceName]:
        return list(dict.fromkeys(term.name for term in self.terms[0] if term.name is not None))

    @property
    def is_set_out(self) -> bool:
        """Whether it is more than a force and its value."""
        return any(term.name and term.typed for term in self.terms[0]) or len(self.terms[0]) > 2

    def senses(self, notebook: Notebook) -> list[dict[ForceName, Meaning]]:
        """Each way to take the forces whose sense is still open, the likeliest first."""
        choices = [dict.fromkeys([notebook.as_drawn(n), *notebook.meanings(n)]) for n in self.names]
        return [dict(zip(self.names, each, strict=True)) for each in islice(product(*choices), _MOST_SENSES)]

    def forms(self, notebook: Notebook, meanings: Mapping[ForceName, Meaning], sample: int) -> list[Linear]:
        """Each term, in the structure's unknowns."""
        return [
            {column: term.value * multiple for column, multiple in form.items()}
            for variable, terms in by_variable(self.terms[sample], meanings).items()
            for form in [{CONSTANT: 1.0} if variable is None else notebook.subject.form(variable, sample)]
            for term in terms
        ]

    def rows(self, notebook: Notebook, meanings: Mapping[ForceName, Meaning]) -> list[Linear]:
        each = (self.forms(notebook, meanings, sample) for sample in range(len(self.terms)))
        return [{c: net([f.get(c, 0.0) for f in forms]) for form in forms for c in form} for forms in each]


@frozen
class Match:
    """`carried` are the wrong values that the line rests on; `unfound` those that it has from nowhere.

    `unshown` are the reactions that it leaves out, which are zero but have not been shown to be.
    """

    fit: Fit
    carried: tuple[Variable, ...] = ()
    unfound: tuple[Variable, ...] = ()
    is_merely_true: bool = False  # with one force left in it, any true line is a multiple of the sum
    unshown: tuple[Variable, ...] = ()


class Fit:
    """A line, with one sense for each of its forces, beside one view of a sum."""

    def __init__(
        self, notebook: Notebook, typed: Typed, meanings: dict[ForceName, Meaning], view: SumView
    ) -> None:
        self.notebook, self.typed, self.meanings, self.view = notebook, typed, meanings, view
        self.written: list[Written] = [
            in_terms_of(notebook.subject, view, by_variable(terms, meanings), sample)
            for sample, terms in enumerate(typed.terms)
        ]
        self.left_out = left_out(view, self.written[0], 0)

    @property
    def has_all_that_is_named(self) -> bool:
        return self.written[0].keys() - {None} <= self.view.variables

    def value(self, variable: Variable, source: ValueSource, sample: int) -> float | None:
        if source == ValueSource.TRUE:
            return self.notebook.subject.truth(variable, sample)
        known = (
            self.notebook.shown(sample) if source == ValueSource.RIGHT else self.notebook.following(sample)
        )
        value = known.value(variable)
        truth = self.notebook.subject.truth(variable, sample) if source == ValueSource.RIGHT else None
        return value if value is None or truth is None else truth

    def comparison(self, sources: Mapping[Variable, ValueSource], sample: int) -> TermComparison:
        values = {variable: self.value(variable, source, sample) for variable, source in sources.items()}
        put_in = {variable: value for variable, value in values.items() if value is not None}
        return compared(self.view, self.written[sample], sample, put_in)

    def holds(self, sources: Mapping[Variable, ValueSource], group: list[int]) -> bool:
        return all(self.comparison(sources, sample).holds() for sample in group)

    def is_mistaken(self, variable: Variable, sample: int) -> bool:
        """Whether the student's own figure for a force is not the right one."""
        if variable in self.notebook.stated and self.notebook.stated[variable].is_right:
            return False
        own, right = (
            self.value(variable, ValueSource.OWN, sample),
            self.value(variable, ValueSource.TRUE, sample),
        )
        right = self.value(variable, ValueSource.RIGHT, sample) if right is None else right
        return own is not None and (right is None or not close(own, right)) and self.notebook.has_slips

    @cached_property
    def _unshown_zeros(self) -> list[Variable]:
        """Not in a line of such zeros alone, which would show one by leaving out another."""
        subject = self.notebook.subject

        def is_zero(variable: Variable) -> bool:
            return all(subject.truth(variable, sample) == 0 for sample in range(len(subject.samples)))

        zeros = [
            variable
            for variable in self.left_out
            if variable.question.kind == Role.REACTION
            and is_zero(variable)
            and self.value(variable, ValueSource.RIGHT, 0) is None
            and not self.value(variable, ValueSource.OWN, 0)
        ]
        return zeros if zeros and any(v is not None and not is_zero(v) for v in self.written[0]) else []

    def sources(self, sample: int) -> Iterator[dict[Variable, ValueSource]]:
        """For the forces that are not named: as the working has them, then with a zero taken for granted."""
        found = list(self._found(sample))
        yield from found
        if zeros := dict.fromkeys(self._unshown_zeros, ValueSource.TRUE):
            yield from (each | zeros for each in found)

    def _found(self, sample: int) -> Iterator[dict[Variable, ValueSource]]:
        """The right values first, then with the student's own."""
        right: dict[Variable, ValueSource] = {
            v: ValueSource.RIGHT
            for v in self.left_out
            if self.value(v, ValueSource.RIGHT, sample) is not None
        }
        yield right
        own: dict[Variable, ValueSource] = {
            variable: ValueSource.OWN
            for variable in self.left_out
            if (value := self.value(variable, ValueSource.OWN, sample))
            not in (None, self.value(variable, ValueSource.RIGHT, sample))
            # A zero leaves no trace in the line, so it has to have been said.
            and (value or self.notebook.says_zero(variable, sample))
        }
        if own:
            yield right | own
        mixed = [variable for variable in own if variable in right and self.is_mistaken(variable, sample)]
        for mended in mixed[:_MOST_MIXED] if len(own) > 1 else ():
            yield right | own | {mended: ValueSource.RIGHT}

    def match(self) -> Match | None:
        groups = self.notebook.subject.sample_groups(self.typed.uses_letters)
        for group in groups:
            for sources in self.sources(group[0]):
                if self.holds(sources, group):
                    own = (variable for variable, source in sources.items() if source == ValueSource.OWN)
                    carried = tuple(variable for variable in own if self.is_mistaken(variable, group[0]))
                    if carried or self._could_balance(group):
                        unshown = tuple(v for v, source in sources.items() if source == ValueSource.TRUE)
                        return Match(self, carried, unshown=unshown)
        return next(filter(None, map(self._with_unfound, filter(self._could_balance, groups))), None)

    def _could_balance(self, group: list[int]) -> bool:
        """Numbers alone have to add up to nothing, unless the loads cannot be held, or not just anywhere."""
        subject = self.notebook.subject
        sample = subject.samples[group[0]]
        if not sample.holds or (
            subject.holding and sample.kind == SampleKind.GENERAL and self.typed.uses_letters
        ):
            return True
        amounts = ([term.value for term in self.typed.terms[sample]] for sample in group)
        return bool(self.typed.names) or all(
            abs(sum(each)) <= TOLERANCE * sum(map(abs, each)) / 2 for each in amounts
        )

    def _with_unfound(self, group: list[int]) -> Match | None:
        """A true value from nowhere may be put in; but a force cannot be left out as if it were one."""
        unfound = [v for v in self.left_out if self.value(v, ValueSource.RIGHT, group[0]) is None]
        true: dict[Variable, ValueSource] = dict.fromkeys(self.left_out, ValueSource.TRUE)
        if not unfound or None not in self.written[group[0]] or not self.holds(true, group):
            return None
        values = {v: self.value(v, ValueSource.TRUE, group[0]) or 0.0 for v in self.left_out}
        for dropped in (*([each] for each in unfound), unfound):
            without = compared(
                self.view, self.written[group[0]], group[0], values | dict.fromkeys(dropped, 0.0)
            )
            if without.holds():
                return None
        as_it_is = self.comparison(true, group[0])
        return Match(self, (), tuple(unfound), not (as_it_is.holds_at(1) or as_it_is.holds_at(-1)))


def fits_of(notebook: Notebook, chosen: Chosen, typed: Typed, sum_: Sum) -> list[Fit]:
    subject = notebook.subject
    holding = [subject.holding] if subject.holding and notebook.uses_holding else []
    return [
        Fit(notebook, typed, meanings, view)
        for meanings in typed.senses(notebook)
        for view in views_of(
            subject, chosen, sum_, [*holding, *(each.variable for each in meanings.values())]
        )
    ]


def matches_of(fits: list[Fit]) -> list[Match]:
    """The best first."""
    found = filter(None, (fit.match() for fit in fits))
    return sorted(found, key=lambda match: (bool(match.carried), bool(match.unfound), bool(match.unshown)))
