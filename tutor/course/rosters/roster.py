"""A class list as a `Roster`: who is a student, and which column has their ids."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from tutor.base.errors import Location, Mistake, ProblemError, quoted, refuse
from tutor.base.files.decoding import read_start
from tutor.base.limits import MISTAKES_SHOWN
from tutor.course import set_limits
from tutor.course.office.tables import ROWS_ABOVE_HEADINGS, heading_key, read_table
from tutor.course.office.workbooks import TableRow
from tutor.course.rosters.column_names import IDS, KNOWN, LAST_NAMES, NAMES, is_from_canvas, name_columns
from tutor.course.rosters.student import Roster, Student, student_listed_as
from tutor.problem.read.fields import within_limit

_FOR_UPLOADS = ("section", "maximumgrade", "integrationid", "rootaccount")
_TOTAL = re.compile(
    r"(grand|sub|class|overall)?(totals?|average|mean|median|count|sum|summe|gesamt|moyenne|numberof)"
    r"(students|enrolled|enrolment|enrollment)?\d*|\d+students"
)
_STAFF = re.compile("teach|instruct|staff|lectur|profess|assist|grader|tutor|design|observ|admin|^ta$")


def read_roster(path: Path, id_column: str | None = None, encoding: str | None = None) -> Roster:
    """`id_column` is the heading of the ids, where the usual ones will not do."""
    file = str(path)
    chosen = [heading_key(each) for each in (id_column, *id_column.split(" + "))] if id_column else []
    wanted = chosen or [*IDS, *NAMES, *LAST_NAMES]
    table = read_table(read_start(path, set_limits.PACKED_BYTES), file, wanted, {*wanted, *KNOWN}, encoding)
    headings = [_one_line(each) for each in table.headings]
    rows = [TableRow(row.line, [_one_line(cell) for cell in row.cells]) for row in table.rows]
    if not headings and rows and (id_column or not re.fullmatch(r"\S*[\d@]\S*", rows[0].at(0))):
        message = f"no column of ids is found among {', '.join(map(quoted, rows[0].cells[:8]))}"
        sought = (
            f"none is headed {quoted(id_column)}; choose one" if id_column else "head it 'id', or name it"
        )
        raise refuse(message, Location(file, rows[0].line, 1), f"{sought} with --id-column")
    within_limit(len(rows), set_limits.STUDENTS + ROWS_ABOVE_HEADINGS, "rows", Location(file))
    reader = _ClassList(file, headings, [row for row in rows if row.cells != headings])
    ids = reader.id_columns(wanted, bool(id_column) and " + " not in str(id_column))
    students = reader.students(ids)
    within_limit(len(students), set_limits.STUDENTS, "students", Location(file))
    if table.guess:
        reader.notes.insert(0, Mistake(table.guess, Location(file), "if that is wrong, give --encoding"))
    column = " + ".join(headings[each] for each in ids) if headings else ""
    return Roster(students, column, tuple(headings), tuple(reader.notes))


def _one_line(cell: str) -> str:
    return cell.replace("\n", " ")


def _joined(row: TableRow, columns: Sequence[int]) -> str:
    return " ".join(filter(None, map(row.at, columns)))


class _ClassList:
    def __init__(self, file: str, headings: list[str], rows: list[TableRow]) -> None:
        self.file, self.headings = file, headings
        self.keys = [heading_key(heading) for heading in headings]
        self.names = name_columns(self.keys) if headings else [1]
        self.notes: list[Mistake] = []
        self.rows = [row for row in rows if not self._is_filler(row) and not self._is_preview(row)]

    def _is_filler(self, row: TableRow) -> bool:
        """A rule, Canvas's row of points, or a spreadsheet's total."""
        words = [word for word in map(heading_key, row.cells) if word]
        name = heading_key(_joined(row, self.names if self.headings and self.names else [0]))
        if not words or "pointspossible" in words or name in ("total", "totals", "average"):
            return True
        # Sum and Mean are surnames too, but a student has an id beside them.
        texts = [word for word in words if not word.isdigit()]
        has_id = any(row.at(i)[-1:].isdigit() for i, key in enumerate(self.keys) if key in IDS)
        is_a_label = len(texts) == 1 and bool(_TOTAL.fullmatch(texts[0]))
        return is_a_label and (not has_id or "total" in texts[0] or texts[0] != name)

    def _is_preview(self, row: TableRow) -> bool:
        """The student that a system keeps so that staff can see a course as one."""
        name = _joined(row, self.names)
        is_canvas = is_from_canvas(self.keys) and heading_key(name) in ("studenttest", "teststudent")
        if is_canvas or any(re.search("_previewuser$|^zzdemo$", cell, re.IGNORECASE) for cell in row.cells):
            self.notes.append(Mistake(f"skipped {quoted(name)}, which is for previews", self._at(row)))
            return True
        return False

    def _at(self, row: TableRow) -> Location:
        return Location(self.file, row.line, 1)

    def id_columns(self, wanted: Sequence[str], is_chosen: bool) -> list[int]:
        columns = [self.keys.index(key) for key in wanted if key in self.keys] if self.headings else [0]
        column = next((each for each in columns if any(row.at(each).strip("#") for row in self.rows)), None)
        if column is None:
            raise refuse(
                "no student has an id" if self.rows else "the roster has no students", Location(self.file)
            )
        # With no ids, a name serves as one, and it may be in two columns.
        return self.names if column in self.names and not is_chosen else [column]

    def students(self, ids: list[int]) -> tuple[Student, ...]:
        students: list[Student] = []
        lines: dict[str, int] = {}
        mistakes: list[Mistake] = []
        without_ids: list[TableRow] = []
        for row in self.rows:
            # A spreadsheet may keep a number as '12 or 12.0.
            listed, name = re.sub(r"^'?([0-9]+)(\.0+)?$", r"\1", _joined(row, ids)), _joined(row, self.names)
            if not listed.strip("#"):
                if name or any(row.cells[: ids[0]]):
                    without_ids.append(row)
                continue
            student = student_listed_as(listed, name, self._own_cells(row, ids))
            first = lines.setdefault(student.id.casefold(), row.line)
            if mistake := _mistake_in(student, first, self._at(row)):
                mistakes.append(mistake)
            students.append(student)
        # Where most have none, the column is the wrong one, and they are no staff.
        if sum(not self._is_staff(row) for row in without_ids) > len(students):
            mistakes += (self._lacking_id(row, "{} has no id") for row in without_ids)
        if mistakes:
            raise ProblemError(*mistakes[:MISTAKES_SHOWN])
        self.notes += (self._lacking_id(row, "skipped {}, which has no id") for row in without_ids)
        return tuple(students)

    def _own_cells(self, row: TableRow, ids: list[int]) -> dict[str, str]:
        return {
            heading: row.at(column)[: set_limits.TEXT_LENGTH]
            for column, (heading, key) in enumerate(zip(self.headings, self.keys, strict=True))
            if key in KNOWN or key in _FOR_UPLOADS or column in ids
        }

    def _is_staff(self, row: TableRow) -> bool:
        return any(_STAFF.search(row.at(i).lower()) for i, key in enumerate(self.keys) if "role" in key)

    def _lacking_id(self, row: TableRow, message: str) -> Mistake:
        name = _joined(row, self.names)
        fix = "for a student, fill it in, or take another column with --id-column"
        return Mistake(message.format(quoted(name) if name else "this row"), self._at(row), fix)


def _mistake_in(student: Student, first_line: int, where: Location) -> Mistake | None:
    if max(len(student.id), len(student.name)) > set_limits.TEXT_LENGTH:
        return Mistake(f"an id or name is over the limit of {set_limits.TEXT_LENGTH} characters", where)
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student.id, re.IGNORECASE):
        fix = "export the column again, as text"
        return Mistake(f"a spreadsheet has rounded the id {quoted(student.id)}", where, fix)
    if first_line != where.line:
        return Mistake(f"duplicate id {quoted(student.id)}", where, f"it is also on line {first_line}")
    return None
