"""Rulings on lines about the inside of a member. Each is tried in numbers, at several places of the cut."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from sympy import Expr, S

from tutor.base import limits
from tutor.base.parsing.tokens import plain_signs
from tutor.mechanics.inside.cut_pieces import variable_for
from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.member_walk import Effect, Hand
from tutor.practice.cuts_by_hand.cut_notes import ChosenPiece, CutLine
from tutor.practice.cuts_by_hand.cut_reading import WORDS, CutEquality, equality_on, sides_of, terms_of
from tutor.practice.cuts_by_hand.cut_versions import CutVersions, Effects
from tutor.practice.cuts_by_hand.inside_goals import answers_at, function_name, sought_named, true_value
from tutor.practice.cuts_by_hand.piece_names import chosen_piece, piece_named
from tutor.practice.judge.reading.rounding import is_rounded, rounding_of
from tutor.practice.judge.truth.samples import net
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.diagram import NO_DIAGRAM
from tutor.practice.judge.work.notebook import Notebook

_TOLERANCE = 0.01
_ARITHMETIC = re.compile(r"[\w)] ?[-+*/(]")
_ORIGIN = re.compile(
    r"(?:(?:let|take|with|assume) )?[xs] (?:is |be )?(?:measured )?from (\w+'*)(?:[;,] ?(.+)|\.)?",
    re.IGNORECASE,
)


def judge_cut_line(notebook: Notebook, line: str) -> tuple[Notebook, Verdict] | None:
    """None for a line that is not about the inside of a member."""
    text = " ".join(plain_signs(line.partition("#")[0].replace("′", "'").replace("≈", "=")).split())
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
    if (chosen := piece_named(notebook.subject, text.rstrip("."))) is not None:
        after.cuts, after.chosen, after.diagram = replace(after.cuts, chosen=chosen), None, NO_DIAGRAM
        return after, Verdict(Ruling.OK)
    if "=" not in text and ":" not in text:
        return None
    if (chosen := notebook.cuts.chosen) is not None and not text.lower().startswith(
        ("let ", "forces", "add ")
    ):
        equality = equality_on(notebook.subject, chosen, text)
        if equality.effects:
            return after, _OnPiece(after, chosen, equality).judged()
        if equality.has_label:
            idea = "The rest of the member holds this piece, with N, V and M at the cut."
            return after, wrong(
                SlipKind.MISSING_FORCE, chosen.member.name, "Something acts at the cut itself.", idea
            )
    name, _, value = text.partition("=")
    if (sought := sought_named(notebook.subject, name.strip())) is None:
        return None
    equality = CutEquality(sides_of(f"{WORDS[sought.effect]} = {value}"), False)
    if sought.cut is None:
        return after, _on_bound(after, sought, equality)
    hand = (
        Hand.BEFORE if sought.cut.point != sought.cut.stretch.end.name or sought.hand is None else Hand.AFTER
    )
    chosen = chosen_piece(notebook.subject, sought.member, sought.cut.stretch.index, sought.cut.point, hand)
    return after, _OnPiece(after, chosen, equality).judged()


def _true_forces(notebook: Notebook) -> list[Mapping[int, float]]:
    return [sample.forces for sample in notebook.subject.samples]


def _own_forces(notebook: Notebook) -> list[Mapping[int, float]]:
    """With the student's wrong values in place of the true ones."""
    wrong_ones = [(v.unknown, s.values) for v, s in notebook.stated.items() if s.values and not s.is_right]
    return [
        {**forces, **{unknown.index: values[sample] for unknown, values in wrong_ones if unknown}}
        for sample, forces in enumerate(_true_forces(notebook))
    ]


class _OnPiece:
    def __init__(self, notebook: Notebook, chosen: ChosenPiece, equality: CutEquality) -> None:
        self.notebook, self.subject, self.chosen, self.equality = notebook, notebook.subject, chosen, equality
        if Effect.MOMENT in equality.effects and not chosen.member.is_end(chosen.piece.cut.point):
            chosen.member.require_placed_couples()
        self.true = CutVersions(self.subject, chosen, _true_forces(notebook))
        self.own = CutVersions(self.subject, chosen, _own_forces(notebook))
        self.x, self.effect = variable_for(self.subject.problem).name, equality.result_for
        earlier = (each for each in notebook.cuts.lines if each.chosen and each.chosen.key == chosen.key)
        self.earlier = [each for each in earlier if each.effect in equality.effects]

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
        if self._holds(self.true, self.true.right):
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
        return terms_of(self.notebook, side, versions.trials[index].sample, words, versions.forces)

    def _holds(self, versions: CutVersions, effects: Effects, origin: Expr = S.Zero, way: int = 1) -> bool:
        sides = self.equality.sides
        for index, trial in enumerate(versions.trials):
            distance = way * (trial.distance - float(trial.evaluate(origin)))
            terms = [self._terms(side, versions, index, effects, distance) for side in sides]
            if not _agree(terms, sides):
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


def _agree(terms: Sequence[list[float]], sides: Sequence[str]) -> bool:
    """Each side with the first: to a hundredth of the largest term, or as a lone number rightly rounded."""
    first = sum(terms[0])
    for each, text in zip(terms[1:], sides[1:], strict=True):
        largest = max(map(abs, [*terms[0], *each]), default=0.0)
        is_close = abs(sum(each) - first) <= _TOLERANCE * largest + 1e-9
        if not (is_close or is_rounded(sum(each), first, rounding_of(text))):
            return False
    return True


def _on_bound(notebook: Notebook, sought: Sought, equality: CutEquality) -> Verdict:
    subject, truth = notebook.subject, true_value(notebook.subject, sought.name)
    samples = subject.sample_groups(True)[0]
    written = [
        [terms_of(notebook, side, i, {}, _true_forces(notebook)) for side in equality.sides[1:]]
        for i in samples
    ]

    def is_stated(values: Sequence[float]) -> bool:
        return all(
            _agree([[value], *terms], equality.sides) for value, terms in zip(values, written, strict=True)
        )

    idea = "Compare the values on both sides of each break, and wherever the slope of its curve is zero."
    if truth is None:
        verdict = wrong(SlipKind.DETERMINACY, sought.member, "Statics does not give all of that curve.")
    elif is_stated(right := [float(truth.at(subject.samples[i].evaluate)) for i in samples]):
        verdict = Verdict(Ruling.OK)
    elif is_stated([-each for each in right]):
        verdict = wrong(
            SlipKind.SIGN_CONVENTION, sought.member, "The size is right. Look again at its sign.", idea
        )
    elif any(
        e.is_result and e.ruling != Ruling.OK and len(e.gives) == len(samples) and is_stated(e.gives)
        for e in notebook.cuts.lines
    ):
        verdict = Verdict(Ruling.CARRIED, "Right, but for an earlier value.")
    else:
        verdict = wrong(SlipKind.OTHER, sought.member, f"That is not {sought.name}.", idea)
    is_worked = any(each.chosen and each.chosen.member.name == sought.member for each in notebook.cuts.lines)
    is_worked = is_worked or len(equality.sides) > 2
    line = CutLine(
        notebook.text, verdict.verdict, None, sought.effect, True, (), frozenset([sought.name]), is_worked
    )
    notebook.cuts = notebook.cuts.with_line(line)
    return replace(verdict, is_unsupported=verdict.verdict == Ruling.OK and not is_worked)
