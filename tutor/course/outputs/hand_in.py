"""What a student is told to hand in, on the sheet and in the file that they start from."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import wrap

from tutor.course.outputs.starter_asks import asked_in_words
from tutor.course.rosters.student import Student
from tutor.render.document import Paragraph, Section, SectionKind, Table
from tutor.render.writers.arrangement import cleaned
from tutor.solving.solution import Solution

_LINES = (
    ("body joint P", "a free body; or body whole, body member PQ, body cut PQ RS keep P"),
    ("Fy: 3/5 PQ - 90 = 0", "a sum on it; or Fx: ..., or M P: ... for moments about P"),
    ("PQ = 150 T", "a value, with T or C, or a way: Py = 40 up"),
)
_WIDTH = 96


def points_text(points: float) -> str:
    return f"{points:g} point{'' if points == 1 else 's'}"


def hand_in_section(student: Student, own_words: str | None) -> Section:
    heading = ("What to hand in",)
    if own_words is not None:
        return Section(SectionKind.PROBLEM, heading, (Paragraph((own_words,)),))
    words = (
        f"Type your working into your starter file, {student.file_name}.txt, and hand that in. It names the"
        " answers that earn points, and says how to type any diagrams. Any text or"
        f" Word file will do that has the line “student {student.id}”, and “problem 1” and so on above the"
        " working for each problem. A scan or a PDF will not. Write one step to a line, and write on after"
        " a slip: each line is marked."
    )
    lines = Table((("Such as",), ("is",)), tuple(((line,), (meaning,)) for line, meaning in _LINES), "ll")
    return Section(SectionKind.PROBLEM, heading, (Paragraph((words,)), lines))


def starter_file(title: str, student: Student, solutions: Sequence[Solution]) -> bytes:
    """Left as it is, it holds no line to be marked."""
    lines = [
        *_remark(f"{title}: {student.label}"),
        *_remark("Write one step to a line, under its problem. What follows a # is not marked."),
        *(f"#   {line:22}{meaning}" for line, meaning in _LINES),
        "",
        f"student {student.id}",
    ]
    for number, solution in enumerate(solutions, 1):
        lines += [
            "",
            f"problem {number}",
            *_remark(f"({solution.problem.title})" if solution.problem.title else ""),
        ]
        for case, worked in (solution.cases or {"": solution}).items():
            if case:
                lines.append(f"case {cleaned(case)}")
            lines += [*(line for words in asked_in_words(worked) for line in _remark(words)), "", ""]
    return "\n".join(lines).encode()


def _remark(text: str) -> list[str]:
    return [f"# {line}" for line in wrap(cleaned(text), _WIDTH, break_on_hyphens=False)]
