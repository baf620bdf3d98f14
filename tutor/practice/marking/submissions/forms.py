"""A form's export: a row for each student, and a column for each answer or each problem."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress

from tutor.base.errors import ProblemError
from tutor.base.frozen import frozen
from tutor.base.units import UNITS
from tutor.course.office.tables import heading_key, read_table
from tutor.course.office.workbooks import TableRow
from tutor.course.outputs.key import KeyEntry
from tutor.course.rosters.column_names import KNOWN
from tutor.mechanics.inside.member_walk import Effect
from tutor.practice.cuts_by_hand.inside_goals import extreme_in_short
from tutor.practice.marking.submissions.dividing import NO_ANSWER, Passage, WrittenLine

_ASKS_WHO = re.compile(r"\b(id|name|e-?mail|username|student number|variant)\b", re.IGNORECASE)
_OF_THE_FORM = re.compile(
    r"time|date|score|points|feedback|grade|state|started|completed|section", re.IGNORECASE
)
_PROBLEM = re.compile(
    r"(?:^|\b(?:problem|prob|question|response)|(?<![a-z])[pq])[ _#]*([0-9]{1,2})(?![0-9])", re.IGNORECASE
)
_PLACE = re.compile(r"[ .:,(_-]*(?:answer|part)? ?\(?([a-z]|[0-9]{1,2})\)?[.:]?")
_A_CUT = re.compile(r"\b(?:left|right|above|below) of (?:a |the )?cut\b", re.IGNORECASE)
_EXTREME = re.compile(r"(?:.+\.(axial|shear|moment)|(.+))\.(min|max)")
_COMPONENT = re.compile(r"[^.]+\.[xyz](?: |$)")
_ITS_PLACE = re.compile(r"(?:\bat|@) ?[xs] ?=")
_LONGEST_HEADING = 300


def answer_key(name: str) -> str:
    """The same for C.y, Cy and C_y, for AB, BA and F_AB; and for AB.moment.max and M_max."""
    name = extreme_in_short(re.sub(r"^[FT]_(?=\w\w)| \(.*", "", name.strip()))
    if (extreme := _EXTREME.fullmatch(name)) and extreme[1]:
        return Effect(extreme[1]).letter + extreme[3]
    letters = re.sub(r"[\W_]", "", name)
    return "".join(sorted(letters)) if re.fullmatch("[A-Z]{2}", letters) else letters


@frozen
class Form:
    file: str
    headings: list[str]
    rows: list[TableRow]
    who: list[int]  # the columns that say whose a row is
    with_cuts: list[int]  # those in which someone has chosen a piece at a cut

    def passages(
        self, row: TableRow, keys: Mapping[int, Sequence[KeyEntry]], asked: Mapping[int, Collection[str]]
    ) -> tuple[list[Passage], list[str]]:
        """By one student's `keys`: the row as their lines, and the headings that fit no answer of theirs.

        Answers that have only a place are among those that the starter file `asked` for.
        """
        lines: dict[int, list[WrittenLine]] = {}
        unplaced = []
        for column, heading in enumerate(self.headings):
            cell = row.at(column).removeprefix("'")
            if column in self.who or not cell or re.fullmatch(NO_ANSWER, cell, re.IGNORECASE):
                continue
            number, rest = _problem_of(heading[:_LONGEST_HEADING], keys)
            entries = keys.get(number or 0, ())
            meant = _meant(rest, entries, asked.get(number or 0, ()))
            found = list(_lines(row.line, rest, cell, meant)) if entries else []
            if number is not None and found:
                lines.setdefault(number, []).extend(each._replace(heading=heading) for each in found)
            elif number is not None or (re.match(r"[-+−]?\.?\d", cell) and not _OF_THE_FORM.search(heading)):
                unplaced.append(heading)
        return [
            Passage(
                self.file,
                number,
                tuple(each),
                has_curves=self._takes_curves(number, keys),
                unasked=self._zeros_unasked(number, keys, asked.get(number, ())),
            )
            for number, each in lines.items()
        ], unplaced

    def _zeros_unasked(
        self, number: int, keys: Mapping[int, Sequence[KeyEntry]], asked: Collection[str]
    ) -> frozenset[str]:
        """Whoever writes a form leaves out a reaction that is plainly zero."""
        entries = keys[number]
        columns = (_problem_of(heading[:_LONGEST_HEADING], keys) for heading in self.headings)
        placed = {e for its, rest in columns if its == number for e in _meant(rest, entries, asked)}
        idle = {each for each in entries if each.value == 0 and _COMPONENT.match(each.answer)} - placed
        return frozenset(each.answer.partition(" (")[0] for each in idle)

    def _takes_curves(self, number: int, keys: Mapping[int, Sequence[KeyEntry]]) -> bool:
        """If one student could write about a cut, so could all."""
        headings = (self.headings[column][:_LONGEST_HEADING] for column in self.with_cuts)
        return any(_problem_of(heading, keys)[0] == number for heading in headings)


def read_form(file: str, data: bytes) -> Form | None:
    """None if it is no table, or none of its headings asks who the student is."""
    with suppress(ProblemError):
        table = read_table(data, file, KNOWN, KNOWN)
        headings, rows = table.headings, table.rows
        if not headings and rows:
            headings, rows = rows[0].cells, rows[1:]
        who = [i for i, each in enumerate(headings) if heading_key(each) in KNOWN or _ASKS_WHO.search(each)]
        who = [
            i
            for i in who
            if not _PROBLEM.search(headings[i]) or not re.search("variant", headings[i], re.IGNORECASE)
        ]
        with_cuts = [i for i in range(len(headings)) if any(_A_CUT.search(row.at(i)) for row in rows)]
        # Microsoft Forms numbers its responses under ID, before the columns of their times.
        if [heading_key(each) for each in headings[:2]] == ["id", "starttime"]:
            return Form(file, ["time", *headings[1:]], rows, who[1:], with_cuts)
        if who:
            return Form(file, headings, rows, who, with_cuts)
    return None


def _problem_of(heading: str, keys: Mapping[int, Sequence[KeyEntry]]) -> tuple[int | None, str]:
    """Its number, and the rest of the heading. With no number, the one problem that has such an answer."""
    if re.match(r"(points|feedback) - ", heading, re.IGNORECASE) or heading.endswith(
        ("[Score]", "[Feedback]")
    ):
        return None, ""
    if found := _PROBLEM.search(heading):
        return int(found[1]), heading[: found.start()] + heading[found.end() :]
    fitting = [number for number, entries in keys.items() if _named(heading, entries)]
    return fitting[0] if len(fitting) == 1 else None, heading


def _named(heading: str, entries: Sequence[KeyEntry]) -> list[KeyEntry]:
    written = [word.rstrip(".") for word in re.findall(r"[^\W_][\w.@'-]*", extreme_in_short(heading))]
    words = {answer_key(word) for word in written}
    fitting = [
        each
        for each in entries
        if {answer_key(each.answer), answer_key(each.answer.partition("@")[0])} & words
    ]
    fitting = [each for each in fitting if each.answer.partition(" (")[0] in written] or fitting
    if not fitting:  # P, for the one limit of it that is asked
        limits = ((each, _EXTREME.fullmatch(each.answer.partition(" (")[0])) for each in entries)
        fitting = [each for each, found in limits if found and found[2] in written]
    labelled = [each for each in fitting if _label(each) and _label(each).casefold() in heading.casefold()]
    return labelled or fitting


def _unit_in(heading: str) -> str:
    """As in `(kN)`, `in lb` or `[kN m]`."""
    for first, second in re.findall(r"(?:[(\[]|\bin )([^\W\d]+)(?:[ ·*.-]([^\W\d]+)(?! \w))?", heading):
        if first in UNITS:
            return f"{first}*{second}" if second in UNITS else first
    return ""


def _label(entry: KeyEntry) -> str:
    return entry.answer.partition(" (")[2][:-1]


def _meant(heading: str, entries: Sequence[KeyEntry], asked: Collection[str]) -> Sequence[KeyEntry]:
    """The answers that a column is for."""
    if named := _named(heading, entries):
        return named
    in_order = [each for each in entries if each.answer.partition(" (")[0] in asked] or entries
    if place := _PLACE.fullmatch(heading.strip()):
        index = int(place[1]) - 1 if place[1].isdigit() else ord(place[1]) - ord("a")
        return in_order[index : index + 1]
    return [] if re.search(r"\b[A-Z][A-Z_.]?[a-zA-Z]?\b", heading) else in_order


def _lines(number: int, heading: str, cell: str, meant: Sequence[KeyEntry]) -> Iterator[WrittenLine]:
    if "=" in _ITS_PLACE.sub("", cell) or re.match("zero|no equilibrium", cell, re.IGNORECASE):
        yield from (WrittenLine(number, line) for line in cell.split("\n"))
        return
    values = [cell] if len(meant) == 1 else re.split(r"[;\n]|, ", cell)
    unit = _unit_in(heading)
    for entry, value in zip(meant, values, strict=True) if len(meant) == len(values) else ():
        value = re.sub(r"^([-+−]?\d+),(\d{1,2}|\d{4,})(?!\d)", r"\1.\2", value.strip())
        if unit and len(meant) == 1:
            value = re.sub(
                r"^([-+−]?[\d.,]+(?:[eE][-+]?\d+)?)(?= ?[TC]?$| at )", rf"\1 {unit} ", value
            ).strip()
        case = re.sub(r"(^|, )root \d+$", "", _label(entry))
        yield WrittenLine(number, f"{entry.answer.partition(' (')[0]} = {value}", case)
