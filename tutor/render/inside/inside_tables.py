"""What was asked of the inside of members: as a question, and as tables of answers."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.inside.cut_pieces import side_words
from tutor.mechanics.inside.inside_names import Bounds, Sought
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.notation.along_members import AlongNotation
from tutor.notation.formulas import letter
from tutor.notation.nodes import Name
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Paragraph, Phrase, Table
from tutor.render.inside.diagram_blocks import gaps_text, inequalities
from tutor.render.words.phrases import phrase, the
from tutor.render.working.answer_math import answer_text
from tutor.solving.inside.inside_record import Profile
from tutor.solving.record.outcome import Answer
from tutor.solving.solution import Solution

_Found = list[tuple[Sought, Answer]]


def inside_tables(notation: Notation, solution: Solution) -> Iterator[Block]:
    notation = AlongNotation.of(notation)
    by_member: dict[str, _Found] = {}
    for answer in solution.answers.values():
        if (sought := answer.question.inside) is not None:
            by_member.setdefault(sought.member, []).append((sought, answer))
    profiles = {each.member.name: each for each in solution.inside.profiles} if solution.inside else {}
    for name, found in by_member.items():
        title = f"In {the(name)}" if len(solution.structure.members) > 1 else "Inside"
        yield from _of_member(notation, found, title, profiles.get(name))


def _of_member(notation: Notation, found: _Found, title: str, profile: Profile | None) -> Iterator[Block]:
    idle = profile.idle if profile else frozenset()
    found = [
        (sought, each) for sought, each in found if sought.effect not in idle or not sought.with_diagrams
    ]
    if at_points := [pair for pair in found if pair[0].cut is not None]:
        yield _at_points(notation, at_points, title, profile)
    if bounds := [
        (s, each) for s, each in found if s.bound is not None and (each.value or not s.with_diagrams)
    ]:
        yield _bounds(notation, bounds, title)
        yield from _conditions(notation, bounds, profile)
    if profile is not None and any(sought.with_diagrams for sought, _ in found):
        yield from gaps_text(profile)


def _at_points(notation: Notation, found: _Found, title: str, profile: Profile | None) -> Table:
    """A point has two rows where anything jumps there."""
    member = found[0][0].totals.member
    cells: dict[str, dict[tuple[Effect, Hand | None], Phrase]] = {}
    for sought, answer in found:
        assert sought.cut is not None and sought.cut.point is not None
        cells.setdefault(sought.cut.point, {})[sought.effect, sought.hand] = answer_text(notation, answer)
    effects = [effect for effect in Effect if any(sought.effect == effect for sought, _ in found)]
    rows = []
    for point in sorted(cells, key=member.walk.order.__getitem__):
        there = cells[point]
        hands: list[Hand | None] = [
            h for h in Hand if any(hand == h and (effect, None) not in there for effect, hand in there)
        ]
        for hand in hands or [None]:
            name = f"just {side_words(member, hand)} {point}" if hand else f"at {point}"
            distance = [(notation.tidied(member.walk.station(point).distance, "length"),)] if profile else []
            values = (there.get((effect, hand)) or there.get((effect, None), ()) for effect in effects)
            rows.append(((name,), *distance, *values))
    headers = (
        (title,),
        *([(letter(profile.x.name),)] if profile else ()),
        *((Name(e.letter),) for e in effects),
    )
    return Table(headers, tuple(rows), "l" + "r" * (len(headers) - 1))


def _bounds(notation: Notation, found: _Found, title: str) -> Table:
    cells = {(s.effect, s.bound, s.is_place): answer_text(notation, answer) for s, answer in found}
    columns = [(b, p) for b in Bounds for p in (False, True) if any(key[1:] == (b, p) for key in cells)]
    x = letter(found[0][0].totals.x.name)
    words = {Bounds.MAX: "greatest", Bounds.MIN: "least"}

    def header(bound: Bounds, is_place: bool) -> Phrase:
        before = "" if (bound, False) in columns else f"{words[bound].capitalize()} "
        return phrase(before, "at ", x) if is_place else (words[bound].capitalize(),)

    rows = tuple(
        ((Name(effect.letter),), *(cells.get((effect, *column), ()) for column in columns))
        for effect in Effect
        if any(key[0] == effect for key in cells)
    )
    return Table(((title,), *(header(*column) for column in columns)), rows, "l" + "r" * len(columns))


def _conditions(notation: Notation, found: _Found, profile: Profile | None) -> Iterator[Block]:
    for effect, bound in dict.fromkeys((sought.effect, sought.bound) for sought, _ in found):
        extremum = profile.extrema.get((effect, bound)) if profile and bound else None
        if extremum is not None and extremum.conditions:
            text = phrase(
                Name(effect.letter, str(bound)),
                " is as above as long as ",
                inequalities(notation, extremum),
                ".",
            )
            yield Paragraph(text, "aside")
