"""YAML or JSON as a tree of texts, lists and mappings, each of which knows its line and column.

Nothing is constructed from the file and no scalar is interpreted. The tree is built from the parser's
events, so that deep nesting and runaway aliases are stopped as they are met.
"""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import yaml

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.files.decoding import plain_lines, too_large


@dataclass(slots=True)
class Text:
    """A scalar. `text` is empty where the file gives nothing, or `null`."""

    text: str
    where: Location


@dataclass(slots=True)
class Items:
    """A list. `tight` holds the place of each item that follows its comma without a space."""

    where: Location
    items: list[Node] = field(default_factory=list)
    tight: set[int] = field(default_factory=set)


@dataclass(slots=True)
class Pairs:
    """A mapping, in the file's order and with any repeated keys."""

    where: Location
    pairs: list[tuple[Text, Node]] = field(default_factory=list)


Node: TypeAlias = Text | Items | Pairs

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PASTED_SPACES = str.maketrans("\xa0\u2007\u2009\u202f\u3000", "     ", "\u200b\u2060\xad")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab]\w\w\\ud[c-f]\w\w", re.IGNORECASE | re.ASCII)
_FREE_TEXT = re.compile(r"(?mi)^((?:title|statement|source): +)([^\s\"'|>].*)$(?!\n[ \t]+\S)")
_NULLS = frozenset({"~", "null", "Null", "NULL"})


def compose(text: str, file: str = "<text>") -> Node:
    """The one document in `text`."""
    if len(text) > limits.FILE_BYTES:
        raise too_large(file)
    text = plain_lines(text).translate(_PASTED_SPACES)
    if text.lstrip().startswith("```"):  # copied from a Markdown page, with its fence
        text = re.sub("(?m)^```.*", "", text)
    if text.lstrip().startswith("{"):
        text = _SURROGATE_PAIR.sub(_joined_surrogates, text).replace("\t", " ")
    if control := _CONTROLS.search(text):
        before = text[: control.start()]
        where = Location(file, before.count("\n") + 1, len(before) - before.rfind("\n"))
        raise refuse(f"the character U+{ord(control[0]):04X} is not text", where, "delete it")
    try:
        return _Builder(file).document(text)
    except yaml.YAMLError as error:
        if (with_quotes := _FREE_TEXT.sub(_in_quotes, text)) == text:
            raise _syntax_error(error, text, file) from None
    try:
        return _Builder(file).document(with_quotes)
    except yaml.YAMLError as error:
        raise _syntax_error(error, with_quotes, file) from None


def _in_quotes(line: re.Match[str]) -> str:
    """Free text on one line, in which YAML would take a colon or a brace for its own."""
    has_marks = ": " in line[2] or line[2].endswith(":") or line[2][0] in "{["
    return line[1] + json.dumps(line[2], ensure_ascii=False) if has_marks else line[0]


def size_of(node: Node) -> int:
    """How many texts, lists and mappings there are in a node."""
    if isinstance(node, Items):
        return 1 + sum(map(size_of, node.items))
    if isinstance(node, Pairs):
        return 1 + sum(1 + size_of(value) for _, value in node.pairs)
    return 1


def _joined_surrogates(pair: re.Match[str]) -> str:
    """JSON spells a rare character as two escapes, which YAML does not accept."""
    try:
        return str(json.loads(f'"{pair[0]}"'))
    except ValueError:
        return pair[0]


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not come yet."""

    start: Any
    count_before: int
    children: list[tuple[Node, Any]] = field(default_factory=list)  # each with its event
    height: int = 1


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.count = 0
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its size and height
        self.open = [_Open(None, 0)]

    def document(self, text: str) -> Node:
        for event in yaml.parse(text, Loader=_LOADER):
            if isinstance(event, yaml.NodeEvent):
                self._begin(event)
            elif isinstance(event, yaml.CollectionEndEvent):
                self._end(self.open.pop())
        documents = [node for node, _ in self.open[0].children if not isinstance(node, Text) or node.text]
        if len(documents) > 1:
            raise refuse("a second document starts here", documents[1].where, "keep one in each file")
        return documents[0] if documents else Text("", Location(self.file, 1, 1))

    def _where(self, event: Any) -> Location:
        return Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1)

    def _begin(self, event: Any) -> None:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refuse(f"the alias *{event.anchor} has no anchor before it", self._where(event))
            node, size, height = self.anchors[event.anchor]
            self._grow(size, height, event)
            self._add(node, event, height)
        elif event.tag and not re.fullmatch(r"tag:yaml\.org,2002:(str|int|float|map|seq)", event.tag):
            raise refuse(
                "YAML tags are not read", self._where(event), "put text that starts with ! in quotes"
            )
        elif isinstance(event, yaml.ScalarEvent):
            text = _CONTROLS.sub("", event.value) if event.style else _unquoted(event.value)
            node = Text("" if text in _NULLS and not event.style else text.strip(), self._where(event))
            self._grow(1, 0, event)
            self._add(node, event, 0)
            if event.anchor:
                self.anchors[event.anchor] = (node, 1, 0)
        else:
            self._grow(1, 1, event)
            self.open.append(_Open(event, self.count - 1))

    def _grow(self, size: int, height: int, event: Any) -> None:
        self.count += size
        if self.count > limits.FILE_ITEMS:
            message = f"with its aliases written out, the file is over the limit of {limits.FILE_ITEMS} items"
            raise refuse(message, self._where(event))
        if len(self.open) - 1 + height > limits.NESTING:
            raise _too_deep(self._where(event))

    def _add(self, node: Node, event: Any, height: int) -> None:
        parent = self.open[-1]
        parent.children.append((node, event))
        if height >= parent.height:
            parent.height = height + 1

    def _end(self, ended: _Open) -> None:
        build = _list if isinstance(ended.start, yaml.SequenceStartEvent) else _mapping
        node = build(self._where(ended.start), ended.children, bool(ended.start.flow_style))
        if ended.start.anchor:
            self.anchors[ended.start.anchor] = (node, self.count - ended.count_before, ended.height)
        self._add(node, ended.start, ended.height)


def _unquoted(text: str) -> str:
    """Without the quotation marks round it that a word processor has curled."""
    return text[1:-1] if text[:1] + text[-1:] in ("“”", "‘’") and text.count(text[0]) == 1 else text


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _touch(first: Any, second: Any) -> bool:
    """Whether just a comma parts two scalars."""
    end, start = first.end_mark, second.start_mark
    return bool(end.line == start.line and end.column + 1 == start.column)


def _left_open(text: str) -> bool:
    return len(text) < limits.VALUE_LENGTH and text.count("(") > text.count(")")


def _rejoined(first: Text, second: Text, tight: bool) -> Text:
    return Text(first.text + ("," if tight else ", ") + second.text, first.where)


def _list(where: Location, children: list[tuple[Node, Any]], flow: bool) -> Items:
    """A list, in which `(3, 4)` is one item although YAML parts it at the comma."""
    result = Items(where)
    items = result.items
    previous = None
    for node, event in children:
        if flow and isinstance(node, Text) and _is_plain(event) and _is_plain(previous):
            tight = _touch(previous, event)
            if isinstance(items[-1], Text) and _left_open(items[-1].text):
                node = _rejoined(items[-1], node, tight)
                items.pop()
            elif tight:
                result.tight.add(len(items))
        items.append(node)
        previous = event
    return result


def _goes_on(value: str, after_comma: str, tight: bool) -> bool:
    """Whether the comma after a value is within its brackets, or between its thousands."""
    in_a_number = tight and value[-1:].isdigit() and after_comma[:1].isdigit()
    return _left_open(value) or (in_a_number and len(value) < limits.VALUE_LENGTH)


def _mapping(where: Location, children: list[tuple[Node, Any]], flow: bool) -> Pairs:
    """A mapping, in which `(3, 4)` and `2,000` are each one value although YAML parts them."""
    pairs: list[tuple[Text, Node]] = []
    merged: list[tuple[Text, Node]] = []
    previous = None
    for (key, key_event), (value, event) in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            raise refuse(
                "a name is needed here, not a list or mapping", key.where, "check the commas and braces"
            )
        if key.text == "<<" and isinstance(value, Pairs):
            merged += value.pairs
            previous = None
            continue
        lone = flow and _is_plain(key_event) and _is_plain(event) and not event.value
        if lone and _is_plain(previous) and isinstance(last := pairs[-1][1], Text):
            tight = _touch(previous, key_event)
            if _goes_on(last.text, key.text, tight):
                pairs[-1] = (pairs[-1][0], _rejoined(last, key, tight))
                previous = key_event
                continue
        if isinstance(value, Text) and not value.text:
            value = Text("", key.where)
        pairs.append((key, value))
        previous = event
    own = {key.text for key, _ in pairs} if merged else set()
    return Pairs(where, pairs + [pair for pair in merged if pair[0].text not in own])


def _too_deep(where: Location) -> ProblemError:
    return refuse(f"this is nested deeper than the limit of {limits.NESTING}", where)


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> ProblemError:
    """The parser's complaint, put as what the author most likely did."""
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    if mark is None:
        return refuse("this cannot be read as YAML", Location(file))
    problem, context = getattr(error, "problem", "") or "", getattr(error, "context", "") or ""
    lines = text.split("\n")
    line = lines[min(mark.line, len(lines) - 1)]
    where = Location(file, mark.line + 1, mark.column + 1)
    start = Location(file, opened.line + 1, opened.column + 1) if opened else where
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return refuse("a tab is used for indentation", where, "indent with spaces")
    if "nesting" in problem:
        return _too_deep(where)
    if "unexpected ':'" in problem:
        return refuse("a colon needs a space after it", where, "write 'A: [0, 0]'")
    if re.match(r"\s*(title|statement|source|remark)\s*:\s*\S", line, re.IGNORECASE) and (
        start.line == where.line or "block" in context
    ):
        return refuse("YAML takes a mark in this text for its own", where, "put the whole text in quotes")
    if "flow sequence" in context or "flow mapping" in context:
        first, last = "[]" if "sequence" in context else "{}"
        message = f"this '{first}' is not closed, or a comma is missing before line {where.line}"
        return refuse(f"{message}, column {where.column}", start, f"add the '{last}' or the comma")
    if "quoted scalar" in context and "escape" not in problem:
        return refuse("this quotation mark is not closed", start, "add the closing one")
    if "simple key" in context:
        return refuse("this line has no ': ' after its key", start, "write 'key: value', with the space")
    if "mapping values" in problem:
        fix = "check the indentation and the colon on the line above; put text with a colon in quotes"
        return refuse("a colon cannot stand here", where, fix)
    if "block" in context and "expected" in problem:
        fix = "line it up with the lines above, and check the brackets"
        return refuse("this does not fit in with what comes before it", where, fix)
    return refuse(f"this cannot be read as YAML: {problem}", where, "if it is text, put it in quotes")
