"""A worked solution cut into pieces to be shown one at a time, and each equation taken apart."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.rules import AtLimit, Required, Slack, Symmetry, ZeroForce
from tutor.notation.plain import plain
from tutor.practice.hinting.term_table import force_on_the_page, sum_taken_apart
from tutor.render.document import (
    Block,
    Document,
    Figure,
    PageOptions,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Work,
    WorkRow,
)
from tutor.render.friction.motion_phrases import why_at_limit
from tutor.render.headings import notation_for
from tutor.render.topics.index import topic_named
from tutor.render.words.phrases import agreeing, names, paragraph, phrase
from tutor.render.words.rule_words import inspection_rule
from tutor.render.working.equation_math import sum_symbol
from tutor.solving.record.steps import Line, Step
from tutor.solving.solution import Solution

_QUESTIONS = {SectionKind.ANSWERS: "The answers", SectionKind.OPENING: "Can statics solve it?"}
_TOPICS = {SectionKind.OPENING: "determinacy", SectionKind.PREPARATION: "loads", SectionKind.ANSWERS: "signs"}


@frozen
class Place:
    """An equation of a solution."""

    solution: Solution
    index: int  # of its step
    line: Line


@frozen
class Piece:
    """What one key shows. `question` is what to think about before it; `place` is the equation at hand."""

    section: Section
    blocks: tuple[Block, ...]
    question: str = ""
    place: Place | None = None
    shown_rows: int = 0  # of its last block, which the pieces before have shown
    ahead: Place | None = None  # with a free body that has no equation yet, its first


def pieces_of(solution: Solution, document: Document) -> list[Piece]:
    cases, current = iter(solution.cases.values()), solution
    pieces: list[Piece] = []
    for section in document.sections:
        current = next(cases) if section.kind == SectionKind.CASE and section.state is None else current
        worked = current if section.state is None else current.states[section.state]
        if section.steps:
            pieces += _of_step(worked, section)
        elif worked.inside and _is_of_a_cut(section):
            pieces += _of_cut(section)
        elif section.blocks:
            question = _QUESTIONS.get(section.kind, "")
            pieces.append(Piece(section, section.blocks, question))
    return pieces


def _is_of_a_cut(section: Section) -> bool:
    is_step = section.kind in (SectionKind.STEP, SectionKind.CHECK)
    return is_step and bool(section.blocks) and isinstance(section.blocks[-1], Work)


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
    blocks, first_place = list(section.blocks), places[0] if places else None
    if all(place.line.rule for place in places):
        yield from _of_working(section, blocks, places, "What can be seen without a sum?")
        return
    reasons = tuple(takewhile(lambda block: isinstance(block, Paragraph), blocks))
    figures = tuple(takewhile(lambda block: isinstance(block, Figure), blocks[len(reasons) :]))
    question = "How could it be checked?" if section.kind == SectionKind.CHECK else "Which free body next?"
    yield Piece(section, figures, question, ahead=first_place)
    if reasons:
        yield Piece(section, reasons, "Why this one?", ahead=first_place)
    yield from _of_working(section, blocks[len(reasons) + len(figures) :], places, "")


def _of_working(section: Section, blocks: list[Block], places: list[Place], question: str) -> Iterator[Piece]:
    place, waiting = None, list[Block]()
    for block in blocks:
        if not isinstance(block, Work):
            waiting.append(block)
            continue
        for rows in _groups(block):
            found = _place_of(rows[0], places)
            if found is None and rows[0].result is None and place is None:  # lengths and slopes come first
                waiting.append(Work(rows))
                continue
            place, is_a_sum = found or place, found is not None and not found.line.rule
            asks = question or ("Which sum, and what are its terms?" if is_a_sum else "What follows?")
            yield from _of_rows(Piece(section, tuple(waiting), asks, place), rows, is_a_sum)
            waiting = []
    if waiting:
        yield Piece(section, tuple(waiting), "", place)


def _of_rows(piece: Piece, rows: tuple[WorkRow, ...], is_a_sum: bool) -> Iterator[Piece]:
    """A sum's result waits for a key of its own. `piece` has what stands before the rows."""
    if not is_a_sum or (len(rows) == 1 and rows[0].result is None):
        yield replace(piece, blocks=(*piece.blocks, Work(rows)))
        return
    bare = rows[0] if len(rows) > 1 else replace(rows[0], result=None, mark="")
    rest = rows[1:] or (WorkRow(None, result=rows[0].result, mark=rows[0].mark),)
    yield replace(piece, blocks=(*piece.blocks, Work((bare,))))
    yield Piece(piece.section, (Work((bare, *rest)),), "What does it give?", piece.place, 1)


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
    """Of an equation, each term; of a free body, why this one and what acts on it; else the idea."""
    if piece.ahead is not None:
        return _why_this_body(piece, piece.ahead, options)
    if piece.place is None:
        topic = topic_named(_TOPICS.get(piece.section.kind, "internal-forces"))
        return [paragraph(topic.idea, f" (More on this: tutor explain {topic.name})")]
    solution, index, line = piece.place.solution, piece.place.index, piece.place.line
    step, notation = solution.steps[index], notation_for(solution, options)
    if line.rule:
        return [Paragraph(_why_seen(step, line))]
    earlier = step.lines[: step.lines.index(line)]
    known = solution.known_before(index) | {u: solution.values[u] for each in earlier for u in each.solves}
    return sum_taken_apart(notation, step.body, line.equation, known)


def _why_this_body(piece: Piece, place: Place, options: PageOptions) -> list[Block]:
    solution, notation = place.solution, notation_for(place.solution, options)
    step, known = solution.steps[place.index], solution.known_before(place.index)
    acting = names(dict.fromkeys(force_on_the_page(notation, action) for action in step.body.actions))
    left = dict.fromkeys(
        force_on_the_page(notation, a)
        for a in step.body.actions
        if a.force.unknown and a.force.unknown not in known
    )
    sought = [force_on_the_page(notation, a) for a in step.body.actions if a.force.unknown in step.solves]
    if piece.section.kind == SectionKind.CHECK:
        use = (
            "The working has not used this sum, so it balances only if the forces that were found are right."
        )
    else:
        use = f"Of these, {names(left) or 'none'} {agreeing(len(left) or 1, 'is', 'are')} not yet known."
        use += f" Its sums give {names(dict.fromkeys(sought))}." if sought else ""
    reasons = (
        []
        if piece.question == "Why this one?"
        else list(takewhile(lambda b: isinstance(b, Paragraph), piece.section.blocks))
    )
    return [*reasons, paragraph(f"What crosses its edge acts on it: {acting}. {use}")]


def _why_seen(step: Step, line: Line) -> Phrase:
    said: dict[type, str] = {
        Symmetry: "The mirror image of the solution is a solution too, and there is only one.",
        Required: "The problem requires it, so it serves as one more equation.",
        Slack: "A counter can only pull. This one would be pushed, so it goes slack and carries nothing.",
    }
    if isinstance(line.rule, AtLimit):
        return why_at_limit(line.rule)
    if type(line.rule) in said:
        return phrase(said[type(line.rule)])
    how = (
        " Sum the forces at right angles to the others, and it is the only term."
        if isinstance(line.rule, ZeroForce)
        else ""
    )
    return phrase(inspection_rule(line, step.body.points[0]), how)
