"""One hint, given a rung at a time."""

from __future__ import annotations

from tutor.notation.nodes import Words
from tutor.practice.hinting.hints import Hint
from tutor.render.document import Block, Work, WorkRow
from tutor.render.topics.index import topic_named
from tutor.render.words.phrases import paragraph


class Ladder:
    """`climbed` counts the rungs that have been given; asking again at the top climbs none."""

    def __init__(self, hint: Hint) -> None:
        self.hint, self.climbed = hint, 0
        self.line: str | None = None  # once it has been given

    def next_rung(self) -> list[Block]:
        rungs, rung = self.hint.rungs, self.climbed
        if rung < len(rungs):
            self.climbed += 1
            return [paragraph(rungs[rung], self._more() if rung == len(rungs) - 1 else "")]
        if rung == len(rungs) and self.hint.gap is not None and (gap := self.hint.gap()):
            self.climbed += 1
            return [paragraph(gap.lead), Work((WorkRow(Words(gap.line)),))]
        return self.top()

    def top(self) -> list[Block]:
        if self.line is None:
            self.line, self.climbed = self.hint.line(), len(self.hint.rungs) + 2
        return [Work((WorkRow(Words(self.line), Words("Type:")),))]

    def reason(self) -> list[Block]:
        """The idea, and never the line. Once that has been said, the principle behind it."""
        if self.climbed > self.hint.reason_at:
            return [paragraph(topic_named(self.hint.topic).idea, self._more())]
        self.climbed = self.hint.reason_at
        return self.next_rung()

    def _more(self) -> str:
        return f" (More on this: explain {self.hint.topic})"
