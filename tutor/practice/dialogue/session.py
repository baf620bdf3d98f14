"""One attempt at a problem: a line in, a document out. The prompt and the storage are handed to it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Protocol

from tutor.base import limits
from tutor.base.errors import ProblemError
from tutor.base.numeric import precise
from tutor.practice.cuts_by_hand.cut_help import piece_blocks, piece_picture
from tutor.practice.dialogue import replies
from tutor.practice.dialogue.overview import Overview
from tutor.practice.dialogue.own_solution import closing_sections, work_sections
from tutor.practice.dialogue.requests import Asking, asking_in
from tutor.practice.dialogue.short_answers import awaited, bare_value, verbs_in
from tutor.practice.dialogue.why_right import UNREAD, why_it_is_right
from tutor.practice.dialogue.working import OwnWorking, State
from tutor.practice.drawing.arrow_picker import ArrowPicker
from tutor.practice.drawing.asking import DrawingRule
from tutor.practice.drawing.own_figure import own_figure
from tutor.practice.hinting.diagram_hints import diagram_hint
from tutor.practice.hinting.hints import hint_for
from tutor.practice.hinting.ladder import Ladder
from tutor.practice.hinting.model_lines import name_of
from tutor.practice.hinting.next_step import prepare, ready_to_solve
from tutor.practice.history.attempts import Exercise, Record, Request, Storage, Turn
from tutor.practice.history.skills import skill_by_its_form
from tutor.practice.judge.reading.line_statements import Verb
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.judge.verdicts import Ruling, Verdict
from tutor.practice.judge.work.goals import is_finished
from tutor.practice.judge.work.notebook import Notebook
from tutor.practice.marking.mark_reports import verdict_paragraph
from tutor.problem.read.reader import loads
from tutor.render.document import Block, Document, Figure, Paragraph, Section, SectionKind
from tutor.render.headings import title_of
from tutor.render.topics.index import TOPICS, topic_named
from tutor.render.topics.screen import topic_page
from tutor.render.words.body_titles import body_title
from tutor.render.words.phrases import agreeing, names, paragraph


class Prompt(Protocol):
    """Where a front end takes lines from, and shows the replies."""

    def ask(self) -> str | None:
        """The student's next line; None if there are no more."""

    def show(self, reply: Document) -> None: ...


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
    def __init__(
        self,
        record: Record,
        storage: Storage,
        figures: bool = True,
        drawing: DrawingRule = DrawingRule.NEVER,
        earlier: Sequence[Record] = (),
    ) -> None:
        """`earlier` are the student's other attempts, which show what they can draw already."""
        self._storage, self._turns_saved = storage, len(record.turns)
        self.storage_failure = ""  # why the work could not be saved, if so
        self.record, self.figures, self.subject = record, figures, subject_of(record.exercise)
        self.has_quit = False
        self.shows_problem = False  # in the overview, though there is a free body
        self._ladder: Ladder | None = None
        self._asked: list[Variable] = []  # what the student was last told to solve for
        self._is_unread = False  # the last line was
        prepare(self.subject)
        record.title = title_of(self.subject.problem)
        self._working = OwnWorking(self.subject, record, drawing, earlier)
        record.finished = bool(record.turns) and is_finished(self.notebook)

    @property
    def states(self) -> list[State]:
        return self._working.states

    @property
    def is_drawing(self) -> bool:
        return self._working.now.awaits_forces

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
            self.save()

    @precise
    def opening(self) -> Document:
        return Document("", tuple(self._opening()))

    @precise
    def reply(self, line: str) -> Document:
        sections, was_warned = self._reply(line), bool(self.storage_failure)
        self.save()
        if self.storage_failure and not was_warned:
            sections.append(
                Section(SectionKind.ANSWERS, (), (Paragraph((self.storage_failure,), "warning"),))
            )
        return Document("", tuple(sections))

    @precise
    def overview(self, picker: ArrowPicker | None = None) -> Overview:
        """For a front end that keeps the figure in sight, and so has the replies made without `figures`."""
        notebook, chosen, problem = self.notebook, self.notebook.chosen, replies.problem_picture(self.subject)
        known, to_find = replies.known_lines(notebook), replies.still_to_find(notebook)
        if (piece := notebook.cuts.chosen) is not None and not self.shows_problem:
            figure = piece_picture(self.subject, piece)
            return Overview(f"Free body: {piece.piece.body.name}", figure, problem, known, to_find)
        if chosen is None or self.shows_problem:
            return Overview(self.record.title, problem, None, known, to_find)
        if picker is not None:
            figure = own_figure(notebook, chosen, picker.arrows, picker.station.at)
        else:
            figure = (
                own_figure(notebook, chosen) if self.is_drawing else replies.body_picture(notebook, chosen)
            )
        return Overview(
            f"Free body: {body_title(chosen.structure, chosen.body)}", figure, problem, known, to_find
        )

    def save(self) -> None:
        """If there is anything new. A failure is kept in `storage_failure`."""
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
            sections += [Section(SectionKind.ANSWERS, ("Your work so far",), ()), *said(lines)]
            sections += said(self._body())
        return [*sections, Section(SectionKind.ANSWERS, (), (replies.first_steps(self.subject),))]

    def _reply(self, line: str) -> list[Section]:
        text = " ".join(line.split())[: limits.VALUE_LENGTH + 1]
        asking, what = asking_in(text) or (None, "")
        is_a_force = self.is_drawing and vocabulary_of(self.notebook).force(text) is not None
        if asking is None or (is_a_force and text != "q"):
            return self._on_a_line(text)
        match asking:
            case Asking.QUIT:
                self.has_quit = True
                return []
            case Asking.EXPLAIN:
                return _explanation(what)
            case Asking.SHOW:
                return self._show(what)
            case Asking.DONE if self.is_drawing:
                return self._on_working("forces")
            case Asking.YES if self._if_meant:
                return self._as_it_was_meant()
        return said(self._answer(asking))

    def _answer(self, asking: Asking) -> Iterable[Block]:
        match asking:
            case Asking.HELP:
                return replies.help_blocks(self.subject)
            case Asking.HINT:
                return self._climb(Ladder.next_rung)
            case Asking.WHY:
                return self._why()
            case Asking.GIVE_UP:
                return [
                    *self._climb(Ladder.top),
                    paragraph("'why' gives the reason, and 'quit' stops for now."),
                ]
            case Asking.UNDO:
                return self._undo()
            case Asking.NO if self._if_meant:
                return [paragraph("Then look again at the signs. 'hint' says which way each force acts.")]
            case Asking.YES | Asking.NO:
                return [paragraph("Go on with your next line, or ask for a 'hint'.")]
        return replies.known_blocks(self.notebook)

    @property
    def _if_meant(self) -> str:
        verdict = self._working.now.verdict
        return verdict.if_meant if verdict else ""

    def _as_it_was_meant(self) -> list[Section]:
        assumption, line = self._if_meant, self._working.take_back(was_meant=True).text
        return self._on_working(f"{assumption}; {line}")

    def _on_a_line(self, text: str) -> list[Section]:
        value = None if self.is_drawing else bare_value(self.notebook, text)
        if value is None:
            return self._on_working(self._working.in_full(text))
        subject = self.notebook.subject
        forces = [name_of(subject, variable).shown for variable in awaited(self.notebook, self._asked)]
        if len(forces) == 1:
            return self._on_working(f"{forces[0]} = {value}")
        example = next(iter([*forces, *self.subject.offered]), "F")
        which = f", {names(forces, 'or')}" if forces else ""
        return said([paragraph(f"Which force is that{which}? Write such as '{example} = {value[:40]}'.")])

    def _on_working(self, text: str) -> list[Section]:
        before = self._working.now
        verdict = self._working.write(text)
        if verdict is None:
            return []
        self._is_unread = verdict.verdict == Ruling.UNREADABLE
        if self._is_unread:
            return said([verdict_paragraph(verdict, f"{verdict.message} If you are stuck, type 'hint'.")])
        self._ladder, self.shows_problem, self.record.finished = None, False, is_finished(self.notebook)
        now, blocks = self._working.now, list[Block]()
        is_cut = (
            now.notebook.cuts.chosen is not None and now.notebook.cuts.lines == before.notebook.cuts.lines
        )
        if is_cut and "=" not in text and verdict == Verdict(Ruling.OK):
            return said(self._body())
        if verbs_in(text) != [Verb.BODY] or "=" in text:
            blocks.append(verdict_paragraph(verdict, self._message(before, verdict)))
        chosen = now.notebook.chosen
        if now.is_of_arrows and not now.notebook.diagram.is_complete and chosen and self.figures:
            blocks.append(Figure(own_figure(now.notebook, chosen)))
        elif chosen is not before.notebook.chosen or (before.awaits_forces and not now.awaits_forces):
            blocks += self._body()
        return [*said(blocks), *(self._ending() if self.record.finished else ())]

    def _message(self, before: State, verdict: Verdict) -> str:
        if self._working.now.is_of_arrows:
            return replies.diagram_reply(verdict, self.notebook.diagram.is_complete)
        said = (
            verdict.message,
            "Or just answer 'yes'." if verdict.if_meant else self._what_next(before, verdict),
        )
        return " ".join(filter(None, said)) or "Right."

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
        self._asked = fresh
        if not fresh:
            return ""
        own = {
            name.usual.variable: word
            for word, name in (self.notebook.guessed | self.notebook.aliases).items()
        }
        what = agreeing(len(fresh), "it", "your equations")
        shown = self.notebook.subject.shown
        return f"Now solve {what} for {names(own.get(each) or shown(each) for each in fresh)}."

    def _body(self) -> list[Block]:
        state = self.states[-1]
        if state.notebook.chosen is None:
            return list(piece_blocks(state.notebook, self.figures))
        if state.awaits_forces:
            insists = self.record.exercise.list_forces
            return list(replies.forces_question(state.notebook, state.notebook.chosen, self.figures, insists))
        return list(replies.body_blocks(state.notebook, state.notebook.chosen, self.figures))

    def _show(self, what: str) -> list[Section]:
        if what in ("work", "working", "solution"):
            return list(work_sections(self.notebook)) or said([paragraph("You have no right line yet.")])
        if what not in ("", "body", "free body", "figure", "problem"):
            return said([paragraph("Write show, show problem or show work.")])
        was_problem, self.shows_problem = self.shows_problem, what == "problem"
        if what == "problem" or not (self.notebook.chosen or self.notebook.cuts.chosen):
            return said(replies.problem_blocks(self.subject, self.figures))
        # After a look at the problem, or by its name, it is the bare figure that is wanted back.
        if self.is_drawing and not what and not (was_problem and not self.record.exercise.list_forces):
            self._working.give_up_drawing()
            self._ladder = None
        return said(self._body())

    def _undo(self) -> list[Block]:
        if len(self.states) == 1:
            return [paragraph("There is nothing to take back.")]
        self._ladder = None
        return [paragraph(f"Taken back: {self._working.take_back().text}")]

    def _why(self) -> list[Block]:
        state = self._working.now
        if self._is_unread:
            self._is_unread = False
            return [paragraph(UNREAD)]
        is_right = state.verdict is not None and state.verdict.is_credited and self._ladder is None
        if is_right and (reasons := why_it_is_right(state.notebook, state.is_of_arrows)):
            self._ladder = self._new_ladder()  # asked again, it is of the next step
            return reasons
        return self._climb(Ladder.reason)

    def _new_ladder(self) -> Ladder:
        state, chosen = self._working.now, self.notebook.chosen
        is_unfinished = state.is_of_arrows and not state.notebook.diagram.is_complete
        if chosen is not None and (state.awaits_forces or is_unfinished):
            return Ladder(diagram_hint(state.notebook, chosen, state.verdict if state.is_of_arrows else None))
        return Ladder(hint_for(state.notebook, state.verdict))

    def _climb(self, step: Callable[[Ladder], list[Block]]) -> list[Block]:
        ladder = self._ladder = self._ladder or self._new_ladder()
        climbed, self._is_unread = ladder.climbed, False
        blocks = step(ladder)
        if ladder.climbed > climbed:
            skill = None if ladder.line is None else skill_by_its_form(ladder.line)
            self.record.turns.append(Turn(Request.HINT, skill=skill, gave_line=ladder.line is not None))
        return blocks

    def _ending(self) -> list[Section]:
        heading = Section(SectionKind.ANSWERS, ("That is all that was asked. Here is your solution.",), ())
        return [heading, *work_sections(self.notebook), *closing_sections(self.notebook, self.record)]


def _is_named(notebook: Notebook, variable: Variable) -> bool:
    """Whether an equation holds it, and it does not merely follow, as a link's reaction does."""
    index = variable.question.unknowns[0].index
    return any(entry.is_right and entry.rows[0].get(index) for entry in notebook.entries)


def said(blocks: Iterable[Block]) -> list[Section]:
    """A reply stands in from the prompt, as a step does."""
    said = tuple(blocks)
    return [Section(SectionKind.STEP, (), said)] if said else []


def _explanation(topic: str) -> list[Section]:
    if not topic:
        return said([paragraph(f"Write explain, and one of {names((t.name for t in TOPICS), 'or')}.")])
    try:
        page = topic_page(topic_named(topic))
    except ProblemError as error:
        return said([Paragraph((str(error),))])
    return [Section(SectionKind.ANSWERS, (page.title,), ()), *page.sections]
