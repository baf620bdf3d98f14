"""What is said under the answers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from tutor.mechanics.structure import Role
from tutor.notation.formulas import letter
from tutor.notation.nodes import Fraction, Mark, Math, Name, equal, row
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Paragraph
from tutor.render.words.phrases import agreeing, listing, names, paragraph, phrase
from tutor.render.working.answer_math import answer_name, answer_text
from tutor.solving.record.outcome import Answer, Comparison
from tutor.solving.solution import Solution


def dropped_out_text(solution: Solution) -> Iterator[Block]:
    if gone := [letter(each.symbol.name) for each in solution.letters_dropped]:
        found = [answer for answer in solution.answers.values() if answer.value is not None]
        subject = agreeing(len(found), "The answer does", "The answers do")
        yield paragraph(f"{subject} not depend on ", listing(gone, "or"), ".")


def unseen_zeros_text(members: Sequence[str]) -> Iterator[Block]:
    if members:
        has = agreeing(len(members), "has", "have")
        yield paragraph(
            f"Under these loads {names(members)} {has} no force either, but inspection does not show that."
        )


def stretches_text(solution: Solution, notation: Notation) -> Iterator[Block]:
    for each in solution.stretches:
        name, force = each.member.name, Name("F", each.member.name)
        size = row(Mark("|"), force, Mark("|")) if each.is_shortened else force
        over = Fraction(size, notation.datum(each.member.stiffness, "stiffness"))
        free = each.free_length and notation.result(each.free_length, "length")
        yield paragraph(
            f"Spring {name} is {'shortened' if each.is_shortened else 'stretched'} by ",
            equal(over, notation.result(each.size, "length")),
            *((", from a free length of ", free) if free else ()),
            ".",
        )


def advantage_text(solution: Solution, notation: Notation) -> Iterator[Block]:
    if (advantage := solution.advantage) is None:
        return
    unknown: Math = notation.symbol(advantage.unknown)
    if solution.values[advantage.unknown].number < 0:
        unknown = row(Mark("|"), unknown, Mark("|"))
    is_couple = advantage.known_is_couple
    known = notation.datum(advantage.known, "couple" if is_couple else "force")
    if is_couple != (advantage.unknown.dimension == "couple"):
        over = Fraction(known, unknown) if is_couple else Fraction(unknown, known)
        size = notation.result(advantage.inverse if is_couple else advantage.ratio, "length")
        yield paragraph("The machine trades a couple for a force in the ratio ", equal(over, size), ".")
        return
    given = (
        phrase(known)
        if isinstance(known, Name)
        else phrase("the ", known, " couple" if is_couple else " load")
    )
    ratio = equal(Fraction(unknown, known), notation.result(advantage.ratio, "number"))
    if not advantage.is_below_one:
        yield paragraph("With ", given, " as the input, the mechanical advantage is ", ratio, ".")
        return
    inverse = equal(Fraction(known, unknown), notation.result(advantage.inverse, "number"))
    text = phrase("With ", unknown, " as the input, the mechanical advantage is ", inverse, ".")
    other = phrase(" With ", given, " as the input, it is ", notation.result(advantage.ratio, "number"), ".")
    yield Paragraph(text if solution.problem.pulleys else phrase(text, other))


def comparison_text(
    notation: Notation, comparisons: Iterable[Comparison], reports_met: bool
) -> Iterator[Block]:
    comparisons = list(comparisons)
    missed = [each for each in comparisons if not each.is_met]
    for each in missed:
        found = (
            answer_text(notation, each.answer)
            if each.answer.value is not None or each.answer.is_unlimited
            else ("no value",)
        )
        yield Paragraph(
            phrase(
                f"✗ {each.expectation.name.text}: expected {each.expectation.shown}, but statics gives ",
                found,
                ".",
            ),
            "warning",
        )
    if (met := len(comparisons) - len(missed)) and reports_met:
        which = (
            {1: "The expected answer is", 2: "Both expected answers are"}.get(
                met, f"All {met} expected answers are"
            )
            if not missed
            else agreeing(met, "The other one is", f"The other {met} are")
        )
        yield Paragraph((f"✓ {which} met, within 0.5 %.",), "good")


def confirmation_text(notation: Notation, confirmed: Iterable[Comparison]) -> Iterator[Block]:
    for each in confirmed:
        assert each.given is not None
        yield Paragraph(
            phrase(
                f"{'✓' if each.is_met else '✗'} The force in {each.answer.name} is given as ",
                answer_text(notation, each.given),
                ". Without it, statics gives ",
                answer_text(notation, each.answer),
                ", which agrees." if each.is_met else ", so the given force cannot be right.",
            ),
            "good" if each.is_met else "warning",
        )


def indeterminate_text(answers: Mapping[str, Answer]) -> Iterator[Block]:
    named = (a for a in answers.values() if not a.question.is_implied)
    if lacking := [answer_name(answer) for answer in named if answer.value is None]:
        takes = ": that takes the stiffness of the parts, or another known force."
        if any(answer.value is None and answer.question.kind == Role.LOAD for answer in answers.values()):
            takes = (
                ": the unknown loads can be held at more than one size. State a condition under"
                " 'require', or list a load under 'symbols' to keep it as a letter."
            )
        yield Paragraph(phrase("Statics alone cannot give ", listing(lacking, "or"), takes), "warning")
