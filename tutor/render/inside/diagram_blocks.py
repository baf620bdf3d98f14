"""The diagrams, and what is read from them: peaks, the greatest moments, and changes of sign."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.mechanics.inside.cut_pieces import side_words
from tutor.mechanics.inside.inside_names import Bounds
from tutor.mechanics.inside.loaded_member import Stretch
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.notation.along_members import curve_math
from tutor.notation.formulas import letter, two_sides
from tutor.notation.nodes import ZERO, Math, Name, Operator, Words, equal, row
from tutor.notation.quantities import Notation
from tutor.render.document import (
    Block,
    Figure,
    PageOptions,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Work,
    WorkRow,
)
from tutor.render.inside.area_rows import HOW_FOUND, moment_put_in
from tutor.render.inside.cut_rows import enough_for
from tutor.render.words.phrases import listing, names, paragraph, phrase, sentences, the
from tutor.render.words.statement import values_of
from tutor.solving.inside.inside_record import Extremum, Ordinate, Profile, RootKind, StretchCurve
from tutor.solving.solution import Solution


def diagram_blocks(
    profiles: Sequence[Profile], notation: Notation, options: PageOptions
) -> Iterator[tuple[str, list[Block]]]:
    """A heading and its blocks for each axis of diagrams, and then for the whole frame."""
    from tutor.figures.diagrams.on_frame import frame_figure
    from tutor.figures.diagrams.stacked import in_one_line, stacked_figure

    groups = in_one_line(profiles)
    for group in groups:
        blocks: list[Block] = []
        if group is groups[0] and (sketched := values_of(notation, notation.geometry.problem.letters)):
            blocks.append(paragraph("They are drawn for ", sketched, "."))
        if options.figures and any(any(along) for each in group for along in each.profile.curves.values()):
            blocks.append(Figure(stacked_figure(group, notation, options.tension_side)))
        for profile, _ in group:
            blocks += _read_from(profile, notation, f" in {the(profile.member.name)}" * (len(group) > 1))
        is_all = len(groups) == 1 and len(group) == len(notation.geometry.problem.members)
        of = "" if is_all else f" of {names(the(each.profile.member.name) for each in group)}"
        if blocks:
            yield f"The diagrams{of}", blocks
    if options.figures and profiles and (scene := frame_figure(profiles, notation, options.tension_side)):
        yield "The diagrams along the members", [Figure(scene)]


def axes_to_draw_on(solution: Solution, notation: Notation) -> list[Section]:
    """For a sheet that asks for diagrams."""
    from tutor.figures.diagrams.empty_axes import empty_axes
    from tutor.figures.diagrams.stacked import in_one_line

    asked = (answer.question.inside for answer in solution.answers.values())
    drawn = {each.member for each in asked if each and each.with_diagrams}
    profiles = [p for p in solution.inside.profiles if p.member.name in drawn] if solution.inside else []
    axes = tuple(Figure(empty_axes(group, notation)) for group in in_one_line(profiles))
    return [Section(SectionKind.OPENING, (), axes)] if axes else []


def _read_from(profile: Profile, notation: Notation, within: str) -> Iterator[Block]:
    if not profile.increments:
        rows = [row for each in profile.known(Effect.MOMENT) for row in _peak_rows(profile, each, notation)]
        if rows:
            yield paragraph(f"The moment{within} has a peak where the shear passes through zero.")
            yield Work(tuple(rows))
    for bound in Bounds:
        found = profile.extrema.get((Effect.MOMENT, bound))
        if found is not None and found.at.value.number * bound.sign > 0:
            yield Paragraph(
                sentences(
                    [_where_reached(profile, found, bound, notation, within), _depending(notation, found)]
                )
            )
            result = equal(Name("M", bound), notation.result(found.at.value, "couple"))
            yield Work((WorkRow(None, result=result, mark="answer"),))
    if places := [phrase("at ", _place(profile, each, notation)) for each in profile.sign_changes]:
        yield paragraph(f"The moment{within} changes sign ", listing(places), ".")


def _place(profile: Profile, at: Ordinate, notation: Notation) -> Phrase:
    if at.station is not None:
        return phrase(at.station.name)
    place = equal(letter(profile.x.name), notation.result(at.place, "length"))
    return phrase(place, " (at the values that it is drawn for)" * (at.kind == RootKind.AT_SKETCH))


def _peak_rows(profile: Profile, moment: StretchCurve, notation: Notation) -> Iterator[WorkRow]:
    shear, x = profile.curves[Effect.SHEAR][moment.start.stretch.index], letter(profile.x.name)
    for turn in moment.turns if shear is not None else ():
        assert shear is not None
        vanishing = equal(
            Name("V"), curve_math(notation.finer(enough_for(notation, shear)), shear.curve), ZERO
        )
        how = Words(HOW_FOUND[turn.kind])
        yield WorkRow(row(vanishing, how, equal(x, notation.result(turn.place, "length"))))
        yield WorkRow(moment_put_in(moment, turn, notation))


def _where_reached(
    profile: Profile, found: Extremum, bound: Bounds, notation: Notation, within: str
) -> Phrase:
    most, place = "greatest" if bound == Bounds.MAX else "least", _place(profile, found.at, notation)
    station, member = found.at.station, profile.member
    if station is not None and station in profile.jumps[Effect.MOMENT] and not member.is_end(station.name):
        hand = Hand.AFTER if station == found.at.stretch.start else Hand.BEFORE
        side = f"just {side_words(member, hand)} the couple at {station.name}"
        return phrase(f"The moment{within} is {most} {side}.")
    if found.shear_changes_sign:
        return phrase(f"The moment{within} is {most} at ", place, ", where the shear changes sign.")
    return phrase(f"The moment{within} is {most} at ", place, ".")


def inequalities(notation: Notation, found: Extremum) -> Phrase:
    sides = [tuple(map(notation.formula, two_sides(each))) for each in found.conditions]
    return listing([row(greater, Operator(">"), lesser) for greater, lesser in sides])


def _depending(notation: Notation, found: Extremum) -> Phrase:
    stated = inequalities(notation, found)
    return phrase("That depends on the letters: it holds as long as ", stated, ".") if stated else ()


def runs_of(stretches: Sequence[Stretch]) -> str:
    """`from A to C and from D to E`: those that follow one another are named as one."""
    runs: list[list[str]] = []
    for stretch in stretches:
        if runs and runs[-1][1] == stretch.start.name:
            runs[-1][1] = stretch.end.name
        else:
            runs.append([stretch.start.name, stretch.end.name])
    return names(f"from {a} to {b}" for a, b in runs)


def gaps_text(profile: Profile) -> Iterator[Block]:
    """What statics leaves out, with the effects that lack the same stretches named together."""
    lacking: dict[str, list[Math]] = {}
    for effect, along in profile.curves.items():
        if gaps := [s for s, each in zip(profile.member.stretches, along, strict=True) if each is None]:
            lacking.setdefault(runs_of(gaps), []).append(Name(effect.letter))
    for where, effects in lacking.items():
        yield Paragraph(
            phrase(
                "Statics alone does not give ",
                listing(effects, "or"),
                f" {where}: that takes the stiffness of the parts.",
            ),
            "warning",
        )
