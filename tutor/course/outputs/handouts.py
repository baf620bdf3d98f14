"""A student's sheet and solutions, and all students' PDFs as one."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tutor.course.inputs.roster import Student
from tutor.course.outputs.key import KeyEntry, key_entries
from tutor.course.variants.worked import WorkedVariants
from tutor.render.document import Part, Style
from tutor.render.writers.formats import files_for
from tutor.render.writers.printout import Paper

FOLDERS: dict[str, Part] = {"sheets": "problem", "solutions": "solution"}


@dataclass(frozen=True)
class Printing:
    """How the documents look."""

    formats: tuple[str, ...] = ("pdf",)
    paper: Paper = "letter"
    duplex: bool = False  # in a merged PDF, each student starts a new leaf
    style: Style = "beer"


@dataclass(frozen=True)
class Handout:
    files: dict[str, bytes]
    key: tuple[tuple[KeyEntry, ...], ...]  # for each problem


def handout(
    title: str, student: Student, texts: Sequence[str], printing: Printing, worked: WorkedVariants
) -> Handout:
    name = student.file_name
    files = {f"problems/{name}/{number}.yaml": text.encode() for number, text in enumerate(texts, 1)}
    for folder, part in FOLDERS.items():
        heading = title if part == "problem" else f"{title}: solutions"
        for format in printing.formats:
            documents = [worked.document(text, part, printing.style) for text in texts]
            made = files_for(
                documents, format, name, title=heading, subtitle=student.label, paper=printing.paper
            )
            files |= {f"{folder}/{file}": data for file, data in made.items()}
    return Handout(files, tuple(key_entries(worked.solution(text)) for text in texts))


def merged_pdf(folder: Path, title: str, students: Sequence[Student], duplex: bool) -> bytes:
    """The students' PDFs in `folder`, with a bookmark for each."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for student in students:
        pages = [writer.add_page(each) for each in PdfReader(folder / f"{student.file_name}.pdf").pages]
        writer.add_outline_item(title=student.label, page_number=pages[0])
        if duplex and len(pages) % 2:
            writer.add_blank_page()
    writer.add_metadata({"/Title": title})
    merged = io.BytesIO()
    writer.write(merged)
    return merged.getvalue()
