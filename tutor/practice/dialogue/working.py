"""The lines of an attempt as they stand: judged, kept in the record, or taken back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.base.frozen import frozen
from tutor.mechanics.equations import SumKind
from tutor.practice.dialogue.short_answers import is_arrows, verbs_in
from tutor.practice.drawing.asking import DrawingRule, drawing_skill, is_asked_for
from tutor.practice.history.attempts import Record, Request, Skill, Turn
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.reading.line_statements import Verb
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.notebook import Notebook

_LIST_FIRST = "List the forces on this free body first; or 'show' draws them."


@frozen
class State:
    """How things stand after a line. With `awaits_forces`, the free body is the student's to draw."""

    notebook: Notebook
    text: str = ""
    verdict: Verdict | None = None
    awaits_forces: bool = False

    @property
    def is_of_arrows(self) -> bool:
        return bool({Verb.FORCES, Verb.ADD} & set(verbs_in(self.text)))


class OwnWorking:
    """It begins by going over the lines that the record has. `earlier` are the student's other attempts."""

    def __init__(
        self, subject: Subject, record: Record, drawing: DrawingRule, earlier: Sequence[Record]
    ) -> None:
        self.record, self._drawing, self._earlier = record, drawing, earlier
        self.states = [State(Notebook(subject))]
        for turn in record.turns:
            if turn.verdict not in (None, Ruling.UNREADABLE):  # a line that can now be read stays unread
                self._judged(self.in_full(turn.text) if record.exercise.list_forces else turn.text)
            elif turn.text == Request.UNDO:
                self.states = self.states[:-1] or self.states
            elif turn.text == Request.SHOW:
                self.states[-1] = replace(self.now, awaits_forces=False)

    @property
    def now(self) -> State:
        return self.states[-1]

    def in_full(self, text: str) -> str:
        """While a free body is being drawn, arrows need no word before them."""
        if not (self.now.awaits_forces and is_arrows(text)):
            return text
        return f"{'forces' if self.record.exercise.list_forces else 'add'} {text}"

    def write(self, text: str) -> Verdict | None:
        before = self.now
        verdict = self._judged(text)
        if verdict is not None:
            skill = _skill_shown(before, self.now) if self.now is not before else None
            mistakes = [str(slip.mistake) for slip in verdict.slips[: 1 if self.now.is_of_arrows else None]]
            self.record.turns.append(Turn(text, verdict.verdict, mistakes, skill, gave_line=False))
        return verdict

    def take_back(self, was_meant: bool = False) -> State:
        """With `was_meant`, the line was right as the student meant it, and is no slip."""
        turns = self.record.turns
        if was_meant:
            last = max(index for index, turn in enumerate(turns) if turn.verdict == Ruling.WRONG)
            turns[last] = replace(turns[last], mistakes=[])
        turns.append(Turn(Request.UNDO))
        return self.states.pop()

    def give_up_drawing(self) -> None:
        chosen = self.now.notebook.chosen
        skill = None if chosen is None else drawing_skill(chosen.body)
        self.record.turns.append(Turn(Request.SHOW, skill=skill, gave_line=True))
        self.states[-1] = replace(self.now, awaits_forces=False)

    def _judged(self, text: str) -> Verdict | None:
        before, insists = self.now, self.record.exercise.list_forces
        if insists and before.awaits_forces and "=" in text and not verbs_in(text):
            return Verdict(Ruling.UNREADABLE, _LIST_FIRST)
        notebook, verdict = judge_line(before.notebook, text)
        if verdict is not None and verdict.verdict != Ruling.UNREADABLE:
            self.states.append(State(notebook, text, verdict, self._awaits(before, notebook)))
        return verdict

    def _awaits(self, before: State, notebook: Notebook) -> bool:
        chosen, insists = notebook.chosen, self.record.exercise.list_forces
        has_gone_on = notebook.entries != before.notebook.entries or notebook.stated != before.notebook.stated
        if chosen is None or notebook.diagram.is_complete or (has_gone_on and not insists):
            return False
        if chosen is before.notebook.chosen:
            return before.awaits_forces
        drawn = (state.notebook.chosen for state in self.states if state.notebook.diagram.is_complete)
        is_new = all(each is None or each.body.name != chosen.body.name for each in drawn)
        return insists or (is_new and is_asked_for(self._drawing, chosen.body, [*self._earlier, self.record]))


def _skill_shown(before: State, after: State) -> Skill | None:
    """The hardest thing that the line does. A diagram shows its skill once it is complete."""
    old, new = before.notebook, after.notebook
    fresh = [entry for entry in new.entries if entry.line > old.line]
    if sums := [entry.sum for entry in fresh if entry.sum is not None]:
        return Skill.MOMENTS if sums[-1].kind == SumKind.MOMENT else Skill.FORCES
    if after.is_of_arrows:
        is_newly_whole = new.diagram.is_complete and (
            new.chosen is not old.chosen or not old.diagram.is_complete
        )
        return drawing_skill(new.chosen.body) if new.chosen and is_newly_whole else None
    if fresh or {Verb.ZERO, Verb.TWO_FORCE, Verb.INDETERMINATE, Verb.NO_EQUILIBRIUM} & set(
        verbs_in(after.text)
    ):
        return Skill.SEEING
    if any(stated.line > old.line for stated in new.stated.values()) or new.roots != old.roots:
        return Skill.SOLVING
    return Skill.CHOOSING if new.chosen is not old.chosen else None
