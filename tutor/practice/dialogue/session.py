"""One attempt at a problem: a line in, a document out. The prompt and the storage are handed to it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Protocol

from tutor.base import limits
from tutor.base.errors import ProblemError
from tutor.base.numeric import precise
from tutor.notation.nodes import Words
from tutor.practice.dialogue import replies
from tutor.practice.dialogue.own_solution import closing_sections, work_sections
from tutor.practice.hinting.hints import Hint, forces_hint, hint_for
from tutor.practice.hinting.next_step import prepare, ready_to_solve
from tutor.practice.history.attempts import Exercise, Record, Request, Storage, Turn
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.reading.line_statements import Command, Verb, statements_in
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.goals import is_finished
from tutor.practice.judge.work.notebook import Notebook
from tutor.practice.marking.mark_reports import verdict_paragraph
from tutor.problem.read.reader import loads
from tutor.render.document import Block, Document, Paragraph, Section, SectionKind, Work, WorkRow
from tutor.render.headings import title_of
from tutor.render.topics.index import TOPICS, topic_named
from tutor.render.topics.screen import topic_page
from tutor.render.words.phrases import agreeing, names, paragraph

_COMMAND = re.compile(
    r"(help|\?|hint|known|undo|quit|exit|q)|(show|(?:tutor )?explain)(?: ([\w -]+))?", re.IGNORECASE
)


class Prompt(Protocol):
    """Where a front end takes lines from, and shows the replies."""

    def ask(self) -> str | None:
        """The student's next line; None if there are no more."""

    def show(self, reply: Document) -> None: ...


@dataclass(frozen=True)
class State:
    """How things stand after a line. With `awaits_forces`, those on the free body are still to be listed."""

    notebook: Notebook
    text: str = ""
    verdict: Verdict | None = None
    awaits_forces: bool = False


def subject_of(exercise: Exercise) -> Subject:
    problem = loads(
        exercise.text,
        file=exercise.source,
        values=exercise.values,
        symbolic=exercise.symbolic,
        units=exercise.units,
    )
    return Subject(case_of(problem, exercise.case), exercise.find)


class Session:
    """It goes on from whatever its record holds, adds to it, and saves it after each line.

    A front end either calls `opening` and `reply` itself, or hands `run` a prompt.
    """

    @precise
    def __init__(self, record: Record, storage: Storage, figures: bool = True) -> None:
        self._storage, self._turns_saved = storage, len(record.turns)
        self.storage_failure = ""  # why the work could not be saved, if so
        self.record, self.figures, self.subject = record, figures, subject_of(record.exercise)
        self.states = [State(Notebook(self.subject))]
        self.has_quit = False
        self._hint: Hint | None = None
        self._rung = 0
        prepare(self.subject)
        record.title = title_of(self.subject.problem)
        for turn in record.turns:
            if turn.verdict is not None:
                self._judge(turn.text)
            elif turn.text == Request.UNDO:
                self.states = self.states[:-1] or self.states
            elif turn.text == Request.SHOW:
                self._give_up_listing()
        record.finished = bool(record.turns) and is_finished(self.notebook)

    @property
    def notebook(self) -> Notebook:
        return self.states[-1].notebook

    @property
    def is_over(self) -> bool:
        return self.has_quit or self.record.finished

    def run(self, prompt: Prompt) -> None:
        """Until the student has finished or stopped. An interrupt loses no line that has been judged."""
        prompt.show(self.opening())
        try:
            while not self.is_over and (line := prompt.ask()) is not None:
                prompt.show(self.reply(line))
        finally:
            self._save()

    @precise
    def opening(self) -> Document:
        return Document("", tuple(self._opening()))

    @precise
    def reply(self, line: str) -> Document:
        sections, was_warned = self._reply(line), bool(self.storage_failure)
        self._save()
        if self.storage_failure and not was_warned:
            sections.append(
                Section(SectionKind.ANSWERS, (), (Paragraph((self.storage_failure,), "warning"),))
            )
        return Document("", tuple(sections))

    def _save(self) -> None:
        if len(self.record.turns) == self._turns_saved:
            return
        try:
            self._storage.save(self.record)
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            self.storage_failure = f"Your work is not being saved: {where}{error.strerror or error}."
        else:
            self._turns_saved, self.storage_failure = len(self.record.turns), ""

    def _opening(self) -> list[Section]:
        sections = [
            Section(
                SectionKind.PROBLEM,
                (self.record.title,),
                tuple(replies.problem_blocks(self.subject, self.figures)),
            )
        ]
        if self.record.finished:
            return [*sections, *self._ending()]
        if len(self.states) > 1:
            lines = (verdict_paragraph(s.verdict, s.text) for s in self.states if s.verdict is not None)
            sections += [Section(SectionKind.ANSWERS, ("Your work so far",), ()), *_said(lines)]
            sections += _said(self._body())
        return [*sections, Section(SectionKind.ANSWERS, (), (replies.first_steps(self.subject),))]

    def _reply(self, line: str) -> list[Section]:
        text = " ".join(line.split())[: limits.VALUE_LENGTH + 1]
        command = _COMMAND.fullmatch(text)
        if command is None:
            return self._on_working(text)
        word, what = (command[1] or command[2]).lower(), (command[3] or "").lower()
        if word in ("quit", "exit", "q"):
            self.has_quit = True
            return []
        if word.endswith("explain"):
            return _explanation(what)
        if word == Request.SHOW:
            return self._show(what)
        if word == Request.HINT:
            return _said(self._climb())
        if word == Request.UNDO:
            return _said(self._undo())
        return _said(
            replies.known_blocks(self.notebook) if word == "known" else replies.help_blocks(self.subject)
        )

    def _judge(self, text: str) -> Verdict | None:
        before = self.states[-1]
        verbs = _verbs_in(text)
        if before.awaits_forces and not verbs and "=" not in text and text.partition("#")[0].strip():
            text, verbs = f"forces {text}", [Verb.FORCES]
        if before.awaits_forces and not verbs and "=" in text:
            return Verdict(
                Ruling.UNREADABLE, "List the forces on this free body first; or 'show' draws them."
            )
        notebook, verdict = judge_line(before.notebook, text)
        if verdict is None or verdict.verdict == Ruling.UNREADABLE:
            return verdict
        is_new = notebook.chosen is not before.notebook.chosen
        is_listed = Verb.FORCES in verbs and verdict.verdict == Ruling.OK
        awaits = self.record.exercise.list_forces and (is_new or before.awaits_forces) and not is_listed
        self.states.append(State(notebook, text, verdict, awaits))
        return verdict

    def _on_working(self, text: str) -> list[Section]:
        before = self.states[-1]
        verdict = self._judge(text)
        if verdict is None:
            return []
        self.record.turns.append(Turn(text, verdict.verdict, [slip.mistake for slip in verdict.slips]))
        if verdict.verdict == Ruling.UNREADABLE:
            return _said([verdict_paragraph(verdict, verdict.message)])
        self._hint, self.record.finished = None, is_finished(self.notebook)
        now, blocks = self.states[-1], list[Block]()
        is_new = now.notebook.chosen is not before.notebook.chosen
        if _verbs_in(text) != [Verb.BODY] or ";" in text:
            message = " ".join(filter(None, [verdict.message, self._what_next(before, verdict)])) or "Right."
            blocks.append(verdict_paragraph(verdict, message))
        if is_new or (before.awaits_forces and not now.awaits_forces):
            blocks += self._body()
        return [*_said(blocks), *(self._ending() if self.record.finished else ())]

    def _what_next(self, before: State, verdict: Verdict) -> str:
        has_new_equation = self.notebook.entries[-1:] != before.notebook.entries[-1:]
        if not verdict.is_credited or not has_new_equation or self.record.finished:
            return ""
        earlier = ready_to_solve(before.notebook)
        fresh = [variable for variable in ready_to_solve(self.notebook) if variable not in earlier]
        fresh = [
            variable
            for variable in fresh
            if variable.unknown is not None and _is_named(self.notebook, variable)
        ]
        if not fresh:
            return ""
        what = agreeing(len(fresh), "it", "your equations")
        return f"Now solve {what} for {names(map(self.subject.shown, fresh))}."

    def _body(self) -> list[Block]:
        state = self.states[-1]
        if state.notebook.chosen is None:
            return []
        if state.awaits_forces:
            return [replies.forces_question(state.notebook.chosen)]
        return list(replies.body_blocks(state.notebook, state.notebook.chosen, self.figures))

    def _give_up_listing(self) -> None:
        state = self.states[-1]
        self.states[-1] = State(state.notebook, state.text, state.verdict)

    def _show(self, what: str) -> list[Section]:
        if what in ("work", "working", "solution"):
            return list(work_sections(self.notebook)) or _said([paragraph("You have no right line yet.")])
        if what not in ("", "body", "problem"):
            return _said([paragraph("Write show, show problem or show work.")])
        if what == "problem" or self.notebook.chosen is None:
            return _said(replies.problem_blocks(self.subject, self.figures))
        if self.states[-1].awaits_forces:
            self.record.turns.append(Turn(Request.SHOW))
            self._give_up_listing()
            self._hint = None
        return _said(self._body())

    def _undo(self) -> list[Block]:
        if len(self.states) == 1:
            return [paragraph("There is nothing to take back.")]
        self.record.turns.append(Turn(Request.UNDO))
        self._hint = None
        return [paragraph(f"Taken back: {self.states.pop().text}")]

    def _climb(self) -> list[Block]:
        state = self.states[-1]
        if self._hint is None:
            chosen = state.notebook.chosen
            is_listing = state.awaits_forces and chosen is not None
            self._hint = (
                forces_hint(state.notebook, chosen)
                if is_listing and chosen
                else hint_for(state.notebook, state.verdict)
            )
            self._rung = 0
        hint, rung = self._hint, self._rung
        self._rung += 1
        if rung <= len(hint.rungs):
            self.record.turns.append(Turn(Request.HINT))
        if rung >= len(hint.rungs):
            return [Work((WorkRow(Words(hint.line()), Words("Type:")),))]
        more = f" (More on this: explain {hint.topic})" if rung == len(hint.rungs) - 1 else ""
        return [paragraph(hint.rungs[rung] + more)]

    def _ending(self) -> list[Section]:
        heading = Section(SectionKind.ANSWERS, ("That is all that was asked. Here is your solution.",), ())
        return [heading, *work_sections(self.notebook), *closing_sections(self.notebook, self.record.turns)]


def _is_named(notebook: Notebook, variable: Variable) -> bool:
    """Whether an equation holds it, and it does not merely follow, as a link's reaction does."""
    index = variable.question.unknowns[0].index
    return any(entry.is_right and entry.rows[0].get(index) for entry in notebook.entries)


def _verbs_in(text: str) -> list[Verb]:
    with suppress(ProblemError):
        return [each.verb for _, each in statements_in(text) if isinstance(each, Command)]
    return []


def _said(blocks: Iterable[Block]) -> list[Section]:
    """A reply stands in from the prompt, as a step does."""
    said = tuple(blocks)
    return [Section(SectionKind.STEP, (), said)] if said else []


def _explanation(topic: str) -> list[Section]:
    if not topic:
        return _said([paragraph(f"Write explain, and one of {names((t.name for t in TOPICS), 'or')}.")])
    try:
        page = topic_page(topic_named(topic))
    except ProblemError as error:
        return _said([Paragraph((str(error),))])
    return [Section(SectionKind.ANSWERS, (page.title,), ()), *page.sections]
