"""A class list, as Canvas, Moodle or a spreadsheet exports it."""

from __future__ import annotations

import csv
import hashlib
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from tutor.base.errors import Location, Mistake, ProblemError, quoted, refuse
from tutor.base.files.decoding import read_text
from tutor.base.limits import MISTAKES_SHOWN
from tutor.course import set_limits
from tutor.problem.read.fields import within_limit

# Headings without case, accents, spaces or punctuation, the likeliest first.
_IDS = """id studentid idnumber studentnumber studentidnumber studentno sisuserid sisid userid orgdefinedid
    sid uid netid matriculationnumber matrikelnummer idnummer numerodidentification numerodeid matricula
    rollnumber rollno sisloginid loginid login username emailaddress email emailadresse adressedecourriel
    direcciondecorreo identifier"""
_NAMES = "name fullname studentname student displayname sortablename nom nombre"
_FIRST_NAMES = "firstname givenname forename first vorname prenom nombre"
_LAST_NAMES = "lastname surname familyname last nachname nomdefamille nom apellidos apellido name"

_SEPARATORS = ",;\t|"
_ROWS_ABOVE_HEADINGS = 20
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Student:
    id: str
    label: str  # what heads the sheet

    @property
    def file_name(self) -> str:
        """The id, where every system takes that as the name of one file."""
        safe = re.sub(r"^\W|[^\w.@+ ,'-]|[. ]$", "_", self.id[:60])
        if safe == self.id and not _RESERVED_ON_WINDOWS.fullmatch(safe):
            return safe
        return f"{safe[:40].replace('.', '_')}-{hashlib.sha256(self.id.encode()).hexdigest()[:8]}"


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    id_column: str = ""  # its heading


class _Row(NamedTuple):
    line: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def joined(self, columns: Sequence[int]) -> str:
        return " ".join(filter(None, map(self.at, columns)))


def numbered(variants: int) -> Roster:
    if not 1 <= variants <= set_limits.STUDENTS:
        raise refuse(f"there can be from 1 to {set_limits.STUDENTS} variants", Location("--variants"))
    return Roster(tuple(Student(str(number), f"Variant {number}") for number in range(1, variants + 1)))


def read_roster(path: Path, id_column: str | None = None) -> Roster:
    """`id_column` is the heading of the ids, where the usual ones will not do."""
    file = str(path)
    if path.suffix.lower() in (".xlsx", ".xls", ".ods", ".numbers"):
        raise refuse("a workbook cannot be read as a roster", Location(file), "save it as CSV")
    wanted = [_heading(id_column)] if id_column else [*_IDS.split(), *_NAMES.split(), *_LAST_NAMES.split()]
    headings, rows = _table(read_text(path), wanted, file, bool(id_column))
    keys = [_heading(heading) for heading in headings]
    names = _name_columns(keys)
    rows = [row for row in rows if row.cells != headings and not _is_no_student(row, keys, names)]
    within_limit(len(rows), set_limits.STUDENTS + _ROWS_ABOVE_HEADINGS, "rows", Location(file))
    columns = [keys.index(key) for key in wanted if key in keys] if headings else [0]
    column = next((each for each in columns if any(row.at(each) for row in rows)), None)
    if column is None:
        raise refuse("the roster has no students" if not rows else "no student has an id", Location(file))
    # With no ids, a name serves as one, and it may be in two columns.
    ids = names if column in names and not id_column else [column]
    students = _students(rows, ids, names if headings else [1], file)
    within_limit(len(students), set_limits.STUDENTS, "students", Location(file))
    return Roster(students, " + ".join(headings[each] for each in ids) if headings else "")


def _heading(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def _table(text: str, wanted: Sequence[str], file: str, needs_headings: bool) -> tuple[list[str], list[_Row]]:
    """The headings and the rows below them, by the separator under which most headings are known."""
    known = {*wanted, *_NAMES.split(), *_FIRST_NAMES.split(), *_LAST_NAMES.split()}
    text = re.sub(r'\A"?sep=."?', "", text, flags=re.IGNORECASE)
    tops = {mark: list(islice(_rows(text, mark, file, False), _ROWS_ABOVE_HEADINGS)) for mark in _SEPARATORS}
    found = [
        (len(known & keys), -row.line, len(row.cells), -_SEPARATORS.index(mark), index)
        for mark, rows in tops.items()
        for index, row in enumerate(rows)
        if (keys := set(map(_heading, row.cells))) & set(wanted)
    ]
    if found:
        *_, place, index = max(found)
        rows = list(_rows(text, _SEPARATORS[-place], file, True))
        return rows[index].cells, rows[index + 1 :]
    if not tops[","]:
        raise refuse("the roster has no students", Location(file))
    mark = next((each for each in "\t;|" if len(tops[each][0].cells if tops[each] else ()) > 1), ",")
    first = tops[mark][0]
    if needs_headings or not re.fullmatch(r"\S*[\d@]\S*", first.at(0)):
        headings = ", ".join(map(quoted, first.cells[:8]))
        message = f"no column of ids is found among {headings}"
        raise refuse(message, Location(file, first.line, 1), "head it 'id', or name it with --id-column")
    return [], list(_rows(text, mark, file, True))


def _rows(text: str, separator: str, file: str, is_strict: bool) -> Iterator[_Row]:
    # Spaces after a closing quote are harmless, but a strict reader would stop at them.
    text = re.sub(rf'" +(?=[{separator}\n]|\Z)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=is_strict)
    line = 1
    try:
        for row in reader:
            if any(cells := [_cleaned(cell) for cell in row]):
                yield _Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        if is_strict:
            raise refuse(
                "this row cannot be read", Location(file, line, 1), "check its quotation marks"
            ) from None


def _cleaned(cell: str) -> str:
    visible = "".join(c for c in " ".join(cell.split()) if c.isprintable()).strip()
    return unicodedata.normalize("NFC", re.sub(r'^="(.*)"$', r"\1", visible))


def _name_columns(keys: list[str]) -> list[int]:
    first, last, whole = (
        next((keys.index(key) for key in headings.split() if key in keys), None)
        for headings in (_FIRST_NAMES, _LAST_NAMES, _NAMES)
    )
    if first is not None and last is not None and keys[last] != "name":
        return [first, last]
    if first is not None and whole is not None and keys[first] == "vorname":  # there, "Name" is the surname
        return [first, whole]
    return [column for column in (whole, first, last) if column is not None][:1]


def _is_no_student(row: _Row, keys: list[str], names: list[int]) -> bool:
    """A rule, a spreadsheet's total, Canvas's row of points, or the student that it keeps for previews."""
    words = set(map(_heading, row.cells)) - {""}
    name = _heading(row.joined(names or [0]))
    is_canvas = "sisloginid" in keys or "sisuserid" in keys
    is_preview = is_canvas and name in ("studenttest", "teststudent")
    return not words or "pointspossible" in words or name in ("total", "average") or is_preview


def _students(rows: list[_Row], ids: list[int], names: list[int], file: str) -> tuple[Student, ...]:
    students: list[Student] = []
    lines: dict[str, int] = {}
    mistakes = []
    for row in rows:
        student, name = row.joined(ids), row.joined(names)
        student = re.sub(r"^'?([0-9]+)(\.0+)?$", r"\1", student)  # as a spreadsheet may keep a number
        where = Location(file, row.line, 1)
        if not student and not name and not any(row.cells[: ids[0]]):
            continue
        if not student:
            fix = "fill it in, or take another column with --id-column"
            mistakes.append(Mistake(f"{quoted(name) if name else 'this row'} has no id", where, fix))
        elif max(len(student), len(name)) > set_limits.TEXT_LENGTH:
            mistakes.append(
                Mistake(f"an id or name is over the limit of {set_limits.TEXT_LENGTH} characters", where)
            )
        elif re.fullmatch(r"\d[.,]\d+E\+\d+", student, re.IGNORECASE):
            fix = "export the column again, as text"
            mistakes.append(Mistake(f"a spreadsheet has rounded the id {quoted(student)}", where, fix))
        elif (first := lines.setdefault(student.casefold(), row.line)) != row.line:
            mistakes.append(Mistake(f"duplicate id {quoted(student)}", where, f"it is also on line {first}"))
        else:
            students.append(Student(student, f"{name} ({student})" if name not in ("", student) else student))
    if mistakes:
        raise ProblemError(*mistakes[:MISTAKES_SHOWN])
    return tuple(students)
