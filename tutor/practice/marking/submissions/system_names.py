"""The names that course systems give to submitted files, with the parts that are no student's id left out.

Moodle       Ann Lee_4711_assignsubmission_file_/hw.txt        4711 is hers in this assignment alone
Canvas       leeann_LATE_1001_77_hw.txt                        1001 is her id, and 77 the file's
Blackboard   HW 6_alee_attempt_2026-01-31-09-30-00_hw.txt      and a receipt, with no name after the time
Brightspace  1234-5678 - Ann Lee - Jan 31, 2026 930 AM - hw.txt
"""

from __future__ import annotations

import re
from typing import NamedTuple

from tutor.course.office.web_pages import WebPage

_SUFFIX = re.compile(r"\.[A-Za-z][A-Za-z0-9]{0,4}$")
_MOODLE = re.compile(r"(.*?)_(\d+)_assignsubmission_(?:file|onlinetext)?_?(.*)")
_CANVAS = re.compile(r"([^\W\d_][^_]*)_(?:late_)?(\d+)_(?:(?:question_\d+_)?(\d+)_(.*)|text)", re.IGNORECASE)
_BLACKBOARD = re.compile(r"(.*?)_[^\W\d_]+_(\d{4}(?:-\d\d){5})(?:_(.*))?")
_BRIGHTSPACE = re.compile(r"\d+-\d+ - (.*?) - .*?\d{4}.*?(?: - (.*))?")
_TYPED_IN = re.compile(r"^Submission Field:\n(.*?)^Comments:$", re.MULTILINE | re.DOTALL)


class NameParts(NamedTuple):
    """One folder's or file's name. `own` is what the student called it; the rest is the system's."""

    own: str
    person: str = ""
    id: str = ""
    file_number: str = ""
    attempt: str = ""  # its time, which sorts as text
    is_receipt: bool = False


def parts_of_path(path: str) -> list[NameParts]:
    *folders, file = path.split("/")
    return [*map(_parts, folders), _parts(_SUFFIX.sub("", file))]


def _parts(name: str) -> NameParts:
    if found := _MOODLE.fullmatch(name):
        return NameParts(found[3], found[1], f"participant {found[2]}")
    if found := _BLACKBOARD.fullmatch(name):
        return NameParts(found[3] or "", found[1], attempt=found[2], is_receipt=not found[3])
    if found := _BRIGHTSPACE.fullmatch(name):
        return NameParts(found[2] or "", found[1])
    if found := _CANVAS.fullmatch(name):
        return NameParts(found[4] or "", found[1], found[2], found[3] or "")
    return NameParts(name)


def typed_into_receipt(receipt: str) -> str:
    """What a student wrote in Blackboard's own box, if anything."""
    found = _TYPED_IN.search(receipt)
    if not found or found[1].startswith("There is no student submission text"):
        return ""
    return WebPage(found[1]).text if found[1].lstrip().startswith("<") else found[1]
