"""A set file as a checked `ProblemSet`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

from tutor.base.errors import Location, Mistake, ProblemError, nearest, quoted, refuse
from tutor.base.files.decoding import read_text
from tutor.base.frozen import frozen
from tutor.base.parsing.calculator import located
from tutor.base.parsing.tokens import letter_name
from tutor.course import set_limits
from tutor.course.generate import check_request
from tutor.course.inputs.choices import Choices, read_choices
from tutor.course.inputs.rubric import Worth, read_worth
from tutor.course.inputs.stale_words import without_stale_words
from tutor.course.inputs.template import Template
from tutor.course.inputs.unmarked_asks import notes_on_unmarked_asks
from tutor.problem.bundled import locate
from tutor.problem.read.fields import (
    Fields,
    Report,
    TooManyMistakes,
    at_most,
    entries,
    is_empty,
    keyword,
    text_of,
    whole_number,
    within_limit,
)
from tutor.problem.read.oddities import warn_of_cut_title
from tutor.problem.read.reader import load
from tutor.problem.read.yaml_tree import Node, Pairs, Text, compose

FORMAT = 1


@frozen
class Varied:
    """A problem file, and the choices for some of its given values."""

    name: str  # what its variants are drawn by, so that they stay when other problems come and go
    where: Location
    file: str
    original: str
    template: Template
    choices: Mapping[str, Choices]

    @property
    def combinations(self) -> int:
        return math.prod(map(len, self.choices.values()))

    def values(self, combination: int) -> dict[str, str]:
        values = {}
        for name in sorted(self.choices):
            combination, index = divmod(combination, len(self.choices[name]))
            values[name] = self.choices[name][index]
        return values


@frozen
class Generated:
    name: str
    where: Location
    kind: str
    panels: int | None
    find: int | None
    units: str | None


SetProblem: TypeAlias = Varied | Generated


@frozen
class ProblemSet:
    title: str
    problems: tuple[SetProblem, ...]
    worths: tuple[Worth, ...]  # of each problem
    hand_in: str | None = None  # what the sheets say of it, in place of the usual words
    notes: tuple[Mistake, ...] = ()


def read_set(path: Path) -> ProblemSet:
    """The set; or a `ProblemError` with all of its mistakes."""
    text = read_text(path)
    root, report = compose(text, str(path)), Report()
    _check_format(root)
    result = None
    try:
        result = report.attempt(_problem_set, root, text, path, report)
    except TooManyMistakes:
        raise report.error() from None
    if result is None or report.mistakes:
        raise report.error()
    return result


def _check_format(root: Node) -> None:
    if is_empty(root):
        raise refuse("the file is empty", root.where, "list the set's problems under 'problems'")
    keys = {keyword(key.text): node for key, node in root.pairs} if isinstance(root, Pairs) else {}
    if "points" in keys and "problems" not in keys:
        raise refuse("this is a problem file, not a set file", root.where, "list it in one, under 'problems'")
    if "format" in keys and not is_empty(keys["format"]):
        text = text_of(keys["format"], "a format number")
        if not re.fullmatch(rf"{FORMAT}(\.0+)?", text):
            message = f"this set is in format {quoted(text)}, and this statics-tutor reads format {FORMAT}"
            fix = "upgrade statics-tutor" if text[:1].isdigit() else "documents are chosen with --format"
            raise refuse(message, keys["format"].where, fix)


def _problem_set(root: Node, text: str, path: Path, report: Report) -> ProblemSet:
    fields = Fields(root, ("title", "problems", "format", "rubric", "hand_in"), "a set file", report)
    usual = report.attempt(read_worth, fields, Worth(), report) or Worth()
    hand_in = report.attempt(_hand_in, fields.get("hand_in"))
    title = report.attempt(_title, fields.get("title"), text, report)
    listed = at_most(fields.need("problems", "[{file: roof.yaml}]"), set_limits.PROBLEMS, "problems")
    if not listed:
        raise refuse("the set has no problems", fields["problems"].where, "list one, as '- file: roof.yaml'")
    problems, worths, seen = [], [], Counter[str]()
    for node in listed:
        if found := report.attempt(_problem, node, path.parent, usual, report):
            problem, worth = found
            seen[problem.name] += 1
            problems.append(replace(problem, name=f"{problem.name} {seen[problem.name]}"))
            worths.append(worth)
    return ProblemSet(title or "Problem set", tuple(problems), tuple(worths), hand_in, tuple(report.warnings))


def _hand_in(node: Node | None) -> str | None:
    if node is None:
        return None
    if not isinstance(node, Text):
        raise refuse("'hand_in' is free text, but YAML reads this as more", node.where, "put it in quotes")
    within_limit(len(node.text), set_limits.HAND_IN_LENGTH, "characters in 'hand_in'", node.where)
    return " ".join(node.text.split())


def _title(node: Node | None, text: str, report: Report) -> str:
    if node is None:
        return ""
    if not isinstance(node, Text):
        raise refuse("'title' is free text, but YAML reads this as more", node.where, "put it in quotes")
    if len(node.text) > set_limits.TEXT_LENGTH:
        raise refuse(f"the title is longer than the limit of {set_limits.TEXT_LENGTH} characters", node.where)
    warn_of_cut_title(node, text, report)
    return unicodedata.normalize("NFC", " ".join(node.text.split()))


def _problem(node: Node, folder: Path, usual: Worth, report: Report) -> tuple[SetProblem, Worth]:
    if isinstance(node, Text):
        return _varied(node, None, folder, report), usual
    fields = Fields(node, ("file", "vary", "generate", "points", "rubric"), "a problem of the set", report)
    worth = report.attempt(read_worth, fields, usual, report) or usual
    match fields.one_of("file", "generate"):
        case "file":
            return _varied(fields["file"], fields.get("vary"), folder, report), worth
        case "generate":
            fields.only(("generate", "points", "rubric"), "a generated problem")
            return _generated(fields["generate"], report), worth
    raise fields.lacking("a problem of the set needs 'file' or 'generate'", "add 'file: roof.yaml'")


def _generated(node: Node, report: Report) -> Generated:
    counts: dict[str, int] = {}
    units = None
    if not isinstance(node, Text):
        fields = Fields(node, ("kind", "panels", "find", "units"), "'generate'", report)
        most = {"panels": set_limits.PANELS, "find": set_limits.FIND}
        counts = {key: whole_number(fields[key], f"'{key}'", most[key]) for key in most if key in fields}
        units = text_of(fields["units"], "SI or US") if "units" in fields else None
        node = fields.need("kind", "pratt")
    kind, panels, find = text_of(node, "a kind").lower(), counts.get("panels"), counts.get("find")
    check_request(kind, panels, find, units, node.where)
    return Generated(f"generate {kind}", node.where, kind, panels, find, units)


def _varied(file: Node, vary: Node | None, folder: Path, report: Report) -> Varied:
    try:
        path = locate(text_of(file, "a file's name").replace("\\", "/"), folder)
    except ProblemError as error:
        raise located(error, file.where) from None
    problem = load(path)
    root = compose(problem.origin.text, str(path))
    assert isinstance(root, Pairs)
    template, choices = Template(root).without_expectations(), {}
    written = template.written_values()
    for key, node in entries(vary, "'vary'", report):
        with report:
            if (name := letter_name(key.text)) not in written:
                fix = nearest(name, written) or "name the value under 'given' there"
                raise refuse(f"{path.name} has no given value {quoted(name)}", key.where, fix)
            if name in choices:
                raise refuse(f"{quoted(name)} is varied twice", key.where, "keep one")
            choices[name] = read_choices(name, node, written[name], problem, report)
    notes = [*problem.warnings, *notes_on_unmarked_asks(problem, file.where)]
    if choices:
        template, dropped = without_stale_words(template, problem, choices)
        notes += dropped
    for note in notes:
        report.warn(note.message, note.where, note.fix)
    return Varied(path.stem.lower(), file.where, str(path), problem.origin.text, template, choices)
