"""A worked solution cut into pieces to be shown one at a time, and each equation taken apart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from tutor.base.numeric import precise
from tutor.mechanics.equations import SumKind, Term
from tutor.mechanics.freebody import Action
from tutor.mechanics.rules import Required, Slack, Symmetry, ZeroForce
from tutor.mechanics.structure import Role
from tutor.notation.nodes import signed_sum
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.practice.judge.slips import term_words
from tutor.render.document import (
    Block,
    Document,
    Figure,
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
from tutor.render.words.phrases import names, paragraph, phrase
from tutor.render.words.rule_words import inspection_rule
from tutor.render.working.equation_math import Known, sum_symbol, term_math
from tutor.solving.record.steps import Line, Step
from tutor.solving.solution import Solution


@dataclass(frozen=True)
class Place:
    """An equation of a solution."""

    solution: Solution
    index: int  # of its step
    line: Line


@dataclass(frozen=True)
class Piece:
    """What one key shows. `question` is what to think about before it; `place` is the equation at hand."""

    section: Section
    blocks: tuple[Block, ...]
    question: str = ""
    place: Place | None = None
    shown_rows: int = 0  # of its last block, which the pieces before have shown


def pieces_of(solution: Solution, document: Document) -> list[Piece]:
    cases, current = iter(solution.cases.values()), solution
    pieces: list[Piece] = []
    for section in document.sections:
        current = next(cases) if section.kind == SectionKind.CASE else current
        if section.steps:
            pieces += _of_step(current, section)
        elif section.kind in (SectionKind.STEP, SectionKind.CHECK):
            pieces += _of_cut(section)
        elif section.blocks:
            question = {"answers": "The answers", "opening": "Can statics solve it?"}.get(section.kind, "")
            pieces.append(Piece(section, section.blocks, question))
    return pieces


def _of_cut(section: Section) -> Iterator[Piece]:
    """A piece of a member: the free body, and then each sum before what it gives."""
    *before, work = section.blocks
    is_check = section.kind == SectionKind.CHECK
    yield Piece(section, tuple(before), "How could it be checked?" if is_check else "Where would you cut?")
    for row in work.rows if isinstance(work, Work) else ():
        yield Piece(
            section, (Work((row,)),), "Which sum, and what are its terms?" if row.lead else "What follows?"
        )


def _of_step(solution: Solution, section: Section) -> Iterator[Piece]:
    places = [Place(solution, index, line) for index in section.steps for line in solution.steps[index].lines]
    blocks, waiting = list(section.blocks), list[Block]()
    is_summed = any(not place.line.rule for place in places)
    question = "What can be seen without a sum?"
    if is_summed:
        first = next((i for i, block in enumerate(blocks) if not isinstance(block, Paragraph)), len(blocks))
        why, blocks = blocks[:first], blocks[first:]
        figures = []
        while blocks and isinstance(blocks[0], Figure):
            figures.append(blocks.pop(0))
        yield Piece(
            section,
            tuple(figures),
            "How could it be checked?" if section.kind == SectionKind.CHECK else "Which free body next?",
        )
        yield from [Piece(section, tuple(why), "Why this one?")] * bool(why)
        question = ""
    place = None
    for block in blocks:
        if not isinstance(block, Work):
            waiting.append(block)
            continue
        for rows in _groups(block):
            found = _place_of(rows[0], places)
            if (
                found is None and rows[0].result is None and place is None
            ):  # lengths and slopes, worked out first
                waiting.append(Work(rows))
                continue
            place = found or place
            asks = question or (
                "Which sum, and what are its terms?" if found and not found.line.rule else "What follows?"
            )
            if found is None or found.line.rule or (len(rows) == 1 and rows[0].result is None):
                yield Piece(section, (*waiting, Work(rows)), asks, place)
            else:
                bare = rows[0] if len(rows) > 1 else replace(rows[0], result=None, mark="")
                rest = rows[1:] or (WorkRow(None, result=rows[0].result, mark=rows[0].mark),)
                yield Piece(section, (*waiting, Work((bare,))), asks, place)
                yield Piece(section, (Work((bare, *rest)),), "What does it give?", place, 1)
            waiting = []
    if waiting:
        yield Piece(section, tuple(waiting), "", place)


def _groups(work: Work) -> Iterator[tuple[WorkRow, ...]]:
    """Each row that has a lead, or stands alone, with the rows that finish it."""
    group: list[WorkRow] = []
    for row in work.rows:
        if group and (row.lead is not None or group[-1].result is not None):
            yield tuple(group)
            group = []
        group.append(row)
    yield from [tuple(group)] * bool(group)


def _place_of(row: WorkRow, places: list[Place]) -> Place | None:
    """The equation that a row begins, taken off `places`."""
    lead = "" if row.lead is None else plain(row.lead)
    for position, place in enumerate(places):
        is_seen = bool(place.line.rule) and not position and (row.result is not None or row.label is not None)
        if ("Σ" not in lead and is_seen) or (
            not place.line.rule and plain(sum_symbol(place.line.equation.sum)) in lead
        ):
            del places[: position + 1]
            return place
    return None


@precise
def why(piece: Piece, options: PageOptions) -> list[Block]:
    if piece.place is None:
        return [paragraph("'Why' takes an equation apart. Go on to one, and ask again.")]
    solution, index, line = piece.place.solution, piece.place.index, piece.place.line
    step, notation = solution.steps[index], notation_for(solution, options)
    if line.rule:
        return [Paragraph(_why_seen(step, line))]
    sum_, blocks = line.equation.sum, list[Block]()
    is_plane = solution.structure.dimensions == 2
    positive = "counter-clockwise" if is_plane else "by the right-hand rule"
    blocks.append(
        paragraph(
            sum_symbol(sum_),
            f" adds the moments about {term_words.centre_text(sum_)}, positive {positive}:"
            if sum_.kind == SumKind.MOMENT
            else " adds the part of each force along that axis:",
        )
    )
    earlier = step.lines[: step.lines.index(line)]
    known = solution.known_before(index) | {u: solution.values[u] for each in earlier for u in each.solves}
    rows = [_term_row(notation, term, line, known) for term in line.equation.terms]
    blocks += [Table((("Term",), ("Why",)), tuple(rows), "ll")] * bool(rows)
    present = {term.action for term in line.equation.terms}
    absent: dict[str, dict[str, None]] = defaultdict(dict)
    for action in step.body.actions:
        if action not in present and action.force.size != 0:
            absent[term_words.why_absent(action, sum_)][_who(notation, action)] = None
    for reason, who in absent.items():
        blocks.append(paragraph(f"Left out: {names(who)}. {'It' if len(who) == 1 else 'Each'} {reason}."))
    return blocks


def _term_row(notation: Notation, term: Term, line: Line, known: Known) -> tuple[Phrase, Phrase]:
    who, sum_ = _who(notation, term.action), line.equation.sum
    said = [
        term_words.why_this_part(notation, term, who) or f"All of {who}.",
        term_words.why_this_arm(notation, term, sum_),
        term_words.why_this_sign(notation, term, sum_),
    ]
    if term.unknown is not None and (value := known.get(term.unknown)) is not None:
        shown = plain(notation.result(value, term.unknown.dimension))
        said.append(
            f"It was found to be {shown}, " + ("so it drops out." if value.is_zero else "sign and all.")
        )
    written = signed_sum([(term.sign, term_math(notation, term, {}))])
    return phrase("+" * (term.sign > 0), written), phrase(" ".join(filter(None, said)))


def _who(notation: Notation, action: Action) -> str:
    force = action.force
    if force.unknown is None:
        return term_words.known_force_text(notation, force, action.point)
    return force.owner if force.unknown.role == Role.MEMBER else plain(notation.symbol(force.unknown))


def _why_seen(step: Step, line: Line) -> Phrase:
    said: dict[type, str] = {
        Symmetry: "The mirror image of the solution is a solution too, and there is only one.",
        Required: "The problem requires it, so it serves as one more equation.",
        Slack: "A counter can only pull. This one would be pushed, so it goes slack and carries nothing.",
    }
    if type(line.rule) in said:
        return phrase(said[type(line.rule)])
    how = (
        " Sum the forces at right angles to the others, and it is the only term."
        if isinstance(line.rule, ZeroForce)
        else ""
    )
    return phrase(inspection_rule(line, step.body.points[0]), how)
