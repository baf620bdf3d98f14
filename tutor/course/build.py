"""From a set and a roster to a folder of sheets, solutions, problem files, a key and question banks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias, TypeVar

from tutor.base.errors import Mistake, refuse
from tutor.base.frozen import frozen
from tutor.course import set_limits
from tutor.course.banks.bank_question import BankQuestion, bank_questions
from tutor.course.banks.canvas import CANVAS
from tutor.course.banks.moodle import MOODLE
from tutor.course.inputs.set_file import ProblemSet, Varied
from tutor.course.outputs.dealt_set import RECORD, Dealing, DealtSet
from tutor.course.outputs.folder import Output
from tutor.course.outputs.fonts import notes_on_fonts
from tutor.course.outputs.handouts import FOLDERS, Handout, Printing, SetHeading, handout
from tutor.course.outputs.key import KEY, KeyEntry, key_csv
from tutor.course.rosters.student import Roster, Student
from tutor.course.variants.dealing import deal
from tutor.course.variants.redealing import EarlierDeal, request_of, turns_of
from tutor.course.variants.worked import WorkedVariants
from tutor.course.workers import PerProcess, Progress, Workers, cores

if TYPE_CHECKING:
    from tutor.course.outputs.merging import MergedPdf

_T = TypeVar("_T")

Lms: TypeAlias = Literal["moodle", "canvas"]

_BANKS = {"moodle": MOODLE, "canvas": CANVAS}
_LIKE_OURS = (
    *(KEY, "sheets.pdf", "solutions.pdf", "moodle.xml", "canvas.zip"),
    *("problems/*/*.yaml", "sheets/*.*", "solutions/*.*", "starters/*.txt"),
)
_VARIANTS_WORTH_A_PROCESS = 6


@frozen
class Order:
    """What is to be made. `earlier` is the deal that the folder holds already."""

    problem_set: ProblemSet
    roster: Roster
    dealing: Dealing
    version: str  # of the tutor
    printing: Printing = Printing()
    banks: tuple[Lms, ...] = ()
    tolerance: float = 1.0  # per cent
    earlier: DealtSet | None = None
    is_seed_assumed: bool = False  # it was neither given nor recorded

    @property
    def students(self) -> Sequence[Student]:
        return self.roster.students

    @property
    def turns(self) -> tuple[str, ...]:
        return turns_of(self.students, self.dealing, self.earlier)


def build(
    order: Order,
    folder: Path,
    *,
    force: bool = False,
    inputs: Sequence[Path] = (),
    progress: Progress = lambda *_: None,
) -> list[Mistake]:
    """Writes everything or nothing, and gives the notes that the instructor should read."""
    problems = order.problem_set.problems
    variants = len(order.students) * len(problems)
    if variants > set_limits.VARIANTS:
        message = f"{len(order.students)} students and {len(problems)} problems make {variants} variants"
        raise refuse(f"{message}, over the limit of {set_limits.VARIANTS}", fix="split the class or the set")
    sources = [Path(problem.file) for problem in problems if isinstance(problem, Varied)]
    processes = min(cores(), variants // _VARIANTS_WORTH_A_PROCESS)
    with Output(folder, force, [*inputs, *sources]) as output:
        output.check(_expected_names(order))
        with Workers(processes) as workers:
            notes = _Run(order, output, workers, progress).everything()
        output.finish()
    return [*notes, *output.notes_on_leftovers(_LIKE_OURS)]


def _expected_names(order: Order) -> Iterator[str]:
    yield from (KEY, RECORD)
    yield from (_BANKS[lms].file for lms in order.banks)
    yield from (f"{folder}.pdf" for folder in FOLDERS if "pdf" in order.printing.formats)
    for name in (student.file_name for student in order.students):
        yield from (f"problems/{name}/1.yaml", f"starters/{name}.txt")
        yield from (f"{folder}/{name}.{format}" for folder in FOLDERS for format in order.printing.formats)


def _merged_pdf(order: Order) -> MergedPdf:
    from tutor.course.outputs.merging import MergedPdf

    return MergedPdf(order.problem_set.title, order.printing.duplex)


def _for_student(
    sheets: Callable[[WorkedVariants], Handout],
    questions: dict[int, Callable[[WorkedVariants], list[BankQuestion]]],
    worked: PerProcess[WorkedVariants],
    last_needed: Sequence[str],
) -> tuple[Handout, dict[int, list[BankQuestion]]]:
    """One task, so that the documents and the banks share each solution."""
    made = {index: question(worked.own) for index, question in questions.items()}
    own = sheets(worked.own)
    worked.own.forget(last_needed)
    return own, made


@frozen
class _Run:
    order: Order
    output: Output
    workers: Workers
    progress: Progress
    # By the problem's index: for each variant, its question for each bank.
    questions: dict[int, list[list[BankQuestion]]] = field(default_factory=dict)

    def everything(self) -> list[Mistake]:
        order, title = self.order, self.order.problem_set.title
        notes = [*order.roster.notes, *order.problem_set.notes]
        earlier = EarlierDeal(order.earlier, order.students, order.version) if order.earlier else None
        texts = self._deal(earlier, notes)
        key = key_csv(self._handouts(texts))
        if "pdf" in order.printing.formats:
            notes += notes_on_fonts(title, order.students)
        for place, lms in enumerate(order.banks):
            problems = [[each[place] for each in self.questions[index]] for index in range(len(texts))]
            self.output.add(_BANKS[lms].file, _BANKS[lms].write(title, problems))
        self.output.add(KEY, key)
        dealt = DealtSet(
            self.output.folder,
            title,
            order.roster,
            order.problem_set.worths,
            order.dealing,
            earlier.version_to_record(order.dealing) if earlier else order.version,
            tuple(map(request_of, order.problem_set.problems)),
            order.printing.paper,
            order.turns,
        )
        self.output.add(RECORD, dealt.record())
        return notes

    def _deal(self, earlier: EarlierDeal | None, notes: list[Mistake]) -> list[Sequence[str]]:
        """For each problem, each student's text."""
        order, dealing, problems = self.order, self.order.dealing, self.order.problem_set.problems
        ids = [student.dealt_by for student in order.students]
        turn_of = {id: turn for turn, id in enumerate(order.turns)}
        turns = [turn_of[student.id] for student in order.students if turn_of]
        tasks = [partial(deal, each, dealing.seed, ids, dealing.distinct, turns) for each in problems]
        texts: list[Sequence[str]] = []
        for problem, dealt in zip(problems, self._stage("Drawing variants", tasks), strict=True):
            texts.append(earlier.kept(problem, dealing, dealt.texts) if earlier else dealt.texts)
            notes += dealt.notes
        if earlier:
            if order.is_seed_assumed:
                earlier.check_seed_is_known(texts)
            notes += earlier.notes(dealing, texts)
        return texts

    def _stage(self, name: str, tasks: Sequence[Callable[[], _T]]) -> Iterator[_T]:
        return self.workers.stage(name, tasks, self.progress)

    def _handouts(self, texts: Sequence[Sequence[str]]) -> Iterator[tuple[Student, int, KeyEntry]]:
        order = self.order
        results = self._stage("Sheets and solutions", list(self._tasks(texts)))
        # Merged as they come, or one core would be left to do it all at the end.
        merged = {folder: _merged_pdf(order) for folder in FOLDERS if "pdf" in order.printing.formats}
        for student, (made, questions) in zip(order.students, results, strict=True):
            for name, data in made.files.items():
                self.output.add(name, data)
            for folder, whole in merged.items():
                whole.add(student.label, made.files[f"{folder}/{student.file_name}.pdf"])
            for index, question in questions.items():
                self.questions.setdefault(index, []).append(question)
            for number, entries in enumerate(made.key, 1):
                yield from ((student, number, entry) for entry in entries)
        for folder, whole in merged.items():
            self.output.add(f"{folder}.pdf", whole.content())

    def _tasks(
        self, texts: Sequence[Sequence[str]]
    ) -> Iterator[Callable[[], tuple[Handout, dict[int, list[BankQuestion]]]]]:
        """A variant goes into the banks with the first student who has it."""
        order, seen = self.order, set[tuple[int, str]]()
        problems, style = order.problem_set.problems, order.printing.style
        worked, points = PerProcess(WorkedVariants), tuple(each.points for each in order.problem_set.worths)
        formats = [_BANKS[lms] for lms in order.banks]
        heading = SetHeading(order.problem_set.title, points, order.problem_set.hand_in)
        to_come = Counter(text for each in texts for text in each)
        for student, *own in zip(order.students, *texts, strict=True):
            questions: dict[int, Callable[[WorkedVariants], list[BankQuestion]]] = {
                index: partial(bank_questions, text, problems[index].where, order.tolerance, style, formats)
                for index, text in enumerate(own)
                if order.banks and (index, text) not in seen
            }
            seen.update(enumerate(own))
            sheets = partial(handout, heading, student, own, order.printing)
            to_come.subtract(own)
            yield partial(_for_student, sheets, questions, worked, [t for t in own if not to_come[t]])
