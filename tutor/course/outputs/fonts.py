"""Names that the PDFs cannot show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.base.errors import Mistake, quoted
from tutor.course.rosters.student import Student
from tutor.render.writers.pdf_fonts import unprintable


def notes_on_fonts(title: str, students: Sequence[Student]) -> Iterator[Mistake]:
    labels = [title, *(student.label for student in students)]
    lacking = unprintable("".join(labels))
    for label in labels:
        if missing := "".join(dict.fromkeys(c for c in label if c in lacking)):
            message = f"no font here has {quoted(missing)}, so a PDF shows boxes in '{label}'"
            yield Mistake(message, fix="install a font that has them, such as Noto; HTML has no such trouble")
