"""Practice with the figure kept in sight, and with keys to draw a free body."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from prompt_toolkit.buffer import Buffer
from prompt_toolkit.filters import Condition
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import BufferControl, ConditionalContainer, FormattedTextControl, Window
from prompt_toolkit.layout.processors import BeforeInput
from rich.console import Console

from tutor.cli.interactive.completion import LineCompleter, history_of
from tutor.cli.interactive.dialogue_screen import Screen
from tutor.cli.interactive.reply_lines import KEYS, exchange_of
from tutor.cli.interactive.window import full_window
from tutor.notation.plain import to_ascii
from tutor.practice.dialogue.session import Session, said
from tutor.practice.drawing.arrow_picker import ArrowPicker
from tutor.render.document import Document, Paragraph

_DRAWING_KEYS = "Tab draw with keys · F2 problem · done · hint · why · show · quit"
_PICKING_KEYS = "Tab point · arrows · m member · s slant · c couple · 0-9 size · Enter · Esc"
_HOW_TO_PICK = (
    "Tab goes from point to point, and an arrow key adds an arrow there. Press m, s or c until it gives the"
    " member, slant or couple that you want, then Space. Figures make the last arrow a load of that size,"
    " and Backspace rubs out. Enter when that is all."
)


class PracticeWindow:
    def __init__(self, session: Session, console: Console, ascii: bool) -> None:
        self.session, self.screen = session, Screen(ascii)
        self.last_reply = session.opening()
        self._picker: ArrowPicker | None = None
        self._has_picked = False
        self._buffer = Buffer(
            multiline=False,
            completer=LineCompleter(session.subject),
            history=history_of(session),
            accept_handler=self._accept,
        )
        self._is_picking = Condition(lambda: self._picker is not None)
        line = Window(BufferControl(self._buffer, [BeforeInput("> ")]), height=1)
        picked = Window(FormattedTextControl(self._picked), height=1)
        bar = Window(FormattedTextControl(self._legend), height=1, style="reverse")
        below = [ConditionalContainer(picked, self._is_picking), line, bar]
        self._application = full_window(self.screen, console, [*below], self._keys())
        self.screen.add(exchange_of(None, self.last_reply))
        self._refresh()

    def run(self) -> None:
        try:
            with suppress(EOFError):
                self._application.run()
        finally:
            self.session.save()

    def _refresh(self) -> None:
        self.screen.show(self.session.overview(self._picker))

    def _accept(self, buffer: Buffer) -> bool:
        if not buffer.text.strip():
            self.screen.read_on()
        for line in filter(str.strip, buffer.text.splitlines()):  # pasted working comes as one text
            self._send(line)
        self._refresh()
        return False

    def _send(self, line: str) -> None:
        if not self.session.is_over:
            self.last_reply = self.session.reply(line)
            self.screen.add(exchange_of(line, self.last_reply))
            if self.session.is_over:
                self._application.exit()

    def _legend(self) -> str:
        drawing = _PICKING_KEYS if self._picker else _DRAWING_KEYS
        legend = f" {drawing if self.session.is_drawing else f'{KEYS} · F2 problem · PgUp'}"
        return to_ascii(legend) if self.screen.ascii else legend

    def _picked(self) -> str:
        if self._picker is None:
            return ""
        place, columns = f"At {self._picker.station.place}:", self._application.output.get_size().columns
        arrows = self._picker.line.removeprefix("forces")
        text = "".join(filter(str.isprintable, place + arrows[-max(1, columns - len(place) - 1) :]))
        return to_ascii(text) if self.screen.ascii else text

    def _keys(self) -> KeyBindings:
        keys = KeyBindings()
        is_empty = Condition(lambda: not self._buffer.text)
        may_pick = is_empty & ~self._is_picking & Condition(lambda: self.session.is_drawing)
        keys.add("c-c")(lambda event: event.app.exit())
        keys.add("c-d", filter=is_empty)(lambda event: event.app.exit())
        keys.add("f2")(self._turn_the_figure)
        keys.add("tab", filter=may_pick)(self._begin_picking)
        keys.add("<any>", filter=self._is_picking)(lambda event: None)
        keys.add("escape", filter=self._is_picking, eager=True)(partial(self._end_picking, sends=False))
        keys.add("enter", filter=self._is_picking)(partial(self._end_picking, sends=True))
        picks: dict[str, Callable[[ArrowPicker], None]] = {
            "tab": partial(ArrowPicker.move, steps=1),
            "s-tab": partial(ArrowPicker.move, steps=-1),
            **{way: partial(ArrowPicker.point, word=way) for way in ("up", "down", "left", "right")},
            **{figure: partial(ArrowPicker.size, character=figure) for figure in "0123456789.*/"},
            "m": ArrowPicker.along_a_member,
            "s": ArrowPicker.slanting,
            "c": ArrowPicker.couple,
            " ": ArrowPicker.next_arrow,
            "backspace": ArrowPicker.rub_out,
        }
        for key, pick in picks.items():
            keys.add(key, filter=self._is_picking)(partial(self._pick, pick=pick))
        return keys

    def _turn_the_figure(self, event: KeyPressEvent) -> None:
        self.session.shows_problem = not self.session.shows_problem
        self.screen.bring_back_the_pane()
        self._refresh()

    def _begin_picking(self, event: KeyPressEvent) -> None:
        notebook = self.session.notebook
        assert notebook.chosen is not None
        self._picker, self.session.shows_problem = ArrowPicker(notebook, notebook.chosen), False
        self.screen.bring_back_the_pane()
        if not self._has_picked:
            self.screen.add(exchange_of(None, Document("", tuple(said([Paragraph((_HOW_TO_PICK,))])))))
        self._has_picked = True
        self._refresh()

    def _pick(self, event: KeyPressEvent, pick: Callable[[ArrowPicker], None]) -> None:
        assert self._picker is not None
        pick(self._picker)
        self.session.shows_problem = False
        self._refresh()

    def _end_picking(self, event: KeyPressEvent, sends: bool) -> None:
        picker, self._picker = self._picker, None
        if sends and picker is not None:
            self._send(picker.line)
        self._refresh()
