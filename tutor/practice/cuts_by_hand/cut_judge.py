"""Rulings on lines about the inside of a member. Each is tried in numbers, at several places of the cut."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr, S

from tutor.base import limits
from tutor.base.errors import refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece, CutLine
from tutor.practice.cuts_by_hand.cut_peaks import StatedValue
from tutor.practice.cuts_by_hand.cut_phrases import StatedPlace, stretch_named, with_its_place
from tutor.practice.cuts_by_hand.cut_reading import (
    WORDS,
    CutEquality,
    agree,
    equality_on,
    own_forces,
    side_at,
    sides_of,
    slip_of_units,
    terms_of,
    true_forces,
)
from tutor.practice.cuts_by_hand.cut_versions import CutVersions, Effects
from tutor.practice.cuts_by_hand.inside_goals import (
    answers_at,
    extreme_in_short,
    function_name,
    sought_named,
)
from tutor.practice.cuts_by_hand.piece_names import (
    chosen_piece,
    is_reserved,
    loaded,
    name_at_a_point,
    piece_named,
)
from tutor.practice.judge.reading.sides import Side
from tutor.practice.judge.reading.term_units import clash_among
from tutor.practice.judge.truth.samples import net
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.diagram import NO_DIAGRAM
from tutor.practice.judge.work.notebook import Notebook

_ARITHMETIC = re.compile(r"[\w)] ?[-+*/(]")
_ORIGIN = re.compile(
    r"(?:(?:let|take|with|assume) )?[xs] (?:is |be )?(?:measured )?from (\w+'*)(?:[;,] ?(.+)|\.)?",
    re.IGNORECASE,
)
_SAID_TO_BE = re.compile(r"^([VM]m(?:ax|in))(?: is(?: about)? |: ?)(?=[-+]?[\d.])")
_PEAKS_AT = re.compile(r"([VM]_?m(?:ax|in))(?: is| occurs)? at [xs] ?= ?([^=]+)")
_A_PIECE = re.compile(r"\b(?:between|(?:left|right) of|segment|stretch|region|interval)\b", re.IGNORECASE)
_OF_A_STRETCH = re.compile(r"[VM]_?([A-Z])([A-Z])")
_LETTERS = [effect.letter for effect in Effect]
_NAME_THE_CUT = "write such as 'body left of a cut between A and B'"


def in_plain_signs(line: str) -> str:
    return " ".join(plain_signs(line.partition("#")[0].replace("′", "'").replace("≈", "=")).split())


def judge_cut_line(notebook: Notebook, line: str) -> tuple[Notebook, Verdict] | None:
    """None for a line that is not about the inside of a member."""
    text = in_plain_signs(line)
    if not text or len(text) > limits.VALUE_LENGTH:
        return None
    if (origin := _ORIGIN.fullmatch(text)) and origin[1] in notebook.subject.problem.points:
        after = notebook.copy()
        after.cuts = replace(after.cuts, origins=after.cuts.origins | {origin[1]})
        return judge_cut_line(after, origin[2]) if origin[2] else (after, Verdict(Ruling.OK, "Noted."))
    if ";" in text:
        return None
    after = notebook.copy()
    after.line, after.text = after.line + 1, text
    name = text.rstrip(".:")
    if (chosen := piece_named(notebook.subject, name) or _stretch_headed(notebook, name)) is not None:
        after.cuts, after.chosen, after.diagram = replace(after.cuts, chosen=chosen), None, NO_DIAGRAM
        return after, Verdict(Ruling.OK)
    if notebook.cuts.chosen and not is_reserved(notebook.subject, "v") and "v" not in notebook.aliases:
        text = re.sub(r"(?<![\w.])v(?![\w.])", "V", text)  # n and m would be units
    text = _SAID_TO_BE.sub(r"\1 = ", extreme_in_short(re.sub(r"\|([VM])\|(?=_?max)", r"\1", text)))
    if ("=" not in text and ":" not in text) or text.lower().startswith(("let ", "forces", "add ")):
        return None
    if (peak := _PEAKS_AT.fullmatch(text)) and (bound := sought_named(notebook.subject, peak[1])):
        text = f"{bound.name}.at = {peak[2]}"
    verdict = _of_statement(after, *with_its_place(text))
    return None if verdict is None else (after, verdict)


def may_name_a_piece(line: str) -> bool:
    return stretch_named(in_plain_signs(line).rstrip(".:")) is not None or bool(_A_PIECE.search(line))


def _stretch_headed(notebook: Notebook, text: str) -> ChosenPiece | None:
    """A heading such as `0 < x < 2` stands for a cut in that stretch."""
    subject = notebook.subject
    if (named := stretch_named(text)) is None or not subject.outline.inside:
        return None
    if named.points:
        is_known = all(each in subject.problem.points for each in named.points)
        return piece_named(subject, "between {} and {}".format(*named.points)) if is_known else None
    if not re.search(rf"[<≤]=? ?{variable_for(subject.problem).name} ?[<≤]", text):
        return None
    ends = [[sum(terms_of(notebook, each, 0, {}, true_forces(notebook)))] for each in named.bounds]
    evaluate = subject.samples[0].evaluate
    fitting = [
        (profile.member.name, stretch.index)
        for profile in subject.outline.inside.profiles
        for stretch in profile.member.stretches
        if all(
            agree([[float(evaluate(station.distance))], end], ["", written])
            for station, end, written in zip((stretch.start, stretch.end), ends, named.bounds, strict=True)
        )
    ]
    if len(fitting) != 1:
        raise refuse("that is not one stretch between two changes of load", fix=_NAME_THE_CUT)
    return chosen_piece(subject, *fitting[0], None, Hand.BEFORE)


def _stretch_in_name(notebook: Notebook, name: str) -> ChosenPiece | None:
    """`V_AB` stands for a cut in that stretch. None too if that is the cut at hand."""
    subject, now, found = notebook.subject, notebook.cuts.chosen, _OF_A_STRETCH.fullmatch(name)
    if found is None or is_reserved(subject, name) or not {found[1], found[2]} <= set(subject.problem.points):
        return None
    piece = piece_named(subject, f"between {found[1]} and {found[2]}")
    is_at_hand = piece and now and now.key[:2] == piece.key[:2] and not now.piece.cut.point
    return None if is_at_hand else piece


def _is_at(notebook: Notebook, sought: Sought, point: str, place: StatedPlace) -> bool:
    if not place.distance or place.point:
        return place == StatedPlace("", point)
    distance = loaded(notebook.subject, sought.member).walk.station(point).distance
    said = sum(terms_of(notebook, place.distance, 0, {}, true_forces(notebook)))
    return agree([[float(notebook.subject.samples[0].evaluate(distance))], [said]], ["", place.distance])


def _of_statement(notebook: Notebook, text: str, place: StatedPlace | None) -> Verdict | None:
    subject, chosen = notebook.subject, notebook.cuts.chosen
    name, _, value = (each.strip() for each in text.partition("="))
    if subject.outline.inside and place is None:
        name = name_at_a_point(subject, name)
        if (piece := _stretch_in_name(notebook, name)) is not None:
            chosen, notebook.chosen, notebook.diagram = piece, None, NO_DIAGRAM
            notebook.cuts = replace(notebook.cuts, chosen=piece)
        text = f"{name} = {value}" if "." in name and ":" not in name else text
    if place and name in _LETTERS and subject.outline.inside and not is_reserved(subject, name):
        if place.distance or place.point not in subject.problem.points:
            on = f",{chosen.member.name}" if chosen else ""
            bound = sought_named(subject, f"{name}max{on}")
            return StatedValue(notebook, bound, _equality(bound, value)).at_a_place(place) if bound else None
        name, place = f"{name}_{place.point}", None
    elif chosen is not None and place is None:
        equality = equality_on(subject, chosen, text)
        if equality.effects:
            notebook.text = text
            return _OnPiece(notebook, chosen, equality).judged()
        if equality.has_label:
            idea = "The rest of the member holds this piece, with N, V and M at the cut."
            return wrong(
                SlipKind.MISSING_FORCE, chosen.member.name, "Something acts at the cut itself.", idea
            )
    return _of_named_value(notebook, name, value, place)


def _of_named_value(notebook: Notebook, name: str, value: str, place: StatedPlace | None) -> Verdict | None:
    subject = notebook.subject
    if (sought := sought_named(subject, name)) is None:
        if notebook.cuts.chosen is None and _is_of_no_cut(notebook, name, value):
            raise refuse(f"no cut has been chosen for {name}", fix=_NAME_THE_CUT)
        return None
    if sought.cut is None:
        return StatedValue(notebook, sought, _equality(sought, value)).as_a_bound(place, "." not in name)
    if place is not None and not _is_at(notebook, sought, sought.cut.point or "", place):
        raise refuse(f"that is not the place of {sought.cut.point}", fix="give the point or the distance")
    hand = (
        Hand.BEFORE if sought.cut.point != sought.cut.stretch.end.name or sought.hand is None else Hand.AFTER
    )
    chosen = chosen_piece(subject, sought.member, sought.cut.stretch.index, sought.cut.point, hand)
    return _OnPiece(notebook, chosen, _equality(sought, value)).judged()


def _equality(sought: Sought, value: str) -> CutEquality:
    return CutEquality(sides_of(f"{WORDS[sought.effect]} = {value}"), False)


def _is_of_no_cut(notebook: Notebook, name: str, value: str) -> bool:
    """Where the shear is asked, a V that no sum has used is not taken for a vertical reaction."""
    subject = notebook.subject
    if name not in ("V", "M") or is_reserved(subject, name) or not subject.outline.inside:
        return False
    is_used = name in notebook.own or any(
        re.search(rf"{name}\b.*=", e.text.rpartition(":")[2]) for e in notebook.entries
    )
    is_in_x = re.search(rf"(?<![^\W\d]){variable_for(subject.problem).name}(?! ?\d)\b", value)
    return not is_used and name not in notebook.aliases and (name == "V" or bool(is_in_x))


class _OnPiece:
    def __init__(self, notebook: Notebook, chosen: ChosenPiece, equality: CutEquality) -> None:
        self.notebook, self.subject, self.chosen, self.equality = notebook, notebook.subject, chosen, equality
        if Effect.MOMENT in equality.effects and not chosen.member.is_end(chosen.piece.cut.point):
            chosen.member.require_placed_couples()
        self.true = CutVersions(self.subject, chosen, true_forces(notebook))
        self.own = CutVersions(self.subject, chosen, own_forces(notebook))
        self.x, self.effect = variable_for(self.subject.problem).name, equality.result_for
        earlier = (each for each in notebook.cuts.lines if each.chosen and each.chosen.key == chosen.key)
        self.earlier = [each for each in earlier if each.effect in equality.effects]
        self.read: dict[str, Side] = {}  # as each side was last read

    def judged(self) -> Verdict:
        verdict, effect, chosen = self._verdict(), self.effect, self.chosen
        is_worked = effect is None or self._has_working(effect)
        if verdict.verdict == Ruling.OK and not is_worked:
            verdict = replace(verdict, is_unsupported=True)
        names: list[str] = []
        if effect is not None:
            stretch = chosen.piece.cut.stretch
            names = answers_at(self.subject, chosen, effect) if chosen.piece.cut.point else []
            names += [] if chosen.piece.cut.point else [function_name(chosen.member, stretch, effect)]
        only = self.equality.effects[0] if len(self.equality.effects) == 1 else None
        gives = tuple(self._gives(only)) if only else ()
        line = CutLine(
            self.notebook.text,
            verdict.verdict,
            chosen,
            only,
            bool(effect),
            gives,
            frozenset(names),
            is_worked,
        )
        self.notebook.cuts = self.notebook.cuts.with_line(line)
        return verdict

    def _has_working(self, effect: Effect) -> bool:
        """A sum or a function on this stretch; or arithmetic in the line itself, as by areas."""
        index, name = self.chosen.piece.cut.stretch.index, self.chosen.member.name
        near = (e for e in self.notebook.cuts.lines if e.chosen and e.chosen.key[:2] == (name, index))
        has_sum = any(e.effect in (effect, None) and e.ruling != Ruling.WRONG and e.is_worked for e in near)
        is_plain = sum(any(sizes) for sizes in self.true.parts[effect].values()) < 2
        return (
            has_sum
            or is_plain
            or len(self.equality.sides) > 2
            or bool(_ARITHMETIC.search(self.equality.sides[1]))
        )

    def _verdict(self) -> Verdict:
        if self._is_open():
            message = "Statics does not give all that acts on this piece, so it cannot give that."
            return wrong(SlipKind.DETERMINACY, self.chosen.member.name, message)
        holds = self._holds(self.true, self.true.right)
        if in_wrong_units := self._slip_of_units():
            return in_wrong_units
        if holds:
            return Verdict(Ruling.OK)
        for start, way, point in self._other_origins():
            if self._holds(self.true, self.true.right, start, way):
                return self._measured_from(point, way)
        if self._holds(self.own, self.own.right):
            return Verdict(Ruling.CARRIED, "Right, but for an earlier value.")
        for line in self.earlier if self.effect else ():
            is_slip = line.ruling == Ruling.WRONG and not line.is_result and line.gives and line.effect
            if is_slip and self._holds(
                self.own, {**self.own.right, line.effect or Effect.AXIAL: list(line.gives)}
            ):
                return Verdict(Ruling.CARRIED, "That follows from your sum, which has a slip.")
        return self._diagnosis()

    def _slip_of_units(self) -> Verdict | None:
        """A sum with V or N alone in it may be of forces or of moments."""
        sides, about = self.equality.sides, self.chosen.member.name
        if self.effect is not None:
            return slip_of_units(about, self.effect.dimension, sides[-1], [self.read[s] for s in sides[1:]])
        clash = clash_among({term for side in sides for term in self.read[side].units}, False)
        return wrong(SlipKind.WRONG_UNITS, about, clash) if clash else None

    def _measured_from(self, point: str, way: int) -> Verdict:
        """With no arm in the line to show the origin, x for (x - 2) is the likelier, unless it was said."""
        notes, x, start = self.notebook.cuts, self.x, self.chosen.member.breaks[0].name
        if way < 0 or point in notes.origins or Effect.MOMENT in self.equality.effects:
            self.notebook.cuts = replace(notes, origins=notes.origins | {point})
            return Verdict(Ruling.OK, f"Right, with {x} measured from {point}.")
        message = f"With {x} measured from {start}, look again at the length of load on this piece."
        idea = f"From {point} to the cut is {x} less the distance from {start} to {point}."
        question = (
            f"It is right with {x} measured from {point}. Did you mean that?"
            f" Then say so first: '{x} from {point}'."
        )
        verdict = wrong(SlipKind.WRONG_RESULTANT, self.chosen.member.name, message, idea)
        return replace(verdict, if_meant=f"{x} from {point}").noting(question)

    def _is_open(self) -> bool:
        """Whether it states a number for what is indeterminate."""
        terms = self.chosen.piece.equation_for(self.effect).terms if self.effect else ()
        evaluate, play = self.true.trials[0].evaluate, self.subject.samples[0].play
        return bool(
            net([float(evaluate(t.coefficient)) * play.get(t.unknown.index, 0.0) for t in terms if t.unknown])
        )

    def _other_origins(self) -> Iterator[tuple[Expr, int, str]]:
        cut, member = self.chosen.piece.cut, self.chosen.member
        if cut.point is None:
            yield from (
                (s.distance, way, s.name)
                for s, way in ((cut.stretch.start, 1), (member.breaks[-1], -1), (cut.stretch.end, -1))
            )

    def _diagnosis(self) -> Verdict:
        about, has_sum = (
            self.chosen.member.name,
            any(e.ruling == Ruling.OK and not e.is_result for e in self.earlier),
        )
        if self.effect is not None and has_sum:
            idea = "Take each other term across with its sign changed, and multiply out the brackets."
            return wrong(
                SlipKind.ARITHMETIC, about, "Your sum was right, but this does not follow from it.", idea
            )
        for version in self.own.slipped():
            if self._holds(self.own, version.effects):
                return Verdict(
                    Ruling.WRONG, slips=(version.slip if self.effect else version.in_sum or version.slip,)
                )
        idea = (
            "Go along the piece, and take each force and each part of a load in turn, with its arm"
            " from the cut."
        )
        return wrong(SlipKind.OTHER, about, "That does not hold for this piece.", idea)

    def _terms(
        self, side: str, versions: CutVersions, index: int, effects: Effects, distance: float
    ) -> list[float]:
        words = {word: effects[effect][index] for effect, word in WORDS.items()} | {self.x: distance}
        sample = versions.trials[index].sample
        self.read[side] = side_at(self.notebook, side, words, versions.forces)
        return [term.value for term in self.read[side].terms[sample]]

    def _holds(self, versions: CutVersions, effects: Effects, origin: Expr = S.Zero, way: int = 1) -> bool:
        sides = self.equality.sides
        for index, trial in enumerate(versions.trials):
            distance = way * (trial.distance - float(trial.evaluate(origin)))
            terms = [self._terms(side, versions, index, effects, distance) for side in sides]
            if not agree(terms, sides):
                return False
        return True

    def _gives(self, effect: Effect) -> Iterator[float]:
        """What the line makes of its one effect, right or wrong."""
        count = len(self.own.trials)
        for index, trial in enumerate(self.own.trials):
            gaps = []
            for value in (0.0, 1.0):
                effects = {**self.own.right, effect: [value] * count}
                first, last = (
                    self._terms(s, self.own, index, effects, trial.distance) for s in self.equality.sides[:2]
                )
                gaps.append(sum(first) - sum(last))
            yield gaps[0] / (gaps[0] - gaps[1]) if gaps[0] != gaps[1] else 0.0
