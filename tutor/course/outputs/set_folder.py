"""Opening a set's folder. One without a record is pieced together from its key, problems and sheets."""

from __future__ import annotations

import html
import logging
import re
from contextlib import suppress
from pathlib import Path

from tutor.base.errors import Location, refuse
from tutor.course.inputs.rubric import Worth
from tutor.course.outputs.dealt_set import RECORD, DealtSet, read_record
from tutor.course.outputs.key import KEY, read_key
from tutor.course.rosters.student import Roster, safe_file_name, student_listed_as


def is_set_folder(folder: Path) -> bool:
    return (folder / "problems").is_dir() and ((folder / RECORD).is_file() or (folder / KEY).is_file())


def open_set(folder: Path) -> DealtSet:
    if not is_set_folder(folder):
        fix = f"give the folder that 'tutor set' wrote, which has {KEY} and problems/"
        raise refuse("this is not the folder of a set", Location(str(folder)), fix)
    return read_record(folder) if (folder / RECORD).is_file() else pieced_together(folder)


def pieced_together(folder: Path) -> DealtSet:
    """The key says who is in the class: the problems of a student who has left may still lie there."""
    key = read_key(folder / KEY)
    if not key:
        raise refuse("the key has no answers", Location(str(folder / KEY)))
    ids = list(dict.fromkeys(id for id, _ in key))
    count = max(number for _, number in key)
    title, labels = _from_the_merged_sheets(folder)
    students = []
    for id in ids:
        own_title, own_label = _from_a_web_sheet(folder / "sheets" / f"{safe_file_name(id)}.html")
        label = own_label or labels.get(id, "")
        name = label.removesuffix(f" ({id})") if label.endswith(f" ({id})") else ""
        students.append(student_listed_as(id, name))
        title = title or own_title
    return DealtSet(folder, title or "Problem set", Roster(tuple(students)), (Worth(),) * count)


def _from_the_merged_sheets(folder: Path) -> tuple[str, dict[str, str]]:
    """The title, and each bookmark by the id at its end."""
    if not (folder / "sheets.pdf").is_file():
        return "", {}
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    with suppress(Exception):  # a damaged PDF fails in many ways, and the names are only a help
        reader = PdfReader(folder / "sheets.pdf")
        labels = [str(mark.title) for mark in reader.outline if not isinstance(mark, list)]
        title = str(reader.metadata.title or "") if reader.metadata else ""
        return title, {label.rpartition(" (")[2][:-1]: label for label in labels}
    return "", {}


def _from_a_web_sheet(path: Path) -> tuple[str, str]:
    with suppress(OSError, UnicodeError):
        if found := re.search("<header><h1>([^<]*)</h1><p>([^<]*)</p>", path.read_text(encoding="utf-8")):
            return html.unescape(found[1]), html.unescape(found[2])
    return "", ""
