"""The totals, in the form that the system which gave the roster imports."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tutor.base.frozen import frozen
from tutor.course.office.tables import heading_key
from tutor.course.outputs.dealt_set import DealtSet
from tutor.course.outputs.key import csv_file
from tutor.course.rosters.column_names import IDS, is_from_canvas
from tutor.course.rosters.student import Student
from tutor.practice.marking.grading.marked_class import MarkedClass, points_figure

_OUT_OF = re.compile(r"(?:Total Pts|MaxPoints): ?([0-9.,]+)")
_Rows = list[list[str]]
# What a system puts after the name of a grade item in its export.
_AFTER_THE_TITLE = re.compile(r"( \(\d+\)| \[Total Pts.*| ?\|\d+| Points Grade.*)?", re.IGNORECASE)


@frozen
class _Totals:
    """`column` is the roster's own heading for this set, if any, which has the system's number for it."""

    headings: Sequence[str]
    title: str
    column: str | None
    out_of: str
    id_column: str
    students: Sequence[tuple[Student, str]]

    def among(self, *keys: str) -> list[str]:
        return [heading for key in keys for heading in self.headings if heading_key(heading) == key]

    def rows(self, who: Sequence[str], column: str) -> _Rows:
        rows = ([*(student.cells.get(each, "") for each in who), total] for student, total in self.students)
        return [[*who, column], *rows]


def _canvas(totals: _Totals) -> _Rows:
    """Its importer knows the columns by their places, and wants Section last."""
    names = totals.among("student")[:1] or totals.among("lastname", "firstname")
    who = [*names, *totals.among("id", "sisuserid", "sisloginid", "integrationid", "rootaccount")]
    headings, *rows = totals.rows(
        [*who, *(totals.among("section") or ["Section"])], totals.column or totals.title
    )
    return [headings, ["Points Possible", *[""] * (len(headings) - 2), totals.out_of], *rows]


def _brightspace(totals: _Totals) -> _Rows:
    column = (
        totals.column if totals.column and "Points Grade" in totals.column else f"{totals.title} Points Grade"
    )
    headings, *rows = totals.rows(totals.among("orgdefinedid", "username"), column)
    return [[*headings, "End-of-Line Indicator"], *([*row, "#"] for row in rows)]


def _blackboard(totals: _Totals) -> _Rows:
    return totals.rows(
        totals.among("lastname", "firstname", "username", "studentid"), totals.column or totals.title
    )


def _moodle_worksheet(totals: _Totals) -> _Rows:
    headings, *rows = totals.rows(totals.among("identifier", "fullname"), "Grade")
    return [[*headings, "Last modified (grade)"], *([*row, ""] for row in rows)]


def _by_any_id(totals: _Totals) -> _Rows:
    """Moodle's gradebook asks which column is which, as most others do."""
    rows = totals.rows([each for each in totals.among(*IDS) if each != totals.id_column], totals.title)
    ids = (totals.id_column or "student", *(student.id for student, _ in totals.students))
    return [[id, *row] for id, row in zip(ids, rows, strict=True)]


class _System(NamedTuple):
    name: str
    is_its_roster: Callable[[Sequence[str]], bool]
    rows: Callable[[_Totals], _Rows]


def _having(*wanted: str) -> Callable[[Sequence[str]], bool]:
    return lambda keys: set(wanted) <= set(keys)


_SYSTEMS = (
    _System("canvas", is_from_canvas, _canvas),
    _System("brightspace", lambda keys: "orgdefinedid" in keys or "endoflineindicator" in keys, _brightspace),
    _System("moodle", _having("identifier", "fullname"), _moodle_worksheet),
    _System("moodle", _having("idnumber", "emailaddress"), _by_any_id),
    _System("moodle", _having("firstname", "emailaddress"), _by_any_id),
    _System("blackboard", _having("lastname", "firstname", "username"), _blackboard),
    _System("upload", _having(), _by_any_id),
)


def _system(headings: Sequence[str]) -> _System:
    keys = [heading_key(heading) for heading in headings]
    return next(each for each in _SYSTEMS if each.is_its_roster(keys))


def system_name(headings: Sequence[str]) -> str:
    return _system(headings).name


def _column_for(headings: Sequence[str], title: str) -> str | None:
    same = (each for each in headings if each.casefold().startswith(title.casefold()))
    return next((each for each in same if _AFTER_THE_TITLE.fullmatch(each[len(title) :])), None)


def points_in_the_system(dealt: DealtSet, item: str | None) -> float | None:
    """What the roster says that the item is out of. Canvas is told in the file itself."""
    found = _OUT_OF.search(_column_for(dealt.roster.headings, item or dealt.title) or "")
    cells = {heading_key(heading): cell for heading, cell in dealt.roster.students[0].cells.items()}
    figure = found[1] if found else cells.get("maximumgrade", "")
    return float(figure.replace(",", ".")) if re.fullmatch(r"[0-9]+([.,][0-9]{1,2})?", figure) else None


def upload_csv(marked: MarkedClass, item: str | None, with_looks: bool) -> bytes:
    """`item` names the system's column. A student with no final mark has no row, so theirs stays as it is."""
    roster, title = marked.dealt.roster, item or marked.dealt.title
    totals = _Totals(
        roster.headings,
        title,
        _column_for(roster.headings, title),
        points_figure(sum(worth.points for worth in marked.dealt.worths)),
        roster.id_column,
        [(student, points_figure(marks.total)) for student, marks in marked if marks.is_uploaded(with_looks)],
    )
    system = _system(roster.headings)
    return csv_file(system.rows(totals), csv.QUOTE_ALL if system.rows is _blackboard else csv.QUOTE_MINIMAL)
