"""The text of HTML, and the rows of its tables."""

from __future__ import annotations

import re
from html.parser import HTMLParser

_START = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|meta|body|table|div|p)\b", re.IGNORECASE
)
_BLOCKS = {"p", "div", "li", "tr", "td", "th", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"script", "style", "title"}


def is_html(text: str) -> bool:
    return bool(_START.match(text))


class WebPage(HTMLParser):
    def __init__(self, markup: str) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.has_pictures = False
        self._parts: list[str] = []
        self._open: set[str] = set()
        self.feed(markup.replace("<![", "<!"))  # the parser stops at a marked section that it does not know
        self.close()

    @property
    def text(self) -> str:
        return "\n".join(line.strip() for line in "".join(self._parts).strip().split("\n"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._open.add(tag)
        self.has_pictures |= tag == "img"
        self._end_line(tag)
        if tag in ("br", "sup"):
            self._parts.append("\n" if tag == "br" else "^(")
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th") and self.rows:
            self.rows[-1].append("")

    def handle_endtag(self, tag: str) -> None:
        self._open.discard(tag)
        self._end_line(tag)
        if tag == "sup":
            self._parts.append(")")

    def handle_data(self, data: str) -> None:
        if self._open & _UNSEEN:
            return
        if self._open & {"td", "th"} and self.rows and self.rows[-1]:
            self.rows[-1][-1] += data
        if data.strip() or self._parts[-1:] != ["\n"]:
            self._parts.append(data if "pre" in self._open else re.sub(r"\s+", " ", data))

    def _end_line(self, tag: str) -> None:
        if tag in _BLOCKS and self._parts[-1:] != ["\n"]:
            self._parts.append("\n")
