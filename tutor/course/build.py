"""From a set and a roster to a folder of sheets, solutions, problem files, a key and question banks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Literal, TypeAlias, TypeVar

from tutor.base.errors import Location, Mistake, refuse
from tutor.course import set_limits
from tutor.course.banks.bank_question import BankQuestion, bank_question
from tutor.course.banks.canvas import canvas_zip
from tutor.course.banks.moodle import moodle_xml
from tutor.course.inputs.roster import Student
from tutor.course.inputs.set_file import ProblemSet, Varied
from tutor.course.outputs.folder import Output
from tutor.course.outputs.handouts import FOLDERS, Handout, Printing, handout, merged_pdf
from tutor.course.outputs.key import KeyEntry, key_csv
from tutor.course.variants.dealing import deal
from tutor.course.variants.worked import WorkedVariants
from tutor.course.workers import PerProcess, Workers, cores

_T = TypeVar("_T")

Lms: TypeAlias = Literal["moodle", "canvas"]
Progress: TypeAlias = Callable[[str, int, int], None]
"""Is told the stage, and how many of how many of its tasks are done."""

_BANKS = {"moodle": ("moodle.xml", moodle_xml), "canvas": ("canvas.zip", canvas_zip)}
_VARIANTS_WORTH_A_PROCESS = 6


@dataclass(frozen=True)
class Order:
    """What is to be made. With `in_turn`, variants follow the order of the students, not their ids."""

    problem_set: ProblemSet
    students: Sequence[Student]
    seed: int
    in_turn: bool = False
    printing: Printing = Printing()  # noqa: RUF009
    banks: tuple[Lms, ...] = ()
    tolerance: float = 1.0  # per cent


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
    if left := list(output.leftovers()):
        listed = ", ".join(left[:3]) + (f" and {len(left) - 3} more" if len(left) > 3 else "")
        notes.append(Mistake(f"not from this run, and left as they were: {listed}", Location(str(folder))))
    return notes


def _expected_names(order: Order) -> Iterator[str]:
    yield "key.csv"
    yield from (_BANKS[lms][0] for lms in order.banks)
    yield from (f"{folder}.pdf" for folder in FOLDERS if "pdf" in order.printing.formats)
    for name in (student.file_name for student in order.students):
        yield f"problems/{name}/1.yaml"
        yield from (f"{folder}/{name}.{format}" for folder in FOLDERS for format in order.printing.formats)


def _for_student(
    sheets: Callable[[WorkedVariants], Handout],
    questions: dict[int, Callable[[WorkedVariants], BankQuestion]],
    worked: PerProcess[WorkedVariants],
) -> tuple[Handout, dict[int, BankQuestion]]:
    """One task, so that the documents and the banks share each solution."""
    made = {index: question(worked.own) for index, question in questions.items()}
    return sheets(worked.own), made


@dataclass(frozen=True)
class _Run:
    order: Order
    output: Output
    workers: Workers
    progress: Progress
    questions: dict[int, list[BankQuestion]] = field(default_factory=dict)  # by the problem's index

    def everything(self) -> list[Mistake]:
        order, title = self.order, self.order.problem_set.title
        ids = [student.id for student in order.students]
        tasks = [partial(deal, each, order.seed, ids, order.in_turn) for each in order.problem_set.problems]
        deals = list(self._stage("Drawing variants", tasks))
        key = key_csv(self._handouts([each.texts for each in deals]))
        if "pdf" in order.printing.formats:
            self._merge()
        for name, write in (_BANKS[lms] for lms in order.banks):
            self.output.add(name, write(title, [self.questions[index] for index in range(len(deals))]))
        self.output.add("key.csv", key)
        return [*order.problem_set.notes, *(note for each in deals for note in each.notes)]

    def _stage(self, name: str, tasks: Sequence[Callable[[], _T]]) -> Iterator[_T]:
        self.progress(name, 0, len(tasks))
        for done, result in enumerate(self.workers.results(tasks), 1):
            self.progress(name, done, len(tasks))
            yield result

    def _handouts(self, texts: Sequence[Sequence[str]]) -> Iterator[tuple[str, int, KeyEntry]]:
        results = self._stage("Sheets and solutions", list(self._tasks(texts)))
        for student, (made, questions) in zip(self.order.students, results, strict=True):
            for name, data in made.files.items():
                self.output.add(name, data)
            for index, question in questions.items():
                self.questions.setdefault(index, []).append(question)
            for number, entries in enumerate(made.key, 1):
                yield from ((student.id, number, entry) for entry in entries)

    def _tasks(
        self, texts: Sequence[Sequence[str]]
    ) -> Iterator[Callable[[], tuple[Handout, dict[int, BankQuestion]]]]:
        """A variant goes into the banks with the first student who has it."""
        order, seen = self.order, set[tuple[int, str]]()
        problems, style = order.problem_set.problems, order.printing.style
        worked = PerProcess(WorkedVariants)
        for student, *own in zip(order.students, *texts, strict=True):
            questions: dict[int, Callable[[WorkedVariants], BankQuestion]] = {
                index: partial(bank_question, text, problems[index].where, order.tolerance, style)
                for index, text in enumerate(own)
                if order.banks and (index, text) not in seen
            }
            seen.update(enumerate(own))
            sheets = partial(handout, order.problem_set.title, student, own, order.printing)
            yield partial(_for_student, sheets, questions, worked)

    def _merge(self) -> None:
        order = self.order
        tasks = [
            partial(
                merged_pdf,
                self.output.staging / folder,
                order.problem_set.title,
                order.students,
                order.printing.duplex,
            )
            for folder in FOLDERS
        ]
        for folder, data in zip(FOLDERS, self._stage("Merging", tasks), strict=True):
            self.output.add(f"{folder}.pdf", data)
