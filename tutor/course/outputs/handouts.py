"""A student's sheet and solutions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.base.frozen import frozen
from tutor.course.outputs.hand_in import hand_in_section, points_text, starter_file
from tutor.course.outputs.key import KeyEntry, key_entries
from tutor.course.rosters.student import Student
from tutor.course.variants.worked import WorkedVariants
from tutor.render.document import Document, Part, Style
from tutor.render.writers.formats import files_for
from tutor.render.writers.printout import Paper

FOLDERS: dict[str, Part] = {"sheets": "problem", "solutions": "solution"}


@frozen
class Printing:
    """How the documents look."""

    formats: tuple[str, ...] = ("pdf",)
    paper: Paper = "letter"
    duplex: bool = False  # in a merged PDF, each student starts a new leaf
    style: Style = "beer"


@frozen
class SetHeading:
    """What every sheet says besides its problems."""

    title: str
    points: tuple[float, ...]
    hand_in: str | None


@frozen
class Handout:
    files: dict[str, bytes]
    key: tuple[tuple[KeyEntry, ...], ...]  # for each problem


def handout(
    problem_set: SetHeading,
    student: Student,
    texts: Sequence[str],
    printing: Printing,
    worked: WorkedVariants,
) -> Handout:
    name, solutions = student.file_name, [worked.solution(text) for text in texts]
    files = {f"problems/{name}/{number}.yaml": text.encode() for number, text in enumerate(texts, 1)}
    files[f"starters/{name}.txt"] = starter_file(problem_set.title, student, solutions)
    for folder, part in FOLDERS.items() if printing.formats else ():
        documents = [worked.document(text, part, printing.style) for text in texts]
        heading = f"{problem_set.title}: solutions"
        if part == "problem":
            heading, documents = problem_set.title, _as_a_sheet(documents, problem_set, student)
        for format in printing.formats:
            made = files_for(
                documents,
                format,
                name,
                title=heading,
                subtitle=student.label,
                paper=printing.paper,
                stencils=worked.stencils,
            )
            files |= {f"{folder}/{file}": data for file, data in made.items()}
    return Handout(files, tuple(map(key_entries, solutions)))


def _as_a_sheet(problems: Sequence[Document], problem_set: SetHeading, student: Student) -> list[Document]:
    """With each problem's points, and after the last what to hand in."""
    *others, last = (
        replace(each, title=f"{each.title} ({points_text(points)})".strip())
        for each, points in zip(problems, problem_set.points, strict=True)
    )
    return [*others, replace(last, sections=(*last.sections, hand_in_section(student, problem_set.hand_in)))]
