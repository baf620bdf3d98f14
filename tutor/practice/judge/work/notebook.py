"""What a student has written so far, and what follows from it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import Any

from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum
from tutor.mechanics.freebody import FreeBody
from tutor.mechanics.structure import Structure
from tutor.practice.cuts_by_hand.cut_notes import CutNotes
from tutor.practice.judge.truth.force_names import ForceName, Meaning, SenseRule, Variable
from tutor.practice.judge.truth.samples import Linear
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.deductions import Deductions
from tutor.practice.judge.work.diagram import NO_DIAGRAM, Diagram

_EQUATIONS_RECALLED = 80


@frozen(eq=False)
class Chosen:
    """A free body, in the layout that its name needs."""

    structure: Structure
    body: FreeBody


@frozen(eq=False)
class WrittenEquation:
    """An equation, equal to zero at each sample: exact if it is a right sum, else as it was written."""

    rows: list[Linear]
    is_right: bool
    line: int
    text: str
    chosen: Chosen | None = None
    sum: Sum | None = None
    meant: Chosen | None = None  # the free body as the line took it: with a link cut, or without a pin
    written: list[Linear] | None = None  # a right sum in the student's own rounded numbers
    is_carried: bool = False  # those numbers have a wrong value in them
    in_radians: list[Linear] | None = None  # as a calculator in the wrong mode has it

    @property
    def place(self) -> object:
        """The same for a sum that is written again."""
        return (self.sum, self.chosen.body.name) if self.sum and self.chosen else self


def _first_tries(entries: Iterable[WrittenEquation]) -> Iterable[WrittenEquation]:
    """Two tries at one sum are not two equations."""
    tries: dict[object, WrittenEquation] = {}
    for entry in entries:
        tries.setdefault(entry.place, entry)
    return tries.values()


@frozen(eq=False)
class Stated:
    """A value that the student gave for a variable, at each sample; none for 'indeterminate'."""

    values: list[float]
    verdict: Verdict
    line: int
    text: str
    chosen: Chosen | None = None
    is_formula: bool = False  # in the letter that is to be found, so not yet an answer

    @property
    def is_right(self) -> bool:
        return self.verdict.verdict == Ruling.OK


@dataclass
class Notebook:
    subject: Subject
    line: int = 0  # counts the statements
    text: str = ""  # the statement that is being judged
    chosen: Chosen | None = None
    senses: dict[ForceName, Meaning] = field(default_factory=dict)  # assumed, or settled by use
    leanings: dict[ForceName, Meaning] = field(default_factory=dict)  # used, in a line that did not settle it
    first_side: dict[ForceName, str] = field(default_factory=dict)  # where a pin force was first used
    entries: list[WrittenEquation] = field(default_factory=list)
    stated: dict[Variable, Stated] = field(default_factory=dict)
    own: dict[str, list[float]] = field(default_factory=dict)  # named with `let`
    aliases: dict[str, ForceName] = field(default_factory=dict)  # forces so named
    guessed: dict[str, ForceName] = field(default_factory=dict)  # undeclared names, as they were last taken
    heading: str = ""  # the sum that the statement before has named
    diagram: Diagram = NO_DIAGRAM  # the student's own, of the chosen free body
    drawn_at: dict[ForceName, str | None] = field(
        default_factory=dict
    )  # where an arrow gave a member's sense
    roots: dict[int, str] = field(default_factory=dict)  # of the condition, by their sample, as written
    sees_no_equilibrium: bool = False
    other_limits: dict[str, Notebook] = field(default_factory=dict)  # with friction, those begun before
    cuts: CutNotes = field(default_factory=CutNotes)  # through members
    _worked_out: dict[object, Deductions] = field(default_factory=dict)

    def copy(self) -> Notebook:
        copies = {name: value.copy() for name, value in vars(self).items() if isinstance(value, dict | list)}
        changes: dict[str, Any] = copies | {"_worked_out": {}}
        return replace(self, **changes)

    def meanings(self, name: ForceName) -> list[Meaning]:
        """What a name can stand for here, the likeliest first."""
        if name in self.senses or name.sense == SenseRule.FIXED:
            return [self.senses.get(name, name.usual)]
        leaning = [self.leanings[name]] if name in self.leanings else []
        if name.sense == SenseRule.EITHER:
            state, unknown = self.subject.problem.state, name.usual.variable.unknown
            likelier = name.usual.times(-1 if state and unknown and unknown.name in state.reversed else 1)
            return list(dict.fromkeys([*leaning, likelier, likelier.times(-1)]))
        # It may be drawn as on this free body, or as on an earlier one that has been worked.
        bodies = filter(None, (self.chosen, *(entry.chosen for entry in self.entries)))
        sides = dict.fromkeys(side for each in bodies if (side := name.side_of(each.body)) is not None)
        drawn = (meaning for side in sides for meaning in name.along_on(side))
        return list(dict.fromkeys([*leaning, *drawn])) or [name.usual]

    def as_drawn(self, name: ForceName) -> Meaning:
        """The sense in which figures and hints show a force."""
        if name not in self.senses and name not in self.leanings and name.sense == SenseRule.FIRST_USE:
            used = (entry.chosen for entry in self.entries if entry.chosen is not None)
            for side in (name.side_of(each.body) for each in used):
                if side is not None:
                    return name.along_on(side)[0]
        return self.meanings(name)[0]

    def settle(self, meanings: Mapping[ForceName, Meaning], firmly: Collection[ForceName]) -> None:
        """The senses in which a line has used its forces hold from here on."""
        for name, meaning in meanings.items():
            side = name.side_of(self.chosen.body) if self.chosen else None
            if side is not None:
                self.first_side.setdefault(name, side)
            if name.sense != SenseRule.FIXED and name not in self.senses:
                (self.senses if name in firmly else self.leanings)[name] = meaning

    def record(
        self,
        rows: list[Linear],
        is_right: bool,
        sum_: Sum | None = None,
        meant: Chosen | None = None,
        written: list[Linear] | None = None,
        is_carried: bool = False,
    ) -> None:
        """A sum that is written again replaces the old one, unless that was right and this is not."""
        entry = WrittenEquation(
            rows, is_right, self.line, self.text, self.chosen, sum_, meant, written, is_carried
        )
        kept = (old for old in self.entries if old.place != entry.place or (old.is_right and not is_right))
        self.entries = [*kept, entry]
        self._worked_out = {}

    def withdraw_last_equation(self) -> None:
        self.entries, self._worked_out = self.entries[:-1], {}

    def state(
        self,
        variable: Variable,
        values: list[float],
        verdict: Verdict,
        text: str = "",
        is_formula: bool = False,
    ) -> None:
        # A bare answer keeps its place, so that what was found from it never counts as its working.
        if not (verdict.is_unsupported and variable in self.stated and self.stated[variable].is_right):
            self.stated.pop(variable, None)
        self.stated[variable] = Stated(values, verdict, self.line, text or self.text, self.chosen, is_formula)
        self._worked_out = {}

    @property
    def has_slips(self) -> bool:
        """Whether anything that is wrong still stands."""
        return not all(e.is_right for e in self.entries) or not all(s.is_right for s in self.stated.values())

    @property
    def uses_holding(self) -> bool:
        """Whether the student has brought in the holding load, as the page does."""
        holding = self.subject.holding
        if holding is None or holding.unknown is None:
            return False
        return holding in self.stated or any(holding.unknown.index in e.rows[0] for e in self.entries)

    def before(self, variable: Variable) -> Notebook:
        """With every equation, but only the values that were given before this one."""
        earlier = takewhile(lambda each: each[0] is not variable, self.stated.items())
        return replace(self, stated=dict(earlier), _worked_out={})

    def says_zero(self, variable: Variable, sample: int) -> bool:
        """Whether the student's values, with one equation at most, make a force zero."""
        values = {v: s.values[sample] for v, s in self.stated.items() if s.values}
        given = self._deductions(sample, values, ())
        rows = ({}, *(entry.rows[sample] for entry in self.entries[-_EQUATIONS_RECALLED:]))
        return any(given.with_rows([row]).value(variable) == 0 for row in rows)

    def by_calculator(self, sample: int, without: Variable, is_sound: bool, as_written: bool) -> Deductions:
        """What the student's own figures give. With `is_sound`, only those that rest on no slip."""
        values = {
            variable: each.values[sample]
            for variable, each in self.stated.items()
            if each.values and variable is not without and (each.is_right or not is_sound)
        }
        entries = _first_tries(
            entry
            for entry in self.entries[-_EQUATIONS_RECALLED:][::-1]
            if not is_sound or (entry.is_right and not (as_written and entry.is_carried))
        )
        rows = ((each.written if as_written and each.written else each.rows)[sample] for each in entries)
        return self._deductions(sample, values, rows)

    def in_radians(self, sample: int, without: Variable) -> Deductions:
        """What the student's lines give on a calculator in the wrong mode."""
        values = {v: s.values[sample] for v, s in self.stated.items() if s.values and v is not without}
        entries = _first_tries(self.entries[-_EQUATIONS_RECALLED:][::-1])
        return self._deductions(sample, values, ((each.in_radians or each.rows)[sample] for each in entries))

    def following(
        self, sample: int, without: Variable | None = None, latest_first: bool = True
    ) -> Deductions:
        """What the student's own values and equations give, right or wrong."""
        key = "following", sample, without, latest_first
        if key not in self._worked_out:
            values = {v: s.values[sample] for v, s in self.stated.items() if s.values and v is not without}
            entries = _first_tries(self.entries[-_EQUATIONS_RECALLED:][:: -1 if latest_first else 1])
            self._worked_out[key] = self._deductions(sample, values, (each.rows[sample] for each in entries))
        return self._worked_out[key]

    def shown(self, sample: int = 0, with_equations: bool = True) -> Deductions:
        """What the right values, and the right equations, give."""
        key = "shown", sample, with_equations
        if key not in self._worked_out:
            values = {
                variable: each.values[sample]
                if (truth := self.subject.truth(variable, sample)) is None
                else truth
                for variable, each in self.stated.items()
                if each.values and each.is_right
            }
            rows = [entry.rows[sample] for entry in self.entries if entry.is_right and with_equations]
            self._worked_out[key] = self._deductions(sample, values, rows[-_EQUATIONS_RECALLED:][::-1])
        return self._worked_out[key]

    def _deductions(
        self, sample: int, values: dict[Variable, float], equations: Iterable[Linear]
    ) -> Deductions:
        def rows() -> Iterator[Linear]:
            for variable, value in reversed(values.items()):
                form = self.subject.form(variable, sample)
                if not variable.question.components:
                    yield form | {CONSTANT: form.get(CONSTANT, 0.0) - value}
            yield from self.subject.link_relations[sample]
            yield from equations

        return Deductions(self.subject, sample, rows())
