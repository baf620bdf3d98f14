"""The numbered steps that cut a member, and their check."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tutor.base.once import Once
from tutor.mechanics.inside.cut_pieces import side_words
from tutor.mechanics.inside.member_walk import Effect
from tutor.notation.along_members import AlongNotation
from tutor.notation.formulas import letter
from tutor.notation.nodes import ZERO, Name, Operator, equal, row
from tutor.notation.quantities import Notation
from tutor.render.document import Block, Figure, PageOptions, Paragraph, Phrase, Section, SectionKind, Work
from tutor.render.inside.area_rows import area_blocks, area_check
from tutor.render.inside.cut_rows import CutWork
from tutor.render.inside.diagram_blocks import diagram_blocks, runs_of
from tutor.render.inside.leg_rows import leg_rows
from tutor.render.words.explanations import explained
from tutor.render.words.phrases import listing, names, paragraph, phrase, sentences, the
from tutor.render.working.measurement_rows import Derivations
from tutor.solving.inside import inside_record as record
from tutor.solving.inside.inside_record import Cutting, Inside, Profile
from tutor.solving.record.outcome import Finding
from tutor.solving.record.reasons import Reason

_MOST_DRAWN = 12  # cuts through one member; the rest would only repeat the same picture
_WHY: dict[type[Reason], str] = {
    record.NoReactionNeeded: "This side needs no reaction.",
    record.SideIsSimpler: "This side has fewer forces.",
    record.OtherSideIndeterminate: "Statics does not give all the forces on the other side.",
    record.StartsAtLastCut: (
        "A whole side now carries many forces, so each piece starts where the last stretch ended."
    ),
}


class InsidePage:
    def __init__(self, inside: Inside, notation: Notation, options: PageOptions) -> None:
        self.inside, self.notation, self.options = inside, AlongNotation.of(notation), options
        self.profiles = {each.member.name: each for each in inside.profiles}
        members = [each.member for each in inside.profiles] + [each.member for each in inside.steps]
        self.members = {member.name: member for member in members}
        self.is_among_others = len(notation.geometry.problem.members) > 1
        self.once, self.derivations = Once(), Derivations(self.notation)

    def work(self, first_number: int, with_signs: bool = True) -> Iterator[Section]:
        for number, (kind, heading, blocks) in enumerate(self._parts(with_signs), first_number):
            yield Section(kind, heading, tuple(blocks), str(number))

    def _parts(self, with_signs: bool) -> Iterator[tuple[SectionKind, Phrase, list[Block]]]:
        if not self.members:
            return
        if with_signs:
            yield SectionKind.PREPARATION, ("Signs inside a member",), list(self._convention())
        for cutting in self.inside.cuttings:
            yield SectionKind.STEP, *self._cut(cutting)
        for profile in self.inside.profiles:
            if profile.increments:
                of = f" along {the(profile.member.name)}" if self.is_among_others else ""
                blocks = list(area_blocks(profile, self.inside.known, self.notation, self.once))
                yield SectionKind.PREPARATION, (f"By areas{of}",), blocks
        for heading, blocks in diagram_blocks(self.inside.profiles, self.notation, self.options):
            yield SectionKind.PREPARATION, (heading,), blocks

    def checks(self, before: list[Section], finding: Finding | None = None) -> list[Section]:
        """All the page's checks, and under the last, what they leave untested.

        They are worked in any letter that is sought, and so hold whatever its value.
        """
        sought = [phrase(letter(each.symbol.name)) for each in finding.letters] if finding else []
        every, left = [*before, *self._checks(not before)], [*sought, *self._untested()]
        if not (every and left):
            return every
        opening = "These checks do not test " if len(every) > 1 else "This check does not test "
        remark = Paragraph(phrase(opening, listing(left, "or"), "."), "aside")
        return [*every[:-1], replace(every[-1], blocks=(*every[-1].blocks, remark))]

    def _untested(self) -> Iterator[Phrase]:
        yield from (phrase(self.notation.symbol(each)) for each in self.inside.untested.values)
        for (effect, name), stretches in self.inside.untested.curves.items():
            if len(stretches) == len(self.members[name].stretches):
                yield phrase(Name(effect.letter), f" along {the(name)}")
            else:
                yield phrase(Name(effect.letter), f" {runs_of(stretches)}")

    def _checks(self, is_first: bool) -> Iterator[Section]:
        title = "Check" if is_first else ""
        if self.inside.check is not None:
            heading, blocks = self._cut(self.inside.check)
            yield Section(SectionKind.CHECK, heading, tuple(blocks), title)
            title = ""
        worked = [each for each in self.inside.profiles if not each.increments]
        if rows := tuple(row for each in worked for row in area_check(each, self.notation)):
            text = paragraph(
                "The area under ", Name("V"), " must be the change in ", Name("M"), ", apart from couples."
            )
            yield Section(SectionKind.CHECK, ("The area under the shear diagram",), (text, Work(rows)), title)

    def _convention(self) -> Iterator[Block]:
        n, v, m = (Name(effect.letter) for effect in Effect)
        askew = [each for each in self.members.values() if not each.walk.is_level]
        bending = "when it sags the member, stretching its lower side."
        if askew:
            ways = (f"{the(e.name)} from {e.breaks[0].name} to {e.breaks[-1].name}" for e in askew)
            bending = f"when it stretches the side on your right as you walk {names(ways)}."
            bending += " A level member then sags." if len(askew) < len(self.members) else ""
        text = phrase(
            n, " is positive in tension, ", v, " when it turns a piece clockwise, and ", m, " ", bending
        )
        yield Paragraph(sentences([text, self._about_distance()]))
        if self.options.figures:
            from tutor.figures.diagrams.piece_figure import convention_figure

            yield Figure(convention_figure(list(Effect)))
        if idle := [
            the(p.member.name) for p in self.inside.profiles if Effect.AXIAL in p.idle & p.curves.keys()
        ]:
            yield paragraph(f"No force acts along {names(idle, 'or')}, so ", equal(n, ZERO), " throughout.")
        for member in self.members.values():
            for spread in [each for each in member.spreads if each.is_weight][:1]:
                size = self.notation.tidied(spread.load.intensities[0], "intensity")
                yield paragraph(f"The weight of {the(member.name)} is spread along it, at ", size, ".")
        for profile in self.inside.profiles:
            yield from self._about_member(profile)
        if rows := tuple(each for slope in self.inside.slopes for each in leg_rows(self.notation, slope)):
            yield Work(rows)

    def _about_distance(self) -> Phrase:
        if not self.inside.profiles:
            return ()
        first, problem = self.inside.profiles[0], self.notation.geometry.problem
        starts = [
            f"{each.member.breaks[0].name} along {the(each.member.name)}" for each in self.inside.profiles
        ]
        unit = f", in {problem.units.length}" if problem.units.length and not problem.letters else ""
        return phrase(letter(first.x.name), f" is the distance from {', or from '.join(starts)}{unit}.")

    def _about_member(self, profile: Profile) -> Iterator[Block]:
        member, name = profile.member, the(profile.member.name)
        if Effect.MOMENT in profile.idle:
            yield paragraph(f"{name} is a straight two-force member, so it has no shear and no moment.")
        if self.inside.by_areas and not profile.increments:
            why = "is bent" if len(member.walk.legs) > 1 else "carries forces that statics does not give"
            if member.bends:
                yield paragraph(f"Since {name} {why}, it is worked by cuts, and not by areas.")

    def _cut(self, cutting: Cutting) -> tuple[Phrase, list[Block]]:
        piece, profile = cutting.piece, self.profiles.get(cutting.member.name)
        index = piece.cut.stretch.index
        along = {e: c for e in cutting.curves if profile and (c := profile.curves[e][index]) is not None}
        work = CutWork(cutting, self.notation, self.options.style, along)
        remarks: list[Phrase | str] = [
            self._range(cutting),
            *map(self._why, cutting.step.reasons),
            self._about_axes(cutting),
        ]
        remarks += (explained(line.reasons, work.notation) for line in cutting.step.lines)
        text = sentences([*remarks, self._carried(cutting), self._about_check(cutting)])
        blocks: list[Block] = [Paragraph(text)] if text else []
        if self.options.figures and (index < _MOST_DRAWN or not cutting.curves):
            from tutor.figures.diagrams.piece_figure import piece_figure

            equations = [line.equation for line in cutting.step.lines]
            blocks.append(Figure(piece_figure(piece, work.notation, work.known, equations)))
        angles = tuple(
            line
            for effect, found in cutting.angles.items()
            for each in found
            for line in self.derivations.angle_to_axis(each, "x′" if effect == Effect.AXIAL else "y′")
        )
        return phrase(f"Free body: {self._title(cutting)}"), [
            *blocks,
            *([Work(angles)] if angles else ()),
            Work(tuple(work.rows())),
        ]

    def _title(self, cutting: Cutting) -> str:
        piece, member = cutting.piece, cutting.member
        stretch, point = piece.cut.stretch, piece.cut.point
        on = f", on {the(member.name)}" if self.is_among_others else ""
        between = f"between {stretch.start.name} and {stretch.end.name}"
        if piece.carried is not None:
            return f"from {stretch.start.name} to a cut before {stretch.end.name}{on}"
        if point is None:
            where = between if cutting.curves else f"midway {between}"
        elif point in member.break_at:
            where = f"just {side_words(member, piece.cut.side)} {point}"
        else:
            where = f"at {point}"
        side = side_words(member, piece.hand)
        return f"{'the part ' * (len(member.walk.legs) > 1)}{side} a cut {where}{on}"

    def _range(self, cutting: Cutting) -> Phrase:
        if not cutting.curves:
            return ()
        stretch, less = cutting.piece.cut.stretch, Operator("<")
        low, high = (self.notation.tidied(each.distance, "length") for each in (stretch.start, stretch.end))
        return phrase("For ", row(low, less, letter(self.inside.profiles[0].x.name), less, high), ".")

    def _why(self, reason: Reason) -> str:
        return (
            _WHY[type(reason)]
            if not isinstance(reason, record.StartsAtLastCut) or self.once(_WHY[type(reason)])
            else ""
        )

    def _carried(self, cutting: Cutting) -> Phrase:
        carried = cutting.piece.carried
        if carried is None:
            return ()
        found = [
            equal(Name(e.letter), self.notation.datum(value, e.dimension))
            for e, value in carried.values.items()
        ]
        return phrase(f"Just before {carried.station.name}, the last stretch gives ", listing(found), ".")

    def _about_axes(self, cutting: Cutting) -> Phrase:
        is_sloping = any(line.equation.sum.axis_index is None for line in cutting.step.lines)
        return (
            phrase("Take x′ along the member at the cut, and y′ across it.")
            if is_sloping and self.once("axes")
            else ()
        )

    def _about_check(self, cutting: Cutting) -> Phrase:
        if cutting is not self.inside.check:
            return ()
        if not cutting.read:
            return phrase("The other side of the cut must balance too, with what was found put in.")
        notation = self.notation
        read = [
            equal(notation.symbol(u), notation.result(cutting.values[u], u.dimension)) for u in cutting.read
        ]
        place = equal(
            letter(self.inside.profiles[0].x.name), notation.tidied(cutting.piece.cut.distance, "length")
        )
        return phrase(
            "At ", place, " the diagrams have ", listing(read), ". These must hold the other side too."
        )
