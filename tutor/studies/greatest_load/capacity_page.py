"""The worked page of a greatest load: the solution in its letter, and one step more."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.base import numeric
from tutor.base.numeric import precise
from tutor.notation.formulas import letter
from tutor.notation.nodes import Math, Words, equal, row
from tutor.notation.quantities import Notation
from tutor.render.answer_tables import answer_tables
from tutor.render.document import (
    Block,
    Document,
    PageOptions,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Table,
    Work,
    WorkRow,
)
from tutor.render.headings import notation_for
from tutor.render.page import page
from tutor.render.words.closing_remarks import comparison_text, indeterminate_text
from tutor.render.words.phrases import agreeing, listing, names, paragraph, phrase
from tutor.render.writers.json_writer import solution_json
from tutor.studies.balancing.trials import giving_way
from tutor.studies.greatest_load.capacity import Bound, Capacity, LimitedMember


@precise
def capacity_page(capacity: Capacity, options: PageOptions | None = None) -> Document:
    options = options or PageOptions()
    writer = _CapacityWriter(capacity, notation_for(capacity.working, options))
    document = page(capacity.working, replace(options, question=writer.question()))
    if capacity.working.failure is not None or options.part in ("problem", "diagrams"):
        return document
    sections = [section for section in document.sections if section.kind != SectionKind.ANSWERS]
    if options.part == "solution" and capacity.working.status == "solved":
        number = str(1 + sum(section.number.isdigit() for section in sections))
        sections.append(
            Section(SectionKind.STEP, phrase("The greatest ", writer.load), tuple(writer.step()), number)
        )
    return replace(
        document, sections=(*sections, Section(SectionKind.ANSWERS, ("Answers",), tuple(writer.ending())))
    )


def capacity_json(capacity: Capacity) -> dict[str, Any]:
    governing, needs = capacity.governing, capacity.needs
    largest = {
        "name": capacity.letter.symbol.name,
        "value": float(governing[0].at) if governing else None,
        "governs": [bound.name for bound in governing],
        "least": float(needs.at) if needs else None,
    }
    return solution_json(capacity.solution) | {"largest": largest}


class _CapacityWriter:
    def __init__(self, capacity: Capacity, notation: Notation) -> None:
        self.capacity, self.notation = capacity, notation
        self.load = letter(capacity.letter.symbol.name)

    def _limit(self, force: Expr) -> Math:
        return row(self.notation.datum(abs(force), "force"), Words("T" if force > 0 else "C"))

    def _size(self, bound: Bound) -> Math:
        at = float(bound.at) if numeric.sign(bound.at) else 0.0
        return self.notation.rounded(at, self.capacity.letter.dimension)

    def question(self) -> Phrase:
        allowance = self.capacity.allowance
        limits = [
            phrase(self.notation.datum(most, "force"), f" in {way}")
            for most, way in ((allowance.tension, "tension"), (allowance.compression, "compression"))
            if most is not None
        ]
        return phrase(
            "A member may carry ", listing(limits), ". Find the greatest ", self.load, " that this allows."
        )

    def step(self) -> Iterator[Block]:
        capacity = self.capacity
        yield paragraph(
            "Each force reaches its limit at some value of ",
            self.load,
            ", and the smallest of those governs. Tension is positive.",
        )
        headers = (("Member",), ("Force",), ("Limit",), phrase("Reached at ", self.load))
        yield Table(headers, tuple(map(self._row, capacity.members)), "lrrr")
        if capacity.changes_over:
            yield paragraph(
                "The counters change over as ",
                self.load,
                " grows. These forces are for the ones that act ",
                "at the greatest load." if capacity.governing else "at the sketch's value.",
            )
        for bound in capacity.giving_way:
            yield paragraph("At ", equal(self.load, self._size(bound)), ", ", self._reason(bound), ".")
        if capacity.governing:
            yield self._worked(capacity.governing[0])

    def _row(self, member: LimitedMember) -> tuple[Phrase, ...]:
        name, force, bound = (member.name,), self._force(member), member.bound
        if bound is None:
            return name, force, ("—",), ("past it already" if member.is_overloaded else "never",)
        reached = self._size(bound) if numeric.sign(bound.at) >= 0 else "past it already"
        return name, force, ("slack" if bound.gives_way else self._limit(bound.force),), (reached,)

    def _force(self, member: LimitedMember) -> Phrase:
        if member.constant is not None:
            return (self.notation.rounded(member.constant, "force"),)
        return ("indeterminate",) if member.force is None else (self.notation.formula(member.force),)

    def _worked(self, bound: Bound) -> Work:
        capacity = self.capacity
        value = capacity.solution.answers[capacity.letter.symbol.name].value
        assert value is not None
        found = equal(self.load, self.notation.result(value, capacity.letter.dimension))
        force = capacity.governing_force
        if force is None or force.is_Symbol:
            return Work((WorkRow(None, Words(f"{bound.name}:"), result=found, mark="answer"),))
        reached = equal(self.notation.formula(force), self.notation.datum(bound.force, "force"))
        return Work((WorkRow(reached, Words(f"{bound.name}:"), result=found, mark="answer"),))

    def _reason(self, bound: Bound) -> Phrase:
        if bound.gives_way is not None:
            return phrase(giving_way(bound.gives_way))
        return phrase(f"{bound.name} carries ", self._limit(bound.force))

    def ending(self) -> Iterator[Block]:
        capacity = self.capacity
        if not capacity.governing:
            yield Paragraph(self._why_none(), "warning")
            return
        yield from answer_tables(self.notation, capacity.solution)
        members = [bound.name for bound in capacity.governing if bound.gives_way is None]
        verdict = (
            f"{names(members)} {agreeing(len(members), 'governs', 'govern')}"
            if members
            else "No member reaches its limit"
        )
        reasons = listing([self._reason(bound) for bound in capacity.governing])
        if len(members) == len(capacity.governing) and len({b.force for b in capacity.governing}) == 1:
            subject = agreeing(len(members), "it", "each")
            reasons = phrase(f"{subject} carries ", self._limit(capacity.governing[0].force))
        yield paragraph(f"{verdict}: at this value of ", self.load, ", ", reasons, ".")
        if (needs := capacity.needs) is not None:
            fault = giving_way(needs.gives_way) if needs.gives_way else f"{needs.name} is past its limit"
            yield Paragraph(
                phrase(self.load, " must also be at least ", self._size(needs), f": with less, {fault}."),
                "warning",
            )
        if bent := capacity.unchecked:
            verb = agreeing(len(bent), "is", "are")
            yield Paragraph(
                (f"The limit is for two-force members, so {names(bent)} {verb} not checked.",), "aside"
            )
        yield from indeterminate_text(capacity.solution.answers)
        yield from comparison_text(self.notation, capacity.solution.comparisons, reports_met=False)

    def _why_none(self) -> Phrase:
        capacity = self.capacity
        if lacking := [member.name for member in capacity.members if member.force is None]:
            return phrase(
                f"Statics alone cannot give the force in {names(lacking, 'or')}, nor then the greatest ",
                self.load,
                ".",
            )
        if capacity.is_endless:
            return phrase("There is no greatest ", self.load, ": it brings no member to its limit.")
        start = phrase("No value of ", self.load, " keeps every member within its limit")
        if overloaded := [member.name for member in capacity.members if member.is_overloaded]:
            verb = agreeing(len(overloaded), "is", "are")
            return phrase(start, f": {names(overloaded)} {verb} past it under the other loads alone.")
        if capacity.conflict is None:
            return phrase(start, ".")
        lower, upper = capacity.conflict
        return phrase(
            start,
            f": {lower.name} needs ",
            self.load,
            " to be at least ",
            self._size(lower),
            f", and {upper.name} allows at most ",
            self._size(upper),
            ".",
        )
