"""`tutor mark` for a whole set."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.base.errors import Location, Mistake, refuse
from tutor.base.frozen import frozen
from tutor.cli.teaching.classwork import chosen, print_notes, progress_bar
from tutor.render.writers.formats import TYPESET

if TYPE_CHECKING:
    from tutor.course.outputs.dealt_set import DealtSet
    from tutor.practice.marking.grading.marked_class import MarkedClass


@frozen
class SetOptions:
    """Those that only a set has."""

    gradebook: Path | None = None
    pages: Sequence[str] | None = None
    upload: bool = False
    grade_item: str | None = None
    answers_only: bool = False
    roster: Path | None = None
    id_column: str | None = None
    encoding: str | None = None
    force: bool = False
    with_looks: bool = False


def mark_set(folder: Path, submissions: Sequence[Path], options: SetOptions) -> tuple[MarkedClass, str]:
    """The marks, and a line that says what was written."""
    from tutor.practice.marking.class_marking import MarkingOrder, mark_class
    from tutor.render.words.phrases import names

    wanted = [each for each in options.pages or ["html"] if each.lower() != "none"]
    formats = chosen(wanted, [each.name for each in TYPESET], "--pages")
    gradebook = options.gradebook or folder / "gradebook.csv"
    if gradebook.suffix.lower() in (".xlsx", ".xls", ".ods", ".json", ".html", ".pdf") or not gradebook.name:
        raise refuse("the gradebook is CSV", Location("--gradebook"), "end its name in .csv")
    dealt = _opened(folder, options)
    has_upload = options.upload or options.with_looks or options.grade_item is not None
    order = MarkingOrder(
        dealt,
        submissions,
        gradebook,
        formats,
        has_upload,
        options.grade_item,
        options.force,
        options.roster,
        options.with_looks,
    )
    with progress_bar() as progress:
        marked, notes = mark_class(order, progress)
    print_notes(notes)
    written = [str(gradebook.parent / name) for name in order.written if (gradebook.parent / name).exists()]
    return marked, f"Wrote {names(written)}"


def _opened(folder: Path, options: SetOptions) -> DealtSet:
    from tutor.course.outputs.set_folder import open_set

    dealt = open_set(folder)
    if options.answers_only:
        worths = (replace(each, rubric=each.rubric.on_answers_alone()) for each in dealt.worths)
        dealt = replace(dealt, worths=tuple(worths))
    return _with_roster(dealt, options.roster, options) if options.roster else dealt


def _with_roster(dealt: DealtSet, path: Path, options: SetOptions) -> DealtSet:
    """It gives the names and the system's columns. Who is in the class is the folder's to say."""
    from tutor.course.outputs.dealt_set import Dealing
    from tutor.course.rosters.roster import read_roster
    from tutor.render.words.phrases import names

    before = dealt.dealing or Dealing()
    roster = read_roster(path, options.id_column or before.id_column, options.encoding or before.encoding)
    listed = {student.id: student for student in roster.students}
    students = tuple(
        replace(each, name=listed[each.id].name, cells=listed[each.id].cells) if each.id in listed else each
        for each in dealt.roster.students
    )
    strangers = listed.keys() - {each.id for each in students}
    if len(strangers) == len(listed):
        raise refuse(
            "none of these ids was dealt a sheet", Location(str(path)), "choose the column with --id-column"
        )
    print_notes(roster.notes)
    if strangers:
        print_notes([Mistake(f"no sheet was dealt to {names(sorted(strangers))}", Location(str(path)))])
    return replace(dealt, roster=replace(roster, students=students))
